"""jazida:decluster"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np

from ...core.decluster import cell_weights, polygon_weights, scan_cell_sizes
from ...core.messages import InputError, tr
from ...formats.reports.samples import declustering_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.domain import Area, clip_parameters, read_polygon
from ..inputs.samples import read_samples, sample_parameters
from ..outputs.features import write_points
from ..parameters import Parameter
from ..run import Run


class DeclusterAlgorithm(Algorithm):
    key = "decluster"
    section = Group.SAMPLES

    def about(self) -> About:
        return About(
            tr("Decluster"),
            tr(
                "Gives less weight to samples that lie in clusters, so that statistics describe "
                "the area and not the sampling. Pass the weight field to the other algorithms."
            ),
            tr("weights, polygons of influence, Voronoi, Thiessen, cells, preferential sampling"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        yield define.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Polygons weigh a sample by the part of the hull or mask that is nearest to it. "
                "Cells need no boundary, and share each cell's weight among its samples."
            ),
            [tr("Polygons of influence"), tr("Cells")],
        )
        help_text = tr("Unset, the size that corrects the mean most is found by a scan.")
        yield from define.advanced(
            define.number("CELL_SIZE", tr("Cell size"), help_text), *clip_parameters()
        )
        help_text = tr("The samples with a weight field, which sums to 1. Skipped ones get NULL.")
        yield define.sink("OUTPUT", tr("Weighted samples"), help_text, define.POINTS)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {
            "MEAN": tr("Declustered mean"),
            "NAIVE_MEAN": tr("Mean as sampled"),
            "CELL_SIZE": tr("Cell size"),
        }

    def compute(self, run: Run) -> Outputs:
        layer, by_cells, size = read_samples(run), run.choice("METHOD"), math.nan
        samples = layer.samples
        scan = scan_cell_sizes(samples, run.feedback) if by_cells or run.is_set("REPORT") else None
        if by_cells and scan:
            size = run.number("CELL_SIZE") if run.is_set("CELL_SIZE") else scan.best
            if size <= 0:
                raise InputError(tr("{name} must be above 0.").format(name="CELL_SIZE"))
            weights = cell_weights(samples.points, size, run.feedback)
        else:
            domain = read_polygon(run, Area(layer.points, layer.crs, layer.plane))
            weights = polygon_weights(
                samples.points, layer.plane.shape_forward(domain), run.feedback
            )

        run.ensure("OUTPUT")
        rows = samples.sum_by_sample(np.ones(len(layer.values)))  # duplicates share their weight
        write_points(run, "OUTPUT", run.source("INPUT"), {"weight": samples.by_row(weights / rows)})
        numbers = {
            "MEAN": weights @ samples.values,
            "NAIVE_MEAN": samples.values.mean(),
            "CELL_SIZE": size,
        }
        if scan and run.is_set("REPORT"):
            facts = self.labelled(numbers)
            run.write_report(declustering_report(layer.name, samples, weights, scan, facts))
        return numbers

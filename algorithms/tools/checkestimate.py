"""jazida:checkestimate"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np
from shapely.geometry import box

from ...core.arrays import ratio
from ...core.estimators.base import Output
from ...core.messages import InputError, tr
from ...core.statistics import Summary
from ...core.validation.swaths import MapCheck
from ...formats.reports.validation import check_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.blocks import BlockRaster
from ..inputs.samples import read_samples, sample_parameters, weight_parameter
from ..outputs.features import write_table
from ..parameters import Parameter
from ..run import Run

_TOLERATED = 0.05  # of the mean, or of the standard deviation if that is larger


class CheckEstimateAlgorithm(Algorithm):
    key = "checkestimate"
    section = Group.VALIDATION

    def about(self) -> About:
        return About(
            tr("Check an estimate"),
            tr(
                "Holds any raster against its samples: whether it has their declustered mean, "
                "whether it follows them across the map, and how much smoother it is."
            ),
            tr("swath plot, bias, smoothing, block model validation, drift"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        yield define.raster(
            "RASTER", tr("Estimated raster"), tr("Its first band is checked."), optional=False
        )
        yield from define.advanced(
            define.integer("SWATHS", tr("Swaths"), tr("The number of strips each way."), 12),
            weight_parameter(),
        )
        help_text = tr("For each strip along X and Y: the means of the map and of the samples.")
        yield define.sink("OUTPUT", tr("Swaths"), help_text, define.TABLE)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {
            "MAP_MEAN": tr("Mean of the map"),
            "DECLUSTERED_MEAN": tr("Declustered mean"),
            "DIFFERENCE": tr("Relative difference"),
            "SMOOTHING": tr("Variance of the map / of the samples"),
        }

    def compute(self, run: Run) -> Outputs:
        layer, raster = read_samples(run), BlockRaster(run, "RASTER")
        if raster.metadata.get("JAZIDA_CONTENT") != Output.REALISATION.value:
            raster.require(Output.ESTIMATE, tr("Give an estimate."))
        if not 1 <= run.integer("SWATHS") <= 1000:
            raise InputError(tr("Use 1 to 1000 SWATHS."))
        points = raster.plane.unwrapped(raster.from_crs(layer.crs).points(layer.points))
        (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
        if not (
            np.isfinite(points).all()
            and box(west, south, east, north).intersects(box(*raster.grid.bounds))
        ):
            raise raster.no_data()
        samples = replace(layer.samples, points=raster.plane.forward(points))
        check = MapCheck(samples, raster.plane, raster.grid.bounds, run.integer("SWATHS"))
        for cells in raster.cells():
            check.add(cells.centres, cells.values)
        if not check.cells.size:
            raise raster.no_data()

        known = Summary.of(
            samples.values, check.weights if samples.weights is None else samples.weights
        )
        gap = check.cells.mean - known.mean
        shares = ratio(
            np.array([gap, check.cells.between]), np.array([abs(known.mean), known.variance])
        )
        numbers = dict(zip(self.numbers(), (check.cells.mean, known.mean, *shares)))
        if abs(gap) > _TOLERATED * max(abs(known.mean), known.deviation):
            run.feedback.warn(
                tr(
                    "The map's mean, {0:.5g}, is far from the declustered samples', {1:.5g}. Look "
                    "for outliers that spread too far, or for cells far from any sample."
                ).format(check.cells.mean, known.mean)
            )

        swaths = [check.swaths(axis) for axis in (0, 1)]
        names = "middle", "map", "declust", "sampled", "samples"
        table = {"axis": np.repeat(["x", "y"], run.integer("SWATHS"))}
        run.ensure("OUTPUT")
        write_table(run, "OUTPUT", table | dict(zip(names, map(np.concatenate, zip(*swaths)))))
        if run.is_set("REPORT"):
            run.write_report(check_report(layer.name, self.labelled(numbers), swaths))
        return numbers

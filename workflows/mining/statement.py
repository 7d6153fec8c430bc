"""From samples to a resource statement that a reviewer can check."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.workers import Workers
from ...core.estimators.base import Output
from ...core.mining.classification import CONFIDENCE, UNCLASSIFIED
from ...core.mining.curve import Curve, round_cutoffs
from ...core.mining.economics import Mining
from ...core.search.neighbourhood import Neighbourhood
from ...core.space.grid import round_size
from ...formats import naming
from ...formats.mining_reports import statement as pages
from ...formats.mining_reports.reserves import add_groups, curve_report
from ...formats.reports.page import Report
from ...formats.storage.location import Location
from ..data.arguments import Numbers, as_numbers
from ..data.block_raster import Cells
from ..data.dataset import Dataset
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from ..exploration.description import Description, Questions
from ..exploration.variography import ModelChoice, VariogramSettings, Variography
from ..mapping import exports
from ..mapping.fit_checks import without_unused_weights
from ..mapping.fitted_map import FittedMap
from ..mapping.raster_stream import stream_of
from ..mapping.region import Region
from ..methods.kriging import Kriging
from ..methods.models import ModelLike, declustered
from ..methods.registry import MethodLike
from ..methods.run_options import RunOptions
from ..products.block_model import (
    USUAL_SUB_POINTS,
    BlockModel,
    add_validation,
    add_views,
    verdict_sentences,
)
from ..products.zonal_means import interval_columns
from ..products.zone_kriging import CELLS_FOR_A_NODE, MOST_NODES, ZoneKriging, ZoneMean
from .classification import USUAL_RULE, Classification, ClassRules, add_rules, rule_and_model
from .resource_groups import Grouping, Label

_MOST_CUTOFFS = 6  # unless the user lists them


@dataclass(frozen=True)
class StatementSettings:
    """StatementSettings hold a statement's variogram, cutoffs, class rules, rock and costs."""

    model: ModelLike = None
    cutoffs: Numbers = ()
    rules: ClassRules = field(default_factory=ClassRules)
    rock: Rock = field(default_factory=Rock)
    mining: Mining = field(default_factory=Mining)


def resource_statement(
    data: Dataset,
    cutoffs: Numbers = (),
    model: ModelLike = None,
    *,
    method: MethodLike = USUAL_RULE,
    rule: str | None = None,
    limits: Numbers = (),
    min_holes: Numbers = (),
    speck_size: int | None = None,
    thickness: float | RasterLike = 1.0,
    density: float | RasterLike = 1.0,
    density_unit: str = "per_cubic_unit",
    mining: Mining | None = None,
    neighbourhood: Neighbourhood | None = None,
    min_value: float | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    pixel_size: float | None = None,
    extent: Any = None,
    template: RasterLike | None = None,
    mask: Any = None,
    clip: str = "convex_hull",
    buffer: float = 0.0,
    concave_edge: float | None = None,
    block: int = 1,
    block_size: Numbers = None,
    bench_height: float | None = None,
    sub_points: Numbers = None,
    topography: RasterLike | None = None,
    max_distance: float | None = None,
    top: float | None = None,
    bottom: float | None = None,
) -> Statement:
    """Krige blocks, classify them, and tabulate them by class, domain and cutoff.

    Parameters
    ----------
    data
        The samples, with their domains if they have any.
    cutoffs, thickness, density, density_unit, mining
        As for `grade_tonnage`.
    model, method, rule, limits, min_holes, speck_size
        As for `classify`.
    neighbourhood, min_value, outliers, workers, feedback
        As for `fit`.
    pixel_size, extent, template, mask, clip, buffer, concave_edge, block
        As for `Fitted.write`.
    block_size, bench_height, sub_points, topography, max_distance, top, bottom
        As for `block_model`. On a map, the cells are blocks too.
    """
    region = Region.from_arguments(locals())
    by, model = rule_and_model(method, rule, model)
    rules = ClassRules(by, limits, min_holes, speck_size)
    rock = Rock(thickness, density, density_unit)
    settings = StatementSettings(model, cutoffs, rules, rock, mining or Mining())
    return Statement(
        data,
        settings,
        region,
        RunOptions.of(neighbourhood, workers, feedback, min_value, outliers=outliers),
    )


class Statement:
    """A Statement holds classified blocks and their table, as `resource_statement` returns them.

    Attributes
    ----------
    blocks, classes
        The `BlockModel`, and its `Classification`.
    """

    def __init__(
        self, data: Dataset, settings: StatementSettings, region: Region, options: RunOptions
    ) -> None:
        self._data, self._mining, self._feedback = data, settings.mining, options.feedback
        settings.mining.warn_of_unused(options.feedback)
        self._region = region = _of_blocks(data, region)
        given = as_numbers(settings.cutoffs, "CUTOFFS", options.feedback)
        layout = region.layout(data, options.feedback)
        self._grid = grid = layout.grid
        self._scales = Scales(settings.rock, data.crs, data.space, options.feedback, grid.benches)
        wanted = [Output.ESTIMATE, Output.VARIANCE, *[Output.DOMAIN] * bool(data.domains)]
        kriging = Kriging(settings.model)
        self._kriging = FittedMap(without_unused_weights(data, kriging), kriging, wanted, options)
        self.blocks = BlockModel(self._kriging, self._kriging.over_grid(layout, wanted), region)
        self.classes = Classification(self._kriging, settings.rules, layout, region)
        known = np.isfinite(self.blocks.estimates)
        self._cells = Cells(
            grid.whole, known, self.blocks.estimates[known], grid.centres_in(grid.whole, known)
        )
        self._tonnages = np.zeros(known.shape)
        self._tonnages[known] = np.nan_to_num(self._scales.tonnages(grid, self._cells.centres))
        low, high = self._cells.values.min(), np.quantile(self._cells.values, 0.98)
        usual = round_cutoffs(max(low, 0) if data.values.min() >= 0 else low, high, _MOST_CUTOFFS)
        self._cutoffs = settings.mining.with_break_even(given or usual)
        self._is_classified = known & (self.classes.classes < UNCLASSIFIED)
        self._means = self._kriged_classes()

    def columns(self) -> dict[str, Any]:
        """Return a row for each class, domain and cutoff, with the columns of `GradeTonnage`."""
        return self._table(self._labels)

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def write(self, path: str | PathLike[str]) -> str:
        """Write the `report` to `path`, as one HTML file, and return that path."""
        with exports.staging_beside(self._data, self._region) as staging:
            staging.claim(Location(Path(path)), "path")
            staging.write_text(
                Path(path), self.report().html(getattr(self._feedback, "warnings", ()))
            )
        return fspath(path)

    def report(self) -> Report:
        """Make the whole statement as a page, whose `html()` is the text of a file."""
        data, units, quiet = self._data, self._scales.units, Quiet(self._feedback)
        by_class = self._table({"class": self._labels["class"]})
        shown = self._mining.break_even if self._mining.price else self._cutoffs[0]
        report = pages.statement_report(
            data.name, by_class, shown, units, verdict_sentences(self.blocks)
        )
        add_groups(report, by_class, units)
        if data.domains:
            add_groups(report, self.columns(), units)
        pages.add_errors(
            report,
            list(self._means),
            interval_columns(list(self._means.values()), CONFIDENCE),
            units,
        )
        mask = self._is_classified
        curve = Curve.of(self.blocks.estimates[mask], self._tonnages[mask], self._cutoffs)
        report.include(
            curve_report("", curve, units, self._mining),
            tr("Grade and tonnage of the three classes together"),
        )
        weighted = data.with_samples(declustered(data.samples, quiet))
        weighted.domains = None  # the validation shows the domains
        report.include(
            Description(weighted, Questions(), quiet).report(),
            tr("The samples, declustered"),
            with_verdict=True,
        )
        for domain, fit in self._kriging.fits.items():
            name = data.domains.names[domain] if data.domains else data.name
            own = data.subset(np.flatnonzero(np.isin(data.samples.rows, fit.samples.rows)))
            own.domains = None
            with suppress(InputError):  # a few samples may have no pairs to show
                found = Variography(own, VariogramSettings(), ModelChoice(fit.text), quiet)
                report.include(
                    found.report(), tr("Variogram of {name}").format(name=name), with_verdict=True
                )
        report.heading(tr("The blocks"))
        report.paragraph(tr("They were estimated by ordinary kriging, with these settings."))
        report.facts(self._settings())
        add_views(report, self.blocks)
        report.heading(tr("The classes"))
        add_rules(report, self.classes)
        add_validation(report, self.blocks)
        return report

    @cached_property
    def _labels(self) -> dict[str, Label]:
        def class_at(centres: Floats) -> Ints:
            codes = self.classes.classes[self._grid.cells_of(centres)[1]]
            return np.nan_to_num(codes, nan=UNCLASSIFIED).astype(np.intp) - 1

        labels = {"class": Label(list(naming.resource_classes().values()), class_at)}
        domains = self._data.domains
        return labels | ({"domain": Label(domains.names, domains.locate)} if domains else {})

    def _table(self, labels: dict[str, Label]) -> dict[str, Any]:
        def curve_of(cells: Cells) -> Curve:
            return Curve.of(cells.values, self._tonnages[cells.mask], self._cutoffs)

        grouping = Grouping(labels)
        curves = grouping.sums(iter([self._cells]), curve_of)
        return grouping.table({key: self._mining.columns(each) for key, each in curves.items()})

    def _kriged_classes(self) -> dict[str, ZoneMean]:
        zones, means = ZoneKriging(self._kriging), {}
        for code, name in list(naming.resource_classes().items())[:-1]:
            if (own := self._is_classified & (self.classes.classes == code)).any():
                centres = self._grid.centres_in(self._grid.whole, own)
                # Points at changing places within their blocks, so that together they fill them.
                repeats = -(-CELLS_FOR_A_NODE * MOST_NODES // len(centres))
                centres, tonnages = (
                    np.repeat(each, repeats, 0) for each in (centres, self._tonnages[own] / repeats)
                )
                shifts = (
                    np.outer(np.arange(len(centres)), np.sqrt([2, 3, 5])[: centres.shape[1]]) % 1
                    - 0.5
                )
                points = centres + shifts * self._grid.sides
                means[name] = zones.mean_of(points, tonnages, MOST_NODES, centres)
        return means

    def _settings(self) -> dict[str, Any]:
        record = json.loads(stream_of(self.blocks).metadata["JAZIDA_PARAMETERS"])
        return {tr("Block size"): " × ".join(f"{side:g}" for side in self._grid.sides)} | {
            name: str(value) for name, value in record.items() if value
        }


def _of_blocks(data: Dataset, region: Region) -> Region:
    """Return the region with blocks for cells, on a map too, of a size that suits the samples."""
    if data.space.has_depth:
        return region.with_sub_points(USUAL_SUB_POINTS)
    if not (region.pixel_size or region.template or region.ground.sizes):
        gap = data.samples.sampling.gap or data.samples.diagonal / 20
        region = replace(region, pixel_size=round_size(gap / data.space.cell_size(1, 1)[1]))
    return region.with_sub_points(USUAL_SUB_POINTS[:2])

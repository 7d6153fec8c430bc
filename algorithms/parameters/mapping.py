"""What every algorithm that maps has after its own parameters, and delivering its map."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ...formats.colours import LegendSettings
from ...formats.naming import on_unit
from ...formats.reports.page import Report
from ...formats.reports.record import add_maps
from ...workflows.data.dataset import Dataset
from ...workflows.mapping.block_geometry import BlockGeometry
from ...workflows.mapping.fitted_map import FittedMap
from ...workflows.mapping.make_map import Mapped, make_map
from ...workflows.mapping.region import OUTLINE_KEYS, Region
from ...workflows.methods.method import Method
from ...workflows.validation.verdict import Verdict
from ..delivery import Delivery
from ..form import POINTS, Form
from ..inputs.vectors import Source
from ..outputs import features
from ..outputs.destination import Destination
from .domains import DomainSource, any_domains
from .legend import legend_settings
from .more_samples import MoreSamples, more_samples
from .region import RegionSource, deliver_hull, grid, hull_output
from .routes import RouteSource, route_source
from .run_options import RunOptionsSource, run_options_source
from .samples import SampleSource

Rasters = Mapping[Output, Destination]  # the first is the main one


@dataclass(frozen=True)
class MapRequest:
    """A MapRequest holds the parameters that every mapping algorithm has, and delivers its map."""

    region: RegionSource
    block: int
    options: RunOptionsSource
    more: MoreSamples
    domains: DomainSource
    routes: RouteSource
    targets: Source | None
    rasters: Rasters
    predictions: Destination
    hull: Destination
    samples: SampleSource
    suspects: Destination | None
    legend: LegendSettings

    def deliver(self, delivery: Delivery, data: Dataset, method: Method) -> FittedMap:
        """Make the map, write all its outputs, and return the fit."""
        region = self.region.read(delivery.feedback, self.block)
        with self.mapped(delivery.feedback, data, method, region) as mapped:
            self.hand_out(delivery, mapped, region)
            return mapped.fitted_map

    def deliver_judged(
        self, delivery: Delivery, data: Dataset, method: Method, report: Destination
    ) -> tuple[FittedMap, Verdict]:
        """Deliver the map with its verdict, which goes into its rasters, the log and the report."""
        region = self.region.read(delivery.feedback, self.block)
        with self.mapped(delivery.feedback, data, method, region) as mapped:
            verdict = Verdict(mapped.fitted_map, mapped.where, mapped.of_blocks)
            rasters = mapped.map and mapped.map.stating(VERDICT=verdict.text)
            self.hand_out(delivery, mapped._replace(map=rasters), region)
            verdict.announce()

            def with_maps() -> Report:
                page, used = verdict.report(), mapped.fitted_map.data
                if pictures := delivery.pictures[:2]:
                    look = used.classes.names, used.crs.in_degrees, self.legend.breaks
                    add_maps(page, pictures, used.points, *look, self.legend.unit)
                if not math.isnan(verdict.typical_error):
                    page.beside_verdict(on_unit(self.legend.unit))
                return page

            delivery.report(report, with_maps)
            return mapped.fitted_map, verdict

    @contextmanager
    def mapped(
        self,
        feedback: Feedback,
        data: Dataset,
        method: Method,
        region: Region,
        more: Collection[Output] = (),
    ) -> Iterator[Mapped]:
        """Fit the method, and yield the rasters that were asked for and `more`, yet to compute."""
        if (field := self.domains.sample_field) and self.samples.given:
            data = copy(data)
            data.table = self.samples.source.with_field(data.table, field, feedback)
        data = self.domains.applied_to(self.more.added_to(data, feedback), feedback)
        data = data.routed(self.routes.read(feedback, region), feedback)
        outputs = [output for output, destination in self.rasters.items() if destination]
        if self.targets and not self.targets.holds_points:
            raise InputError(
                tr(
                    'TARGETS must hold points. Make some with "Points along geometry" or '
                    '"Centroids".'
                )
            )
        targets = self.targets.points([], feedback) if self.targets else None
        with self.options.opened(feedback) as options:
            yield make_map(
                data,
                method,
                options,
                region,
                list(dict.fromkeys([*more, *outputs])),
                targets,
                OUTLINE_KEYS if self.hull else (),
                {output: self.rasters[output].text for output in outputs},
            )

    def hand_out(self, delivery: Delivery, mapped: Mapped, region: Region) -> None:
        """Write the rasters, the estimates at the targets and the clipping polygon, as asked."""
        fitted_map = mapped.fitted_map
        if mapped.map and any(self.rasters.values()):
            delivery.map(mapped.map, self.rasters, self.legend)
        else:
            self.legend.warn_of_unused([], delivery.feedback)
        if self.targets:
            columns = _with_released_names(mapped.predictions, fitted_map.method)
            delivery.features(
                self.predictions, features.points(self.targets, columns, delivery.feedback)
            )
        if self.hull:
            deliver_hull(delivery, self.hull, fitted_map.data, region)
        if self.suspects:
            columns = fitted_map.screening.by_row()
            is_suspect = np.isfinite(columns["score"])
            found = features.points(self.samples.source, columns, delivery.feedback, is_suspect)
            delivery.features(self.suspects, found)


def map_request(
    form: Form,
    samples: SampleSource,
    block: int,
    outputs: Callable[[Form], Rasters],
    with_limits: bool = True,
    ground: BlockGeometry | None = None,
    domains: DomainSource | None = None,
) -> MapRequest:
    """Declare the grid, search, added samples, domains, targets and outputs of a map.

    With a `ground`, the samples may have three dimensions.
    """
    region, has_quantities = grid(form), samples.reading.kind is not Kind.CLASS
    options = run_options_source(form, with_limits, ground is not None, has_quantities)
    region, more = region.on(ground or BlockGeometry()), more_samples(form)
    domains = any_domains(form.advanced) if domains is None else domains
    routes = route_source(form)
    help_text = tr("These points are estimated too, besides the grid. They are never clipped.")
    targets = form.advanced.source("TARGETS", tr("Target points"), help_text, POINTS)
    legend = legend_settings(form) if has_quantities else LegendSettings()
    rasters = outputs(form)
    help_text = tr("The target points in order, with their attributes and the results.")
    predictions = form.sink("PREDICTIONS", tr("Estimates at the target points"), help_text, POINTS)
    if targets:
        predictions.always()
    elif not any(rasters.values()):
        next(iter(rasters.values())).always()
    return MapRequest(
        region,
        block,
        options,
        more,
        domains,
        routes,
        targets,
        rasters,
        predictions,
        hull_output(form, "OUTPUT_HULL", False),
        samples,
        _suspects_output(form) if has_quantities else None,
        legend,
    )


def _suspects_output(form: Form) -> Destination:
    help_text = tr(
        "The samples that may be mistakes, with their attributes, the value that their neighbours "
        "suggest, and a score: how many times the usual difference they are off."
    )
    return form.sink("OUTPUT_SUSPECTS", tr("Suspect samples"), help_text, POINTS, False)


def estimate_output(form: Form, name: str = "OUTPUT") -> dict[Output, Destination]:
    """Declare the raster of the estimate, which is made by default if it is the main output."""
    help_text = tr("The estimated value of each cell.")
    return {Output.ESTIMATE: form.raster_output(name, tr("Estimate"), help_text, name == "OUTPUT")}


def variance_outputs(form: Form, help_text: str = "") -> dict[Output, Destination]:
    """Declare the rasters of the variance and of the interpolation variance."""
    usual = tr("The kriging variance. Its square root is the standard error.")
    return {
        Output.VARIANCE: form.raster_output("OUTPUT_VARIANCE", tr("Variance"), help_text or usual),
        Output.INTERPOLATION_VARIANCE: form.raster_output(
            "OUTPUT_INTERPOLATION_VARIANCE",
            tr("Interpolation variance"),
            tr("Yamamoto's measure of how much the neighbours of each cell disagree."),
        ),
    }


def standard_error_output(form: Form, by_default: bool = False) -> dict[Output, Destination]:
    """Declare the raster of the standard error."""
    help_text = tr("The typical error of each cell, in the field's own units.")
    destination = form.raster_output(
        "OUTPUT_STANDARD_ERROR", tr("Standard error"), help_text, by_default
    )
    return {Output.STANDARD_ERROR: destination}


def model_output(fitted_map: FittedMap) -> dict[str, str]:
    """Return the text of a fit's variogram as the output VARIOGRAM."""
    return {"VARIOGRAM": fitted_map.model_text}


def verdict_output(verdict: Verdict) -> dict[str, Any]:
    """Return a verdict as the outputs VERDICT and TYPICAL_ERROR."""
    return {"VERDICT": verdict.text, "TYPICAL_ERROR": features.storable(verdict.typical_error)}


def verdict_numbers() -> dict[str, str]:
    """Return the names and labels of the numbers among the verdict's outputs."""
    return {"TYPICAL_ERROR": tr("Typical error")}


def _with_released_names(columns: Mapping[str, object], method: Method) -> dict:
    """Add the names quant_1 and so on, by which scripts for the first release read quantiles.

    Only kriging and simulation had them.
    """
    if method.algorithm not in ("kriging", "simulation"):
        return dict(columns)
    return {name.replace("quantile_", "quant_"): each for name, each in columns.items()} | dict(
        columns
    )

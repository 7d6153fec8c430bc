"""Recoverable reserves: how much of each panel is ore when it is selected in smaller blocks."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from os import PathLike
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.options import name_of, option
from ...core.base.unused import warn_of_unused
from ...core.base.workers import Workers
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.mining import recoverable
from ...core.mining.coproduct import Coproduct
from ...core.mining.curve import Curve
from ...core.mining.economics import Mining
from ...core.mining.recoverable import Recovery
from ...core.samples.anamorphosis import DEFAULT_TERMS
from ...core.samples.samples import FEWEST_SAMPLES
from ...core.samples.statistics import Line
from ...core.search.neighbourhood import Neighbourhood
from ...core.space.block import Block
from ...core.space.grid import round_size
from ...core.variogram.automatic import fit_automatically
from ...formats import naming
from ...formats.mining_reports.reserves import curve_report
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, one_of
from ..data.at_samples import mean_of_field
from ..data.dataset import Dataset
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from ..data.spaces import projection_for
from ..mapping import exports
from ..mapping.fitted_map import FittedMap
from ..mapping.raster_stream import RasterResult, RasterStream
from ..mapping.region import Region, TargetGrid
from ..methods.domain_fit import DomainFit
from ..methods.method import Levels, Method
from ..methods.models import ModelLike, declustered, model_of_scores
from ..methods.probability import ConditionalExpectation, DisjunctiveKriging
from ..methods.registry import MethodLike, as_method, spelled_as_name
from ..methods.run_options import RunOptions
from .cutoffs import cutoffs_or_round

_PANELS_ACROSS, _BLOCKS_IN_A_PANEL = 20, 4  # these are the defaults, counted each way
_PANEL_IN_GAPS = 2.5  # a panel's side in three dimensions, about the spacing of the holes
_OUTPUTS = (Output.SHARE, Output.TONNAGE, Output.METAL, Output.GRADE, Output.COPRODUCT)
# By their own names, and by that of the method `ConditionalExpectation`.
_RECOVERIES = {name_of(each): each for each in Recovery}
_RECOVERIES["conditional"] = Recovery.CONDITIONAL_EXPECTATION


@dataclass(frozen=True)
class BlockSelection(Method):
    """BlockSelection is the method of reserves, which says how blocks are selected in panels."""

    algorithm = "recoverablereserves"
    shared_settings = ("VARIOGRAM", "CUTOFFS", "WEIGHT_FIELD")
    estimates_blocks = True
    usual_tolerance = 0.0  # its panels are few
    offers = (Output.SHARE, Output.METAL, Output.GRADE, Output.COPRODUCT)

    cutoffs: Numbers = ()
    block_size: float | None = None
    recovery: Recovery = Recovery.DISJUNCTIVE
    model: ModelLike = None
    control_spacing: float | None = None
    terms: int = DEFAULT_TERMS
    coproduct: str = ""  # the field of a second grade
    panel: Block | None = None  # `Reserves` sets it, from the grid

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Recoverable reserves")

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return {
            "CUTOFFS": as_list_text(self.cutoffs),
            "BLOCK_SIZE": self.block_size,
            "METHOD": self.recovery,
            "CONTROL_SPACING": self.control_spacing,
            "TERMS": self.terms,
            "COPRODUCT_FIELD": self.coproduct or None,
        }

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return name_of(self.recovery).replace("_", " ")

    @property
    def usual_outputs(self) -> list[Output]:
        """The output that it gives when none is named, which is the share of ore."""
        return [Output.SHARE]

    def levels(self, data: Dataset, wanted: Collection[Output]) -> Levels:
        """Return the cutoffs, which the bands of every output stand for."""
        return dict.fromkeys(_OUTPUTS, self.given_cutoffs)

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit the variogram of the normal scores unless given, and the change of support."""
        feedback = options.feedback
        samples = declustered(data.samples, feedback)
        cutoffs = as_numbers(self.cutoffs, "CUTOFFS", feedback)
        model = model_of_scores(samples, self.model, feedback)
        estimator = recoverable.RecoverableReserves(
            model,
            cutoffs,
            self.block_size or 0,
            self.panel or Block((1.0, 1.0)),
            self.recovery,
            self.terms,
            self.control_spacing,
            _coproduct(data, self.coproduct, feedback) if self.coproduct else None,
        )
        return DomainFit(self.driver_for(estimator, samples, options), model)


def _coproduct(data: Dataset, field: str, feedback: Feedback) -> Coproduct:
    values, samples = mean_of_field(data, field, feedback), data.samples
    known = np.isfinite(values)
    if known.sum() < max(len(values) / 4, FEWEST_SAMPLES):
        raise InputError(
            tr('Too few samples have a value of "{name}". Check COPRODUCT_FIELD.').format(
                name=field
            )
        )
    model = fit_automatically(
        samples.with_values(values).subset(np.flatnonzero(known)), None, Quiet(feedback)
    )
    feedback.info(tr('The variogram of "{name}": {model}').format(name=field, model=model))
    if not known.all():
        feedback.warn(
            tr(
                'Samples without a value of "{name}": {count}. They get the one that its '
                "regression on the main grade expects."
            ).format(name=field, count=np.count_nonzero(~known))
        )
        line = Line.through(samples.values[known], values[known])
        expected = np.nan_to_num(
            line.intercept + line.slope * samples.values, nan=values[known].mean()
        )
        values = np.where(known, values, expected.clip(values[known].min(), values[known].max()))
    return Coproduct(values, model)


def recoverable_reserves(
    data: Dataset,
    cutoffs: Numbers = (),
    *,
    block_size: float | None = None,
    method: MethodLike = "disjunctive",
    model: ModelLike = None,
    control_spacing: float | None = None,
    terms: int = DEFAULT_TERMS,
    thickness: float | RasterLike = 1.0,
    density: float | RasterLike = 1.0,
    density_unit: str = "per_cubic_unit",
    grade_unit: str = "not_stated",
    coproduct: str | None = None,
    mining: Mining | None = None,
    neighbourhood: Neighbourhood | None = None,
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
    bench_height: float | None = None,
    sub_points: Numbers = None,
    topography: RasterLike | None = None,
    max_distance: float | None = None,
    top: float | None = None,
    bottom: float | None = None,
) -> Reserves:
    """Estimate how much of each panel will reach each cutoff when it is selected in blocks.

    Parameters
    ----------
    data
        The samples.
    cutoffs
        By default they are round numbers across the data.
    block_size
        The side of the selective mining unit, the square that is ore or waste as a whole. By
        default it is a quarter of a panel's side, which is `pixel_size`.
    method
        `DisjunctiveKriging` or `ConditionalExpectation`, as for `fit`, with any model, cutoffs and
        terms of their own; or "uniform_conditioning", which only reserves have.
    model
        The variogram of the normal scores. By default it is fitted.
    control_spacing
        For the information effect: the spacing of the future samples that blocks are selected on.
    terms
        The number of Hermite terms.
    thickness, density, density_unit, grade_unit, mining
        As for `grade_tonnage`. The rasters keep their metal as tonnage × grade.
    coproduct
        The column of a second grade, which is recovered with the blocks that are selected.
    neighbourhood, outliers, workers, feedback
        As for `fit`.
    pixel_size, extent, template, mask, clip, buffer, concave_edge, block
        As for `Fitted.write`. The cells are the panels, which have no use for `block`.
    bench_height, sub_points, topography, max_distance, top, bottom
        As for `block_model`. Panels and blocks are both as high as a bench. `sub_points` has
        no effect.
    """
    region = Region.from_arguments(locals(), but="block_size")
    selection = BlockSelection(
        cutoffs, block_size, Recovery.DISJUNCTIVE, model, control_spacing, terms, coproduct or ""
    )
    rock, options = (
        Rock(thickness, density, density_unit),
        RunOptions.of(neighbourhood, workers, feedback, outliers=outliers),
    )
    mining = (mining or Mining()).in_unit(grade_unit)
    return Reserves(data, _by_method(selection, method), rock, mining, region, options)


def _by_method(selection: BlockSelection, given: MethodLike) -> BlockSelection:
    """Return the selection with the recovery, and any settings, of a `method=` argument."""
    if isinstance(given, int):
        return replace(selection, recovery=option(Recovery, given, "METHOD"))
    if isinstance(given, str) and spelled_as_name(given) in _RECOVERIES:
        return replace(selection, recovery=_RECOVERIES[spelled_as_name(given)])
    method = None if isinstance(given, str) else as_method(given or "disjunctive")
    if not isinstance(method, (DisjunctiveKriging, ConditionalExpectation)):
        raise InputError(
            tr(
                'For reserves, METHOD must be "disjunctive", "conditional", '
                '"uniform_conditioning", DisjunctiveKriging() or ConditionalExpectation().'
            )
        )
    is_disjunctive = isinstance(method, DisjunctiveKriging)
    terms = [n if n != DEFAULT_TERMS else 0 for n in (getattr(method, "terms", 0), selection.terms)]
    return replace(
        selection,
        recovery=Recovery.DISJUNCTIVE if is_disjunctive else Recovery.CONDITIONAL_EXPECTATION,
        model=one_of(method.model, selection.model, "VARIOGRAM"),
        cutoffs=one_of(method.cutoffs, selection.given_cutoffs, "CUTOFFS"),
        terms=one_of(terms[0], terms[1], "TERMS") or DEFAULT_TERMS,
    )


class Reserves(RasterResult):
    """Reserves hold the ore of each panel at each cutoff, as `recoverable_reserves` returns it.

    Its outputs are "share", "tonnage", "metal" and "grade", each with a band for each cutoff. With
    a second grade, "coproduct" is its metal.

    Attributes
    ----------
    model
        The variogram of the normal scores.
    block_size
        The side of the blocks.
    """

    def __init__(
        self,
        data: Dataset,
        selection: BlockSelection,
        rock: Rock,
        mining: Mining,
        region: Region,
        options: RunOptions,
    ) -> None:
        self._data, self._region, self._feedback = data, region, options.feedback
        self._mining, self._outputs = mining, _OUTPUTS if selection.coproduct else _OUTPUTS[:-1]
        mining.warn_of_unused(options.feedback)
        if not np.ptp(data.values):
            raise InputError(tr("All the values are equal, so there is nothing to select."))
        reason = tr("A panel is estimated from its blocks, whose side is BLOCK_SIZE.")
        warn_of_unused(region.given_among(["BLOCK", "SUB_POINTS"]), reason, options.feedback)
        layout = _panels(data, region, selection.block_size, options.feedback)
        if not data.space.is_flat:  # the panels are rectangles, and all of one size
            data = data.in_space(projection_for(data.points, data.crs, options.feedback))
        width, height = data.space.cell_size(layout.grid.cell_width, layout.grid.cell_height)
        size = selection.block_size
        self.block_size = size = min(width, height) / _BLOCKS_IN_A_PANEL if size is None else size
        record = {key: value for key, value in layout.record.items() if key != "BLOCK"}
        panel = recoverable.panel((width, height, *layout.grid.sides[2:]), size, selection.recovery)
        self._layout = layout._replace(block=panel, record=record | rock.record())
        self._scales = Scales(rock, data.crs, data.space, options.feedback, layout.grid.benches)
        mining.warn_of_no_density(rock.has_density, options.feedback)
        options.feedback.info(tr("The blocks have a side of {size:g}.").format(size=size))
        self._cutoffs = mining.with_break_even(
            as_numbers(selection.cutoffs, "CUTOFFS", options.feedback)
            or cutoffs_or_round((), data.samples, 8, 0.4, options.feedback)
        )
        selection = replace(selection, cutoffs=self._cutoffs, block_size=size, panel=panel)
        self._computed = [each for each in self._outputs if each is not Output.TONNAGE]
        self._fitted_map = FittedMap(data, selection, self._computed, options)
        self.model = self._fitted_map.model
        self._curve: Curve | None = None

    @property
    def curve(self) -> Curve:
        """The grade–tonnage curve of all the panels."""
        if self._curve is None:
            deque(self._stream().tiles, maxlen=0)
        return self._curve or Curve.empty(self._cutoffs)

    def _stream(self) -> RasterStream:
        found = self._fitted_map.over_grid(self._layout, self._computed)
        name, amount = self._data.name, self._scales.units.amount
        bands = {
            output: naming.bands(output, name, self._cutoffs, amount) for output in self._outputs
        }
        contents = {output: output for output in self._outputs}
        return replace(found, tiles=self._weighed(found), bands=bands, contents=contents)

    def write(self, path: str | PathLike[str], output: str = "share") -> str:
        """Write one output as a raster, and return the source that opens it.

        Parameters
        ----------
        path, output
            As for `Fitted.write`.
        """
        with exports.staging_beside(self._data, self._region) as staging:
            return exports.write_one(self._stream(), output, path, staging, self._feedback)

    def to_xarray(self) -> Any:
        """Return all its outputs as an `xarray.Dataset`, with its CRS."""
        return exports.to_xarray(self._stream(), self._fitted_map.levels)

    def columns(self) -> dict[str, Floats]:
        """Return the curve as a table, as `GradeTonnage.columns` does."""
        return self._mining.columns(self.curve)

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def report(self) -> Report:
        """Make a page with the curve and its plots, whose `html()` is the text of a file."""
        title = tr("Recoverable reserves of {name}, in blocks of {size:g}")
        report = curve_report(
            title.format(name=self._data.name, size=self.block_size),
            self.curve,
            self._scales.units,
            self._mining,
        )
        add_choice(report, self._fitted_map.reasons, self._fitted_map.text)
        return report

    def _weighed(self, found: RasterStream) -> Iterator[Tile]:
        """Turn shares into tonnes as the tiles pass, and add them up to the curve."""
        curve, grid = Curve.empty(self._cutoffs), found.grid
        for window, results, _ in found.tiles:
            shape = grid.shape_of(window)
            mask = np.isfinite(results[Output.SHARE].reshape(-1, *shape)[0])
            tonnes = np.full(shape, np.nan)
            tonnes[mask] = self._scales.tonnages(grid, grid.centres_in(window, mask))
            sources = {
                Output.TONNAGE: Output.SHARE,
                Output.METAL: Output.METAL,
                Output.COPRODUCT: Output.COPRODUCT,
            }
            weighed = {
                output: results[source].reshape(-1, tonnes.size) * tonnes.ravel()
                for output, source in sources.items()
                if source in results
            }
            ore, metal, *second = (np.nansum(each, axis=1) for each in weighed.values())
            curve += Curve(curve.cutoffs, ore, metal, float(np.nansum(tonnes)), *second)
            bands = {output: each.reshape(-1, *shape[-2:]) for output, each in weighed.items()}
            yield Tile(window, results | bands)
        self._curve = curve


def _panels(
    data: Dataset, region: Region, block_size: float | None, feedback: Feedback
) -> TargetGrid:
    if data.space.has_depth and not (region.pixel_size or region.template or region.ground.sizes):
        side = round_size(_PANEL_IN_GAPS * data.samples.sampling.gap or data.samples.diagonal / 10)
        region = replace(region, pixel_size=max(side, block_size or 0))
    return region.layout(data, feedback, _PANELS_ACROSS)

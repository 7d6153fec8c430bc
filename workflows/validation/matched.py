"""Holding out samples so that their errors stand for those of a map's own cells."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, Quiet, tr
from ...core.base.numbers import readable, significant
from ...core.estimators.base import Output, Results
from ...core.samples.kinds import Kind, shortest_turn
from ...core.samples.samples import Samples
from ...core.samples.trials import (
    MATCHED_CELLS,
    Matching,
    Trials,
    enough_of,
    gap_places,
    match_cells,
)
from ...core.search.sampling import places_among
from ...core.space.footprint import lattice_of_about
from ...core.space.solid import spread_within
from ...core.variogram.automatic import fit_automatically
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from ..mapping.region import Region
from ..methods.kriging import Kriging
from ..methods.run_options import RunOptions
from .holding_out import HeldOut, all_covariates, hold_out_trials

_REACH_IN_GAPS = 3.0  # of the ground around samples in three dimensions, as in a block model
_LEAST_COUNTED = 0.15  # of the cells, below which others are drawn from the gaps between samples
# The relative variance of a squared error. Gaussian errors have 2, and real ones have more.
_SCATTER_OF_SQUARES = 4.0
_SLIGHTLY = 0.05  # of a covariate's range, by which a cell may lie beyond it unremarked
_WORTH_TELLING = 0.03  # of the map, as the share that was not tested


class MatchedTest(NamedTuple):
    """A MatchedTest holds held-out estimates that are matched to a map's cells.

    The trials are a little harder than the cells, since even the nearest sample is hidden. The
    method's own variance says by how much, and `ease` corrects for it.
    """

    held: HeldOut
    ease: float  # the mean squared error of the cells over that of the trials
    reach: float
    untested: float  # the share of the cells that lie farther than `reach` from every sample
    counted: float  # the share of the cells that the typical error is for
    ease_of_all: float  # as `ease`, but for all the cells
    luck: float  # the factor by which chance has raised the trials' mean squared error
    # The covariate that most often lies beyond the samples' range, and the share of such cells.
    beyond: tuple[str, float]
    of_blocks: bool = False  # whether the map holds the means of blocks, which no sample can test

    def how(self, rmse: float | None = None) -> str:
        """Say in sentences how the trials' `rmse` was measured, and where it could not be."""
        return " ".join(
            filter(None, [*self._on_scope(rmse), *self._caveats(), self._on_untested()])
        )

    def _on_scope(self, rmse: float | None) -> Iterator[str]:
        if self.counted == 1:
            yield tr("That is for the cells of this map.")
        else:
            yield tr(
                "That is only for the ground among the samples, which is {share:.0%} of this map."
            ).format(share=max(self.counted, 0.01))
            if rmse is not None:
                yield tr("Over all of it, the map expects an error of about {error}.").format(
                    error=readable(significant(rmse * math.sqrt(self.ease_of_all), 2))
                )
        yield tr(
            "It was measured on {count} samples, each estimated without its neighbours out to as "
            "far as those cells lie from a sample."
        ).format(count=self.held.distinct_count)

    def _caveats(self) -> Iterator[str]:
        samples = self.held.fitted_map.samples
        if self.beyond[1] >= _WORTH_TELLING:
            yield tr(
                'In {share:.0%} of the map, "{name}" lies beyond its range at the samples. The '
                "relation could not be tested there, so the error may be much larger. Sample that "
                "ground, or leave it out with a MASK."
            ).format(name=self.beyond[0], share=self.beyond[1])
        if self.of_blocks:
            yield tr(
                "It is the error at a point, as a new sample would show it. The mean of a whole "
                "block is surer."
            )
        if samples.bounds is not None and samples.bounds.any():
            yield tr(
                "Samples that are only bounds ({count}) can't be tested, so beyond their limits "
                "the error may be larger."
            ).format(count=np.count_nonzero(samples.bounds))
        if samples.from_lines and samples.on_boundary is None:
            yield tr(
                "Contours can't show bumps that are smaller than their interval, so on rough "
                "ground the error between them is larger."
            )

    def _on_untested(self) -> str:
        if self.untested < _WORTH_TELLING:
            return ""
        return tr(
            "{share:.0%} of the map lies over {reach} from every sample, which is farther than "
            "anything that was tested. To leave that ground out, give a MASK or clip to the "
            "concave hull."
        ).format(share=self.untested, reach=readable(self.reach))


def hold_out_like(fitted_map: FittedMap, cells: Floats) -> MatchedTest:
    """Run the trials that match some of a map's cells, which are points in the data's CRS."""
    samples, method = fitted_map.samples, fitted_map.method
    if not (len(samples) and len(cells)):
        raise InputError(
            tr("An unconditional simulation ignores the samples, so it can't be validated.")
        )
    cells, (judge, measure) = enough_of(cells, samples), _measure_of_difficulty(fitted_map)
    places, at_cells = samples.space.to_places(cells), _at_cells(judge, measure, cells)
    is_mapped = np.isfinite(at_cells)
    if not is_mapped.any():
        raise InputError(
            tr("Too few samples could be estimated. Raise RADIUS, or lower MIN_POINTS.")
        )
    matching = whole = match_cells(samples, places[is_mapped])
    of_all, counted = at_cells[is_mapped].mean(), float(whole.is_counted.mean())
    if _is_mostly_empty(samples, whole):
        near = samples.subset(np.setdiff1d(np.arange(len(samples)), samples.strays()))
        places = gap_places(near)
        at_cells = _at_cells(judge, measure, samples.space.to_points(places))
        is_mapped = np.isfinite(at_cells)
        matching = match_cells(samples, places[is_mapped])
        counted = min(counted, float(np.mean(whole.distances <= matching.reach)))
    held = hold_out_trials(fitted_map, matching.trials, method.usual_outputs[:2])
    of_trials = held if judge is fitted_map else _same_trials(judge, fitted_map, matching.trials)
    at_trials = of_trials.results[measure][0]
    known = np.isfinite(at_trials) & np.isfinite(held.results[method.usual_outputs[0]][0])
    of_cells, usual = at_cells[is_mapped][matching.is_counted].mean(), at_trials[known].mean()
    held = _as_if_exact(held)
    has_own = judge is fitted_map and measure is Output.VARIANCE and usual > 0
    luck = _luck(held, usual) if has_own else 1.0
    ease, ease_of_all = (
        float(each / usual / luck) if usual > 0 else 1.0 for each in (of_cells, of_all)
    )
    untested = float(np.mean(whole.distances > matching.reach))
    beyond = _beyond_covariates(fitted_map, cells)
    return MatchedTest(held, ease, matching.reach, untested, counted, ease_of_all, luck, beyond)


def _beyond_covariates(fitted_map: FittedMap, cells: Floats) -> tuple[str, float]:
    """Return the followed raster that most often leaves the samples' range, and how often."""
    covariates, shares = fitted_map.data.covariates, {"": 0.0}
    if not (covariates.rasters and fitted_map.uses_covariates):
        return "", 0.0
    picks = [fit.covariates for fit in fitted_map.fits.values()]
    for position, known in enumerate(all_covariates(fitted_map)):
        is_followed = any(each is None or position in each for each in picks)
        if is_followed and not covariates.are_classes[position]:
            low, high = np.nanmin(known), np.nanmax(known)
            found = covariates.rasters[position].at(cells, fitted_map.data.crs)
            excess = np.fmax(low - found, found - high)
            shares[covariates.names[position]] = float(np.mean(excess > _SLIGHTLY * (high - low)))
    return max(shares.items(), key=lambda item: item[1])


def _luck(held: HeldOut, expected: float) -> float:
    """Return the factor by which the trials' mean squared error is above the real one by chance.

    The map itself `expected` some value. Where few samples stand for most cells, a small departure
    from that is mostly chance, and a large one is still believed.
    """
    errors = held.samples.values - held.results[Output.ESTIMATE][0]
    if held.fitted_map.method.reads is Kind.DIRECTION:
        errors = shortest_turn(errors)
    gap = math.log(max(np.nanmean(np.square(errors)) / expected, 1e-300))
    if gap < 0 and held.fitted_map.samples.bounds is not None:
        return math.exp(gap)  # only samples within the limits are tested, and those flatter
    counts = np.unique(held.samples.rows, return_counts=True)[1]
    chance = _SCATTER_OF_SQUARES * np.square(counts / counts.sum()).sum()
    return math.exp(gap * chance / (gap**2 + chance))


def estimate_cells(judge: FittedMap, outputs: Sequence[Output], cells: Floats) -> Results:
    """Estimate at the cells. Covariates that only the samples have are the nearest sample's."""
    covariates = None
    if judge.uses_covariates and not judge.data.covariates.rasters:
        nearest = judge.samples.tree.query(judge.samples.space.to_places(cells))[1]
        covariates = all_covariates(judge)[:, nearest]
    return judge.unchecked_at(cells, outputs, None, covariates)


def _at_cells(judge: FittedMap, output: Output, cells: Floats) -> Floats:
    return estimate_cells(judge, [output], cells)[output][0]


def _is_mostly_empty(samples: Samples, matching: Matching) -> bool:
    """Say whether the map has so much empty ground that few of its cells fell among the samples."""
    if matching.is_counted.all():
        return bool(len(samples.strays()) and np.mean(matching.distances > matching.reach) > 0.5)
    return bool(matching.is_counted.mean() < _LEAST_COUNTED)


def cells_of(data: Dataset, area: BaseGeometry | Floats | None, options: RunOptions) -> Floats:
    """Return about a thousand points that stand for an area, or by default for the samples' hull.

    The area may itself be given as points, such as targets or the centres of blocks.
    """
    samples = data.samples
    if isinstance(area, np.ndarray):
        known = area[np.isfinite(area).all(axis=1)]
        return known[np.sort(np.random.default_rng(0).permutation(len(known))[:MATCHED_CELLS])]
    if data.space.has_depth and area is None:
        return spread_within(data.points, _REACH_IN_GAPS * samples.sampling.gap, MATCHED_CELLS)
    try:
        area = area if area is not None else Region().polygon(data, Quiet(options.feedback))
    except InputError:  # the samples lie on a line
        return data.space.to_points(places_among(samples.points, data.space, MATCHED_CELLS)[1])
    return _spread_over(data.placement.open_part(area) if data.placement else area, data)


def within_blocks(centres: Floats, sides: Sequence[float]) -> Floats:
    """Return at least a thousand points that are spread evenly through blocks with these sides.

    The centres alone would not do: large blocks are few, and often centred on the holes.
    """
    repeated = np.tile(centres, (math.ceil(MATCHED_CELLS / len(centres)), 1))
    return repeated + _shifts(len(repeated))[:, : len(sides)] * sides


def _shifts(count: int) -> Floats:
    """Return shifts (count, 3) that fill a cube of side 1 around 0 evenly."""
    return np.outer(np.arange(count), np.sqrt([2, 3, 5])) % 1 - 0.5


def _spread_over(area: BaseGeometry, data: Dataset) -> Floats:
    grid, centres = lattice_of_about(MATCHED_CELLS, area)
    # Each is moved within its cell, so that they don't fall in step with samples on a grid.
    shifts = _shifts(len(centres))
    points = centres + shifts[:, :2] * grid.sides
    if data.space.has_depth:
        heights = data.points[:, 2]
        points = np.c_[points, heights.min() + (shifts[:, 2] + 0.5) * np.ptp(heights)]
    return points[:: len(points) // (2 * MATCHED_CELLS) + 1]


def _measure_of_difficulty(fitted_map: FittedMap) -> tuple[FittedMap, Output]:
    """Return a map and its output that say how much harder one place is than another.

    That is the map's own expected error. For a method without one, a quick kriging stands in.
    """
    method = fitted_map.method
    if method.reads is Kind.CLASS:
        return fitted_map, Output.UNCERTAINTY
    if Output.STANDARD_ERROR in method.outputs:
        return fitted_map, Output.VARIANCE
    quiet = RunOptions(
        workers=fitted_map.options.workers,
        feedback=Quiet(fitted_map.options.feedback),
        outliers=None,
    )
    model = fitted_map.model or fit_automatically(
        fitted_map.data.samples, None, quiet.feedback, roughly=True
    )
    return FittedMap(fitted_map.data, Kriging(model), [Output.VARIANCE], quiet), Output.VARIANCE  # type: ignore[arg-type]


def _same_trials(judge: FittedMap, fitted_map: FittedMap, trials: Trials) -> HeldOut:
    """Run one map's trials on another of the same samples."""
    positions = np.flatnonzero(np.isin(judge.samples.rows, fitted_map.samples.rows))
    return hold_out_trials(
        judge, trials._replace(samples=positions[trials.samples]), [Output.VARIANCE]
    )


def _as_if_exact(held: HeldOut) -> HeldOut:
    """Take the samples' own errors out of their residuals, since the map is of the truth."""
    samples, results = held.samples, held.results
    if samples.errors is None or Output.VARIANCE not in results:
        return held
    (estimate,), (variance,) = results[Output.ESTIMATE], results[Output.VARIANCE]
    kept = np.sqrt(variance / np.maximum(variance + samples.errors**2, 1e-300))
    values = np.where(np.isnan(kept), samples.values, estimate + (samples.values - estimate) * kept)
    return held._replace(samples=replace(samples, values=values, errors=None))

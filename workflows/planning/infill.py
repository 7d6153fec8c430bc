"""Planning more samples for a map that exists: where they go, and what they would buy."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats
from ...core.base.machine import run_linear_algebra
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable
from ...core.planning.outlook import Outlook, doubt_to_settle, removed_shares
from ...core.planning.selection import Candidates, choose
from ...core.planning.spots import Spots
from ..mapping.fitted_map import FittedMap
from .map_errors import Cells, ErrorModel, nothing_is_mapped
from .plan import Plan, PlanSettings
from .sites import gaps_to_samples

_FIRST_LOOK = 1000  # cells, which show where the map has most at stake
_FEWEST_CELLS, _MOST_CELLS, _CELLS_FOR_A_SAMPLE = 2500, 3000, 8
_FEWEST_SITES, _SITES_FOR_A_SAMPLE = 2000, 6
_MOST_FURTHER = 100  # sites beyond those asked for, which show what still more would buy
_ANYWHERE = 0.15  # the density of cells and sites where nothing is at stake, against 1 elsewhere
_NO_DOUBT = 5e-4  # the share of the area on the wrong side, below which a cutoff is settled
# With a cutoff, the map's error still counts this little, to place what the cutoff has no use for.
_BESIDE_THE_CUTOFF = 1e-3
_WORTH_TELLING = 0.01  # of the area


def plan_infill(
    fitted_map: FittedMap,
    ground: Spots,
    sites: Spots | None,
    settings: PlanSettings,
    error_now: float,
) -> Plan:
    """Choose among the `sites`, or else among the spots of the `ground` that the map is for.

    The expected errors are scaled to start from `error_now`, unless that is NaN.
    """
    feedback = fitted_map.options.feedback
    ground = _mapped(fitted_map, ground, feedback)
    cutoff = next(iter(fitted_map.method.given_cutoffs), None)
    stakes = _Stakes(_first_look(fitted_map, ground, feedback), cutoff, feedback)
    count = _CELLS_FOR_A_SAMPLE * (len(fitted_map.samples) + settings.count)
    count = min(max(count, _FEWEST_CELLS), _MOST_CELLS)
    density = stakes.density_at(ground.points)
    cells = Cells.of(fitted_map, ground.draw(count, density))
    sites = _free_sites(fitted_map, ground if sites is None else sites, settings, stakes)

    model, data = ErrorModel(fitted_map), fitted_map.data
    at_cells, at_sites = model.at(cells.spots.points), model.at(sites.points)
    kriging_variances = np.maximum(at_cells.variances + at_cells.nuggets, 1e-300)
    to_cells = at_sites.with_those_at(at_cells)
    to_cells *= np.sqrt(cells.spots.areas * stakes.of(cells) / kriging_variances)
    candidates = Candidates(
        to_cells,
        at_sites.with_those_at(at_sites),
        at_sites.nuggets + model.own_errors(sites.points),
        data.space.plain.to_places(sites.points),
        gaps_to_samples(data, sites.points),
    )
    further = min(settings.count, _MOST_FURTHER)
    choice = partial(choose, candidates, settings.count, further, settings.min_spacing, feedback)
    chosen = sites.take(run_linear_algebra(choice))

    # The sites were picked to suit those very cells, so the gain is measured on others.
    others = ground.draw(count, density * _closeness(fitted_map, ground, chosen, density), 2)
    model = model if model.is_exact else ErrorModel(fitted_map, near=chosen.points)
    outlook = _outlook(model, Cells.of(fitted_map, others), chosen, feedback)
    errors = np.sqrt(outlook.squared_errors)
    if errors[0] > 0 and np.isfinite(error_now):
        errors *= error_now / errors[0]
    first = chosen.take(np.arange(min(settings.count, len(chosen))))
    return Plan(first, errors, outlook.wrong_shares, outlook.nugget_share)


class _Stakes:
    """_Stakes say how much it is worth to know each cell better, for the plan's aim."""

    def __init__(self, look: Cells, cutoff: float | None, feedback: Feedback) -> None:
        """Take the measure of the map from a first `look` at some of its cells."""
        areas = look.spots.areas
        self._usual_variance = float(np.average(look.variances, weights=areas)) or 1.0
        self._usual_doubt = 0.0
        if look.chances is not None:
            if np.average(np.minimum(look.chances, 1 - look.chances), weights=areas) > _NO_DOUBT:
                self._usual_doubt = float(np.average(doubt_to_settle(look.chances), weights=areas))
            else:
                feedback.warn(
                    tr(
                        "The map is sure nearly everywhere on which side of {cutoff} it lies, so "
                        "the new samples are placed to lower its error instead. Check CUTOFF, and "
                        "its unit."
                    ).format(cutoff=readable(cutoff or 0.0))
                )
        self._tree, self._of_look = cKDTree(look.spots.points), self.of(look)

    def of(self, cells: Cells) -> Floats:
        """Return what halving each cell's variance is worth, as a multiple of the usual worth."""
        for_the_error = cells.variances / self._usual_variance
        if cells.chances is None or not self._usual_doubt:
            return for_the_error
        doubts = doubt_to_settle(cells.chances) / self._usual_doubt
        return doubts + _BESIDE_THE_CUTOFF * for_the_error

    def density_at(self, points: Floats) -> Floats:
        """Return how densely to look at each point: most where much is at stake nearby."""
        nearest = self._tree.query(points, np.arange(min(4, self._tree.n)) + 1)[1]
        return _ANYWHERE + np.sqrt(self._of_look[nearest].mean(axis=1))


def _mapped(fitted_map: FittedMap, ground: Spots, feedback: Feedback) -> Spots:
    """Return the ground that has a map, and warn of any that has too few samples for one."""
    is_mapped = fitted_map.locate(ground.points) >= 0
    if not is_mapped.any():
        raise nothing_is_mapped()
    if (share := ground.areas[~is_mapped].sum() / ground.areas.sum()) >= _WORTH_TELLING:
        feedback.warn(
            tr(
                "{share:.0%} of the area has too few samples of its own for a map, so it gets no "
                "new ones here. Plan a first survey of that ground, as the MASK of a run without "
                "samples."
            ).format(share=share)
        )
    return ground.take(is_mapped)


def _first_look(fitted_map: FittedMap, ground: Spots, feedback: Feedback) -> Cells:
    """Return a few cells all over the map, and warn if many of them have no value."""
    tried = ground.draw(_FIRST_LOOK)
    cells = Cells.of(fitted_map, tried)
    if (share := 1 - cells.spots.areas.sum() / tried.areas.sum()) >= _WORTH_TELLING:
        feedback.warn(
            tr(
                "{share:.0%} of the area has no map, since a raster that it follows has no data "
                "there, and gets no new samples."
            ).format(share=share)
        )
    return cells


def _free_sites(
    fitted_map: FittedMap, sites: Spots, settings: PlanSettings, stakes: _Stakes
) -> Spots:
    """Return a few thousand of the sites at which the map could use a sample."""
    data = fitted_map.data
    sites = sites.take(fitted_map.locate(sites.points) >= 0)
    if len(sites) and fitted_map.uses_covariates and data.covariates.rasters:
        # A sample is skipped where a raster that the map follows has no data.
        picks = [fit.covariates for fit in fitted_map.fits.values()]
        used = None if None in picks else sorted({n for each in picks for n in each or ()})
        known = np.isfinite(data.covariates.at(sites.points, data.crs, used)).all(axis=0)
        sites = sites.take(known)
    if not len(sites):
        raise InputError(tr("The map has no value at any site. Check CANDIDATES, and its CRS."))
    gaps = gaps_to_samples(data, sites.points)
    if not gaps.any():
        raise InputError(tr("Every site of CANDIDATES has a sample already. Give other sites."))
    if gaps.max() < settings.min_spacing:
        raise InputError(
            tr("No site lies over {gap} from the samples. Lower MIN_SPACING.").format(
                gap=readable(float(gaps.max()))
            )
        )
    sites = sites.take((gaps > 0) & (gaps >= settings.min_spacing))
    most = max(_FEWEST_SITES, _SITES_FOR_A_SAMPLE * settings.count)
    return sites.draw(most, stakes.density_at(sites.points), pattern=1)


def _closeness(fitted_map: FittedMap, ground: Spots, chosen: Spots, density: Floats) -> Floats:
    """Return factors on the density that put over half of the cells close to the chosen sites.

    Among many samples, a new one tells of so little ground that an even draw would miss it.
    """
    plain, samples = fitted_map.data.space.plain, fitted_map.data.points
    sites = plain.to_places(chosen.points)
    tree = cKDTree(plain.to_places(samples), balanced_tree=False)
    reaches = 1.5 * tree.query(sites, [3])[0][:, 0]
    distances, nearest = cKDTree(sites).query(plain.to_places(ground.points))
    is_close = distances <= reaches[nearest]
    return 1 + is_close * density.sum() / (density[is_close].sum() or 1)


def _outlook(model: ErrorModel, cells: Cells, chosen: Spots, feedback: Feedback) -> Outlook:
    at_cells, at_sites = model.at(cells.spots.points), model.at(chosen.points)
    kriging_variances = np.maximum(at_cells.variances + at_cells.nuggets, 1e-300)
    covariances = at_sites.with_those_at(at_cells), at_sites.with_those_at(at_sites)
    noises = at_sites.nuggets + model.own_errors(chosen.points)
    removed = run_linear_algebra(partial(removed_shares, *covariances, noises, kriging_variances))
    nugget_shares = at_cells.nuggets / kriging_variances
    return Outlook.of(
        removed, nugget_shares, cells.spots.areas, cells.variances, cells.chances, feedback
    )

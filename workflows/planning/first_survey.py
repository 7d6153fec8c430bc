"""Planning the samples of an area that has none yet."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.planning.even_cover import Staking, centres_of, pair_count, shared_out
from ...core.planning.kriging_errors import KrigingErrors
from ...core.planning.outlook import removed_shares
from ...core.planning.spots import Spots
from ...core.samples.samples import FEWEST_SAMPLES
from ...core.variogram.model import Model
from ..data.dataset import Dataset
from ..methods.run_options import RunOptions
from .plan import Plan, PlanSettings

_FEWEST_CELLS, _CELLS_FOR_A_SAMPLE = 4000, 30
_A_SPECK = 0.002  # of a domain, or of the whole area


def plan_first_survey(
    data: Dataset,
    ground: Spots,
    sites: Spots | None,
    settings: PlanSettings,
    model: Model | None,
    options: RunOptions,
) -> Plan:
    """Cover the `ground` evenly, from the `sites` if there are any, and add a few close pairs.

    With a `model` from a survey like this one, the errors are foretold too.
    """
    feedback = options.feedback
    sites, space = ground if sites is None else sites, data.space
    of_ground, of_sites = np.split(_parts(data, np.r_[ground.points, sites.points]), [len(ground)])
    areas = np.bincount(of_ground, ground.areas, of_sites.max() + 1)
    is_sampled = _without_specks(data, ground, of_ground, areas)
    parts = np.flatnonzero(is_sampled & np.isin(np.arange(len(areas)), of_sites))
    cover = settings.count - pair_count(settings.count)

    on_the_ground = space.plain.to_places(sites.points)
    staking = Staking(space.to_places(sites.points), on_the_ground, settings.min_spacing)
    for part, count in zip(parts, shared_out(cover, areas[parts], FEWEST_SAMPLES)):
        cells = ground.take(of_ground == part).draw(max(_FEWEST_CELLS, _CELLS_FOR_A_SAMPLE * count))
        places = space.to_places(cells.points)
        for centre in centres_of(places, cells.areas, count, feedback) if count else ():
            staking.take_near(centre, of_sites == part)
    while len(staking.taken) < cover and staking.take_loneliest():
        feedback.check()
    staking.rank_evenly()
    covering = len(staking.taken)
    staking.take_pairs(settings.count - covering, of_sites)

    chosen, of_chosen = sites.take(np.array(staking.taken)), of_sites[staking.taken]
    _warn_of_poor_parts(np.bincount(of_chosen, minlength=len(areas))[is_sampled], feedback)
    tree = cKDTree(space.plain.to_places(chosen.points))
    farthest = float(tree.query(space.plain.to_places(ground.points))[0].max())
    errors = None
    if model:
        errors = _expected_errors(data, model, ground.draw(_FEWEST_CELLS), chosen, options)
    return Plan(chosen, errors, pairs=len(chosen) - covering, farthest=farthest)


def _without_specks(data: Dataset, ground: Spots, parts: Ints, areas: Floats) -> Bools:
    """Say which parts get samples of their own: each domain does, but no speck cut off from one."""
    domains = np.zeros(len(areas), np.intp)
    domains[parts] = data.domains.locate(ground.points) if data.domains else 0
    return areas > _A_SPECK * np.bincount(domains, areas)[domains]


def _warn_of_poor_parts(counts: Ints, feedback: Feedback) -> None:
    if len(counts) > 1 and (poor := np.count_nonzero(counts < FEWEST_SAMPLES)):
        feedback.warn(
            tr(
                "Domains or cut-off parts of the ground that get too few samples for a map of "
                "their own: {count}. Each needs {fewest}. Raise COUNT."
            ).format(count=poor, fewest=FEWEST_SAMPLES)
        )


def _expected_errors(
    data: Dataset, model: Model, cells: Spots, chosen: Spots, options: RunOptions
) -> Floats:
    """Return the typical error with the first 0, 1, 2… sites. It is NaN until each part has one."""
    of_cells, of_sites = np.split(_parts(data, np.r_[cells.points, chosen.points]), [len(cells)])
    places, sites = data.space.to_places(cells.points), data.space.to_places(chosen.points)
    totals = np.zeros(len(chosen) + 1)
    for part in np.intersect1d(of_cells, of_sites):
        own, is_here = of_cells == part, of_sites == part
        variances = _variances(model, sites[is_here], places[own], options)
        totals += (variances @ cells.areas[own])[np.cumsum(np.r_[0, is_here])]
    return np.sqrt(totals / (cells.areas[np.isin(of_cells, of_sites)].sum() or np.nan))


def _parts(data: Dataset, points: Floats) -> Ints:
    """Number the separately mapped part that each point is in: its domain, and its side."""
    labels = np.zeros((len(points), 2), np.intp)
    if data.domains:
        labels[:, 0] = data.domains.locate(points)
    if data.placement:
        labels[:, 1] = data.placement.terrain.parts_at(points)
    return np.unique(labels, axis=0, return_inverse=True)[1].ravel()


def _variances(model: Model, sites: Floats, cells: Floats, options: RunOptions) -> Floats:
    """Return the cells' kriging variances (sites + 1, cells) with the first 0, 1, 2… of the sites.

    With none, there is no map, and they are NaN.
    """
    errors = KrigingErrors(model, sites[:1], np.zeros(1), options.workers, options.feedback)
    at_cells, at_others = errors.at(cells), errors.at(sites[1:])
    with_one = at_cells.variances + model.nugget
    removed = removed_shares(
        errors.between(at_others, at_cells),
        errors.between(at_others, at_others),
        np.full(len(sites) - 1, model.nugget),
        with_one,
    )
    return np.vstack([np.full(len(cells), np.nan), with_one * (1 - removed)])

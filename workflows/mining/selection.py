"""Whether a cutoff is applied to whole blocks, or to each domain's part of a block."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Ints
from ...core.base.messages import tr
from ..data.dataset import Dataset
from ..data.domains import FieldDomains

_FOLDS = 10
_WELL_FORETOLD = 0.96  # as Cohen's kappa, which is 0 for guessing and 1 for no mistake
_NARROW = 2.0  # in heights of a block


class Selection(IntEnum):
    """A Selection says what is ore or waste as a whole, where a contact cuts a block."""

    AUTOMATIC = 0
    WHOLE_BLOCKS = 1
    PARTS = 2


def settled_selection(given: Selection, data: Dataset, height: float) -> tuple[Selection, str]:
    """Return how blocks of this height are selected, and sentences that say so and why.

    Parts promise ore without any dilution. That is fair only where a miner would follow the
    contact: if the holes pin it down, or if the ore is too narrow to be mined in blocks at all.
    """
    reason = ""
    if given is Selection.AUTOMATIC and isinstance(data.domains, FieldDomains):
        owners = data.domains.owners(data.drilling.samples, data.drilling.samples.points)
        given, reason = Selection.PARTS, tr("The holes agree on where the contacts are.")
        if not data.domains.is_shell and _usual_intercept(data, owners) < _NARROW * height:
            reason = tr("The richest domain is narrow beside the blocks.")
        elif _agreement(data, data.domains, owners) < _WELL_FORETOLD:
            given = Selection.WHOLE_BLOCKS
            reason = tr("Between the holes, the contacts are only roughly known.")
    text = (
        tr(
            "A block that a contact cuts counts in each domain, with the tonnage and the undiluted "
            "grade of its part there. The raster has the mean of the parts, so a curve from it "
            "differs. To change that, set SELECTION."
        )
        if given is Selection.PARTS
        else tr(
            "A block that a contact cuts is selected whole, with the mean grade of its parts, and "
            "is listed with the largest. To change that, set SELECTION."
        )
    )
    return given, f"{reason} {text}".strip()


def _usual_intercept(data: Dataset, owners: Ints) -> float:
    """Return the median length, by length, of the holes' runs through the richest domain."""
    drilling, known = data.drilling, owners >= 0
    sums = np.bincount(owners[known], drilling.samples.values[known])
    richest = (sums / np.maximum(np.bincount(owners[known]), 1)).argmax()
    is_in, holes = owners[drilling.order] == richest, drilling.holes[drilling.order]
    runs = np.cumsum(np.r_[0, (np.diff(holes) != 0) | (is_in[1:] != is_in[:-1])])
    lengths = 2 * np.linalg.norm(drilling.halves[drilling.order], axis=1)
    intercepts = np.sort(np.bincount(runs, lengths * is_in))
    return float(intercepts[np.searchsorted(np.cumsum(intercepts), intercepts.sum() / 2)])


def _agreement(data: Dataset, domains: FieldDomains, owners: Ints) -> float:
    """Return how well the nearest sample of other holes foretells each sample's domain."""
    known = owners >= 0
    places = domains.nearest.shape.to_unit(data.drilling.samples.points[known].T).T
    folds, owners = data.drilling.holes[known] % _FOLDS, owners[known]
    if len(set(folds)) < 2:
        return 0.0
    right = 0
    for is_hidden in (folds == fold for fold in np.unique(folds)):
        nearest = cKDTree(places[~is_hidden], balanced_tree=False).query(places[is_hidden])[1]
        right += np.count_nonzero(owners[~is_hidden][nearest] == owners[is_hidden])
    by_chance = np.square(np.bincount(owners) / len(owners)).sum()
    return float((right / len(owners) - by_chance) / (1 - by_chance))

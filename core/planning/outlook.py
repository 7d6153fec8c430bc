"""What new samples are expected to buy, before their values are known."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.linalg import solve_triangular
from scipy.special import ndtri, owens_t

from ..base.arrays import Floats
from ..base.messages import Feedback
from .kriging_errors import least_noises

_USUAL_SHARE = 0.5  # of a cell's variance, that a new sample nearby removes


class Outlook(NamedTuple):
    """An Outlook holds what is expected of a map with 0, 1, 2 and more new samples, in turn."""

    squared_errors: Floats  # the mean over the area
    wrong_shares: Floats | None  # of the area, that is on the wrong side of the cutoff
    nugget_share: float  # of today's squared error

    @classmethod
    def of(
        cls,
        removed: Floats,
        nugget_shares: Floats,
        areas: Floats,
        variances: Floats,
        chances: Floats | None,
        feedback: Feedback,
    ) -> Outlook:
        """Sum over the cells, given the share of each one's variance that is `removed` by then.

        `variances` and `chances` of reaching the cutoff are today's map's own.
        """
        shares = areas / areas.sum()
        stakes, wrong = shares * variances, []
        for each in removed if chances is not None else ():
            feedback.check()
            wrong.append(shares @ chance_of_wrong_side(np.asarray(chances), each))
        nugget = float(stakes @ nugget_shares / stakes.sum()) if stakes.any() else 0.0
        return cls((1 - removed) @ stakes, np.array(wrong) if wrong else None, nugget)


def removed_shares(
    to_cells: Floats, among: Floats, noises: Floats, kriging_variances: Floats
) -> Floats:
    """Return the share of each cell's kriging variance that the first 0, 1, 2… sites remove.

    `to_cells` (sites, cells) and `among` (sites, sites) are covariances of the map's errors. Row j
    of L⁻¹ to_cells is what site j tells beyond those before it, so its square is what it removes.
    """
    if not len(among):
        return np.zeros((1, len(kriging_variances)))
    least = least_noises(among.diagonal())
    told = solve_triangular(
        np.linalg.cholesky(among + np.diag(noises + least)), to_cells, lower=True
    )
    removed = np.cumsum(np.vstack([np.zeros(told.shape[1]), told**2]), axis=0)
    return np.minimum(removed / np.maximum(kriging_variances, 1e-300), 1)


def chance_of_wrong_side(chances: Floats, removed: Floats | float) -> Floats:
    """Return the chance that a cell ends on the wrong side, once a share of its variance is gone.

    A cell is put on its likelier side. Today that is wrong with the chance min(P, 1 − P). With
    z = Φ⁻¹(P), the share ρ² and Owen's function T, the chance to expect afterwards is

        2 T(z, √(1 − ρ²) / ρ)

    since the truth and the coming estimate are jointly Gaussian, on the scale that is kriged.
    """
    scores, removed = ndtri(np.clip(chances, 1e-12, 1 - 1e-12)), np.clip(removed, 1e-16, 1)
    return 2 * owens_t(scores, np.sqrt((1 - removed) / removed))


def doubt_to_settle(chances: Floats) -> Floats:
    """Return by how much a new sample nearby would lower each cell's chance of the wrong side."""
    now = np.minimum(chances, 1 - chances)
    return np.maximum(now - chance_of_wrong_side(chances, _USUAL_SHARE), 0)

"""Making each panel's reserves possible, without changing those of the whole deposit.

A truncated Hermite series gives barren panels a share of rich ore that is now a little above 0 and
now a little below. Raising the negative ones to 0 would make ore out of nothing, so every panel's
figures are first shifted by as much as keeps their mean over the deposit.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools, Floats, ratio
from ..estimators.probability import put_in_order

_ROUNDS = 200


@dataclass(frozen=True, eq=False)
class Consistency:
    """Shares and metal are (cutoffs, ...), and the first cutoff is −∞."""

    cutoffs: tuple[float, ...]
    lowest: float  # these two are grades of blocks
    highest: float
    shifts: Floats | None = None  # (2, cutoffs): of the shares, and of the metal

    def unbiased_on(self, share: Floats, metal: Floats) -> Consistency:
        """With the shifts that keep the means of these panels (cutoffs, panels)."""
        wanted, shifts = np.mean([share, metal], axis=2), np.zeros((2, len(self.cutoffs)))
        wanted[0] = put_in_order(self.cutoffs, wanted[0])[0]
        for _ in range(_ROUNDS):
            found = replace(self, shifts=shifts).applied(share, metal)[:2]
            shifts[:, 1:] += (wanted - np.mean(found, axis=2))[:, 1:]
        return replace(self, shifts=shifts)

    def applied(self, share: Floats, metal: Floats) -> tuple[Floats, Floats, Bools]:
        """The shares, the metal, and the panels whose shares were out of order."""
        ordered, was_disordered = put_in_order(self.cutoffs, share)
        if self.shifts is not None:
            by_share, by_metal = self.shifts.reshape(2, -1, *[1] * (share.ndim - 1))
            ordered, metal = put_in_order(self.cutoffs, share + by_share)[0], metal + by_metal
        return ordered, self._metal(ordered, metal), was_disordered

    def _metal(self, share: Floats, metal: Floats) -> Floats:
        """The ore between two cutoffs gets a grade between them, and the panel keeps its metal."""
        edges = np.clip([*np.sort(self.cutoffs), self.highest], self.lowest, self.highest)
        edges = edges.reshape(-1, *[1] * (share.ndim - 1))
        ore, held = (between_cutoffs(self.cutoffs, each) for each in (share, metal))
        least, most = edges[:-1] * ore, edges[1:] * ore
        held = np.clip(held, least, most)
        missing = metal[0] - held.sum(axis=0)
        room = np.where(missing > 0, most, least) - held
        held += room * np.nan_to_num(ratio(missing, room.sum(axis=0))).clip(0, 1)
        return above_cutoffs(self.cutoffs, held)


def between_cutoffs(cutoffs: tuple[float, ...], above: Floats) -> Floats:
    """From each cutoff to the next, in rising order, given what is above each."""
    return -np.diff(above[np.argsort(cutoffs)], axis=0, append=0)


def above_cutoffs(cutoffs: tuple[float, ...], between: Floats) -> Floats:
    return np.cumsum(between[::-1], axis=0)[::-1][np.argsort(np.argsort(cutoffs))]

"""The fixed classes of grade in which a panel's reserves are computed, whatever the cutoffs.

A method gives each panel its share of blocks in each class. Within a class, blocks are distributed
as in the whole deposit. That makes every panel one whole distribution, so the figures that are read
off it are possible and in order, and those of one cutoff can't depend on another cutoff.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints
from ..samples.anamorphosis import Anamorphosis


@dataclass(frozen=True, eq=False)
class Ladder:
    """A Ladder divides the distribution of the blocks' grades into classes, at fixed rungs."""

    blocks: Anamorphosis
    starts: Ints  # (classes,) rising from 0: the first of the blocks' values in each class

    @classmethod
    def at_scores(cls, blocks: Anamorphosis, scores: Floats) -> Ladder:
        """Return the ladder whose rungs lie at these normal scores, or just above them."""
        starts = np.unique(np.r_[0, np.searchsorted(blocks.thresholds, scores) + 1])
        return cls(blocks, starts[starts < len(blocks.values)])

    @cached_property
    def classes(self) -> Anamorphosis:
        """Return the distribution that has one value, the mean grade, for each class."""
        grades = np.maximum.accumulate(self.means(self.blocks.values))
        return Anamorphosis(grades, np.add.reduceat(self.blocks.shares, self.starts))

    def means(self, quantity: Floats | float) -> Floats:
        """Return the mean in each class of a quantity that is given for each block grade."""
        shares = self.blocks.shares
        sums = np.add.reduceat(shares * quantity, self.starts)
        return sums / np.add.reduceat(shares, self.starts)

    def recovered(self, cutoffs: Sequence[float], quantity: Floats | float = 1.0) -> Floats:
        """Return how much of a quantity each cutoff recovers from a unit of each class.

        The result is (cutoffs, classes). The quantity is 1 for tonnage, and the grade for metal.
        """
        rows = [self.means((self.blocks.values >= cutoff) * quantity) for cutoff in cutoffs]
        return np.reshape(rows, (len(cutoffs), len(self.starts)))


def in_classes(reached: Floats) -> Floats:
    """Return the share in each class, given the share that reaches each class or a higher one."""
    shares = reached.copy()
    shares[:-1] -= reached[1:]
    return np.maximum(shares, 0, out=shares)


def above_cutoffs(recovered: Floats, amounts: Floats) -> Floats:
    """Return what each cutoff recovers of the panels' amounts (classes, ...) in each class."""
    # Unlike a matrix product, this adds alike for all cutoffs, so rounding keeps their order.
    return np.einsum("ck,k...->c...", recovered, amounts)

"""A grade–tonnage curve."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats, ratio
from ..base.numbers import significant


@dataclass(frozen=True, eq=False)
class Curve:
    """A Curve holds the tonnage and the metal that reach each cutoff. Curves can be added up."""

    cutoffs: Floats
    tonnage: Floats  # that reaches each cutoff
    metal: Floats  # tonnage × grade
    total: float  # all the tonnage; NaN if unknown
    coproduct: Floats | None = None  # tonnage × a second grade

    @classmethod
    def of(cls, grades: Floats, tonnages: Floats, cutoffs: ArrayLike) -> Curve:
        """Return the curve of blocks with these grades and tonnages."""
        cutoffs = np.asarray(cutoffs, float)
        sums = [
            (tonnages @ ore, tonnages @ (grades * ore)) for ore in (grades >= c for c in cutoffs)
        ]
        tonnage, metal = np.transpose(sums)
        return cls(cutoffs, tonnage, metal, float(tonnages.sum()))

    @classmethod
    def empty(cls, cutoffs: ArrayLike) -> Curve:
        """Return the curve of no rock at all, from which a sum can start."""
        return cls.of(np.empty(0), np.empty(0), cutoffs)

    def __add__(self, other: Curve) -> Curve:
        tonnage, metal = self.tonnage + other.tonnage, self.metal + other.metal
        seconds = [each.coproduct for each in (self, other) if each.coproduct is not None]
        coproduct = np.sum(seconds, axis=0) if seconds else None
        return Curve(self.cutoffs, tonnage, metal, self.total + other.total, coproduct)

    @property
    def share(self) -> Floats:
        """Return the share of all the tonnage that reaches each cutoff."""
        return ratio(self.tonnage, self.total)

    @property
    def grade(self) -> Floats:
        """Return the mean grade of the ore at each cutoff, or NaN where there is none."""
        return ratio(self.metal, self.tonnage)

    @property
    def benefit(self) -> Floats:
        """Return the metal beyond what pays for the tonnage at the cutoff."""
        return self.metal - self.cutoffs * self.tonnage

    def columns(self) -> dict[str, Floats]:
        """Return the curve as a table, with a row for each cutoff."""
        names = "tonnage", "share", "grade", "metal", "benefit"
        columns = {"cutoff": self.cutoffs, **{name: getattr(self, name) for name in names}}
        if self.coproduct is not None:
            columns |= {"co_grade": ratio(self.coproduct, self.tonnage), "co_metal": self.coproduct}
        return columns


def round_cutoffs(low: float, high: float, most: int) -> tuple[float, ...]:
    """Return about `most` evenly spaced round numbers, the first of which every value reaches."""
    if not high > low:
        return (low,)
    decade = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(n * decade for n in (1, 2, 5, 10) if (high - low) / (n * decade) <= most)
    steps = range(math.floor(low / step), math.ceil(high / step))
    return tuple(significant(count * step, 12) for count in steps)

"""What the user asks of a sampling plan, and what a planner hands back."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real
from typing import NamedTuple

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.planning.spots import Spots
from ..data.arguments import normalise
from ..data.polygons import Polygons

USUAL_COUNT, MOST_COUNT = 20, 500


@dataclass(frozen=True)
class PlanSettings:
    """PlanSettings say how many new samples are wanted, what for, and where they may go."""

    count: int = USUAL_COUNT
    cutoff: float | None = None
    min_spacing: float = 0.0
    candidates: Polygons | None = None  # points, lines or polygons

    def __post_init__(self) -> None:
        if self.count not in range(1, MOST_COUNT + 1):
            raise InputError(
                tr(
                    "COUNT is {count}. Use a whole number from 1 to {most}. For more, plan again "
                    "once those have been sampled."
                ).format(count=self.count, most=MOST_COUNT)
            )
        for key, value in (("CUTOFF", self.cutoff), ("MIN_SPACING", self.min_spacing)):
            if value is not None and not (isinstance(value, Real) and math.isfinite(value)):
                raise InputError(tr("{name} is not a finite number. Give one.").format(name=key))
        normalise(self, count=int(self.count), min_spacing=float(self.min_spacing or 0))
        if self.min_spacing < 0:
            raise InputError(tr("MIN_SPACING can't be negative. Use 0 for no least spacing."))


class Plan(NamedTuple):
    """A Plan is a list of sites from the best, with what they are expected to buy.

    Entry n of `errors` and `wrong_shares` is what is expected with the first n sites. They may go
    on beyond the last site, to show what still more samples would buy.
    """

    sites: Spots
    errors: Floats | None = None  # typical ones, if they can be foretold
    wrong_shares: Floats | None = None  # of the area, on the wrong side of the cutoff
    nugget_share: float = 0.0  # of today's squared error
    pairs: int = 0  # how many of a first survey's last sites lie close to an earlier one
    farthest: float = math.nan  # that any of a first survey's area lies from a site

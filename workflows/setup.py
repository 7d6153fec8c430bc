"""What every method is run with."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..core.messages import Feedback
from ..core.search.neighbourhood import Neighbourhood
from ..core.workers import Workers
from .arguments import Record
from .review import ValueLimits


@dataclass(frozen=True)
class Setup:
    neighbourhood: Neighbourhood = field(default_factory=Neighbourhood)
    limits: ValueLimits = field(default_factory=ValueLimits)
    workers: Workers = field(default_factory=Workers)
    feedback: Feedback = field(default_factory=Feedback)

    def record(self) -> Record:
        rules = self.neighbourhood
        return {
            "MAX_POINTS": rules.max_points,
            "MIN_POINTS": rules.min_points,
            "RADIUS": rules.radius,
            "RADIUS_MINOR": rules.minor_radius,
            "SEARCH_AZIMUTH": rules.azimuth,
            "SECTORS": rules.sectors,
            "MAX_PER_SECTOR": rules.max_per_sector,
            "TOLERANCE": rules.tolerance,
            "MIN_VALUE": self.limits.low,
            "MAX_VALUE": self.limits.high,
        }

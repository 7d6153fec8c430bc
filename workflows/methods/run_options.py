"""The search, limits, workers and feedback that every method is run with."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from enum import IntEnum

from ...core.base.messages import Feedback, for_caller
from ...core.base.options import option
from ...core.base.unused import given_keys
from ...core.base.workers import Workers
from ...core.search.neighbourhood import Neighbourhood
from ..data.arguments import Record
from ..data.raster import Raster, RasterLike
from .value_limits import ValueLimits


class Outliers(IntEnum):
    """Outliers are the rules for what becomes of the samples that are probably mistakes."""

    KEEP = 0  # with a warning
    LEAVE_OUT = 1


@dataclass(frozen=True)
class RunOptions:
    """RunOptions hold the search, limits, workers, feedback and rule for mistakes of a run."""

    neighbourhood: Neighbourhood = field(default_factory=Neighbourhood)
    limits: ValueLimits = field(default_factory=ValueLimits)
    workers: Workers = field(default_factory=Workers)
    feedback: Feedback = field(default_factory=Feedback)
    outliers: Outliers | None = Outliers.KEEP  # None is for samples that were screened already

    @classmethod
    def of(
        cls,
        neighbourhood: Neighbourhood | None,
        workers: Workers | None,
        feedback: Feedback | None,
        min_value: float | None = None,
        max_value: float | None = None,
        outliers: Outliers | str = Outliers.KEEP,
        min_raster: RasterLike | None = None,
        max_raster: RasterLike | None = None,
    ) -> RunOptions:
        """Make the options from a public function's arguments."""
        low, high = (None if each is None else Raster.of(each) for each in (min_raster, max_raster))
        limits = ValueLimits(min_value, max_value, low, high)
        return cls(
            neighbourhood or Neighbourhood(),
            limits,
            workers or Workers(),
            for_caller(feedback),
            option(Outliers, outliers, "OUTLIERS"),
        )

    @property
    def given(self) -> list[str]:
        """The keys of the settings of the search, and of the limits, that were given."""
        return given_keys(self.record(), RunOptions().record())

    def given_among(self, keys: Collection[str]) -> list[str]:
        """Return those of these settings that were given."""
        return [key for key in self.given if key in keys]

    def record(self) -> Record:
        """Return the search and the limits as parameters, for a raster's metadata."""
        rules = self.neighbourhood
        return {
            "MAX_POINTS": rules.max_points,
            "MIN_POINTS": rules.min_points,
            "RADIUS": rules.radius,
            "RADIUS_MINOR": rules.minor_radius,
            "SEARCH_AZIMUTH": rules.azimuth,
            "SECTORS": rules.sectors,
            "MAX_PER_SECTOR": rules.max_per_sector,
            "MIN_PER_SECTOR": rules.min_per_sector or None,
            "MIN_SECTORS": rules.min_sectors,
            "RADIUS_VERTICAL": rules.vertical_radius,
            "SEARCH_DIP": rules.dip or None,
            "SEARCH_ROLL": rules.roll or None,
            "MAX_PER_HOLE": rules.max_per_hole,
            "TOLERANCE": rules.tolerance,
            "MIN_VALUE": self.limits.low,
            "MAX_VALUE": self.limits.high,
            "MIN_RASTER": self.limits.low_raster and self.limits.low_raster.name,
            "MAX_RASTER": self.limits.high_raster and self.limits.high_raster.name,
            "OUTLIERS": self.outliers or None,
        }

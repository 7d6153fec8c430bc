"""The unit of the depths in drill-hole tables, which need not be that of the coordinates."""

from __future__ import annotations

from enum import IntEnum

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, tr
from ...core.base.numbers import NumberReader
from ..data.hole_tables import FOOT, HoleTable, unit_in_name

_SAME_UNIT = 1e-4  # the survey foot and the international one are closer than this


class DepthUnit(IntEnum):
    """A DepthUnit says what the depths down the holes are measured in."""

    DETECT = 0  # from the columns' names, or else as the coordinates
    METRES = 1
    FEET = 2
    AS_COORDINATES = 3


class Depths:
    """Depths reads the tables' depths and elevations in the unit of the collars' coordinates."""

    def __init__(
        self,
        unit: DepthUnit,
        collars: HoleTable,
        intervals: HoleTable,
        reader: NumberReader,
        feedback: Feedback,
    ) -> None:
        self._unit, self._reader, self._feedback = unit, reader, feedback
        # What the "depths" and the "elevations" were multiplied by, if they were converted.
        self.factors: dict[str, float] = {}
        length = collars.crs.length_unit
        # These two are in metres, or None if unknown.
        self._of_coordinates = length.metres if length else unit_in_name(collars.find("x") or "")
        self._of_intervals = unit_in_name(intervals.name("from")) or unit_in_name(
            intervals.name("to")
        )
        if self._of_coordinates is not None:
            return
        if unit in (DepthUnit.METRES, DepthUnit.FEET):
            self._of_coordinates = 1.0
            feedback.info(tr("The collars have no CRS, so their coordinates are taken as metres."))
        elif unit is DepthUnit.DETECT and self._of_intervals == FOOT:
            feedback.warn(
                tr(
                    "The depths are in feet, and the collars have no CRS, so their coordinates are "
                    "taken as feet too. If those are metres, set DEPTH_UNIT to feet."
                )
            )

    def down(self, table: HoleTable, role: str) -> Floats:
        """Return a column of depths. If its name has no unit, it has that of the intervals."""
        units = {
            DepthUnit.DETECT: unit_in_name(table.name(role)) or self._of_intervals,
            DepthUnit.METRES: 1.0,
            DepthUnit.FEET: FOOT,
        }
        return self._converted(table, role, units.get(self._unit))

    def elevations(self, collars: HoleTable) -> Floats:
        """Return the collars' elevations, which are converted only if their name has a unit."""
        is_kept = self._unit is DepthUnit.AS_COORDINATES
        return self._converted(collars, "z", None if is_kept else unit_in_name(collars.name("z")))

    def _converted(self, table: HoleTable, role: str, metres: float | None) -> Floats:
        numbers = table.numbers(role, self._reader, self._feedback)
        # Without a CRS, all the columns are at least brought to one unit.
        target = self._of_coordinates or self._of_intervals
        if not (metres and target) or abs(metres / target - 1) < _SAME_UNIT:
            return numbers
        self.factors["elevations" if role == "z" else "depths"] = metres / target
        text = (
            tr('"{name}" is taken as feet, and multiplied by {factor:.5g} to suit the coordinates.')
            if metres == FOOT
            else tr(
                '"{name}" is taken as metres, and multiplied by {factor:.5g} to suit the '
                "coordinates."
            )
        ).format(name=table.name(role), factor=metres / target)
        if self._unit is DepthUnit.DETECT:
            self._feedback.warn(f"{text} {tr('If that is wrong, set DEPTH_UNIT.')}")
        else:
            self._feedback.info(text)
        return numbers * metres / target

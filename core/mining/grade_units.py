"""The unit of a grade, and the unit that its metal is stated in."""

from __future__ import annotations

from enum import IntEnum

from ..base.messages import tr
from ..base.options import option

_GRAMS_IN_AN_OUNCE, _KILOGRAMS_IN_A_POUND = 31.1034768, 0.45359237  # the ounce is the troy one
_SPELLINGS = {"%": "per_cent", "percent": "per_cent", "g/t": "grams_per_tonne"}


class GradeUnit(IntEnum):
    """A GradeUnit says what a grade measures, and so how much metal a tonne of it holds."""

    NOT_STATED = 0
    PER_CENT = 1
    GRAMS_PER_TONNE = 2
    PPM = 3
    PER_CENT_IN_POUNDS = 4
    GRAMS_PER_TONNE_IN_KILOGRAMS = 5
    OUNCES_PER_SHORT_TON = 6

    @classmethod
    def of(cls, given: GradeUnit | str) -> GradeUnit:
        """Return the unit with this name, or with the symbol "%" or "g/t"."""
        return option(cls, _SPELLINGS.get(str(given).strip().lower(), given), "GRADE_UNIT")

    @property
    def metal_in_a_tonne(self) -> float:
        """The metal, in its own unit, that a tonne holds at a grade of 1."""
        return (
            1,
            0.01,
            1 / _GRAMS_IN_AN_OUNCE,
            1e-6,
            10 / _KILOGRAMS_IN_A_POUND,
            1e-3,
            1000 / (2000 * _KILOGRAMS_IN_A_POUND),
        )[self]

    @property
    def symbols(self) -> tuple[str, str]:
        """The symbols of the grade and of the metal, which are empty if it is not stated."""
        grades = "", "%", "g/t", "ppm", "%", "g/t", "oz/st"
        return grades[self], ("", "t", "oz", "t", "lb", "kg", "oz")[self]

    @property
    def label(self) -> str:
        """The unit's name in the user's language."""
        return (
            tr("Not stated"),
            tr("Per cent, with metal in tonnes"),
            tr("Grams per tonne, with metal in troy ounces"),
            tr("Parts per million, with metal in tonnes"),
            tr("Per cent, with metal in pounds"),
            tr("Grams per tonne, with metal in kilograms"),
            tr("Troy ounces per short ton, with metal in troy ounces"),
        )[self]

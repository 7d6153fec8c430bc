"""What a report says of the units of its totals."""

from __future__ import annotations

from typing import NamedTuple

_SPELLINGS = {
    "m": ("m", "metre", "metres", "meter", "meters", "metro", "metros"),
    "ft": ("ft", "foot", "feet", "pé", "pés"),
}


class SumUnits(NamedTuple):
    """SumUnits are the symbols of an amount, a mean and their product. Each may be empty."""

    amount: str
    mean: str
    quantity: str
    is_volume: bool  # whether the quantity is one, as that of depths is


class Units(NamedTuple):
    """Units are the words in which a report names what the cells of a map add up to."""

    amount: str  # an area, a volume or a tonnage
    statement: str  # a sentence on its units
    are_tonnes: bool = False
    doubt: str = ""  # why the amounts can't be right, if they can't
    area_side: str = ""  # if the amounts are areas in a known unit, the symbol of its side

    def of_sums(self, value_unit: str) -> SumUnits:
        """Return the units of an amount, a mean and their product, for values in this unit."""
        if not self.area_side:
            return SumUnits("", value_unit, "", False)
        area = f"{self.area_side}²"
        if value_unit.strip().lower() in _SPELLINGS.get(self.area_side, ()):
            return SumUnits(area, value_unit, f"{self.area_side}³", True)
        return SumUnits(area, value_unit, value_unit and f"{value_unit} × {area}", False)

    def headline(self, sentence: str) -> str:
        """Return a page's leading sentence, behind any doubt about its amounts."""
        return f"{self.doubt} {sentence}".strip()

"""What mining does to a curve: the cutoff that pays, and the ore that reaches the plant."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..base.arrays import Floats, ratio
from ..base.messages import Feedback, InputError, tr
from ..base.numbers import significant
from ..base.unused import warn_of_unused
from .curve import Curve
from .grade_units import GradeUnit


@dataclass(frozen=True)
class Mining:
    """Mining holds the costs and losses of a mine, for `grade_tonnage` and `recoverable_reserves`.

    With a price, the break-even cutoff is [fixed cost + (stripping ratio + 1) × mining cost] /
    (recovery × price). With dilution or ore loss, a curve also has what is mined.

    Parameters
    ----------
    price
        Of the metal that one unit of grade puts in a tonne: of a gram for g/t, or of 10 kg for %.
    recovery
        The share of the metal that the plant recovers.
    fixed_cost
        For each tonne of ore, such as for milling and overheads.
    mining_cost
        For each tonne of ore or waste.
    stripping_ratio
        The tonnes of waste for each tonne of ore.
    ore_loss
        The share of the ore that is left behind.
    dilution, dilution_grade
        The tonnes of waste that are mixed into each tonne of the rest, and their grade.
    grade_unit
        The unit of the grades, which gives the tables' metal its unit. "per_cent" and "ppm" give
        tonnes, "grams_per_tonne" and "ounces_per_short_ton" troy ounces, and there are
        "per_cent_in_pounds" and "grams_per_tonne_in_kilograms" too.

    Examples
    --------
    >>> Mining(price=50, recovery=0.8, fixed_cost=14, mining_cost=2, stripping_ratio=2).break_even
    0.5
    """

    price: float | None = None
    recovery: float = 1.0
    fixed_cost: float = 0.0
    mining_cost: float = 0.0
    stripping_ratio: float = 0.0
    ore_loss: float = 0.0
    dilution: float = 0.0
    dilution_grade: float = 0.0
    grade_unit: GradeUnit | str = "not_stated"

    def __post_init__(self) -> None:
        GradeUnit.of(self.grade_unit)  # which refuses an unknown one at once
        if not (0 < self.recovery <= 1 and 0 <= self.ore_loss < 1 and 0 <= self.dilution <= 1):
            raise InputError(
                tr("RECOVERY, ORE_LOSS and DILUTION are shares from 0 to 1. Write 85 % as 0.85.")
            )
        costs = self.fixed_cost, self.mining_cost, self.stripping_ratio
        if not all(0 <= each < math.inf for each in costs):
            raise InputError(tr("FIXED_COST, MINING_COST and STRIPPING_RATIO can't be negative."))
        has_costs = bool(self.fixed_cost or self.mining_cost)
        if (any(costs) or self.recovery != 1 or self.price is not None) and not (
            has_costs and (self.price or 0) > 0
        ):
            raise InputError(
                tr(
                    "A break-even cutoff needs a PRICE above 0, and FIXED_COST or MINING_COST. "
                    "RECOVERY and STRIPPING_RATIO count only in that cutoff."
                )
            )

    @property
    def unit(self) -> GradeUnit:
        """The unit of the grades and of their metal."""
        return GradeUnit.of(self.grade_unit)

    def in_unit(self, given: GradeUnit | str) -> Mining:
        """Return the same costs with this unit of grade, if it is stated."""
        return replace(self, grade_unit=given) if GradeUnit.of(given) else self

    def warn_of_no_density(self, has_density: bool, feedback: Feedback) -> None:
        """Warn if the metal has a unit although the amounts are not tonnes."""
        if self.unit and not has_density:
            feedback.warn(
                tr(
                    "GRADE_UNIT turns tonnes into metal, but no density was given, so the metal is "
                    "that of rock with a density of 1. Set DENSITY."
                )
            )

    @property
    def break_even(self) -> float:
        """The grade that just pays for its tonne, or NaN without a price."""
        cost = self.fixed_cost + (self.stripping_ratio + 1) * self.mining_cost
        return significant(cost / (self.recovery * self.price), 6) if self.price else math.nan

    def warn_of_unused(self, feedback: Feedback) -> None:
        """Warn of a grade of the dilution without dilution, and of stripping that costs nothing."""
        if self.dilution_grade and not self.dilution:
            warn_of_unused(["DILUTION_GRADE"], tr("DILUTION is 0."), feedback)
        if self.stripping_ratio and not self.mining_cost:
            warn_of_unused(["STRIPPING_RATIO"], tr("MINING_COST is 0."), feedback)

    def with_break_even(self, cutoffs: tuple[float, ...]) -> tuple[float, ...]:
        """Insert the break-even grade among the `cutoffs`, before the first higher one."""
        if not self.price or self.break_even in cutoffs:
            return cutoffs
        place = next((n for n, each in enumerate(cutoffs) if each > self.break_even), len(cutoffs))
        return *cutoffs[:place], self.break_even, *cutoffs[place:]

    def columns(self, curve: Curve) -> dict[str, Floats]:
        """Return the columns of the `curve`, and with dilution or ore loss what is mined."""
        columns, factor = curve.columns(), self.unit.metal_in_a_tonne
        columns |= {name: factor * columns[name] for name in ("metal", "benefit")}
        if not (self.ore_loss or self.dilution):
            return columns
        kept = 1 - self.ore_loss
        tonnage = kept * (1 + self.dilution) * curve.tonnage
        metal = kept * (curve.metal + self.dilution * self.dilution_grade * curve.tonnage)
        mined = {"m_tonnage": tonnage, "m_grade": ratio(metal, tonnage), "m_metal": factor * metal}
        return columns | mined

"""What the user chooses for the classification of resources: a rule, and its limits."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...core.base.messages import InputError, tr
from ...core.base.options import name_of, option
from ..data.arguments import (
    Numbers,
    Usual,
    as_numbers,
    either_name,
    normalise,
    one_of,
)
from ..methods.kriging import Kriging
from ..methods.method import Method
from ..methods.models import ModelLike
from ..methods.registry import METHODS, MethodLike, as_method, spelled_as_name

_MOST_HOLES = 50
USUAL_RULE = Usual("distance")


class Rule(IntEnum):
    """A Rule is the measure that ground is classified by, in the order of METHOD."""

    DISTANCE = 0
    VARIANCE = 1
    EFFICIENCY = 2
    INTERVAL = 3


@dataclass(frozen=True)
class ClassRules:
    """ClassRules say how to classify: by which rule, at which limits, and with what smoothing."""

    rule: Rule | str = Rule.DISTANCE
    limits: Numbers = ()
    holes: Numbers = ()
    speck_size: int | None = None

    def __post_init__(self) -> None:
        rule, limits = option(Rule, self.rule, "METHOD"), as_numbers(self.limits, "LIMITS")
        holes = as_numbers(self.holes, "MIN_HOLES")
        normalise(self, rule=rule, limits=limits, holes=holes)
        steps = np.diff(limits) * (-1 if rule is Rule.EFFICIENCY else 1)
        is_possible = not limits or (limits[0] < 1 if rule is Rule.EFFICIENCY else limits[0] > 0)
        if len(limits) not in (0, 3) or (steps < 0).any() or not is_possible:
            raise InputError(
                tr(
                    "LIMITS takes three numbers, for measured, indicated and inferred. "
                    "Efficiencies "
                    "fall from below 1, and the others rise from above 0."
                )
            )
        if len(holes) not in (0, 3) or any(
            each % 1 or not 1 <= each <= _MOST_HOLES for each in holes
        ):
            raise InputError(
                tr("MIN_HOLES takes three whole numbers from 1 to {most}, such as 3; 2; 1.").format(
                    most=_MOST_HOLES
                )
            )
        if holes and rule is not Rule.DISTANCE:
            raise InputError(
                tr("MIN_HOLES is used only by the rule of distance. Clear it, or choose that rule.")
            )


def rule_and_model(
    method: MethodLike, rule: str | None, model: ModelLike
) -> tuple[Rule | str, ModelLike]:
    """Return the rule and the variogram that a public function's three arguments stand for."""
    rule_names = [name_of(each) for each in Rule]
    is_a_name = isinstance(model, str) and spelled_as_name(model) in (*METHODS, *rule_names)
    if is_a_name or isinstance(model, (Method, type)):
        raise InputError(
            tr(
                "The third argument is VARIOGRAM, but it was given a method or a rule. Give that "
                "by name, as in method=Kriging() or rule='variance'."
            )
        )
    if isinstance(method, int) or (
        isinstance(method, str) and spelled_as_name(method) in rule_names
    ):
        return either_name(Rule, method, rule or None, "rule"), model
    kriging = as_method(method or "kriging")
    if not isinstance(kriging, Kriging) or replace(kriging, model=None) != Kriging():
        raise InputError(
            tr(
                "Resource classes rest on ordinary kriging, so METHOD must be Kriging(), with a "
                "model at most."
            )
        )
    by = option(Rule, rule or Rule.DISTANCE, "`rule`")
    return by, one_of(kriging.model, model, "VARIOGRAM")

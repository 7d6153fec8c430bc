"""The plot of what a covariate does to a map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.automatic.effects import Effect
from .style import BLUE, label, literal


def draw_effect(
    axes: Any, effect: Effect, covariate: str, variable: str, classes: Sequence[str]
) -> None:
    """Draw the mean value against a covariate: a line, or a dot for each of its `classes`."""
    if effect.is_class:
        axes.plot(effect.values, "o", color=BLUE)
        axes.set_xticks(range(len(classes)))
        is_crowded = sum(map(len, classes)) > 20
        axes.set_xticklabels([literal(each[:16]) for each in classes], rotation=90 * is_crowded)
    else:
        axes.plot(effect.levels, effect.values, ".-", color=BLUE)
    label(axes, covariate, variable)

"""Estimates against what was observed."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.validation.scores import Errors
from .style import BLUE, diagonal, label, thinned


def draw_agreement(axes: Any, errors: Errors) -> None:
    some = thinned(len(errors.observed))
    axes.plot(errors.estimate[some], errors.observed[some], ".", color=BLUE, alpha=0.6)
    diagonal(axes)
    label(axes, tr("Predicted"), tr("Observed"))

"""Estimates against what was observed."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import tr
from ...core.estimators.base import INTERVALS
from ...core.validation.scores import Errors
from ...core.validation.swaths import Swaths
from .style import BLUE, COLOURS, GREY, RED, diagonal, label, legend, thinned


def draw_agreement(axes: Any, errors: Errors) -> None:
    """Draw the observed values against the predicted ones, with the line of equality."""
    some = thinned(len(errors.observed))
    axes.plot(errors.estimate[some], errors.observed[some], ".", color=BLUE, alpha=0.6)
    diagonal(axes)
    label(axes, tr("Predicted"), tr("Observed"))


def draw_residual_map(axes: Any, points: Floats, errors: Errors) -> None:
    """Draw a map of the residuals: red where the estimate was too low, and blue elsewhere."""
    some = thinned(len(points))
    residuals = np.nan_to_num(errors.residuals[some])
    sizes = 3 + 120 * np.abs(residuals) / (np.abs(residuals).max() or 1)
    axes.scatter(
        *points[some].T, sizes, np.where(residuals > 0, RED, BLUE), alpha=0.6, linewidths=0
    )
    axes.set(aspect="equal", xticks=[], yticks=[])
    label(axes, "", "")


def draw_hits(axes: Any, points: Floats, is_right: Bools) -> None:
    """Draw a map of the samples whose class was predicted rightly and wrongly."""
    some = thinned(len(points))
    points, is_right = points[some], is_right[some]
    axes.plot(*points[is_right].T, ".", color=GREY, label=tr("Right"))
    axes.plot(*points[~is_right].T, "x", color=RED, label=tr("Wrong"))
    axes.set(aspect="equal", xticks=[], yticks=[])
    label(axes, "", "")
    legend(axes)


def draw_coverage(axes: Any, errors: Errors) -> None:
    """Draw the share of the samples within each interval, against the share it promises."""
    levels = np.array(INTERVALS)
    axes.plot(100 * levels, [100 * errors.coverage(level) for level in levels], ".-", color=BLUE)
    diagonal(axes)
    label(axes, tr("Interval (%)"), tr("Samples within it (%)"))


def draw_reliability(
    axes: Any, chances: Floats, cutoffs: Sequence[float], observed: Floats
) -> None:
    """Draw, for each cutoff, how often it was reached against the probability given."""
    for row, cutoff, colour in zip(chances, cutoffs, cycle(COLOURS)):
        known = np.isfinite(row)
        counts, said, seen = (
            np.histogram(row[known], 8, (0, 1), weights=weights)[0]
            for weights in (None, row[known], 1.0 * (observed[known] >= cutoff))
        )
        held = counts > 0
        axes.plot(
            said[held] / counts[held],
            seen[held] / counts[held],
            ".-",
            color=colour,
            label=f"≥ {cutoff:g}",
        )
    diagonal(axes)
    label(axes, tr("Probability given"), tr("Share that reached the cutoff"))
    legend(axes)


def draw_swaths(axes: Any, swaths: Swaths, axis: str, name: str) -> None:
    """Draw the means of the estimate and of the samples in strips along one axis."""
    axes.plot(swaths.middles, swaths.estimate, color=RED, linewidth=2, label=tr("Estimate"))
    axes.plot(swaths.middles, swaths.declustered, ".-", color=BLUE, label=tr("Nearest sample"))
    axes.plot(swaths.middles, swaths.sampled, ".", color=GREY, label=tr("As sampled"))
    axes.locator_params(axis="x", nbins=3)
    axes.ticklabel_format(axis="x", style="plain", useOffset=False)
    label(axes, axis, name)
    legend(axes)

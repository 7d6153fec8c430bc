"""The distribution of weighted values."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.special import ndtr, ndtri

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.samples.statistics import Line, Summary, quantiles
from .style import BLUE, GREY, RED, label, thinned

_PERCENTS = (0.1, 1, 10, 25, 50, 75, 90, 99, 99.9)


def draw_histogram(
    axes: Any, values: Floats, weights: Floats | None, name: str, **look: Any
) -> None:
    """Draw a histogram in per cent of the total weight. `look` goes to matplotlib's `hist`."""
    shares = np.ones(len(values)) if weights is None else weights
    bins = int(np.clip(np.sqrt(len(values)) * 1.3, 6, 50))
    axes.hist(values, bins, weights=100 * shares / shares.sum(), **{"color": BLUE, **look})
    label(axes, name, tr("Share of the samples (%)"))


def draw_box(axes: Any, values: Floats, summary: Summary, name: str) -> None:
    """Draw a box plot from the summary's quartiles, with the outliers as dots."""
    outliers = summary.outliers(values)
    box = {"q1": summary.lower_quartile, "med": summary.median, "q3": summary.upper_quartile}
    box |= {"whislo": values[~outliers].min(), "whishi": values[~outliers].max()}
    axes.bxp(
        [{**box, "fliers": values[outliers][thinned(outliers.sum())]}], medianprops={"color": RED}
    )
    axes.set_xticks([])
    label(axes, "", name)


def draw_probability(axes: Any, values: Floats, weights: Floats, name: str) -> None:
    """Draw a normal probability plot, on which normal values lie along a line."""
    order = np.argsort(values)
    below = (np.cumsum(weights[order]) - weights[order] / 2) / weights.sum()
    some = thinned(len(values))
    axes.plot(values[order][some], ndtri(below.clip(1e-6, 1 - 1e-6))[some], ".", color=BLUE)
    axes.set_yticks(ndtri(np.divide(_PERCENTS, 100)))
    axes.set_yticklabels([f"{each:g}" for each in _PERCENTS])
    label(axes, name, tr("Share below (%)"))


def draw_against_normal(axes: Any, values: Floats, weights: Floats, summary: Summary) -> None:
    """Draw a P–P plot against the normal distribution of the same mean and deviation."""
    order, some = np.argsort(values), thinned(len(values))
    below = (np.cumsum(weights[order]) - weights[order] / 2) / weights.sum()
    normal = ndtr((values[order] - summary.mean) / (summary.deviation or 1))
    axes.plot([0, 1], [0, 1], color=GREY, linewidth=1)
    axes.plot(normal[some], below[some], ".", color=BLUE)
    label(axes, tr("Share below, if normal"), tr("Share below, as sampled"))


def draw_scatter(axes: Any, x: Floats, y: Floats, line: Line, names: tuple[str, str]) -> None:
    """Draw a scatter plot of two fields, with a line through it."""
    some, ends = thinned(len(x)), np.array([x.min(), x.max()])
    axes.plot(x[some], y[some], ".", color=BLUE, alpha=0.6)
    axes.plot(ends, line.intercept + line.slope * ends, color=RED)
    label(axes, *names)


def draw_quantiles(
    axes: Any, x: Floats, y: Floats, weights: Floats, names: tuple[str, str]
) -> None:
    """Draw a Q–Q plot of two fields, with the line through their quartiles."""
    levels = np.linspace(0.01, 0.99, min(len(x), 99))
    axes.plot(*(quantiles(each, weights, levels) for each in (x, y)), ".", color=BLUE)
    axes.plot(*(quantiles(each, weights, [0.25, 0.75]) for each in (x, y)), color=GREY)
    label(axes, *names)

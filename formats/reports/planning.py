"""The report of a sampling plan: a map of its sites, and what they are expected to buy."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.space.shapes import parts_of
from ..colours import NEW_SITE
from ..plots.maps import draw_cells, frame_as_map
from ..plots.style import BLUE, GREY, RED, label, legend, new_figure, thinned
from .page import Report
from .record import Picture

_MOST_NUMBERED, _FIRST_FEW = 60, 10  # of more sites, only the first few have room for a number


def add_curves(report: Report, curves: dict[str, Floats], count: int) -> None:
    """Plot each curve, under its title, against the number of new samples."""
    from matplotlib.ticker import MaxNLocator  # slow to import

    figure, panels = new_figure(len(curves))
    for axes, (title, values) in zip(panels, curves.items()):
        numbers = np.arange(len(values))
        axes.plot(numbers[: count + 1], values[: count + 1], color=BLUE, linewidth=2)
        axes.plot(numbers[count:], values[count:], color=BLUE, linestyle="--")
        axes.plot(count, values[count], "o", color=RED, clip_on=False)
        label(axes, tr("Number of new samples"), title)
        # From 0, so that a small gain looks small.
        axes.set(xlim=(0, numbers[-1]), ylim=(0, 1.08 * np.nanmax(values) or 1))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    report.figure(
        figure,
        tr(
            "The line shows what is expected once the sites are sampled in the order of their "
            "ranks, and the dot is this plan. Where the line is flat, more samples don't pay."
        ),
    )


def add_site_map(
    report: Report,
    area: BaseGeometry,
    samples: Floats,
    sites: Floats,
    in_degrees: bool,
    backdrop: Picture | None,
) -> None:
    """Draw the area with its samples and the new sites, numbered by rank, over any backdrop."""
    figure, (axes,) = new_figure(height=5.6)
    if backdrop:
        draw_cells(axes, *backdrop, {}, None, in_degrees)
    for part in parts_of(area):
        for ring in (part.exterior, *part.interiors):
            axes.plot(*np.asarray(ring.coords).T[:2], color=GREY, linewidth=1)
    if len(samples):
        some = samples[thinned(len(samples))]
        size = np.clip(1500 / len(some), 0.5, 9)
        axes.scatter(*some.T, size, "black", linewidths=0, label=tr("Samples"))
    size = np.clip(2000 / len(sites), 6, 30)
    axes.scatter(
        *sites.T, size, NEW_SITE, "D", edgecolors="black", linewidths=0.5, label=tr("New samples")
    )
    _number(axes, sites if len(sites) <= _MOST_NUMBERED else sites[:_FIRST_FEW])
    frame_as_map(axes, in_degrees)
    legend(axes, loc="upper center", bbox_to_anchor=(0.5, 0), ncol=2)
    report.figure(figure, tr("The numbers are the ranks. North is at the top."))


def _number(axes: Any, sites: Floats) -> None:
    from matplotlib.patheffects import withStroke  # slow to import

    look = {"fontsize": 8, "path_effects": [withStroke(linewidth=2, foreground="white")]}
    for rank, site in enumerate(sites, 1):
        axes.annotate(str(rank), site, (4, 3), textcoords="offset points", **look)

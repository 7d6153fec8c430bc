"""Small maps, of samples and of cells."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.estimators.base import Output
from ...core.space.grid import Bounds
from .. import colours
from .style import ink, label, literal, thinned

_MOST_NAMED = 12


def draw_samples(
    axes: Any, points: Floats, values: Floats, classes: Mapping[int, str], in_degrees: bool = False
) -> None:
    """Draw a map of the samples, coloured by value or by class, with a colour bar."""
    some, look = thinned(len(points)), _look(Output.ESTIMATE, values, classes)
    size = np.clip(3000 / len(points[some]), 2, 25)
    drawn = axes.scatter(
        *points[some].T, size, _numbered(values[some], classes), linewidths=0, **look
    )
    _finish(axes, drawn, classes, "", in_degrees)


def draw_cells(
    axes: Any,
    name: str,
    content: Output,
    cells: Floats,
    bounds: Bounds,
    classes: Mapping[int, str],
    samples: Floats | None = None,
    in_degrees: bool = False,
    breaks: Sequence[float] = (),
    unit: str = "",
) -> None:
    """Draw a small raster in the colours that its layer gets, with a colour bar.

    `samples` are points to mark on it, `breaks` are the user's own, and `unit` is the samples'.
    """
    classes, extent = classes if content is Output.CLASS else {}, (*bounds[::2], *bounds[1::2])
    look = _look(content, cells, classes, sorted(set(breaks)))
    drawn = axes.imshow(_numbered(cells, classes), extent=extent, interpolation="nearest", **look)
    if samples is not None and len(samples):
        x, y = samples[thinned(len(samples))].T[:2]
        if in_degrees:  # the map may run across 180°
            x = x + 360 * np.round(((bounds[0] + bounds[2]) / 2 - x) / 360)
        size = np.clip(1200 / len(x), 0.5, 9)
        axes.scatter(x, y, size, "black", edgecolors="white", linewidths=0.2 * size**0.5)
        axes.set(xlim=extent[:2], ylim=extent[2:])
    _finish(axes, drawn, classes, name, in_degrees, colours.unit_of(content, unit))


def draw_class_counts(axes: Any, values: Floats, classes: Mapping[int, str], name: str) -> None:
    """Draw a bar for the number of samples in each class."""
    counts, positions = Counter(values.tolist()), range(len(classes))
    axes.bar(positions, [counts[code] for code in classes], color=colours.of_classes(len(classes)))
    axes.set_xticks(positions[: _MOST_NAMED * (len(classes) <= _MOST_NAMED)])
    axes.set_xticklabels(_names(classes))
    label(axes, name, "")


def frame_as_map(axes: Any, in_degrees: bool) -> None:
    """Hide a plot's axes, and give both directions the same scale on the ground."""
    # A degree of longitude is shorter than one of latitude, by the cosine of the latitude.
    latitude = min(abs(sum(axes.get_ylim()) / 2), 80) if in_degrees else 0
    axes.set_aspect(1 / math.cos(math.radians(latitude)))
    axes.set_axis_off()


def _names(classes: Mapping[int, str]) -> list[str]:
    return [literal(each[:10]) for each in classes.values() if len(classes) <= _MOST_NAMED]


def _numbered(values: Floats, classes: Mapping[int, str]) -> Floats:
    if not classes:
        return values
    return np.where(np.isnan(values), np.nan, np.searchsorted(list(classes), values))


def _look(
    content: Output, values: Floats, classes: Mapping[int, str], breaks: Sequence[float] = ()
) -> dict[str, Any]:
    """Return the arguments by which matplotlib colours these values."""
    from matplotlib import colors  # slow to import

    if classes:
        palette = colors.ListedColormap(colours.of_classes(len(classes)))
        return {"cmap": palette, "vmin": -0.5, "vmax": len(classes) - 0.5}
    scale = colours.scale_of(content, values, breaks)
    if not scale.breaks:
        ramp = colors.LinearSegmentedColormap.from_list("", scale.ramp)
        return {"cmap": ramp, "vmin": scale.low, "vmax": scale.high}
    margin = max(scale.high - scale.low, *map(abs, scale.breaks))  # which rounding can't swallow
    edges = [scale.breaks[0] - margin, *scale.breaks, scale.breaks[-1] + margin]
    norm = colors.BoundaryNorm(edges, len(edges) - 1)
    return {"cmap": colors.ListedColormap(scale.colours), "norm": norm}


def _finish(
    axes: Any, drawn: Any, classes: Mapping[int, str], title: str, in_degrees: bool, unit: str = ""
) -> None:
    frame_as_map(axes, in_degrees)
    axes.set_title(literal(title), color=ink(axes), fontsize=9)
    bar = axes.figure.colorbar(drawn, ax=axes, shrink=0.85, pad=0.03, fraction=0.2, anchor=(0, 0.5))
    bar.outline.set_visible(False)
    if unit:
        bar.set_label(literal(unit), color=ink(axes), fontsize=8)
    bar.ax.tick_params(colors=ink(axes), labelsize=8)
    if classes:
        bar.set_ticks(range(len(_names(classes))))
        bar.set_ticklabels(_names(classes))
    elif hasattr(drawn.norm, "boundaries"):
        breaks = drawn.norm.boundaries[1:-1].tolist()
        bar.minorticks_off()
        bar.set_ticks(breaks)
        bar.set_ticklabels(list(map(colours.exactly, breaks)))

"""Small maps, of samples and of cells."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.estimators.base import Output
from ...core.space.grid import Bounds
from .. import colours
from .style import ink, label, literal, thinned

_MOST_NAMED = 12


def draw_samples(axes: Any, points: Floats, values: Floats, classes: Mapping[int, str]) -> None:
    """Draw a map of the samples, coloured by value or by class, with a colour bar."""
    some, look = thinned(len(points)), _look(Output.ESTIMATE, values, classes)
    size = np.clip(3000 / len(points[some]), 2, 25)
    drawn = axes.scatter(
        *points[some].T, size, _numbered(values[some], classes), linewidths=0, **look
    )
    _finish(axes, drawn, classes, "")


def draw_cells(
    axes: Any, name: str, content: Output, cells: Floats, bounds: Bounds, classes: Mapping[int, str]
) -> None:
    """Draw a small raster in the colours that suit its content, with a colour bar."""
    classes, extent = classes if content is Output.CLASS else {}, (*bounds[::2], *bounds[1::2])
    look = _look(content, cells, classes)
    drawn = axes.imshow(_numbered(cells, classes), extent=extent, interpolation="nearest", **look)
    _finish(axes, drawn, classes, name)


def draw_class_counts(axes: Any, values: Floats, classes: Mapping[int, str], name: str) -> None:
    """Draw a bar for the number of samples in each class."""
    counts, positions = Counter(values.tolist()), range(len(classes))
    axes.bar(positions, [counts[code] for code in classes], color=colours.of_classes(len(classes)))
    axes.set_xticks(positions[: _MOST_NAMED * (len(classes) <= _MOST_NAMED)])
    axes.set_xticklabels(_names(classes))
    label(axes, name, "")


def _names(classes: Mapping[int, str]) -> list[str]:
    return [literal(each[:10]) for each in classes.values() if len(classes) <= _MOST_NAMED]


def _numbered(values: Floats, classes: Mapping[int, str]) -> Floats:
    if not classes:
        return values
    return np.where(np.isnan(values), np.nan, np.searchsorted(list(classes), values))


def _look(content: Output, values: Floats, classes: Mapping[int, str]) -> dict[str, Any]:
    from matplotlib.colors import LinearSegmentedColormap, ListedColormap  # slow to import

    if classes:
        palette = ListedColormap(colours.of_classes(len(classes)))
        return {"cmap": palette, "vmin": -0.5, "vmax": len(classes) - 0.5}
    known = values[np.isfinite(values)]
    ramp, low, high = colours.scale_of(
        content, known.min(initial=np.inf), known.max(initial=-np.inf)
    )
    return {"cmap": LinearSegmentedColormap.from_list("", ramp), "vmin": low, "vmax": high}


def _finish(axes: Any, drawn: Any, classes: Mapping[int, str], title: str) -> None:
    axes.set_aspect("equal")
    axes.set_axis_off()
    axes.set_title(literal(title), color=ink(axes), fontsize=9)
    bar = axes.figure.colorbar(drawn, ax=axes, shrink=0.85, pad=0.03, fraction=0.2, anchor=(0, 0.5))
    bar.outline.set_visible(False)
    bar.ax.tick_params(colors=ink(axes), labelsize=8)
    if classes:
        bar.set_ticks(range(len(_names(classes))))
        bar.set_ticklabels(_names(classes))

"""Plans and sections of a block model, with the samples that lie near each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.space.grid import Bounds
from ..colours import RESOURCE_CLASSES
from .style import GREY, drawable_span, label, literal, thinned

_TRUE_TO_SCALE = 5  # as the width over the height. A flatter slice is stretched.
_MOST_NAMED = 40


class Slice(NamedTuple):
    """A Slice is one plan or section of a block model, with the samples to draw over it."""

    title: str
    axes: tuple[str, str]
    cells: Floats  # (rows, columns), from the top
    bounds: Bounds
    points: Floats  # (samples, 2)
    values: Floats  # NaN where a sample has none
    names: Mapping[str, Floats] = {}  # labels, such as holes' names, with their places


def draw_slices(figure: Any, panels: Sequence[Any], slices: Sequence[Slice], name: str) -> None:
    """Draw each slice in its panel, all on one colour scale.

    The scale leaves out the extreme 0.5% at each end, so that a few rich blocks don't rule it.
    """
    known = np.concatenate([each.cells[np.isfinite(each.cells)] for each in slices])
    low, high = drawable_span(*np.quantile(known, [0.005, 0.995])) if len(known) else (0, 1)
    drawn = [_draw(axes, each, {"vmin": low, "vmax": high}) for axes, each in zip(panels, slices)]
    figure.colorbar(drawn[0], ax=list(panels), label=literal(name), shrink=0.8, extend="max")


def draw_classes(
    figure: Any, panels: Sequence[Any], slices: Sequence[Slice], names: Mapping[int, str]
) -> None:
    """Draw slices of resource classes, coded from 1, with the samples as plain dots."""
    from matplotlib.colors import ListedColormap

    scale = {"vmin": 0.5, "vmax": len(names) + 0.5, "cmap": ListedColormap(RESOURCE_CLASSES)}
    for axes, each in zip(panels, slices):
        image = _draw(axes, each._replace(values=each.values[:0]), scale)
        axes.plot(*each.points[thinned(len(each.points))].T, "k.", markersize=2)
    bar = figure.colorbar(image, ax=list(panels), ticks=list(names), shrink=0.6)
    bar.ax.set_yticklabels(list(names.values()))
    bar.ax.invert_yaxis()


def _draw(axes: Any, shown: Slice, scale: Mapping[str, Any]) -> Any:
    west, south, east, north = shown.bounds
    extent, some = (west, east, south, north), thinned(len(shown.values))
    image = axes.imshow(shown.cells, extent=extent, interpolation="nearest", **scale)
    points, values = shown.points[: len(shown.values)][some], shown.values[some]
    axes.scatter(*points.T, 11, np.where(np.isnan(values), GREY, "white"), linewidths=0)
    if (known := np.isfinite(values)).any():
        axes.scatter(*points[known].T, 5, values[known], linewidths=0, **scale)
    for text, place in shown.names.items() if len(shown.names) <= _MOST_NAMED else ():
        axes.annotate(literal(text), place, (0, 4), textcoords="offset points", size=6, rotation=90)
    _zoom(axes, shown)
    label(axes, *shown.axes, shown.title)
    axes.locator_params(nbins=4)
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.tick_params(labelsize=8)
    return image


def _zoom(axes: Any, shown: Slice) -> None:
    """Limit the axes to the blocks and the samples, since most of the model may be empty."""
    west, south, east, north = shown.bounds
    cell = np.divide([east - west, south - north], shown.cells.shape[::-1])
    corners = np.add([west, north], np.argwhere(np.isfinite(shown.cells))[:, ::-1] * cell)
    seen = np.vstack([corners, corners + cell, shown.points])
    low, high = (
        (seen.min(axis=0), seen.max(axis=0)) if len(corners) else np.reshape(shown.bounds, (2, 2))
    )
    margin = 0.03 * (high - low)
    axes.set(
        xlim=(low[0] - margin[0], high[0] + margin[0]),
        ylim=(low[1] - margin[1], high[1] + margin[1]),
    )
    axes.set_aspect(max(margin[0] / margin[1] / _TRUE_TO_SCALE, 1))

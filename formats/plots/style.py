"""Figures for reports, and the look that all plots share."""

from __future__ import annotations

from typing import Any

from ...core.base.numbers import are_alike, round_span

# Okabe and Ito's colours, which the colour-blind can tell apart, and which suit a dark theme too.
COLOURS = BLUE, RED, GREEN, PINK, ORANGE = "#2b8cca", "#d55e00", "#009e73", "#cc79a7", "#e69f00"
GREY = "#888888"


def new_figure(columns: int = 1, rows: int = 1, height: float = 3.8) -> tuple[Any, list[Any]]:
    """Return a new figure and its axes, row by row. `height` is a row's, in inches."""
    from matplotlib.figure import Figure  # slow to import, and most runs draw nothing

    figure = Figure(figsize=(9 if columns > 1 else 7, height * rows), constrained_layout=True)
    return figure, list(figure.subplots(rows, columns, squeeze=False).flat)


def new_panels(count: int, height: float = 3.0) -> tuple[Any, list[Any]]:
    """Return a new figure and `count` axes, laid out in rows of up to three."""
    figure, axes = new_figure(min(count, 3), -(-count // 3), height)
    for unused in axes[count:]:
        unused.set_visible(False)
    return figure, axes[:count]


def literal(text: str) -> str:
    """Escape a text, so that matplotlib doesn't read a field's name as a formula."""
    return text.replace("$", r"\$")


def label(axes: Any, x: str, y: str, title: str = "") -> None:
    """Name the axes and the plot, and give it the grid and the frame that all plots share."""
    axes.set(xlabel=literal(x), ylabel=literal(y))
    axes.set_title(literal(title), fontsize="medium")
    axes.grid(color=GREY, alpha=0.2)
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def ink(axes: Any) -> Any:
    """Return the colour of the axes' text, which a dark theme changes."""
    return axes.xaxis.label.get_color()


def legend(axes: Any, **settings: Any) -> None:
    """Add a legend in the axes' own colours. `settings` go to matplotlib's `legend`."""
    # Without a frame, its markers would pass for data.
    frame = {"facecolor": axes.get_facecolor(), "edgecolor": GREY, "framealpha": 0.7}
    for text in axes.legend(fontsize="small", **frame, **settings).get_texts():
        text.set_color(ink(axes))


def diagonal(axes: Any) -> None:
    """Give both axes the same limits, and draw the line of equality."""
    limits = min(*axes.get_xlim(), *axes.get_ylim()), max(*axes.get_xlim(), *axes.get_ylim())
    axes.plot(limits, limits, color=GREY, linewidth=1, zorder=1)
    axes.set(xlim=limits, ylim=limits)


def drawable_span(low: float, high: float) -> tuple[float, float]:
    """Return the ends of a scale, which are moved apart if they differ only by rounding."""
    return round_span(low, high) if are_alike(low, high) else (low, high)


def thinned(count: int, most: int = 5000) -> slice:
    """Return a slice that takes at most `most` of the points, so that a plot stays quick."""
    return slice(None, None, count // most + 1)

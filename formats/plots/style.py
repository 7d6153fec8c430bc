"""Figures for reports, and the look that all plots share."""

from __future__ import annotations

from typing import Any

# Okabe and Ito's colours, which the colour-blind can tell apart, and which suit a dark theme too.
COLOURS = BLUE, RED, GREEN, PINK, ORANGE = "#2b8cca", "#d55e00", "#009e73", "#cc79a7", "#e69f00"
GREY = "#888888"


def new_figure(columns: int = 1, rows: int = 1, height: float = 3.8) -> tuple[Any, list[Any]]:
    from matplotlib.figure import Figure  # slow to import, and most runs draw nothing

    figure = Figure(figsize=(9 if columns > 1 else 7, height * rows), constrained_layout=True)
    return figure, list(figure.subplots(rows, columns, squeeze=False).flat)


def new_panels(count: int, height: float = 3.0) -> tuple[Any, list[Any]]:
    """In rows of up to three."""
    figure, axes = new_figure(min(count, 3), -(-count // 3), height)
    for unused in axes[count:]:
        unused.set_visible(False)
    return figure, axes[:count]


def literal(text: str) -> str:
    """Keeps matplotlib from reading a field's name as a formula."""
    return text.replace("$", r"\$")


def label(axes: Any, x: str, y: str, title: str = "") -> None:
    axes.set(xlabel=literal(x), ylabel=literal(y))
    axes.set_title(literal(title), fontsize="medium")
    axes.grid(color=GREY, alpha=0.2)
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def ink(axes: Any) -> Any:
    """The colour of its text, which a dark theme changes."""
    return axes.xaxis.label.get_color()


def legend(axes: Any, **settings: Any) -> None:
    # Without a frame, its markers would pass for data.
    frame = {"facecolor": axes.get_facecolor(), "edgecolor": GREY, "framealpha": 0.7}
    for text in axes.legend(fontsize="small", **frame, **settings).get_texts():
        text.set_color(ink(axes))


def diagonal(axes: Any) -> None:
    """The line of equality, on axes that are given the same limits."""
    limits = min(*axes.get_xlim(), *axes.get_ylim()), max(*axes.get_xlim(), *axes.get_ylim())
    axes.plot(limits, limits, color=GREY, linewidth=1, zorder=1)
    axes.set(xlim=limits, ylim=limits)


def thinned(count: int, most: int = 5000) -> slice:
    """So that a scatter plot stays quick to draw."""
    return slice(None, None, count // most + 1)

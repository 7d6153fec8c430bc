"""Showing the numbers in messages and plots with the decimal mark that the number boxes have."""

from __future__ import annotations

import re
from typing import Any

from matplotlib.ticker import Formatter
from qgis.PyQt.QtCore import QLocale

# A quotation is the user's own text. A model or a choice is code, which always has points.
_VERBATIM = r'"[^"]*"|\b[a-z]+\([^()]*\)|\w=[\d.]+'
_NUMBER = r"(?<![\w./\\])\d+\.\d+(?!\.\d|[/\\_])"
_PARTS = re.compile(rf"(?P<verbatim>{_VERBATIM})|\(-?[\d.]+(?:, -?[\d.]+)+\)|{_NUMBER}")


def localised(text: str) -> str:
    """Return a text with decimal commas in its numbers, if the locale writes them so."""
    if QLocale().decimalPoint() != ",":
        return text

    def with_commas(found: re.Match[str]) -> str:
        if found["verbatim"] or "." not in found[0]:
            return found[0]
        return found[0].replace(", ", "; ").replace(".", ",")

    return _PARTS.sub(with_commas, text)


def localise_figure(figure: Any) -> None:
    """Give a figure's ticks, titles and legends the locale's decimal mark."""
    if QLocale().decimalPoint() != ",":
        return
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if not isinstance(axis.get_major_formatter(), _LocalisedTicks):
                axis.set_major_formatter(_LocalisedTicks(axis.get_major_formatter()))
        legend = axes.get_legend()
        for text in (axes.title, *axes.texts, *(legend.get_texts() if legend else ())):
            text.set_text(localised(text.get_text()))


class _LocalisedTicks(Formatter):
    """This formatter passes on another's labels, with the locale's decimal mark."""

    def __init__(self, inner: Any) -> None:
        self._inner = inner

    def __call__(self, x: float, pos: int | None = None) -> str:
        return localised(self._inner(x, pos))

    def format_ticks(self, values: Any) -> list[str]:
        """Return the labels of all the ticks, which may depend on one another."""
        return [localised(label) for label in self._inner.format_ticks(values)]

    def get_offset(self) -> str:
        """Return what is written at the end of the axis, such as a power of ten."""
        return localised(self._inner.get_offset())

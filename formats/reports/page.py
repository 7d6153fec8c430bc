"""A report as one HTML file. Whatever it is given as text stays text."""

from __future__ import annotations

import base64
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape, unescape
from pathlib import Path
from typing import Any

from ... import __version__
from ...core.base.messages import tr
from ...core.base.numbers import readable, with_few_digits

_STYLE = """
body { font: 15px/1.5 sans-serif; color: #222; background: #fff; max-width: 60em; margin: 2em auto;
  padding: 0 1em }
h2 { margin-top: 1.6em }
table { border-collapse: collapse; margin: 1em 0 }
th, td { padding: .2em .9em; border-bottom: 1px solid #ddd; text-align: left }
.number { text-align: right; font-variant-numeric: tabular-nums }
code { display: block; padding: .6em .9em; background: #f3f3f3; white-space: pre-wrap }
.warning { padding: .5em .9em; background: #fff4d6; border-left: 4px solid #e0a800 }
.verdict { font-size: 1.25em; font-weight: bold }
summary { color: #777; font-size: 13px }
img { max-width: 100% }
footer { margin-top: 3em; color: #777; font-size: 13px }
"""


_SHARES = ("COVERAGE", "ACCURACY", "NEAREST_ACCURACY")  # as the verdicts give them


def with_constants_named(text: str) -> str:
    """Put words in place of the vanishing nugget that equal values are kriged with."""
    return text.replace("nugget(1e-30)", tr("no variation"))


class Report:
    """A Report is a page of text, tables and figures, which is built up part by part.

    `html` returns it as one file, with the figures inside.
    """

    def __init__(self, title: str) -> None:
        self.title = title
        self._lead: list[str] = []
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        """Add the heading of a section."""
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        """Add a paragraph of plain text."""
        self._parts.append(f"<p>{escape(text)}</p>")

    def note(self, text: str) -> None:
        """Add a paragraph, unless the page has it already."""
        if f"<p>{escape(text)}</p>" not in self._parts:
            self.paragraph(text)

    def verdict(self, sentences: Sequence[str]) -> None:
        """Set the sentences that lead the page, of which the first stands out."""
        self._lead = [f'<p class="verdict">{escape(sentences[0])}</p>']
        self._lead += [f"<p>{escape(sentence)}</p>" for sentence in sentences[1:]]

    def beside_verdict(self, text: str) -> None:
        """Put a sentence right after the first of the verdict, unless it is empty."""
        if text:
            self._lead.insert(1, f"<p>{escape(text)}</p>")

    def code(self, text: str) -> None:
        """Add a block of text in a fixed-width font, such as a variogram model."""
        self._parts.append(f"<code>{escape(text)}</code>")

    def model(self, text: str) -> None:
        """Add the text of a model with four digits, and folded beneath it the exact one."""
        self.code(short := with_constants_named(with_few_digits(text)))
        if short != text:
            summary = escape(tr("With all its digits, to repeat the run"))
            exact = f"<code>{escape(text)}</code>"
            self._parts.append(f"<details><summary>{summary}</summary>{exact}</details>")

    def facts(self, facts: Mapping[str, Any]) -> None:
        """Add a table with a row for each label and its value."""
        self._table(_cell(label, "th") + _cell(value) for label, value in facts.items())

    def table(self, columns: Mapping[str, Sequence[Any] | Any]) -> None:
        """Add a table of columns, each under its title."""
        header = "".join(
            f"<th{_alignment(next(iter(cells), ''))}>{escape(label)}</th>"
            for label, cells in columns.items()
        )
        self._table([header, *("".join(map(_cell, row)) for row in zip(*columns.values()))])

    def figure(self, figure: Any, caption: str) -> None:
        """Add a matplotlib figure, with a caption that says how to read it."""
        image = io.BytesIO()
        figure.savefig(image, format="png", dpi=100)
        source = "data:image/png;base64," + base64.b64encode(image.getvalue()).decode()
        self._parts.append(f'<img src="{source}" alt="{escape(caption)}">')
        self.paragraph(caption)

    def include(self, other: Report, heading: str, with_verdict: bool = False) -> None:
        """Add another report's content under a heading, and its verdict if asked."""
        self.heading(heading)
        self._parts += [
            line.replace(' class="verdict"', "", 1) for line in other._lead if with_verdict
        ]
        self._parts += other._parts

    def start_with(self, other: Report) -> None:
        """Put another report's content ahead of its own, right after the verdict."""
        self._parts[:0] = other._parts

    def html(self, warnings: Sequence[str] = ()) -> str:
        """Return the text of the whole HTML file, with any warnings below the verdict."""
        title = escape(self.title)
        made_by = tr("Made by Jazida {version}.").format(version=__version__)
        lines = [
            f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{title}</title>',
            f"<style>{_STYLE}</style></head><body><h1>{title}</h1>",
            *self._lead,
            *(f'<p class="warning">{escape(text)}</p>' for text in warnings),
            *self._parts,
            f"<footer>{escape(made_by)}</footer></body></html>",
        ]
        return "\n".join(lines)

    def fragment(self) -> str:
        """Return the HTML of the title and the content alone, for a notebook or other page."""
        return "\n".join([f"<h4>{escape(self.title)}</h4>", *self._lead, *self._parts])

    def _table(self, rows: Iterable[str]) -> None:
        self._parts += ["<table>", *(f"<tr>{row}</tr>" for row in rows), "</table>"]


def title_of(path: Path) -> str:
    """Read the title of a report's file. It is empty if the file has none, or can't be read."""
    try:
        with path.open(encoding="utf-8", errors="replace") as file:
            found = re.search("<title>(.*?)</title>", file.read(2000), re.S)
    except OSError:
        return ""
    return unescape(found[1]) if found else ""


def labelled(labels: Mapping[str, str], numbers: Mapping[str, float]) -> dict[str, Any]:
    """Return the numbers under their labels for `Report.facts`, without those that are NaN."""
    return {
        labels[name]: f"{value:.0%}" if name in _SHARES else value
        for name, value in numbers.items()
        if not math.isnan(value)
    }


def _alignment(value: Any) -> str:
    return "" if isinstance(value, str) and not value.endswith("%") else ' class="number"'


def _cell(value: Any, tag: str = "td") -> str:
    return f"<{tag}{_alignment(value)}>{escape(_shown(value))}</{tag}>"


def _shown(value: Any) -> str:
    if isinstance(value, str):
        return value
    if value is None or math.isnan(value):
        return "–"
    return readable(value)

"""Writes docs/algorithms.md from the provider, so that the two can't disagree."""

from __future__ import annotations

from collections import Counter
from itertools import groupby
from typing import Any, NamedTuple

from manual_pages import anchor_of
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from jazida.algorithms.compat import plain
from support import qgis_app
from support.data import ROOT

PAGE = ROOT / "docs" / "algorithms.md"
_HEAD = """# Algorithms

This page lists the parameters and outputs of each algorithm's dialog. `make docs` writes it from
the plugin.

- The label is what the dialog shows. The name is what scripts, models and messages use.
- A script gives an option as its number. Ids, names and those numbers keep working in every later
  release.
- The advanced parameters that many algorithms have are described once, under
  [Shared advanced parameters](#shared-advanced-parameters).
"""
_SHARED_TITLE = "Shared advanced parameters"
_SHARED_FROM = 4  # algorithms
_FLAG = QgsProcessingParameterDefinition.Flag


def _default(parameter: Any) -> str:
    """Say what a run gets if the parameter is left alone."""
    value, is_optional = plain(parameter.defaultValue()), parameter.flags() & _FLAG.FlagOptional
    if parameter.isDestination():
        return "made by default" if parameter.createByDefault() else "made on request"
    if value in (None, ""):
        return "empty" if is_optional else "required"
    if parameter.type() == "enum":
        return parameter.options()[value]
    if isinstance(value, bool):
        return "on" if value else "off"
    return f"{value:g}" if isinstance(value, float) else str(value)


def _row(parameter: Any) -> str:
    """Return a parameter's row of a table, with each of its options on a line of its own."""
    options = parameter.options() if parameter.type() == "enum" else []
    lines = [parameter.help(), *(f"• {text} (option {n})" for n, text in enumerate(options))]
    meaning = "<br>".join(line.replace("<", "&lt;") for line in lines)
    cells = parameter.description(), f"`{parameter.name()}`", _default(parameter), meaning
    return f"| {' | '.join(cells)} |"


def _table(title: str, rows: list[str]) -> list[str]:
    """Return a table as a list of one paragraph, or of none if there are no rows."""
    head = [f"| {title} | Name | Default | Meaning |", "|---|---|---|---|"]
    return ["\n".join(head + rows)] if rows else []


class _Parameters(NamedTuple):
    """This holds an algorithm's parameters, in the groups that its dialog shows."""

    main: list[Any]
    advanced: list[Any]
    outputs: list[Any]

    @classmethod
    def of(cls, algorithm: Any) -> _Parameters:
        """Group the parameters of an algorithm. Those that its dialog hides are left out."""
        groups = cls([], [], [])
        for each in algorithm.parameterDefinitions():
            if each.flags() & _FLAG.FlagHidden:
                continue
            inputs = groups.advanced if each.flags() & _FLAG.FlagAdvanced else groups.main
            (groups.outputs if each.isDestination() else inputs).append(each)
        return groups


def _shared_rows(algorithms: list[Any]) -> dict[str, str]:
    """Return the commonest row of each advanced parameter that many algorithms have, by name."""
    uses = Counter(
        (each.name(), _row(each))
        for algorithm in algorithms
        for each in _Parameters.of(algorithm).advanced
    )
    shared: dict[str, str] = {}
    for (name, row), count in uses.most_common():
        if count >= _SHARED_FROM:
            shared.setdefault(name, row)
    return dict(sorted(shared.items()))


def _section(algorithm: Any, shared: dict[str, str]) -> str:
    main, advanced, outputs = _Parameters.of(algorithm)
    common = [each.name() for each in advanced if shared.get(each.name()) == _row(each)]
    parts = [
        f"### {algorithm.displayName()}",
        f"`{algorithm.id()}`: {algorithm.shortHelpString()}",
        *_table("Parameter", [_row(each) for each in main]),
        *_table("Advanced parameter", [_row(p) for p in advanced if p.name() not in common]),
    ]
    if common:
        names = ", ".join(f"`{name}`" for name in common)
        parts.append(
            f"It has these [shared advanced parameters](#shared-advanced-parameters): {names}."
        )
    parts += _table("Output", [_row(each) for each in outputs])
    if values := [
        f"`{each.name()}` ({each.description()})"
        for each in algorithm.outputDefinitions()
        if each.type() in ("outputNumber", "outputString")
    ]:
        parts.append(f"It returns these values: {', '.join(values)}.")
    return "\n\n".join(parts)


def page() -> str:
    """Return the whole reference as Markdown, with the toolbox's groups as its chapters."""
    qgis_app.start()
    provider = QgsApplication.processingRegistry().providerById("jazida")
    algorithms = [each for each in provider.algorithms() if each.groupId() != "models"]
    algorithms.sort(key=lambda each: (each.group(), each.displayName()))
    shared = _shared_rows(algorithms)
    contents, chapters = ["| Group | Algorithms |", "|---|---|"], []
    for group, found in groupby(algorithms, lambda each: each.group()):
        members = list(found)
        links = (f"[{each.displayName()}](#{anchor_of(each.displayName())})" for each in members)
        contents.append(f"| {group} | {', '.join(links)} |")
        chapters += [f"## {group}", *(_section(each, shared) for each in members)]
    chapters += [f"## {_SHARED_TITLE}", *_table("Parameter", list(shared.values()))]
    return "\n\n".join([_HEAD.strip(), "\n".join(contents), *chapters]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")

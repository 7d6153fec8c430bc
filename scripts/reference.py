"""Writes docs/algorithms.md from the provider, so that the two can't disagree."""

from __future__ import annotations

from collections import Counter
from itertools import groupby
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from jazida.algorithms.compat import plain
from support import qgis_app
from support.data import ROOT

PAGE = ROOT / "docs" / "algorithms.md"
_HEAD = """# Algorithms

`make docs` writes this page from the plugin. Ids, names and the numbers of options keep working in
every later release. `…` marks an output that is written to a layer or file.
"""
_TABLE = "| Name | Label | Default | Meaning |\n|---|---|---|---|"
_SHARED_FROM = 4  # algorithms


def _row(parameter: Any) -> str:
    meaning, default = parameter.help(), plain(parameter.defaultValue())
    if parameter.type() == "enum":
        meaning += (
            " " + "; ".join(f"{n} {option}" for n, option in enumerate(parameter.options())) + "."
        )
    shown = "…" if parameter.isDestination() else "" if default is None else str(default)
    meaning = meaning.replace("<", "&lt;")
    return f"| `{parameter.name()}` | {parameter.description()} | {shown} | {meaning} |"


def _shown(algorithm: Any) -> list[Any]:
    hidden = QgsProcessingParameterDefinition.Flag.FlagHidden
    return [each for each in algorithm.parameterDefinitions() if not each.flags() & hidden]


def _section(algorithm: Any, shared: list[str]) -> str:
    rows = {each.name(): _row(each) for each in _shown(algorithm)}
    lines = [f"### {algorithm.displayName()}", f"`{algorithm.id()}`: {algorithm.shortHelpString()}"]
    lines.append("\n".join([_TABLE, *(row for row in rows.values() if row not in shared)]))
    if common := [f"`{name}`" for name, row in rows.items() if row in shared]:
        lines.append(f"[Shared](#shared-parameters): {', '.join(common)}.")
    values = [
        each
        for each in algorithm.outputDefinitions()
        if each.type() in ("outputNumber", "outputString")
    ]
    if values:
        lines.append(
            "Returns " + ", ".join(f"`{v.name()}` ({v.description()})" for v in values) + "."
        )
    return "\n\n".join(lines)


def page() -> str:
    qgis_app.start()
    provider = QgsApplication.processingRegistry().providerById("jazida")
    algorithms = [each for each in provider.algorithms() if each.groupId() != "models"]
    algorithms.sort(key=lambda each: (each.group(), each.displayName()))
    uses = Counter(_row(each) for algorithm in algorithms for each in _shown(algorithm))
    most_used = {row.split("|")[1]: row for row, _ in reversed(uses.most_common())}
    shared = [row for row in uses if uses[row] >= _SHARED_FROM and row in most_used.values()]
    parts = [_HEAD.strip(), "## Shared parameters", "\n".join([_TABLE, *shared])]
    for group, members in groupby(algorithms, lambda each: each.group()):
        parts += [f"## {group}", *(_section(each, shared) for each in members)]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")

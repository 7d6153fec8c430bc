"""Cutting a drill hole's assays into composites, as the columns of a table."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import ratio
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import significant
from ...core.mining.compositing import Hole, regular_edges
from ..data.drilling import COMPOSITE_COLUMNS, HOLE_COLUMNS, RECORD, ZEROS
from .desurvey_settings import DesurveySettings
from .drill_holes import DrillHole
from .hole_logs import Intervals

_MOST_COMPOSITES = 5_000_000


def composite_length(
    assays: list[Intervals], settings: DesurveySettings, feedback: Feedback
) -> float | None:
    """Return the length that was set, or else the commonest. It is None for benches."""
    assayed = [
        (own.bottoms - own.tops)[(np.isfinite(own.grades) & ~own.zeroed).any(axis=1)]
        for own in assays
    ]
    lengths = np.concatenate([np.empty(0), *assayed])
    if not len(lengths):
        raise InputError(
            tr(
                "No assayed interval belongs to a hole with a collar. Check that the tables "
                "name their holes alike, and that From and To are not swapped."
            )
        )
    length = settings.length
    if not (length or settings.bench_height):
        _, firsts, counts = np.unique(lengths.round(4), return_index=True, return_counts=True)
        commonest = lengths[firsts[counts.argmax()]]
        length = significant(commonest if commonest >= 1e-4 else lengths.mean(), 6)
        feedback.info(
            tr("The composites have the commonest length of the samples, {length:g}.").format(
                length=length
            )
        )
    return length


def require_few_enough(
    assays: dict[str, Intervals],
    ends: dict[str, float],
    length: float | None,
    settings: DesurveySettings,
) -> None:
    """Refuse a length or a bench height that would make too many composites."""
    total = sum(ends.values()) * settings.gaps_are_zero or sum(
        (own.bottoms - own.tops) @ np.isfinite(own.grades).any(axis=1) for own in assays.values()
    )
    if total > _MOST_COMPOSITES * (length or settings.bench_height or 1):
        raise InputError(tr("That makes over 5 million composites. Raise LENGTH or BENCH_HEIGHT."))


def composites_of(
    hole: DrillHole,
    run: Intervals,
    length: float | None,
    rock_field: str,
    settings: DesurveySettings,
) -> dict[str, Any]:
    """Return the columns of the composites of one run of rock, without those that have no assay."""
    tops, bottoms = run.tops, run.bottoms
    edges = regular_edges(tops.min(), bottoms.max(), length)
    if settings.bench_height:
        crossings = hole.trace.crossings(edges[-1], settings.bench_height).round(7)
        edges = np.union1d(edges, crossings[(crossings > edges[0]) & (crossings < edges[-1])])
    lengths, metals, zeros = np.zeros((3, len(settings.grades), len(edges) - 1))
    for number, (grades, zeroed) in enumerate(zip(run.grades.T, run.zeroed.T)):
        if (known := np.isfinite(grades)).any():
            lengths[number], metals[number] = Hole(
                tops[known], bottoms[known], grades[known]
            ).between(edges)
        if zeroed.any():
            zeros[number] = Hole(tops[known], bottoms[known], zeroed[known]).between(edges)[1]
    middles = hole.trace.at((edges[1:] + edges[:-1]) / 2)
    own = (
        np.full(len(middles), hole.name),
        edges[:-1],
        edges[1:],
        lengths.max(axis=0),
        *middles.T,
    )
    found = dict(zip(COMPOSITE_COLUMNS, own))
    if rock_field:
        found[free_name(rock_field)] = np.full(len(middles), run.rocks[0])
    names = list(map(free_name, settings.grades))
    found |= zip(names, ratio(metals, lengths))
    if len(names) > 1:
        found |= zip((f"{name}_length" for name in names), lengths)
    if settings.blanks_are_zero or settings.gaps_are_zero:
        found |= zip([f"{name}_{ZEROS}" for name in names] if names[1:] else [ZEROS], zeros)
    return {name: column[lengths.any(axis=0)] for name, column in found.items()}


def with_facts_of(hole: DrillHole, end: float, composites: dict[str, Any]) -> dict[str, Any]:
    """Return a hole's composites with its two ends, its depth and its unassayed length."""
    unassayed = max(round(end - composites["length"].sum(), 6), 0.0)
    facts = *hole.trace.at(np.array([0, end])).ravel(), end, unassayed
    count = len(composites["hole"])
    return composites | {name: np.full(count, fact) for name, fact in zip(HOLE_COLUMNS, facts)}


def stacked(parts: list[dict[str, Any]]) -> dict[str, Any]:
    """Join tables that have the same columns, one beneath another."""
    return {name: np.concatenate([each[name] for each in parts]) for name in parts[0]}


def free_name(name: str) -> str:
    """Return the name of a grade or a rock as a column, changed if a fixed column has it."""
    is_taken = name.lower() in (*COMPOSITE_COLUMNS, *HOLE_COLUMNS, RECORD, ZEROS)
    return f"{name}_1" if is_taken else name

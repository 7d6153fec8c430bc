"""What was logged down one hole: its assays, the gaps between them, and its rock types."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...formats.tables.table import column_of
from ..data.hole_tables import HoleTable
from ..data.series_groups import cell_text
from .depth_units import Depths
from .drill_holes import DrillHole, Flaw

_SLIVER = 1e-6  # a shorter gap is only rounding


class Intervals(NamedTuple):
    """Intervals are stretches of a hole, each with its grades and its rock type."""

    tops: Floats
    bottoms: Floats
    rocks: Any  # text, which is empty where none was logged
    grades: Floats  # (intervals, grades), with NaN for not sampled
    zeroed: Bools  # (intervals, grades): whether a 0 only stands in for a missing assay

    def take(self, rows: Ints) -> Intervals:
        """Return the intervals at these positions."""
        return Intervals(*(each[rows] for each in self))

    def gaps(self, end: float) -> tuple[Floats, Floats]:
        """Return the tops and bottoms of the stretches from the collar to `end` that none covers.

        The intervals must be in the order of their tops.
        """
        tops = np.r_[0, np.maximum.accumulate(self.bottoms)]
        bottoms = np.r_[self.tops, end]
        is_gap = bottoms - tops > _SLIVER
        return tops[is_gap], bottoms[is_gap]

    def with_gaps_as_zero(self, end: float) -> Intervals:
        """Return the intervals with one of grade 0 in each gap, in order down the hole."""
        tops, bottoms = self.gaps(end)
        shape = len(tops), self.grades.shape[1]
        gaps = tops, bottoms, np.full(len(tops), ""), np.zeros(shape), np.ones(shape, bool)
        every = Intervals(*map(np.concatenate, zip(self, gaps)))
        return every.take(np.lexsort((every.bottoms, every.tops)))

    def cut_by(self, log: RockLog) -> Intervals:
        """Return the intervals cut at the log's contacts, each piece with the log's rock type."""
        firsts = np.searchsorted(log.contacts, self.tops, side="right")
        counts = np.searchsorted(log.contacts, self.bottoms) - firsts + 1
        rows = np.repeat(np.arange(len(counts)), counts)
        layers = firsts[rows] + np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]
        edges = np.r_[-np.inf, log.contacts, np.inf]
        pieces = self.take(rows)._replace(
            tops=np.maximum(self.tops[rows], edges[layers]),
            bottoms=np.minimum(self.bottoms[rows], edges[layers + 1]),
            rocks=log.rocks[layers],
        )
        return pieces.take(np.lexsort((pieces.bottoms, pieces.tops)))

    def runs(self) -> list[Intervals]:
        """Split them into runs of one rock each, and keep only those that have a grade."""
        rocks, has_grade = np.char.lower(self.rocks), np.isfinite(self.grades).any(axis=1)
        runs = np.split(np.arange(len(rocks)), np.flatnonzero(rocks[1:] != rocks[:-1]) + 1)
        return [self.take(run[has_grade[run]]) for run in runs if has_grade[run].any()]


class RockLog(NamedTuple):
    """A RockLog holds the depths at which a hole's rock may change, and the rock between them."""

    contacts: Floats
    rocks: Any  # one more than the contacts, since the first and the last are beyond the log

    @classmethod
    def empty(cls) -> RockLog:
        """Return the log of a hole whose rock was not logged."""
        return cls(np.empty(0), np.array([""]))


def rock_logs(
    table: HoleTable, depths: Depths, flaws: list[Flaw], feedback: Feedback
) -> dict[str, RockLog]:
    """Read a lithology table into a log for each hole, by its name in lower case.

    Where intervals overlap, the shorter counts, since it is usually a vein or a dyke within the
    longer. What is wrong is added to `flaws`.
    """
    table.announce(["hole", "from", "to", "rock"], feedback)
    tops, bottoms = (depths.down(table, role).round(9) for role in ("from", "to"))
    rocks = np.array([cell_text(cell) for cell in column_of(table.columns, table.name("rock"))])
    names, logs = table.hole_names(), {}
    is_sound = (tops >= 0) & (tops < bottoms) & (bottoms < np.inf)
    for key, rows in table.rows_by_hole().items():
        feedback.check()
        name, own = names[rows[0]], rows[is_sound[rows]]
        flaws += [
            Flaw(name, "bad lithology", tops[row], bottoms[row]) for row in rows[~is_sound[rows]]
        ]
        contacts = np.unique([tops[own], bottoms[own]])
        layers = np.full(len(contacts) + 1, "", rocks.dtype)
        for row in own[np.lexsort((rocks[own], tops[own] - bottoms[own]))]:
            span = slice(*np.searchsorted(contacts, [tops[row], bottoms[row]]) + 1)
            if {each.lower() for each in layers[span]} - {"", rocks[row].lower()}:
                flaws.append(Flaw(name, "lithology overlap", tops[row], bottoms[row]))
            layers[span] = rocks[row] or layers[span]
        logs[key] = RockLog(contacts, layers)
    return logs


def logs_of_holes(
    table: HoleTable,
    depths: Depths,
    holes: dict[str, DrillHole],
    assays: dict[str, Intervals],
    flaws: list[Flaw],
    feedback: Feedback,
) -> dict[str, RockLog]:
    """Read the logs as `rock_logs` does, and add the holes that only one table has to `flaws`."""
    logs = rock_logs(table, depths, flaws, feedback)
    if not any(len(log.contacts) for key, log in logs.items() if key in holes):
        raise InputError(
            tr(
                "No row of LITHOLOGY belongs to a hole with a collar. Check that the tables "
                "name their holes alike, and that From and To are not swapped."
            )
        )
    spelt = {name.casefold(): name for name in table.hole_names()}
    flaws += [Flaw(spelt[key], "lithology without collar") for key in logs if key not in holes]
    flaws += [
        Flaw(holes[key].name, "no lithology")
        for key, own in assays.items()
        if len(own.tops) and key not in logs
    ]
    return logs


def source_of_rock(field: str, lithology: HoleTable | None) -> tuple[str, HoleTable | None]:
    """Return the name of the rock's column, and the lithology table with that column chosen."""
    if lithology is None:
        return field, None
    if field and not lithology.chosen.get("rock"):
        if field.strip().lower() not in {name.strip().lower() for name in lithology.columns}:
            raise InputError(
                tr(
                    'With LITHOLOGY, the rock comes from that table, which has no column "{name}". '
                    "Clear ROCK_FIELD, or set it to one of: {names}."
                ).format(name=field, names=", ".join(lithology.columns))
            )
        lithology = replace(lithology, chosen={**lithology.chosen, "rock": field})
    return lithology.name("rock"), lithology

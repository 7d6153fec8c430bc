"""From a table of drill-hole intervals to composites."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader
from ...core.mining.compositing import Hole
from ...formats.reports.page import Report, labelled
from ...formats.reports.samples import composite_report
from ...formats.tables.table import Columns, column_of
from ..data.series_groups import cell_text


class IntervalFields(NamedTuple):
    """IntervalFields name the columns with each interval's hole, depths and grade."""

    hole: str
    top: str
    bottom: str
    grade: str


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    return {"HOLES": tr("Holes"), "GAPS": tr("Gaps"), "OVERLAPS": tr("Overlaps")}


class Compositing:
    """A Compositing averages a table's intervals to composites, and lists its gaps and overlaps."""

    def __init__(
        self,
        table: Columns,
        fields: IntervalFields,
        length: float | None,
        numbers: NumberReader,
        feedback: Feedback,
    ) -> None:
        self._name = fields.grade
        tops, bottoms = (
            numbers.plain_column(name, column_of(table, name), feedback) for name in fields[1:3]
        )
        grades = numbers.column(fields.grade, column_of(table, fields.grade), feedback)
        holes = _usable_rows(
            list(map(cell_text, column_of(table, fields.hole))), tops, bottoms, grades, feedback
        )
        used = np.concatenate(list(holes.values()))
        self._intervals = (bottoms - tops)[used], grades[used]

        composites, flaws = [], []
        for name, rows in holes.items():
            feedback.check()
            hole = Hole(tops[rows], bottoms[rows], grades[rows])
            composites += [
                (name, *each, each.length * each.grade) for each in hole.composites(length)
            ]
            flaws += [(name, *flaw) for flaw in hole.flaws()]
        self.composites = dict(
            zip(("hole", "from", "to", "length", "grade", "accum"), zip(*composites))
        )
        kinds = (("hole", str), ("kind", str), ("from", float), ("to", float))
        self.flaws: dict[str, Any] = {
            name: np.array([flaw[n] for flaw in flaws], kind)
            for n, (name, kind) in enumerate(kinds)
        }
        gaps = int((self.flaws["kind"] == "gap").sum())
        self.numbers = {"HOLES": len(holes), "GAPS": gaps, "OVERLAPS": len(flaws) - gaps}
        if flaws:
            feedback.warn(
                tr(
                    "Gaps, which count as not sampled: {GAPS}. Overlaps, which are averaged: "
                    '{OVERLAPS}. The first flaw is in hole "{0}" from {2:g} to {3:g}.'
                ).format(*flaws[0], **self.numbers)
            )

    def report(self) -> Report:
        """Make a page that compares the composites with the intervals, and lists the flaws."""
        after = np.array(self.composites["length"]), np.array(self.composites["grade"])
        facts = labelled(number_labels(), self.numbers)
        return composite_report(self._name, self._intervals, after, self.flaws, facts)


def _usable_rows(
    holes: list[str], tops: Floats, bottoms: Floats, grades: Floats, feedback: Feedback
) -> dict[str, list[int]]:
    rows = defaultdict(list)
    for row in np.flatnonzero(np.isfinite([tops, bottoms, grades]).all(axis=0)):
        if bottoms[row] < tops[row]:
            raise InputError(
                tr(
                    'Hole "{hole}" has an interval from {top:g} up to {bottom:g}. Correct it, or '
                    "check that the From and To fields are not swapped."
                ).format(hole=holes[row], top=tops[row], bottom=bottoms[row])
            )
        if holes[row] and bottoms[row] - tops[row] > 1e-8:
            rows[holes[row]].append(int(row))
    if not rows:
        raise InputError(tr("No interval has a hole, a length and a value. Check the four fields."))
    if skipped := len(holes) - sum(map(len, rows.values())):
        feedback.warn(
            tr("Intervals skipped for lack of a hole, a length or a value: {count}.").format(
                count=skipped
            )
        )
    return rows

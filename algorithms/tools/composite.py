"""jazida:composite"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFields

from ...core.arrays import Floats
from ...core.composite import Hole
from ...core.messages import InputError, tr
from ...formats.reports.samples import composite_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..compat import plain
from ..inputs.features import features_of, field_index
from ..inputs.samples import number_parameters, number_reader
from ..outputs.features import extended, write_rows, write_table
from ..parameters import Parameter
from ..run import Run


class _Intervals(NamedTuple):
    rows: dict[str, list[int]]  # the usable ones of each hole
    collars: dict[str, Any]
    tops: Floats
    bottoms: Floats
    grades: Floats


class CompositeAlgorithm(Algorithm):
    key = "composite"
    section = Group.SAMPLES

    def about(self) -> About:
        return About(
            tr("Composite drill holes"),
            tr(
                "Averages the intervals of drill holes to a regular length, or to one thickness "
                "and grade a hole. Gaps count as not sampled, and overlapping intervals are "
                "averaged; both are reported. Each result keeps the geometry of its hole's first "
                "row, so points can be mapped at once."
            ),
            tr("drill hole, borehole, interval, assay, regularise, thickness, accumulation"),
        )

    def parameters(self) -> Iterable[Parameter]:
        help_text = tr("A table or layer with a row for each interval.")
        yield define.source("INPUT", tr("Intervals"), help_text, define.TABLE, optional=False)
        for name, label, help_text in (
            ("HOLE_FIELD", tr("Hole"), tr("The name or number of the hole.")),
            ("FROM_FIELD", tr("From"), tr("The depth of the interval's top.")),
            ("TO_FIELD", tr("To"), tr("The depth of the interval's bottom.")),
            ("FIELD", tr("Value field"), tr("The grade of the interval.")),
        ):
            yield define.field(name, label, help_text, optional=False)
        help_text = tr("Measured from the top of the first interval. Unset, one composite a hole.")
        yield define.number("LENGTH", tr("Composite length"), help_text)
        yield from number_parameters()
        help_text = tr("Hole, from, to, the length that was sampled, grade, and length × grade.")
        yield define.sink("OUTPUT", tr("Composites"), help_text, define.TABLE)
        help_text = tr("The hole, the kind and the depths of each.")
        yield define.sink("FLAWS", tr("Gaps and overlaps"), help_text, define.TABLE, False)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {"HOLES": tr("Holes"), "GAPS": tr("Gaps"), "OVERLAPS": tr("Overlaps")}

    def compute(self, run: Run) -> Outputs:
        source, intervals = run.source("INPUT"), _read_intervals(run)
        composites, flaws = [], []
        for name, rows in intervals.rows.items():
            run.feedback.check()
            hole = Hole(intervals.tops[rows], intervals.bottoms[rows], intervals.grades[rows])
            for each in hole.composites(run.optional_number("LENGTH")):
                composites.append((name, *each, each.length * each.grade))
            flaws += [(name, *flaw) for flaw in hole.flaws()]

        run.ensure("OUTPUT")
        table = dict(zip(("hole", "from", "to", "length", "grade", "accum"), zip(*composites)))
        located = ((intervals.collars.get(row[0]), row) for row in composites)
        fields = extended(QgsFields(), table, run)
        write_rows(run, "OUTPUT", fields, source.wkbType(), source.sourceCrs(), located)
        kinds = (("hole", str), ("kind", str), ("from", float), ("to", float))
        flawed: dict[str, Any] = {
            name: np.array([flaw[n] for flaw in flaws], kind)
            for n, (name, kind) in enumerate(kinds)
        }
        write_table(run, "FLAWS", flawed)
        gaps = int((flawed["kind"] == "gap").sum())
        numbers = {"HOLES": len(intervals.rows), "GAPS": gaps, "OVERLAPS": len(flaws) - gaps}
        if flaws:
            run.feedback.warn(
                tr(
                    "There are {GAPS} gaps, which count as not sampled, and {OVERLAPS} overlaps, "
                    'which are averaged. The first is in hole "{0}" from {2:g} to {3:g}.'
                ).format(*flaws[0], **numbers)
            )
        if run.is_set("REPORT"):
            used = np.concatenate(list(intervals.rows.values()))
            before = (intervals.bottoms - intervals.tops)[used], intervals.grades[used]
            after = np.array(table["length"]), np.array(table["grade"])
            facts = self.labelled(numbers)
            run.write_report(composite_report(run.text("FIELD"), before, after, flawed, facts))
        return numbers


def _read_intervals(run: Run) -> _Intervals:
    source = run.source("INPUT")
    names = [run.text(name) for name in ("HOLE_FIELD", "FROM_FIELD", "TO_FIELD", "FIELD")]
    indexes = [field_index(source.fields(), name) for name in names]
    holes, cells = [], []
    collars: dict[str, Any] = {}
    for feature in features_of(source, run.feedback):
        hole, *numbers = (plain(feature.attribute(index)) for index in indexes)
        holes.append(
            "" if hole is None else f"{hole:.15g}" if type(hole) is float else str(hole).strip()
        )
        cells.append(numbers)
        if feature.hasGeometry():
            collars.setdefault(holes[-1], feature.geometry())
    for_grades = number_reader(run)
    for_depths = replace(for_grades, no_data=None)  # a code such as 0 is a real depth
    tops, bottoms, grades = (
        reader.column(name, [row[n] for row in cells], run.feedback)
        for n, (name, reader) in enumerate(zip(names[1:], (for_depths, for_depths, for_grades)))
    )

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
    skipped = len(cells) - sum(map(len, rows.values()))
    if not rows:
        raise InputError(tr("No interval has a hole, a length and a value. Check the four fields."))
    if skipped:
        run.feedback.warn(
            tr("Intervals skipped for lack of a hole, a length or a value: {count}.").format(
                count=skipped
            )
        )
    return _Intervals(rows, collars, tops, bottoms, grades)

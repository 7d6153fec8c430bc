"""Reading the assays of each drill hole, and saying how much of the core they leave out."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.mining.compositing import Hole
from ...formats.tables.table import column_of
from ..data.hole_tables import HoleTable
from ..data.series_groups import cell_text
from .depth_units import Depths
from .desurvey_settings import DesurveySettings
from .drill_holes import DrillHole, Flaw
from .hole_logs import Intervals, RockLog

_MOST_CODES = 12
_MUCH_UNASSAYED = 0.05  # of the core
# Surveys often end with a made-up depth, far beyond the hole. One is believed up to this many
# times the deepest interval of any hole.
_BELIEVED_DEPTH = 1.5


def read_assays(
    table: HoleTable,
    settings: DesurveySettings,
    depths: Depths,
    rock_field: str,
    feedback: Feedback,
) -> Intervals:
    """Read the depths, the grades and any rock type of every row of the table of intervals."""
    reader = settings.reader
    if not settings.grades:
        raise InputError(tr("No field was chosen. Set FIELDS."))
    table.announce(["hole", "from", "to"], feedback)
    tops, bottoms = (depths.down(table, role).round(9) for role in ("from", "to"))
    grades = np.transpose(
        [reader.column(name, column_of(table.columns, name), feedback) for name in settings.grades]
    )
    for name, own in zip(settings.grades, grades.T):
        _warn_of_codes(name, own, feedback)
        text = (
            tr('Blank assays of "{name}", taken as 0: {count}.')
            if settings.blanks_are_zero
            else tr('Blank assays of "{name}", taken as not sampled: {count}.')
        )
        if count := np.isnan(own).sum():
            feedback.info(text.format(name=name, count=count))
    zeroed = np.isnan(grades) & settings.blanks_are_zero
    cells = column_of(table.columns, rock_field) if rock_field else [None] * len(tops)
    rocks = np.array([cell_text(cell) for cell in cells], str)
    return Intervals(tops, bottoms, rocks, np.where(zeroed, 0, grades), zeroed)


def assays_by_hole(
    every: Intervals, table: HoleTable, holes: dict[str, DrillHole], flaws: list[Flaw]
) -> dict[str, Intervals]:
    """Return the usable intervals of each hole with a collar, even if it has none.

    What is wrong is added to `flaws`.
    """
    names, rows = table.hole_names(), table.rows_by_hole()
    flaws += [Flaw(names[own[0]], "no collar") for key, own in rows.items() if key not in holes]
    bare = [key for key in holes if key not in rows]
    flaws += [Flaw(holes[key].name, "no intervals") for key in bare]
    rows |= {key: np.empty(0, np.intp) for key in bare}
    return {
        key: _usable(holes[key].name, every.take(own), flaws)
        for key, own in rows.items()
        if key in holes
    }


def final_depths(
    holes: dict[str, DrillHole], assays: dict[str, Intervals], logs: dict[str, RockLog]
) -> dict[str, float]:
    """Return each hole's final depth, which is the deepest that any table gives, or else 0."""
    ends = {
        key: np.r_[0, own.bottoms, logs.get(key, RockLog.empty()).contacts].max()
        for key, own in assays.items()
    }
    believed = _BELIEVED_DEPTH * max(ends.values())
    for key, hole in holes.items():
        stations = hole.trace.stations
        stated = hole.depth if 0 < hole.depth < np.inf else stations[stations <= believed].max()
        ends[key] = round(float(max(ends[key], stated)), 9)
    return ends


def tell_of_unassayed_core(
    assays: dict[str, Intervals],
    ends: dict[str, float],
    settings: DesurveySettings,
    feedback: Feedback,
) -> None:
    """Warn if much core counts as not sampled, and name the setting that makes it barren."""
    drilled = sum(ends.values())
    gaps = sum(-np.subtract(*own.gaps(ends[key])).sum() for key, own in assays.items())
    blanks = sum((own.bottoms - own.tops) @ np.isnan(own.grades) for own in assays.values())
    if gaps and settings.gaps_are_zero:
        text = tr("{share:.0%} of the core has no row in the intervals, and is taken as 0.")
        feedback.info(text.format(share=gaps / drilled))
    elif gaps > _MUCH_UNASSAYED * drilled:
        feedback.warn(
            tr(
                "{share:.0%} of the core has no row in the intervals. If it was left unassayed "
                "for being barren, turn GAPS_ARE_ZERO on. Otherwise, where it lies between "
                "assays, it takes their grades."
            ).format(share=gaps / drilled)
        )
    for name, blank in zip(settings.grades, np.atleast_1d(blanks)):
        if blank > _MUCH_UNASSAYED * drilled:
            feedback.warn(
                tr(
                    '{share:.0%} of the core is blank in "{name}". If it was left unassayed '
                    "for being barren, turn BLANKS_ARE_ZERO on. Otherwise, where it lies "
                    "between assays, it takes their grades."
                ).format(share=blank / drilled, name=name)
            )
    if settings.gaps_are_zero and (unknown := sum(not end for end in ends.values())):
        feedback.warn(
            tr(
                "Holes that can't be taken as 0, since no table gives their depth: {count}. "
                'Give the collars a column "depth".'
            ).format(count=unknown)
        )


def _usable(name: str, own: Intervals, flaws: list[Flaw]) -> Intervals:
    """Return a hole's intervals in order down it, without bad ones and exact repeats."""
    tops, bottoms, seen, kept = own.tops, own.bottoms, set(), []
    for row in np.lexsort((bottoms, tops)):
        content = tops[row], bottoms[row], own.rocks[row], own.grades[row].tobytes()
        if not 0 <= tops[row] < bottoms[row] < np.inf:
            flaws.append(Flaw(name, "bad interval", *content[:2]))
        elif content in seen:
            flaws.append(Flaw(name, "repeated interval", *content[:2]))
        else:
            seen.add(content)
            kept.append(row)
    if kept:
        flaws += [Flaw(name, *each) for each in Hole(tops[kept], bottoms[kept], tops[kept]).flaws()]
    return own.take(np.array(kept, np.intp))


def _warn_of_codes(name: str, grades: Floats, feedback: Feedback) -> None:
    """Warn of negative assays, which nothing could tell from grades once they are averaged."""
    codes, counts = np.unique(grades[grades < 0], return_counts=True)
    # A variable that may truly be negative has many different such values.
    if 0 < len(codes) <= _MOST_CODES:
        feedback.warn(
            tr(
                'Negative assays of "{name}", such as {code:g}, are averaged into the composites: '
                "{count}. If that is a code for no sample, set NODATA_VALUE to it. If they mean "
                "below a limit, turn NEGATIVE_LIMITS on and set BELOW_LIMIT."
            ).format(name=name, code=codes[counts.argmax()], count=counts.sum())
        )

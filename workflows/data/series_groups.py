"""Splitting a table's rows by the values of a field, such as dates, in their natural order."""

from __future__ import annotations

import math
import re
from datetime import date, datetime, time, timedelta, timezone
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.number_text import MISSING, tidy
from ...core.base.numbers import Cells
from .dates import MONTHS, Moment, read_moment, read_time_of_day

Period = tuple[datetime, datetime]  # from its start to that of the next

_NAMED_FOR_YEARS = re.compile(r"year|yr|(^|[_ ])ano", re.I)
_FEWEST_FOR_A_MAP = 3


class DateGrouping(IntEnum):
    """A DateGrouping says which dates make one group: equal ones, or a day's, month's or year's."""

    EXACT = 0
    DAY = 1
    MONTH = 2
    YEAR = 3


class Group(NamedTuple):
    """A Group is the rows that share a value of a field. If that is a date, it has a period."""

    name: str
    rows: Ints
    period: Period | None = None


def groups_of(
    field: str, cells: Cells, feedback: Feedback, dates_by: DateGrouping = DateGrouping.EXACT
) -> list[Group]:
    """Return the groups of the rows in order. Where most are dates, any others come after them."""
    if dates_by is not DateGrouping.EXACT:  # a day is that of the place, and not of Greenwich
        cells = [
            each.replace(tzinfo=None) if isinstance(each, datetime) else each for each in cells
        ]
    rows: dict[str, list[int]] = {}
    for row, cell in enumerate(cells):
        rows.setdefault(cell_text(cell), []).append(row)
    known = {text: len(its) for text, its in rows.items() if tidy(text) not in MISSING}
    moments = _moments(field, known, dates_by, feedback)
    # Among names, "NA" or "none" may be one.
    kept = known if moments else rows.keys() - {""}
    if lacking := sum(len(its) for text, its in rows.items() if text not in kept):
        feedback.warn(
            tr('Rows skipped for an empty "{name}": {count}.').format(name=field, count=lacking)
        )
    others = sorted((text for text in kept if text not in moments), key=_natural)
    if others and moments:
        feedback.warn(
            tr(
                'Rows whose "{name}" is not a possible date, such as "{text}": {count}. They are '
                "grouped by that text, after the dates. If they are mistakes, correct them."
            ).format(name=field, text=others[0][:40], count=sum(map(known.__getitem__, others)))
        )
    elif others and dates_by is not DateGrouping.EXACT:
        raise InputError(
            tr(
                'The field "{name}" has values such as "{text}", which are not dates. Rewrite them '
                "as 2025-12-31, or leave GROUP_DATES_BY unset."
            ).format(name=field, text=others[0][:40])
        )
    dated = _dated_groups(moments, rows, dates_by) if moments else []
    return dated + [Group(text, np.array(rows[text])) for text in others]


def suggest_wider_dates(
    field: str, cells: Cells, groups: list[Group], dates_by: DateGrouping, feedback: Feedback
) -> None:
    """Point to GROUP_DATES_BY where it would help, and stop if no map can be made without it."""
    stranded, total = _rows_in_small_groups(groups), sum(len(each.rows) for each in groups)
    if not stranded:
        return
    # A stray date is no reason to merge whole months, but a stray hour is one to merge its day.
    wider = list(DateGrouping)[dates_by + 1 : None if stranded > total / 2 else 2]
    for step in wider if groups[0].period else ():
        if _rows_in_small_groups(groups_of(field, cells, Quiet(feedback), step)) <= stranded / 2:
            text = tr(
                '{count} of {total} rows share their date and time in "{name}" with too few others '
                "for a map. To map the readings of each {step} together, set GROUP_DATES_BY to "
                '"{step}".'
            ).format(
                count=stranded,
                total=total,
                name=field,
                step=(tr("day"), tr("month"), tr("year"))[step - 1],
            )
            if stranded == total:
                raise InputError(text)
            feedback.warn(text)
            return


def cell_text(cell: Any) -> str:
    """Return a cell as the name of a group or a hole. It is empty for NULL."""
    if isinstance(cell, np.datetime64):
        cell = cell.astype("datetime64[s]").item()
    if isinstance(cell, datetime) and cell.tzinfo:
        cell = cell.astimezone(timezone.utc).replace(tzinfo=None)
    if isinstance(cell, date):
        return cell.isoformat()
    if isinstance(cell, (float, np.floating)):
        return f"{cell:.15g}" if math.isfinite(cell) else ""
    return "" if cell is None else " ".join(str(cell).split())


def _rows_in_small_groups(groups: list[Group]) -> int:
    return sum(len(each.rows) for each in groups if len(each.rows) < _FEWEST_FOR_A_MAP)


def _natural(text: str) -> tuple[float, list[str], str]:
    """Return a key that sorts numbers by size, months and hours in turn, and "w2" before "w10"."""
    if text.casefold() in MONTHS:
        return MONTHS[text.casefold()], [], text
    if (clock := read_time_of_day(text)) is not None:
        return clock / timedelta(hours=1), [], text
    is_number = re.fullmatch(r"-?\d+([.,]\d+)?", text, re.ASCII)
    parts = re.split(r"([0-9]+)", text.casefold())
    padded = [part.zfill(30) if n % 2 else part for n, part in enumerate(parts)]
    return float(text.replace(",", ".")) if is_number else math.inf, padded, text


def _moments(
    field: str, counts: dict[str, int], dates_by: DateGrouping, feedback: Feedback
) -> dict[str, Moment]:
    """Return the moment of each text that is a date, or nothing unless most rows have one."""

    def rows_of(reading: dict[str, Moment]) -> int:
        return sum(counts[text] for text in reading)

    half, are_dates = sum(counts.values()) / 2, dates_by is not DateGrouping.EXACT
    if are_dates or _NAMED_FOR_YEARS.search(field):
        years = filter(re.compile("[12][0-9]{3}").fullmatch, counts)
        found = {text: Moment(datetime(int(text), 1, 1), parts=1) for text in years}
        if rows_of(found) > half:
            return found
    if all(re.fullmatch(r"\d+\.\d+", each) for each in counts):  # such as 2025.5
        return {}
    # 20251231 could be any code, unless the user says that the field has dates.
    written = {
        text: re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text) if are_dates else text
        for text in sorted(counts, key=_natural)
    }
    day_first, month_first = (
        {text: moment for text, its in written.items() if (moment := read_moment(its, order))}
        for order in (False, True)
    )
    lead = rows_of(day_first) - rows_of(month_first)
    chosen, other = (day_first, month_first) if lead >= 0 else (month_first, day_first)
    if rows_of(chosen) <= half:
        return {}
    unclear = [text for text, moment in chosen.items() if other.get(text, moment) != moment]
    # One row can't settle the order, since it may be a slip of the hand.
    if unclear and (lead == 0 or (abs(lead) == 1 and max(counts.values()) > 1)):
        text = (
            tr(
                'The dates in "{name}", such as {text}, were read with the day first. If they have '
                "the month first, rewrite them as 2025-12-31."
            )
            if lead >= 0
            else tr(
                'The dates in "{name}", such as {text}, were read with the month first. If they '
                "have the day first, rewrite them as 2025-12-31."
            )
        )
        feedback.warn(text.format(name=field, text=unclear[0]))
    return chosen


def _dated_groups(
    moments: dict[str, Moment], rows: dict[str, list[int]], dates_by: DateGrouping
) -> list[Group]:
    parts = max(each.parts for each in moments.values())
    if dates_by is not DateGrouping.EXACT:
        parts = min(parts, {DateGrouping.YEAR: 1, DateGrouping.MONTH: 2}.get(dates_by, 3))
    merged: dict[datetime, list[int]] = {}
    for text, (local, ahead, _) in moments.items():
        month, day = local.month if parts > 1 else 1, local.day if parts > 2 else 1
        first_day = datetime(local.year, month, day)
        start = local - ahead if dates_by is DateGrouping.EXACT else first_day
        merged.setdefault(start, []).extend(rows[text])
    starts = sorted(merged)
    usual_step = timedelta(days={DateGrouping.MONTH: 31, DateGrouping.YEAR: 365}.get(dates_by, 1))
    last_step = starts[-1] - starts[-2] if len(starts) > 1 else usual_step
    ends = [*starts[1:], starts[-1] + min(last_step, datetime.max - starts[-1])]
    # Names are in the international form, and no more precise than the dates are.
    has_hours = any(each.time() != time() for each in starts)
    letters = None if has_hours else {1: 4, 2: 7, 3: 10}[parts]
    return [
        Group(start.isoformat(" ")[:letters], np.sort(merged[start]), (start, end))
        for start, end in zip(starts, ends)
    ]

"""Splitting a table's rows by the values of a field, such as dates, in their natural order."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Ints
from ...core.base.messages import Feedback, tr
from ...core.base.numbers import Cells

Period = tuple[datetime, datetime]  # from its start to that of the next

_CLOCK = r"(?:[ T](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?Z?)?"
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?" + _CLOCK, re.ASCII)
_YEAR_LAST = re.compile(r"(?:(\d\d?)[-/.])?(\d\d?)[-/.](\d{4}|\d\d)" + _CLOCK, re.ASCII)
_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
)
_MONTHS = {
    name[:letters]: number
    for names in _MONTH_NAMES
    for number, name in enumerate(names.split(), start=1)
    for letters in (3, 4, len(name))
}
_CENTURY_TURNS_AT = 69  # a year of two digits from this on is of the 1900s, as POSIX has it
_NAMED_FOR_YEARS = re.compile(r"year|yr|(^|[_ ])ano", re.I)


class Group(NamedTuple):
    name: str
    rows: Ints
    period: Period | None = None


def groups_of(field: str, cells: Cells, feedback: Feedback) -> list[Group]:
    texts = [cell_text(cell) for cell in cells]
    if lacking := texts.count(""):
        feedback.warn(
            tr('Rows skipped for an empty "{name}": {count}.').format(name=field, count=lacking)
        )
    distinct = sorted(set(texts) - {""}, key=_natural)
    moments = _moments(field, distinct, feedback)
    keys: dict[str, Any] = moments or {text: position for position, text in enumerate(distinct)}
    order = sorted(set(keys.values()))
    rows: dict[Any, list[int]] = {key: [] for key in order}
    for row, text in enumerate(texts):
        if text:
            rows[keys[text]].append(row)
    if not moments:
        return [Group(distinct[key], np.array(rows[key])) for key in order]
    last_step = order[-1] - order[-2] if len(order) > 1 else timedelta(days=1)
    ends = [*order[1:], order[-1] + min(last_step, datetime.max - order[-1])]
    names = _names(order, distinct)
    return [
        Group(name, np.array(rows[start]), (start, end))
        for name, start, end in zip(names, order, ends)
    ]


def cell_text(cell: Any) -> str:
    if isinstance(cell, np.datetime64):
        cell = cell.astype("datetime64[s]").item()
    if isinstance(cell, datetime) and cell.tzinfo:
        cell = cell.astimezone(timezone.utc).replace(tzinfo=None)
    if isinstance(cell, date):
        return cell.isoformat()
    if isinstance(cell, (float, np.floating)):
        return f"{cell:.15g}" if math.isfinite(cell) else ""
    return "" if cell is None else " ".join(str(cell).split())


def _natural(text: str) -> tuple[float, list[str], str]:
    """Numbers by their size, "well 2" before "well 10"; and months as in the calendar."""
    if text.casefold() in _MONTHS:
        return _MONTHS[text.casefold()], [], text
    is_number = re.fullmatch(r"-?\d+([.,]\d+)?", text, re.ASCII)
    parts = re.split(r"([0-9]+)", text.casefold())
    padded = [part.zfill(30) if n % 2 else part for n, part in enumerate(parts)]
    return float(text.replace(",", ".")) if is_number else math.inf, padded, text


def _moments(field: str, texts: list[str], feedback: Feedback) -> dict[str, datetime]:
    """Empty, unless every one is a date."""
    if _NAMED_FOR_YEARS.search(field) and all(
        re.fullmatch(r"[12][0-9]{3}", each) for each in texts
    ):
        return {text: datetime(int(text), 1, 1) for text in texts}
    if all(re.fullmatch(r"\d+\.\d+", each) for each in texts):  # such as 2025.5
        return {}
    readings = [_all_read(texts, month_first) for month_first in (False, True)]
    if all(readings) and readings[0] != readings[1]:
        feedback.warn(
            tr(
                'The dates in "{name}", such as {text}, were read with the day first. If they have '
                "the month first, rewrite them as 2025-12-31."
            ).format(name=field, text=texts[0])
        )
    return readings[0] or readings[1]


def _all_read(texts: list[str], month_first: bool) -> dict[str, datetime]:
    with suppress(ValueError):
        return {text: _moment(text, month_first) for text in texts}
    return {}


def _moment(text: str, month_first: bool) -> datetime:
    words = re.findall(r"[^\W\d_]+|[0-9]+", text.casefold().replace(" de ", " "))
    named = [_MONTHS[each] for each in words if each in _MONTHS]
    numbers = [w for w in words if w.isdecimal()]
    if len(named) == 1 and len(words) == len(numbers) + 1 and len(numbers) in (1, 2):
        *days, last = sorted(numbers, key=lambda each: len(each) > 2)
        text, month_first = "/".join([*days, str(named[0]), last]), False
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day, *clock = found.groups()
    elif found := _YEAR_LAST.fullmatch(text):
        day, month, year, *clock = found.groups()
        if len(year) == 2:
            if not day:  # such as 1-12, which may be anything
                raise ValueError(text)
            year = ("19" if int(year) >= _CENTURY_TURNS_AT else "20") + year
        day, month = (month, day) if day and month_first else (day, month)
    else:
        raise ValueError(text)
    hour, minute, second = (int(each or 0) for each in clock)
    return datetime(int(year), int(month), int(day or 1), hour, minute, second)


def _names(moments: list[datetime], texts: list[str]) -> list[str]:
    """In the international form, and no more precise than they were given."""
    if any(each.time() != time() for each in moments):
        return [each.isoformat(" ") for each in moments]
    parts = max(len(re.findall(r"\d+|[^\W\d_]{3,}", text)) for text in texts)
    return [each.isoformat()[: {1: 4, 2: 7}.get(parts, 10)] for each in moments]

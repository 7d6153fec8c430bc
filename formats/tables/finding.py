"""Finding the table among the rows of a text file or a sheet, with its titles, units and notes."""

from __future__ import annotations

import datetime
import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from ...core.base.angles import read_angle
from ...core.base.laboratory import Finding, read_result
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.number_text import MISSING, tidy
from .table import Columns

_LIKE_A_NUMBER = re.compile(r"[<>+\-−]?[\d.,\s'’]*\d([eE][+-]?\d+)?")
# These could be angles, but are likelier names, as of the seam "S1" or the depths "0-20".
_LIKE_A_NAME = re.compile(r"[A-Za-z] ?\d+|\d+[A-Za-z]|\d+ ?- ?\d+")
_ROWS_TO_JUDGE_BY = 20
_LONGEST_NUMBER = 60  # characters


class Row(NamedTuple):
    """A Row is a line of a file or a sheet that has something in it."""

    line: int
    cells: list[Any]  # "" where empty, and none of those at the end

    @classmethod
    def of(cls, line: int, cells: Sequence[Any]) -> Row:
        """Return the row with its texts stripped, and without the empty cells at its end."""
        kept = [each.strip() if isinstance(each, str) else each for each in cells]
        kept = ["" if each is None else each for each in kept]
        while kept and kept[-1] == "":
            kept.pop()
        return cls(line, kept)


class FoundTable(NamedTuple):
    """A FoundTable is a header with the rows that belong to it."""

    header: Row
    names: list[str]
    rows: list[Row]

    def columns(self) -> Columns:
        """Return the cells under each name. Any that lie beside the table are left out."""
        width = len(self.names)
        padded = (cells + [""] * (width - len(cells)) for _, cells in self.rows)
        return dict(zip(self.names, zip(*padded)))


def find_table(rows: Sequence[Row], feedback: Feedback) -> FoundTable:
    """Return the table in these rows, and report what was skipped around it."""
    first = _first_sample(rows)
    width = Counter(len(cells) for _, cells in rows[first:]).most_common(1)[0][0]
    position = _header(rows[:first], width)
    header = rows[position]
    names = _unique(header.cells)
    # Between the header and the first row with two numbers are units, or samples with gaps.
    early = [row for row in rows[position + 1 : first] if _is_sample_with_gaps(row, rows[first:])]
    if skipped := first - 1 - len(early):
        feedback.info(
            tr("Lines above the samples that were skipped: {count}.").format(count=skipped)
        )
    end = len(rows)
    while not numbers_in(rows[end - 1].cells) and _filled(rows[end - 1].cells) == 1:
        end -= 1
    if end < len(rows):
        feedback.info(
            tr("Lines below the samples that were skipped: {count}.").format(count=len(rows) - end)
        )
    body = [row for row in (*early, *rows[first:end]) if row.cells != header.cells]
    if beside := [row for row in body if len(row.cells) > len(names)]:
        feedback.info(
            tr(
                'Lines with cells beside the table, under no header: {count}, such as "{text}" in '
                "line {line}. Those cells are not read."
            ).format(count=len(beside), text=str(beside[0].cells[-1])[:40], line=beside[0].line)
        )
    return FoundTable(header, names, [row for row in body if _filled(row.cells[: len(names)])])


def has_table(rows: Sequence[Row]) -> bool:
    """Return whether there is a row with two numbers, which a cover or a page of notes lacks."""
    return any(numbers_in(cells) >= 2 for _, cells in rows)


def numbers_in(cells: Sequence[Any]) -> int:
    """Count the cells that hold a number, an angle, or a laboratory's result with its number."""
    return sum(map(is_number, cells))


def is_number(cell: Any) -> bool:
    """Return whether the cell holds a number, an angle, or a laboratory's result with one."""
    if not isinstance(cell, str):
        return isinstance(cell, (int, float))
    if len(cell) > _LONGEST_NUMBER:
        return False
    if _LIKE_A_NUMBER.fullmatch(cell):
        return True
    finding, number = read_result(tidy(cell))
    if finding is not Finding.MEASURED:
        return bool(number)
    return not _LIKE_A_NAME.fullmatch(cell) and read_angle(cell) is not None


def _first_sample(rows: Sequence[Row]) -> int:
    """Return the position of the first row with two numbers that is no header of years."""
    for position, (_, cells) in enumerate(rows):
        if numbers_in(cells) >= 2:
            below = rows[position + 1 : position + 1 + _ROWS_TO_JUDGE_BY]
            if _words_over_numbers(cells, below) < 2 and not _is_title(cells, below):
                return position
    raise InputError(
        tr("No row of the table has two numbers. Check that it has rows below its header.")
    )


def _words_over_numbers(cells: list[Any], below: Sequence[Row]) -> int:
    """Count the cells that hold a word, where most of the samples below have a number."""
    samples = list(islice((its for _, its in below if numbers_in(its) >= 2), _ROWS_TO_JUDGE_BY))
    return sum(
        sum(column < len(its) and is_number(its[column]) for its in samples) > len(samples) / 2
        for column, cell in enumerate(cells)
        if isinstance(cell, str) and tidy(cell) not in MISSING and not is_number(cell)
    )


def _is_title(cells: list[Any], below: Sequence[Row]) -> bool:
    """Return whether the row is one such as "Origin:, 500, 200", with a header still to come."""
    return _has_label(cells) and any(numbers_in(its) >= 2 for _, its in below)


def _has_label(cells: list[Any]) -> bool:
    return isinstance(cells[0], str) and cells[0].endswith(":")


def _is_sample_with_gaps(row: Row, samples: Sequence[Row]) -> bool:
    count = numbers_in(row.cells)
    return count >= 2 or (
        count == 1 and _words_over_numbers(row.cells, samples[:_ROWS_TO_JUDGE_BY]) < 2
    )


def _filled(cells: Sequence[Any]) -> int:
    return sum(cell != "" for cell in cells)


def _header(above: Sequence[Row], width: int) -> int:
    """Return the position of the first of the fullest rows, since a title has fewer cells."""
    fullness = [(_filled(cells[:width]), not _has_label(cells)) for _, cells in above]
    if not fullness or max(fullness)[0] < 2:
        raise InputError(
            tr(
                "The table has no header. Add a first line that names its columns, such as "
                "x,y,zinc."
            )
        )
    return fullness.index(max(fullness))


def _unique(cells: list[Any]) -> list[str]:
    names = list(map(_name, cells))
    repeated = [name for name, count in Counter(filter(None, names)).items() if count > 1]
    if repeated:
        raise InputError(
            tr('The table has several columns named "{name}". Rename all but one.').format(
                name=repeated[0]
            )
        )
    return [name or f"field_{number}" for number, name in enumerate(names, start=1)]


def _name(cell: Any) -> str:
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)

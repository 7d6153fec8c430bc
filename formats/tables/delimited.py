"""Text tables as people save them: with any usual separator and encoding, and perhaps a title."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import Any

from ...core.base.messages import Feedback, InputError, tr
from ..storage.change import reason
from .table import Columns

SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xyz", ".tab", "")

_SEPARATORS = ("\t", ";", "|", ",", " ")  # where two fit, the earlier is less likely to be chance
_LINES_TO_JUDGE_BY = 200
_LIKE_A_NUMBER = re.compile(r"[<>+\-−]?[\d.,\s]*\d([eE][+-]?\d+)?")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_delimited(path: Path, feedback: Feedback) -> Columns:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise _unreadable(path, reason(error)) from None
    try:
        return parse_delimited(_decoded(content, feedback), feedback)
    except (csv.Error, UnicodeError) as error:
        raise _unreadable(path, reason(error)) from None


def parse_delimited(text: str, feedback: Feedback) -> Columns:
    """Each cell stays text."""
    separator = next((each for each in _SEPARATORS if _fits(text, each)), ",")
    rows = list(_rows(text, separator))
    first = next((n for n, (_, cells) in enumerate(rows) if _numbers_in(cells) >= 2), None)
    if first is None:
        raise InputError(
            tr("No row of the table has two numbers. Check that it has rows below its header.")
        )
    width = Counter(len(cells) for _, cells in rows[first:]).most_common(1)[0][0]
    header = _header(rows[:first], width)
    names = _unique(rows[header][1])
    # Between the header and the first row with two numbers are units, or samples with gaps.
    skipped = [
        n for n in range(first) if n < header or (n > header and not _numbers_in(rows[n][1]))
    ]
    if skipped:
        feedback.info(
            tr("Lines above the samples that were skipped: {count}.").format(count=len(skipped))
        )
    table = []
    for position, (line, cells) in enumerate(rows):
        if position > header and position not in skipped and cells != rows[header][1]:
            if len(cells) > len(names):
                raise InputError(
                    tr(
                        "Line {line} has {count} cells, and the header has {expected}. Put quotes "
                        'around any cell that holds "{separator}", such as a decimal comma.'
                    ).format(line=line, count=len(cells), expected=len(names), separator=separator)
                )
            table.append(cells + [""] * (len(names) - len(cells)))
    return dict(zip(names, zip(*table)))


def format_delimited(columns: Columns) -> str:
    """With commas and decimal points, and an empty cell for NaN."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows(map(_as_cell, row) for row in zip(*columns.values()))
    return text.getvalue()


def _as_cell(value: Any) -> Any:
    return ("" if math.isnan(value) else f"{value:.15g}") if isinstance(value, float) else value


def _unreadable(path: Path, cause: str) -> InputError:
    return InputError(
        tr("Can't read {path}: {cause}. Check the path, and that it is a text table.").format(
            path=path, cause=cause
        )
    )


def _decoded(content: bytes, feedback: Feedback) -> str:
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if not encoding and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # Numbers are the same in every code page, so a wrong guess can only garble names.
        feedback.info(tr("The file is not in UTF-8, so it is read as Western European text."))
        text = content.decode("cp1252", errors="replace")
    return text.replace("\ufeff", "").rstrip("\x1a\0")


def _rows(text: str, separator: str) -> Any:
    """Each with the number of its line, without empty rows, comments and trailing empty cells."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    for cells in reader:
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not (cells[0].startswith("#") and len(cells) == 1):
            yield reader.line_num, cells


def _fits(text: str, separator: str) -> bool:
    """Whether it cuts a fair share of the first rows into at least two numbers."""
    rows = islice(_rows(text[:200_000], separator), _LINES_TO_JUDGE_BY)
    counts = [_numbers_in(cells) for _, cells in rows]
    return sum(count >= 2 for count in counts) > len(counts) / 4


def _numbers_in(cells: list[str]) -> int:
    return sum(bool(_LIKE_A_NUMBER.fullmatch(cell)) for cell in cells)


def _header(above: list[tuple[int, list[str]]], width: int) -> int:
    """The first of the widest rows above the samples, since a title is narrower."""
    widths = [min(len(cells), width) for _, cells in above]
    if max(widths, default=0) < 2:
        raise InputError(
            tr(
                "The table has no header. Add a first line that names its columns, such as "
                "x,y,zinc."
            )
        )
    return widths.index(max(widths))


def _unique(names: list[str]) -> list[str]:
    repeated = [name for name, count in Counter(filter(None, names)).items() if count > 1]
    if repeated:
        raise InputError(
            tr('The table has several columns named "{name}". Rename all but one.').format(
                name=repeated[0]
            )
        )
    return [name or f"field_{number}" for number, name in enumerate(names, start=1)]

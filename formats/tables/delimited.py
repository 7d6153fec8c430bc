"""Text tables as people save them: with any usual separator and encoding, and perhaps a title."""

from __future__ import annotations

import codecs
import csv
import io
import math
from collections.abc import Iterable, Iterator
from itertools import islice, starmap
from pathlib import Path
from typing import Any

from ...core.base.messages import Feedback, InputError, tr
from ..storage.change import reason
from .finding import Row, find_table, is_number, numbers_in
from .table import Columns

SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xyz", ".tab", "")

_SEPARATORS = ("\t", ";", "|", ",", " ")  # where two fit, the earlier is less likely to be chance
_LINES_TO_JUDGE_BY = 200
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_delimited(path: Path, feedback: Feedback) -> Columns:
    """Return the columns of a text table's file, whose separator and encoding are detected."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise _unreadable(path, reason(error)) from None
    try:
        return parse_delimited(_decoded(content, feedback), feedback)
    except (csv.Error, UnicodeError) as error:
        raise _unreadable(path, reason(error)) from None


def parse_delimited(text: str, feedback: Feedback) -> Columns:
    """Return the columns of the table in a text. Each cell stays text."""
    separator = next((each for each in _SEPARATORS if _fits(text, each)), ",")
    written = dict(_lines(text, separator))
    table = find_table(list(_rows(written.items())), feedback)
    width, header_cells = len(table.names), len(written[table.header.line])
    for line, cells in table.rows:
        # A separator within a cell shifts the rest of its line, which must not pass for a note.
        if len(cells) > width and (
            is_number(cells[width])
            or not (len(written[line]) == header_cells or is_number(cells[width - 1]))
        ):
            raise InputError(
                tr(
                    "Line {line} has {count} cells, and the header has {expected}. Put quotes "
                    'around any cell that holds "{separator}", such as a decimal comma.'
                ).format(line=line, count=len(cells), expected=width, separator=separator)
            )
    return table.columns()


def format_delimited(columns: Columns) -> str:
    """Return columns as the text of a CSV file, with decimal points and NaN left empty."""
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


def _lines(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the number and the cells of each line."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    for cells in reader:
        yield reader.line_num, cells


def _rows(lines: Iterable[tuple[int, list[str]]]) -> Iterator[Row]:
    """Yield the lines that are neither empty nor comments."""
    for row in starmap(Row.of, lines):
        if row.cells and not (row.cells[0].startswith("#") and len(row.cells) == 1):
            yield row


def _fits(text: str, separator: str) -> bool:
    """Return whether it cuts a fair share of the first rows into at least two numbers."""
    rows = islice(_rows(_lines(text[:200_000], separator)), _LINES_TO_JUDGE_BY)
    counts = [numbers_in(cells) for _, cells in rows]
    return sum(count >= 2 for count in counts) > len(counts) / 4

"""The table on a workbook's sheet, found as it is in a text file."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime
from pathlib import Path
from typing import Any

from ...core.base.messages import Feedback, Quiet, tr
from . import vectors, xlsx
from .finding import Row, find_table, has_table
from .table import Columns

SUFFIXES = (*xlsx.SUFFIXES, ".xls", ".ods")

_MADE_UP_NAME = re.compile(r"Field\d+")


def read_workbook(path: Path, sheet: str | None, feedback: Feedback) -> Columns:
    """Return the table on the sheet of that name, or else on the only sheet that has one."""
    if path.suffix.lower() not in xlsx.SUFFIXES:
        _, columns, _ = vectors.read_vector_file(path, sheet)
        cells = enumerate(
            zip(*(vectors.cells_of(column).tolist() for column in columns.values())), start=1
        )
        return find_table(rows_of_layer(list(columns), cells), feedback).columns()
    with xlsx.opened_workbook(path) as book:
        names = book.sheet_names
        if not sheet and len(names) > 1:
            names = [each for each in names if has_table(book.rows(each, Quiet(feedback)))] or names
        sheet = vectors.chosen_layer(path, sheet, names)
        if len(book.sheet_names) > 1:
            feedback.info(tr('The table is on the sheet "{name}".').format(name=sheet))
        rows = book.rows(sheet, feedback)
    return find_table(rows, feedback).columns()


def rows_of_layer(names: Sequence[str], features: Iterable[tuple[int, Sequence[Any]]]) -> list[Row]:
    """Return a sheet's rows from the layer that GDAL made of it, given each feature's id and cells.

    GDAL takes the first row for the fields' names or makes some up. That row gets the line -1.
    """
    first = ["" if _MADE_UP_NAME.fullmatch(name) else name for name in names]
    rows = (
        Row.of(
            line, [None if isinstance(each, float) and math.isnan(each) else each for each in its]
        )
        for line, its in [(-1, first), *features]
    )
    return [row for row in rows if row.cells]


def date_in_layer(text: str) -> date | None:
    """Return the date that GDAL wrote as text because its column also has a title or a note."""
    with suppress(ValueError):
        return datetime.strptime(text[:19], "%Y/%m/%d %H:%M:%S")
    with suppress(ValueError):
        return datetime.strptime(text, "%Y/%m/%d").date()
    return None

"""Keeping a plain file, such as a CSV table or a report, off databases and workbooks."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from ...core.base.messages import InputError, tr
from . import databases

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_OTHERS = (".mbtiles", ".mdb", ".accdb", ".gdb", ".duckdb", ".shp", ".dbf", ".shx", ".zip", ".qgz")
_SUFFIXES = "|".join(map(re.escape, (*databases.SUFFIXES, *_WORKBOOKS, *_OTHERS)))
# A table's name may follow, as in "a.gpkg|layername=b", "GPKG:a.gpkg:b" and "dbname='a.gpkg' …".
_NAMED_AS_ONE = re.compile(rf"({_SUFFIXES})($|[|:]|' )", re.IGNORECASE)
# How SQLite's files start, then ZIP archives such as .xlsx and .ods, then Excel's older files.
_SIGNATURES = (b"SQLite format 3\0", b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")


def require_no_container(path: Path) -> None:
    """Refuse to put a plain file where a database or workbook is, or under the name of one."""
    if found := _NAMED_AS_ONE.search(path.name) or _NAMED_AS_ONE.search(path.resolve().name):
        raise InputError(
            tr(
                "Can't write {path}: this output is a plain file, and {ending} is the ending of a "
                "database, workbook or archive. Give it a file of its own, with an ending that "
                "suits it, such as .csv for a table or .html for a report."
            ).format(path=path, ending=found[1])
        )
    if _starts_as_one(path):
        raise InputError(
            tr(
                "Can't write {path}: it is a database, workbook or archive, and all that it holds "
                "would be lost. Choose another name."
            ).format(path=path)
        )


def _starts_as_one(path: Path) -> bool:
    with suppress(OSError):  # a file that can't be read is refused when it is claimed
        if path.is_file():
            with path.open("rb") as file:
                return file.read(16).startswith(_SIGNATURES)
    return False

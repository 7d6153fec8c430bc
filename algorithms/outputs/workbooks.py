"""Checking that a table can go to a workbook without any of its sheets being lost.

GDAL can add a sheet, but it rewrites the others without their formats, formulas and charts. So a
result is always a workbook of one sheet.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from osgeo import ogr

from ...core.base.messages import InputError, tr

SUFFIXES = (".xlsx", ".ods")

_ALLOWED_BY_EXCEL = re.compile(r"(?!')[^\\/?*\[\]:]{1,31}(?<!')")


def require_nothing_lost(path: Path, sheet: str, appends: bool) -> None:
    """Refuse a workbook that has any sheet but the result's, and a name that no sheet can have.

    Without a `sheet`, the result's is named after the file, and appending takes the only one.
    """
    if sheet and not _ALLOWED_BY_EXCEL.fullmatch(sheet):
        raise InputError(
            tr(
                '"{name}" can\'t be the name of a sheet. Use at most 31 characters, none of '
                "\\ / ? * [ ] :, and no apostrophe at either end."
            ).format(name=sheet)
        )
    there = _sheets_of(path)
    # Some versions of QGIS end the sheet's name at the first dot of the file's.
    own: Collection[str] = [sheet] if sheet else [path.stem, path.name.partition(".")[0]]
    if appends and not sheet:
        own = there
    replaced = [each for each in there if each.casefold() in map(str.casefold, own)][:1]
    if others := [each for each in there if each not in replaced]:
        raise InputError(
            tr(
                "Can't write {path}: the workbook has other sheets, which would be lost or would "
                "lose their formatting: {names}. Write to a new file, and copy the sheet from "
                "there."
            ).format(path=path, names=", ".join(f'"{each}"' for each in others))
        )


def _sheets_of(path: Path) -> list[str]:
    if not (path.is_file() and path.stat().st_size):
        return []
    with suppress(RuntimeError):
        if (book := ogr.Open(str(path))) is not None:
            return [book.GetLayer(n).GetName() for n in range(book.GetLayerCount())]
    raise InputError(
        tr(
            "Can't write {path}: the workbook that is there can't be read, perhaps because it has "
            "a password, and its sheets would be lost. Write to a new file, or delete that one."
        ).format(path=path)
    )

"""Reading a column of class names or codes."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback, InputError, tr
from ..base.numbers import Cells

MOST_CLASSES = 50
_LARGEST_CODE = 2**24  # the largest whole number that a Float32 raster keeps exactly
_NAMED = 5


class Legend(NamedTuple):
    """A Legend holds the names of the classes, by their codes.

    Whole numbers are their own codes. Other names are numbered from 1, in alphabetical order.
    """

    names: Mapping[int, str]  # by their codes, in order

    def cells(self, codes: Floats) -> Any:
        """Return codes as a table should hold them: as names, unless those are just the codes."""
        if all(name == str(code) for code, name in self.names.items()):
            return codes
        return np.array([self.names.get(code) for code in codes.tolist()], object)

    def codes_of(self, other: Legend, codes: Floats) -> Floats:
        """Translate another legend's codes into this one's, with NaN for a class it lacks."""
        own = {_key(name): code for code, name in self.names.items()}
        return np.array([own.get(_key(other.names[code]), math.nan) for code in codes.tolist()])


def read_classes(
    field: str, cells: Cells, no_data: float | None, feedback: Feedback
) -> tuple[Legend, Floats]:
    """Read a column of classes into a legend and a code for each cell, NaN where it is empty.

    Names that differ only in case or spaces are one class.
    """
    spellings = [_spelling(cell) for cell in cells]
    variants: dict[str, list[str]] = {}
    counts = Counter(spellings)
    for spelling in sorted(counts, key=lambda each: (-counts[each], each)):
        if _key(spelling) and spelling.strip() != _spelling(no_data):
            variants.setdefault(_key(spelling), []).append(spelling)
    _require_few(field, len(variants), len(spellings))
    names = {key: " ".join(variants[key][0].split()) for key in sorted(variants)}
    if all(map(_is_code, names.values())):
        codes = {key: int(name) for key, name in names.items()}
    else:
        codes = {key: number for number, key in enumerate(names, start=1)}
    if merged := [each for each in variants.values() if len(each) > 1]:
        feedback.warn(
            tr("Names that differ only in case or spaces count as one class: {names}.").format(
                names="; ".join(" = ".join(f'"{one}"' for one in each) for each in merged[:_NAMED])
            )
        )
    by_spelling = {each: codes.get(_key(each), math.nan) for each in counts}
    legend = Legend({codes[key]: names[key] for key in sorted(codes, key=codes.__getitem__)})
    return legend, np.array([by_spelling[each] for each in spellings], float)


def _spelling(cell: Any) -> str:
    if isinstance(cell, (float, np.floating)):
        return "" if not math.isfinite(cell) else str(int(cell) if cell % 1 == 0 else cell)
    return "" if cell is None else str(cell)


def _key(spelling: str) -> str:
    return "".join(spelling.split()).casefold()


def _is_code(name: str) -> bool:
    digits = name.removeprefix("-")
    is_whole = digits.isascii() and digits.isdigit() and len(digits) < 9
    return is_whole and name == str(int(name)) and int(digits) <= _LARGEST_CODE


def _require_few(field: str, count: int, rows: int) -> None:
    if count > MOST_CLASSES:
        raise InputError(
            tr(
                'The field "{name}" has {count} different values in {rows} rows, and the limit is '
                "{most} classes. If they are names, group them into fewer; if they are "
                "measurements, use the automatic map."
            ).format(name=field, count=count, rows=rows, most=MOST_CLASSES)
        )

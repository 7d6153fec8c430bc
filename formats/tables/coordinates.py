"""Two columns of a table as X and Y, from numbers or from degrees with minutes and seconds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...core.base.angles import Angle, read_angle
from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import Cells, NumberReader

_ONLY_A_NUMBER = re.compile(r"[+-]?[\d.,]*")
_LIKE_DEGREES = re.compile(r"\d\s*[°º˚]")
_MOST_ROWS_LISTED = 10


def read_coordinates(
    names: Sequence[str], columns: Sequence[Cells], reader: NumberReader, feedback: Feedback
) -> Floats:
    """Return a row of X and Y for each row of the two columns."""
    angles = [_angles_in(name, cells) for name, cells in zip(names, columns)]
    axes = []
    for name, cells, own in zip(names, columns, angles):
        rest = [None if row in own else cell for row, cell in enumerate(cells)] if own else cells
        axes.append(reader.plain_column(name, rest, feedback))
        if own:
            axes[-1][list(own)] = [angle.degrees for angle in own.values()]
            _report(name, cells, own, feedback)
    points = np.column_stack(axes)
    swapped = _swapped_by_their_letters(angles, columns, feedback)
    points[swapped] = points[swapped, ::-1]
    return points


def listed_rows(numbers: Iterable[int]) -> str:
    """Return the first few numbers of rows, for a message."""
    texts = list(map(str, dict.fromkeys(numbers)))
    return ", ".join(texts[:_MOST_ROWS_LISTED] + ["…"] * (len(texts) > _MOST_ROWS_LISTED))


def _angles_in(name: str, cells: Cells) -> dict[int, Angle]:
    """Return, by row, the cells that are written as angles."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "fiub":
        return {}
    angles = {}
    for row, cell in enumerate(cells):
        if isinstance(cell, str) and not _ONLY_A_NUMBER.fullmatch(cell):
            if angle := read_angle(cell):
                angles[row] = angle
            elif _LIKE_DEGREES.search(cell):
                raise InputError(
                    tr(
                        'The coordinate "{text}", in row {row} of "{name}", is not a possible '
                        "latitude or longitude. Write it like 22°30'15''S, or as -22.5042."
                    ).format(text=cell[:40], row=row + 1, name=name)
                )
    return angles


def _report(name: str, cells: Cells, angles: dict[int, Angle], feedback: Feedback) -> None:
    first = next(iter(angles))
    feedback.info(
        tr('Coordinates in "{name}" read as degrees: {count}. "{text}" is {value:.7g}.').format(
            name=name, count=len(angles), text=cells[first], value=angles[first].degrees
        )
    )
    sides = {angle.side for angle in angles.values()}
    if "" in sides and (len(sides) == 1 or sides & {"s", "w", "o"}):
        feedback.warn(
            tr(
                'Coordinates in "{name}" such as "{text}" name no hemisphere, and were read as '
                "north or east. If they are south or west, add S or W, or a minus sign."
            ).format(name=name, text=next(cells[row] for row in angles if not angles[row].side))
        )
    if "o" in sides:
        feedback.warn(
            tr(
                'The letter O in "{name}" was read as west, as in Portuguese, Spanish and French. '
                "If it means east, write E instead."
            ).format(name=name)
        )


def _swapped_by_their_letters(
    angles: list[dict[int, Angle]], columns: Sequence[Cells], feedback: Feedback
) -> list[int]:
    """Return the rows whose X is marked as a latitude, and whose Y as a longitude."""
    in_x, in_y = (
        {row for row, angle in own.items() if angle.axis == 1 - axis}
        for axis, own in enumerate(angles)
    )
    if unclear := sorted(in_x ^ in_y):
        raise InputError(
            tr(
                'Row {row} has "{x}" as its longitude and "{y}" as its latitude. Correct their '
                "letters, or check X_FIELD and Y_FIELD."
            ).format(row=unclear[0] + 1, x=columns[0][unclear[0]], y=columns[1][unclear[0]])
        )
    if rows := sorted(in_x):
        feedback.warn(
            tr(
                "Rows whose latitude and longitude are swapped, and were read as their letters "
                "say: {count}. Counting the samples from 1, they are: {rows}."
            ).format(count=len(rows), rows=listed_rows(row + 1 for row in rows))
        )
    return rows

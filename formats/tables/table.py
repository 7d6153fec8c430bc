"""A table of points with its cells as they came, before any is read as a number."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import Cells, NumberReader
from ..crs import Crs
from .coordinates import read_coordinates

Columns = Mapping[str, Cells]  # None is NULL

_USUAL_NAMES = (
    (
        "x",
        "easting",
        "east",
        "lon",
        "long",
        "longitude",
        "lng",
        "xcoord",
        "coordx",
        "utme",
        "leste",
    ),
    ("y", "northing", "north", "lat", "latitude", "ycoord", "coordy", "utmn", "norte"),
)


def with_z(points: Floats) -> Floats:
    """Return points as (rows, 3), with a Z of NaN if they have none."""
    return np.c_[points, np.full(len(points), np.nan)][:, :3]


@dataclass(frozen=True, eq=False)
class PointTable:
    """A PointTable holds points with their CRS, and the cells of their fields as they came.

    It has a row for each point, so a multipoint has several, and an empty geometry one of NaN.
    """

    coordinates: Floats  # (rows, 3): X, Y and Z
    columns: Columns
    crs: Crs = field(default_factory=Crs)
    feature_ids: Ints | None = None
    # Gives every field of a few rows, where `columns` has only those that were asked for.
    look_up: Callable[[Ints], Columns] | None = None
    from_lines: bool = False  # whether some of its points were taken along lines
    taken_from: Ints | None = None  # the `row_numbers` of its rows, if it is part of a table

    @classmethod
    def from_columns(
        cls,
        columns: Columns,
        x: str | None,
        y: str | None,
        crs: Crs,
        numbers: NumberReader,
        feedback: Feedback,
    ) -> PointTable:
        """Make a table whose coordinates are in the columns `x` and `y`.

        Where one of those is None, the column is found by its usual names, such as "easting".
        """
        names = [given or _usual(columns, usual) for given, usual in zip((x, y), _USUAL_NAMES)]
        if not (x and y):
            feedback.info(tr('The coordinates are in "{0}" and "{1}".').format(*names))
        cells = [column_of(columns, name) for name in names]
        return cls(with_z(read_coordinates(names, cells, numbers, feedback)), columns, crs)

    def __len__(self) -> int:
        return len(self.coordinates)

    @property
    def points(self) -> Floats:
        """The X and Y of each row, as (rows, 2)."""
        return self.coordinates[:, :2]

    def column(self, name: str) -> Cells:
        """Return the cells of a field, or refuse a name that the table lacks."""
        return column_of(self.columns, name)

    def has_column(self, name: str) -> bool:
        """Say whether `column` would find a field of this name."""
        return name_among(self.columns, name) is not None

    def cells(self, field: str | None) -> Cells:
        """Return the cells of a field, or each point's Z if the field is None."""
        return self.coordinates[:, 2] if field is None else self.column(field)

    def take(self, rows: Ints, fields: Collection[str]) -> PointTable:
        """Return a table of only these rows and fields, which remembers the rows' numbers."""
        columns = {name: self.column(name) for name in fields}
        taken = {name: [cells[row] for row in rows.tolist()] for name, cells in columns.items()}
        part = PointTable(self.coordinates[rows], taken, self.crs, from_lines=self.from_lines)
        return replace(part, taken_from=self.row_numbers(rows))

    def row_numbers(self, rows: Ints) -> Ints:
        """Return which of the user's rows or features these are, counting from 1."""
        if self.taken_from is not None:
            return self.taken_from[rows]
        if self.feature_ids is None:
            return rows + 1
        return np.cumsum(np.r_[True, np.diff(self.feature_ids) != 0])[rows]

    def all_fields(self, rows: Ints) -> Columns:
        """Return every field of a few rows, including fields that were not read at first."""
        if self.look_up:
            return self.look_up(rows)
        return {name: [cells[row] for row in rows] for name, cells in self.columns.items()}


def name_among(names: Collection[str], name: str) -> str | None:
    """Return the one of these names that `name` stands for, or None if there is none.

    Case and outer spaces matter only where two names differ in nothing else.
    """
    if name in names:
        return name
    alike = [each for each in names if each.strip().lower() == name.strip().lower()]
    return alike[0] if len(alike) == 1 else None


def column_of(columns: Columns, name: str) -> Cells:
    """Return the column that `name_among` finds for this name, or refuse the name."""
    if (found := name_among(columns, name)) is None:
        raise no_such_field(name, columns)
    return columns[found]


def no_such_field(name: str, names: Collection[str]) -> InputError:
    """Return the error that says a field is missing, and lists those that there are."""
    return InputError(
        tr('The layer has no field "{name}". Choose one of: {names}.').format(
            name=name, names=", ".join(names)
        )
    )


def _usual(columns: Columns, usual: tuple[str, ...]) -> str:
    # "X (m)" and "x_coord" count as "x" and "xcoord".
    bare = {re.sub(r"[(\[].*|[\W_]", "", name.lower()): name for name in reversed(list(columns))}
    for name in usual:
        if name in bare:
            return bare[name]
    raise InputError(
        tr(
            "Can't tell which columns hold the coordinates. Set X_FIELD and Y_FIELD to two of: "
            "{names}."
        ).format(names=", ".join(columns))
    )

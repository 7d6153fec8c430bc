"""How a table's cells become samples."""

from __future__ import annotations

import inspect
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import BelowLimit, Cells, DecimalMark, NumberReader
from ...core.base.options import name_of, option
from ...core.samples.kinds import Kind, as_degrees
from ...core.samples.samples import Duplicates, Samples
from ...core.space.space import Space
from ...formats.tables.table import PointTable
from .arguments import Record
from .row_facts import RowFacts


@dataclass(frozen=True)
class Reading:
    """A Reading holds the rules by which a table's rows become samples."""

    numbers: NumberReader = NumberReader()  # noqa: RUF009 (immutable)
    duplicates: Duplicates = Duplicates.MEAN
    kind: Kind = Kind.QUANTITY
    z: bool | str = False  # whether there is a third dimension, or the column that holds it
    holes: str = ""  # the column of their names, if it has no usual one
    cap: float | None = None
    errors: str = ""  # the column of each sample's standard deviation

    @classmethod
    def of(
        cls,
        duplicates: Duplicates | str = Duplicates.MEAN,
        no_data: float | None = None,
        below_limit: BelowLimit | str = BelowLimit.STOP,
        negative_limits: bool = False,
        decimal_mark: DecimalMark | str = DecimalMark.DETECT,
        kind: Kind | str = Kind.QUANTITY,
        z: bool | str = False,
        holes: str | None = None,
        cap: float | None = None,
        detection_limit: float | None = None,
        errors: str | None = None,
    ) -> Reading:
        """Make the rules from a public function's arguments, whose options may be names."""
        mark = option(DecimalMark, decimal_mark, "DECIMAL_MARK")
        rule = option(BelowLimit, below_limit, "BELOW_LIMIT")
        numbers = NumberReader(mark, rule, no_data, negative_limits, detection_limit)
        merging, sort = option(Duplicates, duplicates, "DUPLICATES"), option(Kind, kind, "KIND")
        return cls(numbers, merging, sort, z or bool(holes), holes or "", cap, errors or "")

    @classmethod
    def from_arguments(cls, arguments: Mapping[str, Any]) -> Reading:
        """Pick the rules for reading out of a public function's `locals()`."""
        names = inspect.signature(cls.of).parameters
        return cls.of(**{name: arguments[name] for name in names if name in arguments})

    def points(self, table: PointTable) -> Floats:
        """Return each row's X and Y, and in three dimensions its Z."""
        return table.coordinates if self.z else table.points

    def capped(self, values: Floats, feedback: Feedback) -> Floats:
        """Return the values lowered to the cap, if there is one, and say what that takes off."""
        if self.cap is None:
            return values
        capped = np.minimum(values, self.cap)
        if not np.any(values < self.cap):
            raise InputError(tr("No sample is below CAP. Raise it, or leave it unset."))
        feedback.info(
            tr(
                "Samples lowered to the cap of {cap:g}: {count}. That takes {share:.1%} off their "
                "sum."
            ).format(
                cap=self.cap,
                count=np.count_nonzero(values > self.cap),
                share=np.nansum(values - capped) / np.nansum(np.abs(values)),
            )
        )
        return capped

    def values(self, table: PointTable, field: str | None, feedback: Feedback) -> Floats:
        """Return the value of each row, from a field or without one from Z."""
        return self.values_and_bounds(table, field, feedback)[0]

    def values_and_bounds(
        self, table: PointTable, field: str | None, feedback: Feedback
    ) -> tuple[Floats, Ints | None]:
        """Return the value of each row, and which ones are bounds, as `NumberReader` does."""
        if field is None and len(table) and np.isnan(table.coordinates[:, 2]).all():
            raise InputError(tr("The points have no Z. Choose a FIELD instead."))
        cells = _without_text_of_placeless_rows(table.cells(field), table.points)
        values, bounds = self.numbers.values_and_bounds(field or "Z", cells, feedback)
        if self.kind is Kind.DIRECTION:
            values = as_degrees(values, field or "Z", feedback)
        return values, bounds

    def samples(self, points: Floats, values: Floats, space: Space, feedback: Feedback) -> Samples:
        """Return clean samples in a space, without empty rows and with duplicates merged."""
        found = Samples.clean(space.to_places(points), values, self.duplicates, feedback, self.kind)
        return replace(found, space=space)

    def weights(
        self, table: PointTable, field: str, samples: Samples, feedback: Feedback
    ) -> Floats:
        """Return each sample's weight, as the sum over its rows of a field, scaled to total 1."""
        by_row = self.numbers.plain_column(field, table.column(field), feedback)
        used = by_row[samples.merged_into >= 0]
        if not (np.isfinite(used).all() and used.min() >= 0 and used.sum() > 0):
            raise InputError(
                tr(
                    'The weights in "{name}" must be 0 or more for every sample, and not all 0. '
                    "Run Decluster on the same field, or leave WEIGHT_FIELD unset."
                ).format(name=field)
            )
        weights = samples.sum_by_sample(by_row)
        return weights / weights.sum()

    def record(self) -> Record:
        """Return the rules as the parameters of an algorithm, for a raster's metadata."""
        return {
            "DUPLICATES": self.duplicates,
            "NODATA_VALUE": self.numbers.no_data,
            "BELOW_LIMIT": self.numbers.below_limit,
            "DETECTION_LIMIT": self.numbers.detection_limit,
            "NEGATIVE_LIMITS": self.numbers.negative_limits,
            "DECIMAL_MARK": self.numbers.decimal_mark,
            "HOLE_FIELD": self.holes or None,
            "CAP": self.cap,
            "ERROR_FIELD": self.errors or None,
        }


def require_quantities(facts: RowFacts, kind: Kind) -> None:
    """Refuse errors and bounds for directions and classes."""
    if kind is not Kind.QUANTITY and (facts.errors is not None or facts.bounds is not None):
        raise InputError(
            tr(
                "Only quantities can have errors and bounds. Leave ERROR_FIELD unset, and choose "
                "another BELOW_LIMIT."
            )
        )


def require_kind(given: Kind, taken: Kind) -> None:
    """Refuse values that were given as directions or classes, if a method takes them otherwise."""
    if given not in (Kind.QUANTITY, taken):
        raise InputError(
            tr(
                'This method can\'t map values of the kind "{kind}". Use '
                'Automatic(kind="direction") for directions, and Classes() for classes.'
            ).format(kind=name_of(given))
        )


def _without_text_of_placeless_rows(cells: Cells, points: Floats) -> Cells:
    """Blank the text of rows that are no samples, such as a header that became a feature."""
    is_placed = np.isfinite(points).all(axis=1)
    if is_placed.all() or not is_placed.any():
        return cells
    return [
        None if isinstance(cell, str) and not placed else cell
        for cell, placed in zip(cells, is_placed)
    ]

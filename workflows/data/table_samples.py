"""Turning the rows of a table into clean samples, in the space that suits their CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback
from ...core.samples.kinds import Kind
from ...core.samples.legend import Legend, read_classes
from ...core.samples.samples import Samples
from ...core.space.space import Plane, Space
from ...formats.tables.table import PointTable
from .depth import hole_numbers
from .reading import Reading, require_quantities
from .row_facts import RowFacts, read_errors
from .spaces import space_for


class TableSamples(NamedTuple):
    """TableSamples are the samples of a table, with what was read from each of its rows."""

    samples: Samples  # at their places in the space
    points: Floats  # the same samples, in the CRS
    row_values: Floats  # NaN where a row has none
    row_facts: RowFacts
    classes: Legend | None  # if the values are the codes of classes


def read_samples(
    table: PointTable,
    field: str | None,
    reading: Reading,
    facts: RowFacts,
    space: Space | None,
    feedback: Feedback,
) -> TableSamples:
    """Read a field, or without one the points' Z, as clean samples.

    `facts` are what is known of the rows already. Without a `space`, the CRS decides on one.
    """
    classes = None
    if reading.kind is Kind.CLASS:
        cells = table.cells(field)
        classes, values = read_classes(field or "Z", cells, reading.numbers.no_data, feedback)
    else:
        values, bounds = reading.values_and_bounds(table, field, feedback)
        values = reading.capped(values, feedback)
        if bounds is not None:
            facts = facts._replace(bounds=bounds)
    if reading.errors and facts.errors is None:
        errors = read_errors(table, reading.errors, values, reading.numbers, feedback)
        facts = facts._replace(errors=errors)
    require_quantities(facts, reading.kind)
    points = reading.points(table)
    usable = np.isfinite(values) & np.isfinite(points).all(axis=1)
    if space is None and usable.any():
        space = space_for(points[usable], table.crs, feedback)
    samples = reading.samples(points, values, space or Plane(), feedback)
    holes = hole_numbers(table, reading.holes, samples.rows, feedback) if reading.z else None
    samples = replace(samples, from_lines=table.from_lines, holes=holes)
    merged = facts.given_to(samples, values, reading.duplicates, feedback)
    return TableSamples(merged, points[samples.rows], values, facts, classes)

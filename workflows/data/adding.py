"""Adding more samples to a data set, with their errors, bounds, domains and routes."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader
from ...core.base.options import name_of
from ...core.samples.kinds import Kind
from ...formats.tables.table import PointTable, with_z
from .breaklines import warn_of_lost_shape
from .dataset_base import Data, DatasetBase, read_into
from .dividing import in_domains
from .domains import FieldDomains
from .joining import CleanTable, added_errors, added_values, joined, require_joinable
from .routing import with_routes, without_routes
from .row_facts import RowFacts


def with_rows_added(
    first: Data, more: PointTable, field: str | None, value: float | None, feedback: Feedback
) -> Data:
    """Return a data set with a table's rows as samples too, valued by a field, a value or Z."""
    first.require_flat("EXTRA_INPUT")
    if first.placement:  # the routes are laid out anew, around all the samples
        both = with_rows_added(without_routes(first), more, field, value, feedback)
        return with_routes(both, first.routes, feedback)
    if first.reading.kind is Kind.CLASS and field is None and value is None:
        raise InputError(
            tr("The samples of EXTRA_INPUT need a class. Set EXTRA_FIELD or EXTRA_VALUE.")
        )
    require_joinable(first.samples, more, field, value)
    cells: Any
    reading, own, facts = first.reading, first.row_values, RowFacts()
    if reading.kind is Kind.CLASS:  # their codes are given anew, from all the names
        own, cells = first.classes.cells(own), more.column(field) if field else value
    else:  # each table is read by itself, since their decimal marks may differ
        cells = value
        if value is None:
            cells, facts = added_values(more, field, reading, feedback)
        reading = replace(reading, numbers=NumberReader())
    columns, added = {**first.table.columns, first.name: own}, {first.name: cells}
    if errors := reading.errors or (more.error_field if isinstance(more, CleanTable) else ""):
        # The errors of both are read again as one column, which warns of any that are missing.
        known = first.row_facts.errors
        blank = np.full(len(own), 0.0 if reading.errors else np.nan)
        columns[errors] = blank if known is None else known
        added[errors] = added_errors(more, first.reading, feedback)
    table, kept = joined(replace(first.table, columns=columns), first.samples, more, added)
    feedback.info(
        tr("Samples added from the second layer: {count}.").format(count=len(table) - len(own))
    )
    data = copy(first)
    if value is not None or (more.from_lines and not first.table.from_lines):
        facts = facts._replace(on_boundary=np.ones(len(more), bool))
    facts = first.row_facts.followed_by(len(own), facts.of_rows(kept), len(kept))
    data.row_facts = facts._replace(errors=None)
    read_into(data, table, first.name, replace(reading, errors=errors), None, feedback)
    data.reading = replace(first.reading, errors=errors)
    data.first_added_row = first.first_added_row or len(own)
    if more.from_lines and not first.table.from_lines and field is None and value is None:
        warn_of_lost_shape(data.samples, data.samples.rows >= len(own), feedback)
    if not (domains := first.domains):
        return data
    data = data.in_space(first.space)  # in which the domains measure
    if not isinstance(domains, FieldDomains):
        return data
    return in_domains(data, None, domains.field, domains.soft, feedback)


def as_added_table(more: DatasetBase, first: DatasetBase, feedback: Feedback) -> CleanTable:
    """Return a data set's samples as a table to add to the first, and say what they leave."""
    more.require_flat("EXTRA_INPUT")
    samples, kinds = more.samples, (first.reading.kind, more.reading.kind)
    if kinds[0] is not kinds[1]:
        text = tr('These samples are of the kind "{0}", and the added "{1}". Give one KIND.')
        raise InputError(text.format(*map(name_of, kinds)))
    if samples.weights is not None:
        raise InputError(
            tr(
                "The added samples' weights would not hold among all the samples. Add them "
                "without weights, and then decluster them together."
            )
        )
    fields = [getattr(each.domains, "field", each.domains) for each in (more, first)]
    if (more.domains and fields[0] != fields[1]) or (
        more.covariates.names and more.covariates.names != first.covariates.names
    ):
        feedback.warn(
            tr(
                "The added data set's domains and covariates are not used, since the first's "
                "hold for all the samples. To change them, give them after adding."
            )
        )
    values = more.classes.cells(more.values) if kinds[1] is Kind.CLASS else more.values
    rows = samples.rows.tolist()
    columns = {name: [its[row] for row in rows] for name, its in more.table.columns.items()}
    return CleanTable(
        with_z(more.points),
        {**columns, more.name: values},
        more.crs,
        from_lines=more.table.from_lines,
        value_field=more.name,
        error_field="" if samples.errors is None else more.reading.errors,
        facts=RowFacts(samples.errors, samples.bounds, samples.on_boundary),
    )

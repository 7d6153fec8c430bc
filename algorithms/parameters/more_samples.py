"""A second layer whose samples are added to the first's, as a shoreline is to soundings."""

from __future__ import annotations

from typing import NamedTuple

from ...core.base.messages import Feedback, InputError, tr
from ...formats.tables.table import name_among
from ...workflows.data.dataset import Dataset
from ...workflows.data.polygons import Polygons
from ..form import ANY_SHAPES, LINES, POLYGONS, Form
from ..inputs.vectors import Source


class MoreSamples(NamedTuple):
    """MoreSamples hold a second layer of samples, with its value field or its one value."""

    layer: Source | None
    field: str
    value: float | None
    breaklines: Source | None

    def added_to(self, data: Dataset, feedback: Feedback) -> Dataset:
        """Return the data set with the second layer's samples added, if there is such a layer."""
        if lines := self.breaklines:
            shapes = lines.shapes_with_z(list(lines.features(feedback)))
            data = data.with_breaklines(Polygons(shapes, lines.crs, lines.name))
        if self.layer:
            # Their errors and domains are in fields with the names of the first layer's.
            its = self.layer.fields.names()
            shared = [name_among(its, name) for name in data.table.columns if name != data.name]
            table = self.layer.points([self.field, *shared], feedback, as_boundary=True)
            return data.plus_table(table, self.field or None, self.value, feedback)
        if self.field or self.value is not None:
            raise InputError(
                tr("EXTRA_INPUT is not set. Choose a layer for EXTRA_FIELD or EXTRA_VALUE.")
            )
        return data


def more_samples(form: Form, has_breaklines: bool = True) -> MoreSamples:
    """Declare the second layer and its values, as advanced parameters."""
    form = form.advanced
    return MoreSamples(
        form.source(
            "EXTRA_INPUT",
            tr("More samples"),
            tr(
                "A second layer that is added to the samples, such as a shoreline to soundings. "
                "Here a polygon counts as its outline. Its errors and domains are read from fields "
                "with the same names as the samples'."
            ),
            ANY_SHAPES,
        ),
        form.field(
            "EXTRA_FIELD",
            tr("Value field of the added samples"),
            tr("If this and the value below are left empty, the added layer's Z is used."),
            "EXTRA_INPUT",
        ),
        form.optional_number(
            "EXTRA_VALUE",
            tr("Value of all the added samples"),
            tr("Use it in place of a field, as with a depth of 0 for a shoreline."),
        ),
        _breaklines(form) if has_breaklines else None,
    )


def _breaklines(form: Form) -> Source | None:
    help_text = tr(
        "Lines with Z, such as the crests and the invert of a ditch. The map passes along them "
        "and bends there."
    )
    return form.source("BREAKLINES", tr("Breaklines"), help_text, [LINES, POLYGONS])

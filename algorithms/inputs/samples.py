"""From a point layer and a field to clean samples. Every algorithm and dialog reads here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.arrays import Floats, ratio
from ...core.messages import Feedback, InputError, tr
from ...core.numbers import BelowLimit, DecimalMark, NumberReader
from ...core.samples import FEW_SAMPLES, Duplicates, Samples
from ...core.space.plane import Plane
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run
from .crs import Reprojection, plane_for
from .features import PointTable, read_points, require_points, warn_of_discarded_rows


def sample_parameters(optional: bool = False) -> list[Parameter]:
    return [
        define.source(
            "INPUT",
            tr("Samples"),
            tr("A point layer. Its selection and filter are respected."),
            define.POINTS,
            optional,
        ),
        define.field(
            "FIELD",
            tr("Value field"),
            tr("The measured value: numbers, or text that holds numbers."),
        ),
        *define.advanced(
            define.flag(
                "USE_Z",
                tr("Use Z instead of a field"),
                tr("Takes the value from each point's Z coordinate."),
            ),
            define.choice(
                "DUPLICATES",
                tr("Samples at one place"),
                tr("What stands for several samples at the same, or nearly the same, place."),
                [tr("Mean"), tr("First"), tr("Maximum"), tr("Minimum"), tr("Stop")],
            ),
        ),
        *number_parameters(),
    ]


def number_parameters() -> list[Parameter]:
    return define.advanced(
        define.number(
            "NODATA_VALUE",
            tr("Code for no data"),
            tr("Samples with this value, such as -9999, are skipped."),
        ),
        define.choice(
            "BELOW_LIMIT",
            tr("Values beyond a detection limit"),
            tr('What to do with text such as "<0.5". An upper limit is never halved.'),
            [tr("Stop"), tr("Use the limit"), tr("Use half the limit"), tr("Skip")],
        ),
        define.choice(
            "DECIMAL_MARK",
            tr("Decimal mark in text"),
            tr('Needed only where a text field leaves it unclear, as with "1,234".'),
            [tr("Detect"), tr("Point"), tr("Comma")],
        ),
    )


def weight_parameter(help_text: str = "") -> Parameter:
    default = tr("From Decluster. Unset, the samples are declustered by polygons of influence.")
    return define.field("WEIGHT_FIELD", tr("Weight field"), help_text or default)


def number_reader(run: Run) -> NumberReader:
    return NumberReader(
        DecimalMark(run.choice("DECIMAL_MARK")),
        BelowLimit(run.choice("BELOW_LIMIT")),
        run.optional_number("NODATA_VALUE"),
    )


@dataclass(frozen=True)
class Reading:
    """How a table's cells become samples."""

    numbers: NumberReader = field(default_factory=NumberReader)
    duplicates: Duplicates = Duplicates.MEAN

    @classmethod
    def of(cls, run: Run) -> Reading:
        return cls(number_reader(run), Duplicates(run.choice("DUPLICATES")))

    def values(self, table: PointTable, name: str | None, feedback: Feedback) -> Floats:
        """Of a field, or without a name of Z."""
        if name is not None:
            return self.numbers.column(name, table.columns[name], feedback)
        if len(table.coordinates) and np.isnan(table.coordinates[:, 2]).all():
            raise InputError(tr("The points have no Z. Turn USE_Z off, and choose a FIELD."))
        return self.numbers.column("Z", table.coordinates[:, 2].tolist(), feedback)


@dataclass(frozen=True, eq=False)
class SampleLayer:
    samples: Samples  # in the plane
    name: str  # of the variable
    table: PointTable
    values: Floats  # for each row of the table
    crs: Any
    plane: Plane
    reading: Reading
    transform_context: Any

    @classmethod
    def from_table(
        cls,
        table: PointTable,
        name: str | None,
        crs: Any,
        transform_context: Any,
        reading: Reading,
        feedback: Feedback,
    ) -> SampleLayer:
        values, points = reading.values(table, name, feedback), table.coordinates[:, :2]
        usable = np.isfinite(values) & np.isfinite(points).all(axis=1)
        plane = (
            plane_for(points[usable], crs, transform_context, feedback) if usable.any() else Plane()
        )
        samples = Samples.clean(plane.forward(points), values, reading.duplicates, feedback)
        feedback.info(
            tr("Using {count} samples, from {low:.6g} to {high:.6g}.").format(
                count=len(samples), low=samples.values.min(), high=samples.values.max()
            )
        )
        if len(samples) < FEW_SAMPLES:
            feedback.warn(
                tr(
                    "There are only {count} samples. So few say little about the spatial pattern: "
                    "treat the result, and above all its uncertainty, as a sketch."
                ).format(count=len(samples))
            )
        _warn_of_strays(points[samples.rows[samples.strays()]], feedback)
        return cls(samples, name or "Z", table, values, crs, plane, reading, transform_context)

    @property
    def points(self) -> Floats:
        """The samples in the layer's own coordinates."""
        return self.table.coordinates[self.samples.rows, :2]

    def from_crs(self, crs: Any) -> Reprojection:
        return Reprojection(crs, self.crs, self.transform_context)

    def other_field(self, name: str, feedback: Feedback) -> Floats:
        """At each sample, the mean of another field over its rows; NaN where it has none."""
        values = self.reading.values(self.table, name, feedback)
        known = np.isfinite(values)
        sums, counts = (
            self.samples.sum_by_sample(each) for each in (np.where(known, values, 0), known * 1.0)
        )
        return ratio(sums, counts)

    def other_samples(self, source: Any, name: str | None, feedback: Feedback) -> Samples:
        """A variable of any point source, in this layer's plane."""
        table = read_points(source, source.fields(), [name] if name else [], feedback)
        places = self.plane.forward(
            self.from_crs(source.sourceCrs()).points(table.coordinates[:, :2])
        )
        values = self.reading.values(table, name, feedback)
        return Samples.clean(places, values, self.reading.duplicates, feedback)


def _warn_of_strays(points: Floats, feedback: Feedback) -> None:
    if len(points):
        feedback.warn(
            tr(
                "Samples very far from all the others: {count}, such as ({x:.10g}, {y:.10g}). They "
                "stretch the map. If they are mistakes or a row of totals, filter them out."
            ).format(count=len(points), x=points[0, 0], y=points[0, 1])
        )


def value_field(run: Run) -> str | None:
    """None stands for Z."""
    if run.flag("USE_Z"):
        return None
    if not run.is_set("FIELD"):
        raise InputError(
            tr("No value field was chosen. Set FIELD to one of: {names}; or turn USE_Z on.").format(
                names=", ".join(run.source("INPUT").fields().names())
            )
        )
    return run.text("FIELD")


def read_samples(run: Run, other_fields: Sequence[str] = ()) -> SampleLayer:
    source = run.source("INPUT")
    require_points(source, "INPUT")
    if "INPUT" in run.text_files:
        warn_of_discarded_rows(*run.text_files["INPUT"], run.feedback)
    name, weight = value_field(run), run.text("WEIGHT_FIELD")
    names = [each for each in (name, weight, *other_fields) if each]
    table = read_points(source, source.fields(), names, run.feedback)
    context = run.context.transformContext()
    layer = SampleLayer.from_table(
        table, name, source.sourceCrs(), context, Reading.of(run), run.feedback
    )
    return _weighted(layer, weight, run.feedback) if weight else layer


def _weighted(layer: SampleLayer, name: str, feedback: Feedback) -> SampleLayer:
    by_row = replace(layer.reading.numbers, no_data=None).column(
        name, layer.table.columns[name], feedback
    )
    used = by_row[layer.samples.merged_into >= 0]
    if not (np.isfinite(used).all() and used.min() >= 0 and used.sum() > 0):
        raise InputError(
            tr(
                'The weights in "{name}" must be 0 or more for every sample, and not all 0. Run '
                "Decluster on the same field, or leave WEIGHT_FIELD unset."
            ).format(name=name)
        )
    weights = layer.samples.sum_by_sample(by_row)
    return replace(layer, samples=replace(layer.samples, weights=weights / weights.sum()))

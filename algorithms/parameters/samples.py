"""The layer and field that the samples come from, and how their cells are read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import BelowLimit, DecimalMark, NumberReader
from ...core.samples.kinds import Kind
from ...core.samples.samples import Duplicates
from ...formats.tables.table import PointTable
from ...workflows.data.dataset import Dataset
from ...workflows.data.drilling import are_desurveyed, drilling_columns
from ...workflows.data.reading import Reading
from ..form import ANY_SHAPES, Form
from ..inputs.vectors import Source
from .depth import DepthSource, depth_source
from .domains import DomainSource, any_domains, domain_source

Layer = TypeVar("Layer")

# The parameters that say how a layer's samples are read, and how any text is read as numbers.
SAMPLE_RULES = ("USE_Z", "DUPLICATES", "DIMENSIONS")
NUMBER_RULES = ("NODATA_VALUE", "BELOW_LIMIT", "NEGATIVE_LIMITS", "DECIMAL_MARK", "DETECTION_LIMIT")


@dataclass(frozen=True)
class SampleSource:
    """A SampleSource holds the parameters of the samples, whose layer is yet to be read."""

    given: Source | None
    field: str
    use_z: bool
    reading: Reading
    depth: DepthSource = DepthSource()  # noqa: RUF009 (immutable)
    domains: DomainSource = DomainSource()  # noqa: RUF009

    @property
    def source(self) -> Source:
        """The layer of the samples. Asking for it stops the run if it is not set."""
        return required(self.given, "INPUT")

    @property
    def value_field(self) -> str | None:
        """The name of the field with the values, or None if they are the points' Z."""
        if not (self.field or self.use_z):
            raise InputError(
                tr(
                    "No value field was chosen. Set FIELD to one of: {names}; or turn USE_Z on."
                ).format(names=", ".join(self.source.fields.names()))
            )
        return None if self.use_z else self.field

    def of_kind(self, kind: Kind) -> SampleSource:
        """Return the source with its values read as quantities, directions or classes."""
        return replace(self, reading=replace(self.reading, kind=kind))

    def read(
        self, feedback: Feedback, weight_field: str = "", other_fields: Sequence[str] = ()
    ) -> Dataset:
        """Read the samples, with any weights and other fields, and divide them into domains."""
        return self.domains.applied_to(
            self.read_whole(feedback, weight_field, other_fields), feedback
        )

    def read_whole(
        self, feedback: Feedback, weight_field: str = "", other_fields: Sequence[str] = ()
    ) -> Dataset:
        """Read the samples as `read` does, but without dividing them into domains."""
        reading, field = self.reading, self.value_field
        if self.depth.is_deep(self.source, feedback):
            if field is None:
                raise InputError(
                    tr("In three dimensions, Z is the elevation. Turn USE_Z off, and set FIELD.")
                )
            reading = replace(reading, z=True, holes=self.depth.holes_in(self.source))
            other_fields = [*other_fields, *drilling_columns(self.source.fields.names(), field)]
        names = [
            field,
            weight_field,
            reading.holes,
            reading.errors,
            self.domains.sample_field,
            *other_fields,
        ]
        table = self._table(names, reading, feedback)
        return Dataset.from_table(table, field, reading, weight_field, feedback)

    def _table(
        self, names: Sequence[str | None], reading: Reading, feedback: Feedback
    ) -> PointTable:
        """Read these fields with the points, which composites in a plain table have as columns."""
        source = self.source
        if source.holds_points or not (reading.z and are_desurveyed(source.fields.names())):
            return source.points(names, feedback)
        columns = source.columns(list(source.features(feedback)), [each for each in names if each])
        return PointTable.from_columns(columns, None, None, source.crs, reading.numbers, feedback)

    def with_cap(self, form: Form) -> SampleSource:
        """Declare CAP, and return the source with that highest grade."""
        help_text = tr(
            "Higher samples are lowered to this, so that a few can't enrich many blocks."
        )
        cap = form.advanced.optional_number("CAP", tr("Grade cap"), help_text)
        return replace(self, reading=replace(self.reading, cap=cap))

    def in_domains(self, form: Form) -> SampleSource:
        """Declare polygons of domains, and return the source with them."""
        return replace(self, domains=domain_source(form.advanced))

    def in_any_dimensions(self, form: Form, by_shapes: bool = False) -> SampleSource:
        """Declare DIMENSIONS and HOLE_FIELD, and return the source with them."""
        return replace(self, depth=depth_source(form.advanced, by_shapes))

    def in_any_domains(self, form: Form) -> SampleSource:
        """Declare domains as polygons or as a field, and return the source with them."""
        return replace(self, domains=any_domains(form.advanced))


def required(source: Layer | None, name: str) -> Layer:
    """Return the layer of the parameter with this name, or stop the run if it is not set."""
    if source is None:
        raise InputError(tr("{name} is not set. Choose a layer.").format(name=name))
    return source


def sample_layer(form: Form, optional: bool = False) -> Source | None:
    """Declare INPUT, the layer of the samples."""
    help_text = tr(
        "The layer that holds the samples. Lines, such as contours, are sampled along their "
        "length, and a polygon counts as a point within it. Its selection and filter are "
        "respected."
    )
    return form.source("INPUT", tr("Samples"), help_text, ANY_SHAPES, optional)


def sample_source(
    form: Form, optional: bool = False, needs_field: bool = True, may_be_uncertain: bool = False
) -> SampleSource:
    """Declare the layer, its value field and the rules for reading them.

    If the samples `may_be_uncertain`, they can have errors of their own, and can be bounds.
    """
    source = sample_layer(form, optional)
    help_text = tr("The field with the measured value. It may hold numbers, or text with numbers.")
    if needs_field and not optional:
        field = form.value_field(tr("Value field"), help_text)
    else:
        field = form.field("FIELD", tr("Value field"), help_text)
    help_text = tr("If this is on, the value of each sample is the Z coordinate of its point.")
    use_z = form.advanced.flag("USE_Z", tr("Use Z instead of a field"), help_text)
    return SampleSource(source, field, use_z, reading(form, may_be_uncertain))


def reading(form: Form, may_be_uncertain: bool = False, has_bounds: bool = False) -> Reading:
    """Declare what becomes of samples at one place, and how text is read as numbers."""
    duplicates = form.advanced.choice(
        "DUPLICATES",
        tr("Samples at one place"),
        tr("Several samples at the same, or nearly the same, place are replaced by this value."),
        dict(zip(Duplicates, (tr("Mean"), tr("First"), tr("Maximum"), tr("Minimum"), tr("Stop")))),
    )
    rules = Reading(number_reader(form, may_be_uncertain or has_bounds), duplicates)
    if not may_be_uncertain:
        return rules
    help_text = tr(
        "The field with the standard deviation of each sample's own error, in the unit of the "
        "values. Precise samples then count for more. A sample without one counts as exact."
    )
    return replace(rules, errors=form.advanced.field("ERROR_FIELD", tr("Error field"), help_text))


def class_source(form: Form) -> SampleSource:
    """Declare the layer of the samples and the field of their classes."""
    source = sample_layer(form)
    help_text = tr("The field with the name or the code of each sample's class.")
    field = form.field("FIELD", tr("Class field"), help_text, optional=False)
    numbers = NumberReader(no_data=_no_data(form.advanced))
    return SampleSource(source, field, False, Reading(numbers, kind=Kind.CLASS))


def _no_data(form: Form) -> float | None:
    help_text = tr("Samples with this value, such as -9999, are skipped.")
    return form.optional_number("NODATA_VALUE", tr("Code for no data"), help_text)


def number_reader(form: Form, has_bounds: bool = False) -> NumberReader:
    """Declare how cells are read as numbers: no data, detection limits and the decimal mark."""
    form = form.advanced
    no_data = _no_data(form)
    rules = [tr("Stop"), tr("Use the limit"), tr("Use half the limit"), tr("Skip")]
    if has_bounds:
        rules.append(tr("Keep as a bound: the truth is somewhere beyond it"))
    below_limit = form.choice(
        "BELOW_LIMIT",
        tr("Values beyond a detection limit"),
        tr('This decides what becomes of text such as "<0.5". An upper limit is never halved.'),
        dict(zip(BelowLimit, rules)),
    )
    detection_limit = form.optional_number(
        "DETECTION_LIMIT",
        tr("Detection limit, where none is written"),
        tr('It is the limit of results such as "ND", "BDL" and "<LOD", in the unit of the values.'),
    )
    negative_limits = form.flag(
        "NEGATIVE_LIMITS",
        tr("Negative values mean below the limit"),
        tr('If this is on, -25 is read as "<25", as many laboratories write it.'),
    )
    mark = form.choice(
        "DECIMAL_MARK",
        tr("Decimal mark in text"),
        tr('It is needed only where a text field leaves it unclear, as with "1,234".'),
        dict(zip(DecimalMark, (tr("Detect"), tr("Point"), tr("Comma")))),
    )
    return NumberReader(mark, below_limit, no_data, negative_limits, detection_limit, has_bounds)


def weight_field(form: Form, help_text: str = "") -> str:
    """Declare WEIGHT_FIELD, the field with the declustering weights."""
    usual = tr(
        "The field with the weights that Decluster gives. If left empty, the samples are "
        "declustered by polygons of influence."
    )
    return form.field("WEIGHT_FIELD", tr("Weight field"), help_text or usual)

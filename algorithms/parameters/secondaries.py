"""Cokriging's secondary variables."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.cokriging import Variant
from ...workflows.data.dataset import Dataset
from ...workflows.data.raster import Raster
from ...workflows.data.secondary_data import other_variable
from ..form import POINTS, Form
from ..inputs.vectors import Source

KEYS = ("SECONDARY_FIELDS", "SECONDARY", "SECONDARY_FIELD", "SECONDARY_RASTERS")


@dataclass(frozen=True)
class SecondarySource:
    """A SecondarySource holds cokriging's secondary variables, which are yet to be read."""

    fields: list[str]  # these are of the samples' own layer, and are read with it
    layer: Source | None
    layer_field: str
    rasters: list[Raster]

    def read(self, data: Dataset, feedback: Feedback) -> list[Dataset | str]:
        """Return all the secondaries but the rasters, which are the data set's covariates."""
        if self.layer is None:
            return [*self.fields]
        if not self.layer_field:
            raise InputError(tr("SECONDARY needs a value field. Set SECONDARY_FIELD."))
        table = self.layer.points([self.layer_field], feedback)
        return [*self.fields, other_variable(data, table, self.layer_field, feedback)]


def secondary_source(form: Form) -> SecondarySource:
    """Declare the secondary fields, layer and rasters."""
    return SecondarySource(
        form.fields(
            "SECONDARY_FIELDS",
            tr("Secondary fields"),
            tr("Other fields of the same layer. Rows where only these have a value are used too."),
        ),
        form.source(
            "SECONDARY",
            tr("Secondary layer"),
            tr("A point layer with a related variable, which usually has many more samples."),
            POINTS,
        ),
        form.field(
            "SECONDARY_FIELD",
            tr("Value field of the secondary layer"),
            tr("The field of the secondary layer that holds the related variable."),
            "SECONDARY",
        ),
        form.rasters(
            "SECONDARY_RASTERS",
            tr("Secondary rasters"),
            tr(
                "Collocated cokriging reads them at every cell. The other kinds read them at the "
                "samples and on a lattice."
            ),
        ),
    )


def variant(form: Form, name: str) -> Variant:
    """Declare the kind of cokriging under this name."""
    return form.choice(
        name,
        tr("Kind of cokriging"),
        tr(
            "Ordinary suits most data. Simple needs known means. Standardised gives the secondary "
            "more weight, and suits one in the primary's units. Collocated is for rasters."
        ),
        dict(zip(Variant, (tr("Ordinary"), tr("Simple"), tr("Standardised"), tr("Collocated")))),
    )


def means(form: Form) -> tuple[float, ...]:
    """Declare MEANS, and return its numbers."""
    help_text = tr(
        "The mean of the primary variable and then of each secondary, such as 5.9; 4.8. If left "
        "empty, the declustered means are used. Ordinary cokriging needs none, and collocated only "
        "the primary's."
    )
    return form.advanced.numbers("MEANS", tr("Means, for cokriging"), help_text)

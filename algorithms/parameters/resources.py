"""What the algorithms on resources share: the rock, the zones and the curve."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...core.messages import Feedback, InputError, tr
from ...workflows.data.rock import DensityUnit, Rock
from ..form import POLYGONS, TABLE, Form
from ..inputs.vectors import Source
from ..outputs.destination import Destination


def rock(form: Form) -> Rock:
    help_text = tr("It is in the layer's unit of length, or in metres if the layer is in degrees.")
    thickness = form.number("THICKNESS", tr("Thickness, in the layer's units"), help_text, 1)
    help_text = tr("Tonnage is area × thickness × density. With both at 1, it is the area.")
    density = form.number("DENSITY", tr("Density"), help_text, 1)
    unit = form.choice(
        "DENSITY_UNIT",
        tr("Unit of the density"),
        tr("The two differ if the layer is not in metres: in feet, by a factor of 35."),
        dict(
            zip(
                DensityUnit,
                (tr("Tonnes per cubic unit of the layer"), tr("Tonnes per cubic metre (g/cm³)")),
            )
        ),
    )
    help_text = tr("It is used instead of the number. Where it has no data, nothing is counted.")
    return Rock(
        form.advanced.raster("THICKNESS_RASTER", tr("Thickness raster"), help_text) or thickness,
        form.advanced.raster("DENSITY_RASTER", tr("Density raster"), help_text) or density,
        unit,
    )


def curve_output(form: Form, name: str) -> Destination:
    help_text = tr(
        "It has a row for each cutoff, with the tonnage, its share, the mean grade, the metal and "
        "the benefit."
    )
    return form.sink(name, tr("Grade–tonnage table"), help_text, TABLE)


class ZoneSource(NamedTuple):
    source: Source
    name_field: str

    def read(self, feedback: Feedback) -> tuple[list[Any], list[str]]:
        """The features, and a name for each that no other has."""
        features = list(self.source.features(feedback))
        if not features:
            raise InputError(tr("ZONES has no polygons. Check its selection and filter."))
        if not self.name_field:
            return features, [str(each.id()) for each in features]
        (cells,) = self.source.columns(features, [self.name_field]).values()
        names = list(map(str, cells))
        if len(set(names)) < len(names):
            names = [f"{name} ({each.id()})" for name, each in zip(names, features)]
        return features, names


def zone_source(form: Form, help_text: str) -> ZoneSource | None:
    source = form.source("ZONES", tr("Zones"), help_text, POLYGONS)
    field = form.field(
        "ZONE_FIELD", tr("Zone name"), tr("The report calls each zone by this field."), "ZONES"
    )
    return ZoneSource(source, field) if source else None

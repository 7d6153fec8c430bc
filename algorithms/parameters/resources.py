"""What the algorithms on resources share: the rock, the zones and the curve."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from ...core.base.messages import Feedback, InputError, tr
from ...core.mining.economics import Mining
from ...core.mining.grade_units import GradeUnit
from ...workflows.data.ore import OreRules
from ...workflows.data.raster import Raster
from ...workflows.data.rock import DensityUnit, Rock
from ...workflows.mining.resource_groups import GroupSettings
from ...workflows.mining.selection import Selection
from ..form import POLYGONS, TABLE, Form
from ..inputs.vectors import Source
from ..outputs.destination import Destination
from .domains import DomainSource, domain_layer


def rock(form: Form) -> Rock:
    """Declare the thickness and the density, each as a number or a raster."""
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
    thicknesses = form.advanced.raster("THICKNESS_RASTER", tr("Thickness raster"), help_text)
    densities = form.advanced.raster("DENSITY_RASTER", tr("Density raster"), help_text)
    overruled = ["THICKNESS"] * bool(thicknesses) + ["DENSITY"] * bool(densities)
    form.set_aside(overruled, tr("Its raster takes its place."))
    return Rock(thicknesses or thickness, densities or density, unit)


def rock_of_samples(form: Form) -> Rock:
    """Declare the rock, whose thickness may be a field and whose density may go by domain."""
    given = rock(form)
    help_text = tr(
        "On a map, the field with each sample's thickness. The thickness and thickness × grade "
        "are then kriged, and the grade is their ratio."
    )
    field = form.field("THICKNESS_FIELD", tr("Thickness field"), help_text)
    help_text = tr("Domains that are not named here have DENSITY.")
    densities = form.advanced.text(
        "DOMAIN_DENSITIES", tr("Density by domain, such as ore = 3.1; waste = 2.7"), help_text
    )
    return replace(given, thickness_field=field, domain_densities=densities)


def shell_cutoff(form: Form) -> float | None:
    """Declare the grade at which a shell is drawn around the ore."""
    help_text = tr(
        'Where no rock code marks the ore, samples that reach this grade are the domain "ore", and '
        'the others "waste". Choose a grade well below the cutoffs that you report.'
    )
    return form.optional_number("SHELL_CUTOFF", tr("Cutoff of a grade shell"), help_text)


def ore_rules(form: Form) -> OreRules:
    """Declare the grade shell, and the cap of each domain."""
    cutoff, help_text = shell_cutoff(form), tr("Higher samples of each are lowered to its cap.")
    label = tr("Cap by domain, such as ore = 30; waste = 1")
    return OreRules(cutoff, form.advanced.text("DOMAIN_CAPS", label, help_text))


def selection(form: Form) -> Selection:
    """Declare whether the cutoffs apply to whole blocks, or to their parts in each domain."""
    help_text = tr(
        "Where a contact cuts a block, the whole is diluted, and the parts are not. By default it "
        "is parts if the ore is narrow or its contacts are well known."
    )
    labels = tr("Automatic"), tr("Whole blocks"), tr("Each domain's part of a block")
    return form.choice("SELECTION", tr("Cutoffs apply to"), help_text, dict(zip(Selection, labels)))


def mining(form: Form) -> Mining:
    """Declare the unit of the grade, the price, the costs, the ore loss and the dilution."""
    unit = form.choice(
        "GRADE_UNIT",
        tr("Unit of the grade"),
        tr("It gives the metal in the tables its unit. Otherwise that is tonnage × grade."),
        {each: each.label for each in GradeUnit},
    )
    form = form.advanced
    price = tr(
        "The price of the metal that one unit of grade puts in a tonne: of a gram for g/t, or of "
        "10 kg for %. With the costs, it adds the break-even cutoff to the cutoffs."
    )
    return Mining(
        form.optional_number("PRICE", tr("Price"), price),
        form.number(
            "RECOVERY",
            tr("Recovery, from 0 to 1"),
            tr("The share of the metal that the plant recovers."),
            1,
        ),
        form.number(
            "FIXED_COST",
            tr("Fixed cost"),
            tr("For each tonne of ore, such as for milling and overheads."),
            0,
        ),
        form.number("MINING_COST", tr("Mining cost"), tr("For each tonne of ore or waste."), 0),
        form.number(
            "STRIPPING_RATIO",
            tr("Stripping ratio"),
            tr("The tonnes of waste for each tonne of ore."),
            0,
        ),
        form.number(
            "ORE_LOSS",
            tr("Ore loss, from 0 to 1"),
            tr("The share of the ore that is left behind. The table then also has what is mined."),
            0,
        ),
        form.number(
            "DILUTION",
            tr("Dilution, from 0 to 1"),
            tr("The tonnes of waste that are mixed into each tonne of ore that is mined."),
            0,
        ),
        form.number(
            "DILUTION_GRADE", tr("Grade of the dilution"), tr("It is in the field's units."), 0
        ),
        unit,
    )


class GroupSource(NamedTuple):
    """A GroupSource holds the classes and domains to report by, which are yet to be read."""

    classes: Raster | None
    domains: DomainSource
    domain_raster: Raster | None

    def read(self, feedback: Feedback) -> GroupSettings:
        """Read the domains' polygons, and return the settings of the groups."""
        polygons = self.domains.polygons(feedback)
        return GroupSettings(self.classes, polygons, self.domains.field, self.domain_raster)

    def output(self, form: Form) -> Destination:
        """Declare the table by class and domain, which is always made if either is given."""
        help_text = tr("The same figures for each class and domain, if those are given.")
        output = form.sink("OUTPUT_GROUPS", tr("By class and domain"), help_text, TABLE)
        return (
            output.always() if self.classes or self.domains.layer or self.domain_raster else output
        )


def group_source(form: Form) -> GroupSource:
    """Declare the resource classes and the domains that figures are reported by."""
    help_text = tr("The result of Classify resources. Each class is then reported too.")
    classes = form.raster("CLASSES", tr("Resource classes"), help_text)
    domains = domain_layer(
        form.advanced, tr("Each is reported too, with the blocks whose centre lies in it.")
    )
    help_text = tr("For a block model, in place of polygons: its raster of domains.")
    return GroupSource(
        classes, domains, form.advanced.raster("DOMAIN_RASTER", tr("Raster of domains"), help_text)
    )


def curve_output(form: Form, name: str) -> Destination:
    """Declare the grade–tonnage table."""
    help_text = tr(
        "It has a row for each cutoff, with the tonnage, its share, the mean grade, the metal and "
        "the benefit."
    )
    return form.sink(name, tr("Grade–tonnage table"), help_text, TABLE)


class ZoneSource(NamedTuple):
    """A ZoneSource is a layer of zones, with the field that names them."""

    source: Source
    name_field: str

    def read(self, feedback: Feedback) -> tuple[list[Any], list[str]]:
        """Return the zones' features, and a name for each that no other has."""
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
    """Declare a layer of zones and the field of their names. Return None if it is unset."""
    source = form.source("ZONES", tr("Zones"), help_text, POLYGONS)
    field = form.field(
        "ZONE_FIELD", tr("Zone name"), tr("The report calls each zone by this field."), "ZONES"
    )
    return ZoneSource(source, field) if source else None

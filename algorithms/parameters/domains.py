"""The domains that are each estimated from their own samples."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...core.base.messages import Feedback, InputError, tr
from ...workflows.data.dataset import Dataset
from ...workflows.data.polygons import Polygons
from ..form import POLYGONS, Form
from ..inputs.vectors import Source


class DomainSource(NamedTuple):
    """A DomainSource holds the parameters of the domains, whose polygons are yet to be read."""

    layer: Source | None = None
    field: str = ""
    soft_boundary: float = 0.0

    @property
    def sample_field(self) -> str:
        """The field to read with the samples, if the domains come from them, not from a layer."""
        return "" if self.layer else self.field

    def polygons(self, feedback: Feedback) -> Polygons | None:
        """Read the domains' polygons with their field, or return None if there is no layer."""
        if not self.layer:
            return None
        rows = list(self.layer.features(feedback))
        columns = self.layer.columns(rows, [self.field] if self.field else [])
        return replace(self.layer.polygons(rows), columns=columns)

    def applied_to(self, data: Dataset, feedback: Feedback) -> Dataset:
        """Return the data set divided into these domains, or as it is if none were given."""
        if not (self.layer or self.field or self.soft_boundary):
            return data
        if self.sample_field and self.field not in data.table.columns:
            raise InputError(
                tr("DOMAIN_FIELD is a field of DOMAINS, which is not set. Choose a layer.")
            )
        return data.with_domains(
            self.polygons(feedback), self.field, soft_boundary=self.soft_boundary, feedback=feedback
        )


def domain_layer(form: Form, help_text: str) -> DomainSource:
    """Declare a layer of domains and the field that names them."""
    layer = form.source("DOMAINS", tr("Domains"), help_text, POLYGONS)
    help_text = tr("Polygons with the same value are one domain. If left empty, each is its own.")
    field = form.field("DOMAIN_FIELD", tr("Domain field"), help_text, "DOMAINS", or_of_samples=True)
    return DomainSource(layer, field)


def domain_source(form: Form) -> DomainSource:
    """Declare the polygons that are each estimated apart, and their soft boundary."""
    help_text = tr(
        "Rock types, fault blocks or other zones. Each is estimated from its own samples, with its "
        "own variogram unless one is given. Outside them there is no data."
    )
    return domain_layer(form, help_text)._replace(soft_boundary=_soft_boundary(form.advanced))


def domain_field(form: Form, name: str = "DOMAIN_FIELD") -> str:
    """Declare a field of the samples whose values are the domains."""
    help_text = tr(
        "A field of the samples, such as the rock type. Each of its values is estimated apart, and "
        "a cell or block is in the domain of its nearest sample."
    )
    return form.field(name, tr("Domain field of the samples"), help_text)


def sample_domains(form: Form) -> DomainSource:
    """Declare domains that come from a field of the samples, and their soft boundary."""
    return DomainSource(None, domain_field(form), _soft_boundary(form.advanced))


def any_domains(form: Form) -> DomainSource:
    """Declare domains as polygons or as a field of the samples, for two or three dimensions."""
    given, own = domain_source(form), domain_field(form, "SAMPLE_DOMAIN_FIELD")
    if "INPUT" not in form.given:
        own = ""  # the form has set it aside
    if own and given.layer:
        raise InputError(tr("Give either DOMAINS or SAMPLE_DOMAIN_FIELD, and not both."))
    if own:
        form.set_aside(["DOMAIN_FIELD"], tr("SAMPLE_DOMAIN_FIELD takes its place."))
    return given._replace(field=own or given.field)


def _soft_boundary(form: Form) -> float:
    help_text = tr("Samples this near to a domain count in it too. With 0, boundaries are hard.")
    return form.number("SOFT_BOUNDARY", tr("Soft boundary"), help_text, 0)

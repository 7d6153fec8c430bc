"""Dividing a data set's samples into domains."""

from __future__ import annotations

from copy import copy
from typing import Any

from ...core.base.messages import Feedback, InputError, tr
from .dataset_base import Data
from .domains import FieldDomains, PolygonDomains, require_no_lines
from .polygons import Polygons


def in_domains(
    whole: Data, polygons: Any, field: str | None, soft_boundary: float, feedback: Feedback
) -> Data:
    """Return the same samples in the domains of some polygons, or else of one of their fields."""
    data = copy(whole)
    if polygons is not None:
        given = Polygons.of(polygons, "DOMAINS")
        require_no_lines(given.shapes)
        shapes, names = given.in_crs(whole.crs, feedback), given.names(field)
        data.domains = PolygonDomains(shapes, names, whole.space.plain, soft_boundary, feedback)
    elif field:
        cells = whole.table.column(field)
        holes = whole.drilling if whole.space.has_depth else None
        data.domains = FieldDomains(whole.samples, field, cells, soft_boundary, feedback, holes)
    elif soft_boundary:
        raise InputError(tr("SOFT_BOUNDARY needs domains. Set DOMAINS, or DOMAIN_FIELD."))
    else:
        raise InputError(tr("There are no domains. Set DOMAINS, or DOMAIN_FIELD."))
    if whole.first_added_row and isinstance(data.domains, FieldDomains):
        data.domains.guess_for_added(whole.first_added_row, whole.samples, feedback)
    if whole.placement:
        data.domains = whole.placement.divided(data.domains, whole.samples)
    return data

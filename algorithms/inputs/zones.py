"""Polygons that results are summed within, one by one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from shapely.geometry.base import BaseGeometry

from ...core.messages import InputError, tr
from .. import parameters as define
from ..compat import plain
from ..parameters import Parameter
from ..run import Run
from .domain import read_polygons
from .features import field_index


class Zone(NamedTuple):
    name: str  # unique, for reports
    feature: Any
    polygon: BaseGeometry


def zone_parameters(help_text: str) -> list[Parameter]:
    return [
        define.source("ZONES", tr("Zones"), help_text, define.POLYGONS),
        define.field(
            "ZONE_FIELD", tr("Zone name"), tr("What the report calls each zone."), "ZONES"
        ),
    ]


def read_zones(run: Run, crs: Any) -> list[Zone]:
    if not run.is_set("ZONES"):
        return []
    zones = [Zone(str(each.id()), each, shape) for each, shape in read_polygons(run, "ZONES", crs)]
    if not zones:
        raise InputError(tr("ZONES has no polygons. Check its selection and filter."))
    if not run.is_set("ZONE_FIELD"):
        return zones
    names = [str(cell) for cell in zone_cells(run, zones, "ZONE_FIELD")]
    if len(set(names)) < len(names):
        names = [f"{name} ({zone.name})" for name, zone in zip(names, zones)]
    return [zone._replace(name=name) for name, zone in zip(names, zones)]


def zone_cells(run: Run, zones: Sequence[Zone], parameter: str) -> list[Any]:
    index = field_index(run.source("ZONES").fields(), run.text(parameter))
    return [plain(zone.feature.attribute(index)) for zone in zones]

"""The points of a model that can be dragged, and what dragging them does."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.numbers import significant
from ...core.variogram.least_squares import model_at
from ...core.variogram.model import Model, Structure


def handle_places(model: Model, width: float, height: float) -> Floats:
    """(handles, 2) within a plot this large: the nugget, then each structure's range and sill."""
    places = [(0.0, model.nugget)]
    for part in model.structures:
        x = (
            math.sqrt(part.range * (part.minor or part.range))
            if part.family.has_sill
            else width / 2
        )
        places.append((x, places[-1][1] + _rise(part, width)))
    return np.minimum(places, [0.98 * width, 0.98 * height])


def dragged(model: Model, handle: int, start: Floats, end: Floats, width: float) -> Model:
    """By how far the mouse moved, so that a handle held at the plot's edge doesn't jump."""
    lift, parts = float(end[1] - start[1]), model.structures
    if not handle:
        nugget = _short(max(model.nugget + lift, 0))
        if parts and parts[0].family.has_sill:  # the total sill stays where it is
            sill = _short(max(parts[0].sill + model.nugget - nugget, 0))
            parts = (replace(parts[0], sill=sill), *parts[1:])
        return Model(nugget, parts)

    part = parts[handle - 1]
    unit_rise = _rise(replace(part, sill=1.0), width)
    part = replace(part, sill=_short(max(part.sill + lift / unit_rise, 0)))
    if part.family.has_sill:
        stretch = max(end[0], width / 200) / max(start[0], width / 200)
        minor = part.minor and _short(part.minor * stretch)
        part = replace(part, range=_short(part.range * stretch), minor=minor)
    return model.with_structure(handle - 1, part)


def _rise(part: Structure, width: float) -> float:
    if part.family.has_sill or not part.sill:
        return part.sill
    return float(model_at(Model(0, (part,)), np.array([width / 2]), None)[0])


def _short(number: float) -> float:
    return significant(number, 4)

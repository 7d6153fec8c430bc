"""The points of a model that can be dragged, and what dragging them does."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.numbers import significant
from ...core.variogram.least_squares import model_at
from ...core.variogram.model import Model, Structure


def handle_places(model: Model, width: float) -> Floats:
    """Return the x and y of each handle on the model's curve, in a plot this wide.

    The first row is the nugget's. Each structure then has one, at its range.
    """
    distances = np.array([_distance(part, width) for part in model.structures])
    return np.vstack([(0.0, model.nugget), np.c_[distances, model_at(model, distances, None)]])


def dragged(model: Model, handle: int, start: Floats, end: Floats, width: float) -> Model:
    """Return the model as it is after a handle was dragged from `start` to `end`.

    Only the movement counts, so that a handle held at the plot's edge doesn't jump.
    """
    lift, parts = float(end[1] - start[1]), model.structures
    if not handle:
        nugget = _short(max(model.nugget + lift, 0))
        if parts and parts[0].family.has_sill:  # the total sill stays where it is
            sill = _short(max(parts[0].sill + model.nugget - nugget, 0))
            parts = (replace(parts[0], sill=sill), *parts[1:])
        return Model(nugget, parts)

    part, height = parts[handle - 1], handle_places(model, width)[handle, 1] + lift
    if part.family.has_sill:
        stretch = max(end[0], width / 200) / max(start[0], width / 200)
        minor = part.minor and _short(part.minor * stretch)
        part = replace(part, range=_short(part.range * stretch), minor=minor)
        if part.vertical and (part.dip or part.roll):  # then it is partly level too
            part = replace(part, vertical=_short(part.vertical * stretch))
    # Its sill becomes whatever takes the curve through the handle.
    unit, where = replace(part, sill=1.0), np.array([_distance(part, width)])
    (own,) = model_at(Model(0, (unit,)), where, None)
    rest = (each for n, each in enumerate(parts, start=1) if n != handle and each.sill)
    others = model.nugget + sum(model_at(Model(0, (each,)), where, None)[0] for each in rest)
    return model.with_structure(
        handle - 1, replace(part, sill=_short(max(height - others, 0) / own))
    )


def _distance(part: Structure, width: float) -> float:
    if not part.family.has_sill:
        return width / 2
    level = part.ellipsoid.to_unit(np.eye(2))
    area = float(np.linalg.det(level.T @ level))  # of a unit square, in ranges, squared
    return min(area**-0.25 if area > 0 else math.inf, 0.98 * width)


def _short(number: float) -> float:
    return significant(number, 4)

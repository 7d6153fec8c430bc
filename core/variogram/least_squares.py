"""Fitting a model to experimental lags by weighted least squares."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Floats
from ..messages import InputError, tr
from .experimental import Lags
from .model import Model, Structure

# A structure's position and the name of one of its fields, or NUGGET.
Parameter = tuple[int, str]
NUGGET: Parameter = (-1, "sill")
_ALL_AROUND = np.arange(0, 180, 15.0)


class Weighting(IntEnum):
    PAIRS_OVER_DISTANCE = 0  # pairs / h²
    PAIRS = 1
    PAIRS_OVER_MODEL = 2  # pairs / γ²


def model_at(model: Model, distances: Floats, azimuth: float | None) -> Floats:
    """γ in one direction, or its mean over all of them."""
    if azimuth is not None or all(part.minor is None for part in model.structures):
        return model.along(distances, azimuth or 0.0)
    return np.mean([model.along(distances, each) for each in _ALL_AROUND], axis=0)


def starting_structure(kind: str, sill: float, reach: float) -> Structure:
    """One that rises to about `sill` at the distance `reach`."""
    if kind in ("linear", "power"):
        return Structure(kind, sill / reach, shape=float(kind == "power"))
    return Structure(kind, sill, reach, shape=1.5 * (kind == "matern"))


def fit_least_squares(
    start: Model,
    lags: Sequence[Lags],
    weighting: Weighting = Weighting.PAIRS_OVER_DISTANCE,
    locked: Collection[Parameter] = (),
) -> Model:
    """The best model with the structures of `start`. Anisotropy needs several directions."""
    lags = [each for each in lags if len(each.pairs)]
    if not lags or not max(each.values.max() for each in lags) > 0:
        raise InputError(
            tr("No pairs that differ lie within the cutoff, so nothing can be fitted. Raise it.")
        )
    fit = _Fit(start, lags, weighting, locked)
    if not fit.free:
        return start
    runs = [
        least_squares(fit.misfits, guess, bounds=fit.bounds, max_nfev=100)
        for guess in fit.guesses()
    ]
    return fit.model(min(runs, key=lambda run: run.cost).x).rounded()


class _Fit:
    """Works on numbers near 1, so that the units don't matter."""

    def __init__(
        self,
        start: Model,
        lags: Sequence[Lags],
        weighting: Weighting,
        locked: Collection[Parameter],
    ) -> None:
        self._start, self._lags, self._weighting, self._locked = start, lags, weighting, locked
        self._height = max(each.values.max() for each in lags)
        self._reach = max(each.distances.max() for each in lags)
        directions = len({each.azimuth for each in lags} - {None})
        self.free = [each for each in _parameters(start, directions) if each not in locked]
        self.bounds = np.transpose([self._limits(*parameter) for parameter in self.free])

    def _value(self, position: int, name: str) -> float:
        return (
            self._start.nugget if position < 0 else getattr(self._start.structures[position], name)
        )

    def _unit(self, position: int, name: str) -> float:
        if name in ("azimuth", "shape"):
            return 90.0 if name == "azimuth" else 1.0
        part = self._start.structures[position] if position >= 0 else None
        has_range = part is None or part.family.has_range
        if name == "sill":
            return self._height / (1 if has_range else self._reach ** ((part and part.shape) or 1))
        return self._reach if has_range else 1.0

    def _limits(self, position: int, name: str) -> tuple[float, float]:
        if name == "shape":
            low, high = self._start.structures[position].family.shape_limits or (0, 1)
            return low + 0.01, min(high - 0.01, 10)
        return {"sill": (0, math.inf), "azimuth": (-math.inf, math.inf)}.get(name, (1e-3, 30))

    def guesses(self) -> list[Floats]:
        """The start, and the same with shorter and longer ranges: the misfit has local minima."""
        given = np.array([self._value(*each) / self._unit(*each) for each in self.free])
        lengths = np.array([name in ("range", "minor") for _, name in self.free])
        stretches = (1, 0.4, 2.5) if lengths.any() else (1,)
        low, high = self.bounds
        return [np.clip(given * np.where(lengths, each, 1), low + 1e-6, high) for each in stretches]

    def model(self, numbers: Floats) -> Model:
        found = {each: float(x * self._unit(*each)) for each, x in zip(self.free, numbers)}
        parts = []
        for position, part in enumerate(self._start.structures):
            fields = {name: value for (owner, name), value in found.items() if owner == position}
            if part.minor is not None:
                major = fields.get("range", part.range)
                if (position, "minor") in self._locked:
                    fields["range"] = max(major, part.minor)
                else:
                    kept_ratio = part.minor * (major / part.range if "range" in fields else 1)
                    fields["minor"] = min(fields.get("minor", kept_ratio), major)
            parts.append(replace(part, **fields))  # type: ignore[arg-type]
        nugget = found.get(NUGGET, self._start.nugget)
        negligible = NUGGET in found and parts and nugget < 1e-7 * self._height
        return Model(0.0 if negligible else nugget, tuple(parts))

    def misfits(self, numbers: Floats) -> Floats:
        model, misfits = self.model(numbers), []
        for lags in self._lags:
            expected = model_at(model, lags.distances, lags.azimuth)
            scale = {
                Weighting.PAIRS_OVER_DISTANCE: self._height * lags.distances / self._reach,
                Weighting.PAIRS: self._height,
                Weighting.PAIRS_OVER_MODEL: expected + 1e-9 * self._height,
            }[self._weighting]
            misfits.append(np.sqrt(lags.pairs) * (expected - lags.values) / scale)
        return np.concatenate(misfits)


def _parameters(model: Model, directions: int) -> list[Parameter]:
    parameters = [NUGGET]
    for position, part in enumerate(model.structures):
        present = {
            "sill": True,
            "range": part.family.has_range and part.range < math.inf,
            "minor": part.minor is not None and directions >= 2,
            "azimuth": part.minor is not None and directions >= 3,
            "shape": part.family.shape_limits is not None,
        }
        parameters += [(position, name) for name, is_present in present.items() if is_present]
    return parameters

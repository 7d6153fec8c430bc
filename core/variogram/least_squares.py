"""Fitting a model to experimental lags by weighted least squares."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from ..base.arrays import Floats
from ..base.messages import Feedback, InputError, tr
from ..base.numbers import significant
from .experimental import Lags
from .families import valid_kinds
from .model import Model, Structure

# A structure's position and the name of one of its fields, or NUGGET.
Parameter = tuple[int, str]
NUGGET: Parameter = (-1, "sill")
# The longest range allowed, in distances of the farthest lag. The lags say nothing of a longer
# range, and its sill could be anything.
_LONGEST_RANGE = 2.0
# A structure is dropped if it adds under the first share of the highest lag, and becomes nugget if
# it has over the second share of its own sill at the first lag.
_DEAD, _AS_NUGGET = 0.005, 0.99
_ANGLES = ("azimuth", "dip", "roll")
_TURNS = np.radians(np.arange(0, 180, 15.0))
_ALL_AROUND = np.array([np.sin(_TURNS), np.cos(_TURNS)])


class _Effort(NamedTuple):
    """An _Effort says how hard a fit tries: its precision, and its number of starting guesses."""

    digits: int  # the significant digits of the result, which also say when to stop
    starts: int | None  # None is all


class Weighting(IntEnum):
    """A Weighting is the rule for the weight that each lag gets in a least-squares fit."""

    PAIRS_OVER_DISTANCE = 0  # pairs / h²
    PAIRS = 1
    PAIRS_OVER_MODEL = 2  # pairs / γ²

    @property
    def label(self) -> str:
        """The weighting's name, as the user sees it."""
        return (
            tr("Least squares, by pairs / distance²"),
            tr("Least squares, by pairs"),
            tr("Least squares, by pairs / γ²"),
        )[self]


def parse_locks(text: str, model: Model | None) -> set[Parameter]:
    """Read which of a model's numbers to hold fixed, from text like `nugget; range 1; sill 2`.

    A name without a number is the first structure's.
    """
    known = {} if model is None else {_name(*each): each for each in _parameters(model, 5, True)}
    locked = set()
    for item in filter(None, re.split("[;,]", "".join(text.lower().split()))):
        if item not in known and f"{item}1" not in known:
            raise InputError(
                tr(
                    'LOCKED has "{item}", which the starting VARIOGRAM lacks. Give a model, and '
                    "lock its numbers like this: nugget; range 1; sill 2"
                ).format(item=item[:40])
            )
        locked.add(known.get(item) or known[f"{item}1"])
    return locked


def _name(position: int, name: str) -> str:
    return "nugget" if position < 0 else f"{name}{position + 1}"


def model_at(model: Model, distances: Floats, azimuth: float | None, dip: float = 0.0) -> Floats:
    """Return γ in one direction or, without an azimuth, its mean over all the level ones."""
    if azimuth is not None or not any(part.is_anisotropic for part in model.structures):
        return model.along(distances, azimuth or 0.0, dip)
    return model.semivariance(np.multiply.outer(_ALL_AROUND, distances)).mean(axis=0)


def starting_structure(kind: str, sill: float, reach: float) -> Structure:
    """Return a structure of this family that rises to about `sill` at the distance `reach`."""
    if kind in ("linear", "power"):
        return Structure(kind, sill / reach, shape=float(kind == "power"))
    return Structure(kind, sill, reach, shape=1.5 * (kind == "matern"))


def fit_least_squares(
    start: Model,
    lags: Sequence[Lags],
    weighting: Weighting = Weighting.PAIRS_OVER_DISTANCE,
    locked: Collection[Parameter] = (),
    feedback: Feedback | None = None,
    digits: int = 6,
    from_start_alone: bool = False,
) -> Model:
    """Fit the unlocked numbers of `start` to the lags, and drop structures that add nothing.

    It minimises Σ weight × (model's γ − lag's γ)². Anisotropy is fitted only if the lags have
    several directions.
    """
    lags, feedback = _usable(lags), feedback or Feedback()
    effort = _Effort(digits, 1 if from_start_alone else None)
    model = _solve(start, lags, weighting, locked, feedback, effort)[1]
    while leaner := _without_a_dead_structure(model, lags, locked):
        feedback.info(tr("A structure that added nothing to the fit was dropped."))
        model = _solve(leaner, lags, weighting, locked, feedback, effort)[1]
    return model


def _without_a_dead_structure(
    model: Model, lags: Sequence[Lags], locked: Collection[Parameter]
) -> Model | None:
    """Return the model less one structure that adds nothing or acts as nugget; else None.

    Locks go by position, so the structures up to the last locked one stay.
    """
    height = max(each.values.max() for each in lags)
    distances = np.hstack([each.distances for each in lags])
    first_free = max((position + 1 for position, _ in locked), default=0)
    for position, part in list(enumerate(model.structures))[first_free:]:
        alone = Model(0, (replace(part, sill=1.0),))
        nearest, farthest = model_at(alone, np.array([distances.min(), distances.max()]), None)
        rest = model.structures[:position] + model.structures[position + 1 :]
        if part.sill * farthest < _DEAD * height and (rest or model.nugget):
            return Model(model.nugget, rest)
        if part.family.has_sill and nearest > _AS_NUGGET and NUGGET not in locked:
            return Model(model.nugget + part.sill, rest)
    return None


def misfit_of(model: Model, lags: Lags) -> float:
    """Return the model's RMS gap to the lags, weighted by pairs, as a share of the highest lag."""
    gaps = model_at(model, lags.distances, lags.azimuth, lags.dip) - lags.values
    return math.sqrt(np.average(gaps**2, weights=lags.pairs)) / lags.values.max()


def fit_best_family(
    lags: Sequence[Lags], weighting: Weighting, feedback: Feedback, dimensions: int = 2
) -> Model:
    """Fit a nugget and one structure: the best of the spherical, exponential and Matérn."""
    lags = _usable(lags)
    height = max(each.values.max() for each in lags)
    reach = max(each.distances.max() for each in lags)
    steep = [each.distances.max() for each in lags if each.dip]
    vertical = min(steep) / 2 if steep and len(lags) > 1 else None
    starts = [
        Model(
            0.1 * height,
            (replace(starting_structure(kind, 0.8 * height, reach / 2), vertical=vertical),),
        )
        for kind in valid_kinds(("spherical", "exponential", "matern"), dimensions)
    ]
    fits = [_solve(start, lags, weighting, (), feedback, _Effort(6, None)) for start in starts]
    return min(fits, key=lambda fit: fit[0])[1]


def _usable(lags: Sequence[Lags]) -> list[Lags]:
    lags = [each for each in lags if len(each.pairs)]
    if not lags or not max(each.values.max() for each in lags) > 0:
        raise InputError(
            tr("No pairs that differ lie within the cutoff, so nothing can be fitted. Raise it.")
        )
    return lags


def _solve(
    start: Model,
    lags: Sequence[Lags],
    weighting: Weighting,
    locked: Collection[Parameter],
    feedback: Feedback,
    effort: _Effort,
) -> tuple[float, Model]:
    """Fit from several guesses, and return the least misfit with its model."""
    fit = _LeastSquaresProblem(start, lags, weighting, locked)
    if not fit.free:
        return math.inf, start

    def misfits(numbers: Floats) -> Floats:
        feedback.check()
        return fit.misfits(numbers)

    runs = [
        least_squares(
            misfits, guess, bounds=fit.bounds, max_nfev=100, ftol=100.0**-effort.digits * 1e4
        )
        for guess in fit.guesses()[: effort.starts]
    ]
    best = min(runs, key=lambda run: run.cost)
    return best.cost, fit.model(best.x, effort.digits)


class _LeastSquaresProblem:
    """A _LeastSquaresProblem gives an optimiser a model's free parameters, and the misfits.

    They are scaled to be near 1, so that the units don't matter.
    """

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
        directions = len({(each.azimuth, each.dip) for each in lags if each.azimuth is not None})
        known = _parameters(start, directions, any(each.dip for each in lags))
        self.free = [each for each in known if each not in locked]
        self.bounds = np.transpose([self._limits(*parameter) for parameter in self.free])

    def _value(self, position: int, name: str) -> float:
        return (
            self._start.nugget if position < 0 else getattr(self._start.structures[position], name)
        )

    def _unit(self, position: int, name: str) -> float:
        if name in (*_ANGLES, "shape"):
            return 1.0 if name == "shape" else 90.0
        part = self._start.structures[position] if position >= 0 else None
        has_range = part is None or part.family.has_range
        if name == "sill":
            return self._height / (1 if has_range else self._reach ** ((part and part.shape) or 1))
        return self._reach if has_range else 1.0

    def _limits(self, position: int, name: str) -> tuple[float, float]:
        if name == "shape":
            low, high = self._start.structures[position].family.shape_limits or (0, 1)
            return low + 0.01, min(high - 0.01, 10)
        if name in _ANGLES:
            return -math.inf, math.inf
        return (0, math.inf) if name == "sill" else (1e-3, _LONGEST_RANGE)

    def guesses(self) -> list[Floats]:
        """Return the start, and stretched and turned copies, since the misfit has local minima."""
        given = np.array([self._value(*each) / self._unit(*each) for each in self.free])
        lengths = np.array([name in ("range", "minor", "vertical") for _, name in self.free])
        stretches = (1, 0.4, 2.5) if lengths.any() else (1,)
        azimuths = np.array([name == "azimuth" for _, name in self.free])
        guesses = [given * np.where(lengths, each, 1) for each in stretches]
        guesses += [given + azimuths * turn for turn in (0.5, 1, 1.5) if azimuths.any()]
        return [np.clip(guess, self.bounds[0] + 1e-6, self.bounds[1]) for guess in guesses]

    def model(self, numbers: Floats, digits: int = 17) -> Model:
        """Build the model that a vector of scaled numbers stands for.

        Only the free numbers are rounded to `digits`: a locked one stays as it was typed.
        """
        found = {}
        for parameter, number in zip(self.free, numbers):
            value = number * self._unit(*parameter)
            if parameter[1] == "azimuth":  # a dipping axis is another one from its other end
                value %= 360 if self._start.structures[parameter[0]].vertical else 180
            found[parameter] = significant(value, digits)
        parts = []
        for position, part in enumerate(self._start.structures):
            fields = {name: value for (owner, name), value in found.items() if owner == position}
            if part.minor is not None:
                major = fields.get("range", part.range)
                if (position, "minor") in self._locked:
                    fields["range"] = max(major, part.minor)
                else:
                    kept_ratio = part.minor
                    if "range" in fields:
                        kept_ratio = significant(part.minor * major / part.range, digits)
                    fields["minor"] = min(fields.get("minor", kept_ratio), major)
            parts.append(replace(part, **fields))  # type: ignore[arg-type]
        nugget = found.get(NUGGET, self._start.nugget)
        negligible = NUGGET in found and parts and nugget < 1e-7 * self._height
        return Model(0.0 if negligible else nugget, tuple(parts))

    def misfits(self, numbers: Floats) -> Floats:
        """Return each lag's weighted gap between the model and the experimental value."""
        model, misfits = self.model(numbers), []
        for lags in self._lags:
            expected = model_at(model, lags.distances, lags.azimuth, lags.dip)
            # The short lags down the holes would otherwise outweigh all the others.
            reach = lags.distances.max() if lags.dip else self._reach
            scale = {
                Weighting.PAIRS_OVER_DISTANCE: self._height * lags.distances / reach,
                Weighting.PAIRS: self._height,
                Weighting.PAIRS_OVER_MODEL: expected + 1e-9 * self._height,
            }[self._weighting]
            misfits.append(np.sqrt(lags.pairs) * (expected - lags.values) / scale)
        return np.concatenate(misfits)


def _parameters(model: Model, directions: int, has_dips: bool) -> list[Parameter]:
    parameters = [NUGGET]
    for position, part in enumerate(model.structures):
        present = {
            "sill": True,
            "range": part.family.has_range and part.range < math.inf,
            "minor": part.minor is not None and directions >= 2,
            "azimuth": part.minor is not None and directions >= 3,
            "vertical": part.vertical is not None and has_dips,
            **dict.fromkeys(("dip", "roll"), bool(part.dip and has_dips and directions >= 5)),
            "shape": part.family.shape_limits is not None,
        }
        parameters += [(position, name) for name, is_present in present.items() if is_present]
    return parameters

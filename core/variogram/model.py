"""A variogram model: a nugget and nested structures, each with its own anisotropy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import compress
from operator import iadd
from typing import Any, Callable

import numpy as np

from ..base.arrays import Floats, chunks, squared_distances
from ..base.blas import product
from ..base.caching import cached
from ..base.messages import InputError, tr
from ..base.numbers import format_number, significant, with_few_digits
from ..space.ellipse import Ellipsoid, unit_vector
from .families import FAMILIES, Family

# The field of `Structure` for each argument in the model text that isn't named after it.
FIELD_OF_ARGUMENT = {"slope": "sill", "ratio": "minor", "nu": "shape", "exponent": "shape"}
_ENTRIES_AT_ONCE = 60_000  # which stay in the CPU's cache


@dataclass(frozen=True)
class Structure:
    """A Structure is one of the nested parts of a variogram model.

    Parameters
    ----------
    kind
        The family, as in the model text: "spherical", "exponential", "matern" and so on.
    sill
        The partial sill, or the slope of a family without a sill.
    range
        The practical range along the azimuth. It is infinite for zonal anisotropy, and stays 1 in
        a family without a range.
    minor
        The practical range across the azimuth, or in a family without a range the ratio of the
        axes. None is isotropic.
    azimuth
        The direction of the range, in degrees clockwise from north.
    shape
        Matérn's nu, or the exponent of the power family.
    vertical
        In three dimensions, the range along the third axis, which is upright unless there is a dip
        or a roll. None makes it as long as `range`.
    dip
        How far the first axis points below the level, in degrees.
    roll
        How far the other two are turned around it, in degrees.
    """

    kind: str
    sill: float
    range: float = 1.0
    minor: float | None = None
    azimuth: float = 0.0
    shape: float = 0.0
    vertical: float | None = None
    dip: float = 0.0
    roll: float = 0.0

    def __post_init__(self) -> None:
        problem = self._problem()
        if problem:
            raise InputError(f"{self.kind}: {problem}")

    def _problem(self) -> str | None:
        family = self.family
        if not 0 <= self.sill < math.inf:
            return tr("the {name} is {value:g}, but must be a finite number, 0 or more.").format(
                name=family.arguments[0], value=self.sill
            )
        if not self.range > 0:
            return tr("the range is {value:g}, but must be above 0.").format(value=self.range)
        if self.vertical is not None and not 0 < self.vertical < math.inf:
            return tr("the vertical range is {value:g}, but must be above 0, and finite.").format(
                value=self.vertical
            )
        if not self.is_anisotropic and self.range == math.inf:
            return tr("an infinite range needs a finite one across it: add minor= and azimuth=.")
        if self.minor is not None and not (0 < self.minor <= self.range and self.minor < math.inf):
            return tr(
                "the minor axis is {minor:g}, but must be above 0, finite, and at most the major "
                "one, {major:g}. To swap the two, turn the azimuth by 90."
            ).format(minor=self.minor, major=self.range)
        if not math.isfinite(self.azimuth + self.dip + self.roll):
            return tr("the azimuth, the dip and the roll must be finite numbers of degrees.")
        if family.shape_limits and not family.shape_limits[0] < self.shape < family.shape_limits[1]:
            low, high = family.shape_limits
            return tr("{name} is {value:g}, but must be above {low:g} and below {high:g}.").format(
                name=family.arguments[-1], value=self.shape, low=low, high=high
            )
        return None

    @property
    def family(self) -> Family:
        """The `Family` that `kind` names."""
        return FAMILIES[self.kind]

    @classmethod
    def within(cls, ranges: Ellipsoid, kind: str, sill: float, shape: float = 0.0) -> Structure:
        """Return a structure of this `kind`, `sill` and `shape`, with an ellipsoid of `ranges`."""
        turn = ranges.vertical, ranges.dip, ranges.roll
        return cls(kind, sill, ranges.major, ranges.minor, ranges.azimuth, shape, *turn)

    @property
    def is_anisotropic(self) -> bool:
        """Whether it has a minor or a vertical range of its own."""
        return self.minor is not None or self.vertical is not None

    @cached
    def ellipsoid(self) -> Ellipsoid:
        """The ellipsoid whose semi-axes are its ranges."""
        lengths = self.range, self.minor or self.range, self.vertical or self.range
        return Ellipsoid(*lengths, self.azimuth, self.dip, self.roll)

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Return the covariance between points `a` and `b`, with coordinates on the first axis."""
        return self.at(_distances(self.in_ranges(a), self.in_ranges(b)))

    def at(self, ranges: Floats) -> Floats:
        """Return the covariance at distances given in `ranges`, which it may overwrite."""
        covariance = self.family.correlation(ranges, self.shape)
        covariance *= self.sill
        return covariance

    def __str__(self) -> str:
        names = self.family.arguments
        if self.is_anisotropic:
            has_azimuth = self.minor or self.azimuth or self.dip or self.roll
            said = self.minor, self.vertical, has_azimuth, self.dip, self.roll
            names += tuple(compress(self.family.anisotropy_arguments, said))
        arguments, unnamed = [], min(2, len(self.family.arguments))
        for position, name in enumerate(names):
            number = format_number(getattr(self, FIELD_OF_ARGUMENT.get(name, name)))
            arguments.append(number if position < unnamed else f"{name}={number}")
        return f"{self.kind}({', '.join(arguments)})"

    def in_ranges(self, points: Floats) -> Floats:
        """Return `points` (dimensions, ...) in coordinates where its range is 1 every way."""
        return self.ellipsoid.to_unit(points) if self.is_anisotropic else points / self.range

    def mean_covariance(self, steps: Floats, offsets: Floats) -> Floats:
        """Return its part of `Model.mean_covariance`, for `steps` (dimensions, steps)."""
        steps, offsets = self.in_ranges(steps), self.in_ranges(offsets)
        # |step − offset|² for all of both, as one product.
        left = np.c_[-2 * offsets.T, np.ones(offsets.shape[1]), np.square(offsets).sum(axis=0)]
        right = np.vstack([steps, np.square(steps).sum(axis=0), np.ones(steps.shape[1])])
        means = np.empty(steps.shape[1])
        for part in chunks(len(means), _ENTRIES_AT_ONCE // len(left)):
            squared = product(left, right[:, part])
            ranges = np.sqrt(np.abs(squared, out=squared), out=squared)
            self.family.correlation(ranges, self.shape).sum(axis=0, out=means[part])
        return means * (self.sill / len(left))

    def rounded(self, digits: int) -> Structure:
        """Return the structure with its sill and ranges rounded to significant `digits`."""

        def short(number: float) -> float:
            return significant(number, digits)

        turn = 360 if self.dip or self.roll else 180
        azimuth, dip, roll = (
            round(angle, digits - 3) + 0.0 if self.is_anisotropic else 0.0
            for angle in (self.azimuth % turn, self.dip, self.roll)
        )
        minor, vertical = (each and short(each) for each in (self.minor, self.vertical))
        lengths = short(self.sill), short(self.range), minor
        return Structure(self.kind, *lengths, azimuth, short(self.shape), vertical, dip, roll)


@dataclass(frozen=True)
class Model:
    """A Model is a variogram model. `str(model)` is its text, which `parse_model` reads.

    It is also the kernel of a kriging system, where coordinates are on the first axis.

    Parameters
    ----------
    nugget
        The variance that is already there between samples at almost the same place.
    structures
        The parts that rise with distance.

    Examples
    --------
    >>> print(Model(0.05, (Structure("spherical", 0.6, 900),)))
    nugget(0.05) + spherical(0.6, 900)
    """

    nugget: float = 0.0
    structures: tuple[Structure, ...] = ()

    def __post_init__(self) -> None:
        if not 0 <= self.nugget < math.inf:
            raise InputError(
                tr("The nugget is {value:g}, but must be a finite number, 0 or more.").format(
                    value=self.nugget
                )
            )
        if self.nugget + sum(part.sill for part in self.structures) == 0:
            raise InputError(tr("The model is 0 everywhere. Give it a sill or a nugget above 0."))

    @property
    def has_sill(self) -> bool:
        """Whether every structure levels off, so that the model has a covariance."""
        return all(part.family.has_sill for part in self.structures)

    @property
    def sill(self) -> float:
        """The variance C(0): the nugget plus the partial sills of the structures that have one."""
        return self.nugget + sum(part.sill for part in self.structures if part.family.has_sill)

    @property
    def headroom(self) -> float:
        """The multiple of its fall that makes a model without a sill solvable; see `Kernel`.

        The constant that a power needs grows as its exponent nears 2.
        """
        rising = [part for part in self.structures if not part.family.has_sill]
        return max((4 / (2 - part.shape) for part in rising), default=0.0)

    @property
    def is_smooth(self) -> bool:
        """Whether it is flat at the origin with hardly any nugget; see `Kernel`.

        A zonal structure is flat along its azimuth, whatever its family.
        """
        flat = any(part.family.is_smooth or part.range == math.inf for part in self.structures)
        return flat and self.nugget <= 0.01 * self.sill

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Return sill − γ between distinct places `a` and `b`, so without the nugget."""
        if not self.structures:
            return np.zeros(np.broadcast_shapes(a.shape[1:], b.shape[1:]))
        shares_distances = sum(not part.is_anisotropic for part in self.structures) > 1
        distances = _distances(a, b) if shares_distances else None
        total, *others = (
            part.covariance(a, b)
            if distances is None or part.is_anisotropic
            else part.at(distances * (1 / part.range))
            for part in self.structures
        )
        for each in others:
            total += each
        return total

    def among(self, places: Floats) -> Callable[[Any, Any], Floats]:
        """Return a function for the covariance between `places[a]` and `places[b]`.

        The places are turned to each structure's axes only once.
        """
        if not any(part.is_anisotropic for part in self.structures):
            return lambda a, b: self.covariance(places[a], places[b])
        turned = [(part, part.in_ranges(places)) for part in self.structures]
        return lambda a, b: reduce(
            iadd, (part.at(_distances(own[a], own[b])) for part, own in turned)
        )

    def mean_covariance(self, steps: Floats, offsets: Floats) -> Floats:
        """Return the mean covariance between points and the sub-points of a block.

        The points lie at `steps` (dimensions, ...) from the block's centre, and the sub-points at
        `offsets` (dimensions, sub-points).
        """
        flat, total = steps.reshape(len(steps), -1), np.zeros(steps[0].size)
        offsets = np.pad(offsets, [(0, len(steps) - len(offsets)), (0, 0)])
        for part in self.structures:
            total += part.mean_covariance(flat, offsets)
        return total.reshape(steps.shape[1:])

    def semivariance(self, lags: Floats) -> Floats:
        """Return γ for the separation vectors `lags` (dimensions, ...)."""
        gamma = self.sill - self.covariance(lags, np.zeros_like(lags))
        return np.where(lags.any(axis=0), gamma, 0.0)

    def along(self, distances: Floats, azimuth: float, dip: float = 0.0) -> Floats:
        """Return γ at these distances in one direction."""
        return self.semivariance(np.multiply.outer(unit_vector(azimuth, dip), distances))

    def scaled(self, factor: float) -> Model:
        """Return the same shape with the nugget and every sill multiplied by `factor`."""
        parts = tuple(replace(part, sill=part.sill * factor) for part in self.structures)
        return Model(self.nugget * factor, parts)

    def with_structure(self, position: int, part: Structure) -> Model:
        """Return the model with the structure at `position` replaced by `part`."""
        parts = self.structures
        return Model(self.nugget, (*parts[:position], part, *parts[position + 1 :]))

    def rounded(self, digits: int = 6) -> Model:
        """Return the model with short numbers, so that the text shown is the model used."""
        parts = tuple(part.rounded(digits) for part in self.structures)
        return Model(significant(self.nugget, digits), parts)

    def readable(self) -> str:
        """Return its text for people, with four digits to a number."""
        return with_few_digits(str(self))

    def __str__(self) -> str:
        """Return the text that `parse_model` turns back into exactly this model."""
        terms = [f"nugget({format_number(self.nugget)})"] if self.nugget else []
        return " + ".join([*terms, *map(str, self.structures)])

    @property
    def has_depth(self) -> bool:
        """Whether it says anything of a third dimension."""
        return any(part.vertical or part.dip or part.roll for part in self.structures)

    def require_sill(self, method: str) -> None:
        """Refuse a model without a sill, naming the `method` that needs one."""
        if not self.has_sill:
            raise InputError(
                tr(
                    "{method} needs a variogram with a sill, and linear, power and logarithmic "
                    "structures have none. Use a spherical or exponential one, or leave "
                    "VARIOGRAM empty."
                ).format(method=method)
            )


def main_ranges(structures: Sequence[Structure]) -> Ellipsoid | None:
    """Return the ranges of the structure with the largest sill, or None if there is none."""
    return max(structures, key=lambda part: part.sill).ellipsoid if structures else None


def main_proportions(structures: Sequence[Structure]) -> Ellipsoid:
    """Return the shape of the main structure's ranges, with a longest axis of 1."""
    return (main_ranges(structures) or Ellipsoid()).proportions()


def _distances(a: Floats, b: Floats) -> Floats:
    squared = squared_distances(a, b)
    return np.sqrt(squared, out=squared)

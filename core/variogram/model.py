"""A variogram model: a nugget and nested structures, each with its own anisotropy."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, squared_distances
from ..messages import InputError, tr
from ..numbers import format_number, significant
from ..space.ellipse import to_unit_circle
from .families import FAMILIES, Family

# The field of `Structure` for each argument in the model text that isn't named after it.
FIELD_OF_ARGUMENT = {"slope": "sill", "ratio": "minor", "nu": "shape", "exponent": "shape"}


@dataclass(frozen=True)
class Structure:
    """One of the nested parts of a variogram model.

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
    """

    kind: str
    sill: float
    range: float = 1.0
    minor: float | None = None
    azimuth: float = 0.0
    shape: float = 0.0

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
        if self.minor is None and self.range == math.inf:
            return tr("an infinite range needs a finite one across it: add minor= and azimuth=.")
        if self.minor is not None and not (0 < self.minor <= self.range and self.minor < math.inf):
            return tr(
                "the minor axis is {minor:g}, but must be above 0, finite, and at most the major "
                "one, {major:g}. To swap the two, turn the azimuth by 90."
            ).format(minor=self.minor, major=self.range)
        if not math.isfinite(self.azimuth):
            return tr("the azimuth must be a finite number of degrees from north.")
        if family.shape_limits and not family.shape_limits[0] < self.shape < family.shape_limits[1]:
            low, high = family.shape_limits
            return tr("{name} is {value:g}, but must be above {low:g} and below {high:g}.").format(
                name=family.arguments[-1], value=self.shape, low=low, high=high
            )
        return None

    @property
    def family(self) -> Family:
        return FAMILIES[self.kind]

    def covariance(self, a: Floats, b: Floats) -> Floats:
        return self.at(_distances(self._in_ranges(a), self._in_ranges(b)))

    def at(self, ranges: Floats) -> Floats:
        """The covariance at distances in units of its range, which it may overwrite."""
        covariance = self.family.correlation(ranges, self.shape)
        covariance *= self.sill
        return covariance

    def __str__(self) -> str:
        names = self.family.arguments
        if self.minor is not None:
            names += self.family.anisotropy_arguments
        arguments, unnamed = [], min(2, len(self.family.arguments))
        for position, name in enumerate(names):
            number = format_number(getattr(self, FIELD_OF_ARGUMENT.get(name, name)))
            arguments.append(number if position < unnamed else f"{name}={number}")
        return f"{self.kind}({', '.join(arguments)})"

    def _in_ranges(self, points: Floats) -> Floats:
        if self.minor is None:
            return points / self.range
        return to_unit_circle(points, self.range, self.minor, self.azimuth)


@dataclass(frozen=True)
class Model:
    """A variogram model. `str(model)` is its text, which `parse_model` reads.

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
        return all(part.family.has_sill for part in self.structures)

    @property
    def sill(self) -> float:
        """C(0): the nugget plus the partial sills. Structures without a sill add nothing."""
        return self.nugget + sum(part.sill for part in self.structures if part.family.has_sill)

    @property
    def headroom(self) -> float:
        """See `Kernel`. The constant that a power needs grows as its exponent nears 2."""
        rising = [part for part in self.structures if not part.family.has_sill]
        return max((4 / (2 - part.shape) for part in rising), default=0.0)

    @property
    def is_smooth(self) -> bool:
        """See `Kernel`. A zonal structure is flat along its azimuth, whatever its family."""
        flat = any(part.family.is_smooth or part.range == math.inf for part in self.structures)
        return flat and self.nugget <= 0.01 * self.sill

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """sill − γ between distinct places: the nugget is left out."""
        if not self.structures:
            return np.zeros(np.broadcast_shapes(a.shape[1:], b.shape[1:]))
        shares_distances = sum(part.minor is None for part in self.structures) > 1
        distances = _distances(a, b) if shares_distances else None
        total, *others = (
            part.covariance(a, b)
            if distances is None or part.minor
            else part.at(distances * (1 / part.range))
            for part in self.structures
        )
        for each in others:
            total += each
        return total

    def semivariance(self, lags: Floats) -> Floats:
        """γ of separation vectors with shape (dimensions, ...)."""
        gamma = self.sill - self.covariance(lags, np.zeros_like(lags))
        return np.where(lags.any(axis=0), gamma, 0.0)

    def along(self, distances: Floats, azimuth: float) -> Floats:
        """γ at these distances in one direction."""
        angle = math.radians(azimuth)
        return self.semivariance(np.multiply.outer([math.sin(angle), math.cos(angle)], distances))

    def scaled(self, factor: float) -> Model:
        """The same shape with every sill multiplied by `factor`."""
        parts = tuple(replace(part, sill=part.sill * factor) for part in self.structures)
        return Model(self.nugget * factor, parts)

    def with_structure(self, position: int, part: Structure) -> Model:
        parts = self.structures
        return Model(self.nugget, (*parts[:position], part, *parts[position + 1 :]))

    def rounded(self, digits: int = 6) -> Model:
        """With numbers short enough to read, so that the text shown is the model used."""

        def short(number: float) -> float:
            return significant(number, digits)

        parts = tuple(
            Structure(
                part.kind,
                short(part.sill),
                short(part.range),
                part.minor and short(part.minor),
                round(part.azimuth % 180, digits - 3) if part.minor else 0.0,
                short(part.shape),
            )
            for part in self.structures
        )
        return Model(short(self.nugget), parts)

    def __str__(self) -> str:
        """Text that `parse_model` turns back into exactly this model."""
        terms = [f"nugget({format_number(self.nugget)})"] if self.nugget else []
        return " + ".join([*terms, *map(str, self.structures)])

    def require_sill(self, method: str) -> None:
        if not self.has_sill:
            raise InputError(
                tr(
                    "{method} needs a variogram with a sill, and linear, power and logarithmic "
                    "structures have none. Use a spherical or exponential one, or leave "
                    "VARIOGRAM empty."
                ).format(method=method)
            )


def _distances(a: Floats, b: Floats) -> Floats:
    squared = squared_distances(a, b)
    return np.sqrt(squared, out=squared)

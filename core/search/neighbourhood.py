"""The user's rules for which samples count at a target."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..base.machine import usable_memory
from ..base.messages import InputError, tr
from ..space.ellipse import Ellipsoid

ALL_SAMPLES_UP_TO = 1000
# The most samples that are all used by methods with one matrix, whose cost hardly grows with the
# samples.
ALL_KRIGED_UP_TO = 2000
DEFAULT_TOLERANCE = 1e-3
_LOOSEST_TOLERANCE = 0.1
DEFAULT_MAX_POINTS = 32


@dataclass(frozen=True)
class Neighbourhood:
    """A Neighbourhood holds the rules for which samples count at a target.

    Parameters
    ----------
    max_points
        The number of nearest samples to use. 0 is all of them. By default it is all of up to 1,000
        samples, or 2,000 for most kriging, and 32 of more; but samples along lines or in clusters
        get neighbours at several scales.
    min_points
        A target with fewer samples within the radius gets no value.
    radius
        Farther samples are not used. It is in metres if the CRS is in degrees.
    minor_radius
        Makes the search an ellipse, with `radius` along the azimuth. "Nearest" is then measured in
        units of its axes.
    azimuth
        The direction of the ellipse and of the sectors, in degrees clockwise from north.
    sectors
        1, 4 or 8. Sectors take neighbours from all sides. In three dimensions, 8 are octants.
    max_per_sector
        By default, the sectors share `max_points` equally.
    fade
        Whether the farthest quarter of the neighbours count less and less, so that the map has no
        step where one takes the place of another.
    tolerance
        By how many of the samples' standard deviations a raster may differ from the exact result,
        to be made faster. By default it is 0.001, and 0 if `max_points` is given.
    vertical_radius, dip, roll
        Make the search an ellipsoid, as they do for a `Structure`. Without this radius or the minor
        one, a search in three dimensions has the variogram's shape, with `radius` along its longest
        axis.
    max_per_hole
        Only this many of a drill hole's nearest samples can be neighbours.
    min_per_sector, min_sectors
        A target gets no value unless `min_sectors` of its sectors, or by default all, have that
        many neighbours.
    shape
        The ellipsoid in whose units "nearest" is measured, where the radii don't give one.
    """

    max_points: int | None = None
    min_points: int = 1
    radius: float | None = None
    minor_radius: float | None = None
    azimuth: float = 0.0
    sectors: int = 1
    max_per_sector: int | None = None
    fade: bool = False
    tolerance: float | None = None
    vertical_radius: float | None = None
    dip: float = 0.0
    roll: float = 0.0
    max_per_hole: int | None = None
    min_per_sector: int = 0
    min_sectors: int | None = None
    shape: Ellipsoid | None = None

    def __post_init__(self) -> None:
        problem = self._problem()
        if problem:
            raise InputError(problem)

    def _problem(self) -> str | None:
        if self.sectors not in (1, 4, 8):
            return tr("SECTORS is {count}. Use 1, 4 or 8.").format(count=self.sectors)
        if (self.max_points or 0) < 0 or self.min_points < 1 or (self.max_per_sector or 0) < 0:
            return tr("MIN_POINTS must be 1 or more, and the other counts can't be negative.")
        radii = self.radius, self.minor_radius, self.vertical_radius
        if any(not 0 < radius < math.inf for radius in radii if radius is not None):
            return tr("A search radius must be above 0. Leave it unset for no limit.")
        if self.minor_radius is not None and self.minor_radius > (self.radius or 0):
            return tr("RADIUS_MINOR needs a RADIUS at least as long. Set both, or only RADIUS.")
        if self.vertical_radius is not None and self.radius is None:
            return tr("RADIUS_VERTICAL needs a RADIUS. Set both, or neither.")
        if self.max_per_hole is not None and self.max_per_hole < 1:
            return tr("MAX_PER_HOLE must be 1 or more. Leave it unset for no limit.")
        if (self.min_per_sector or self.min_sectors) and self.sectors == 1:
            return tr("MIN_PER_SECTOR and MIN_SECTORS need sectors. Set SECTORS to 4 or 8.")
        if self.min_per_sector < 0 or not 0 <= (self.min_sectors or 0) <= self.sectors:
            return tr("MIN_PER_SECTOR can't be negative, and MIN_SECTORS can't exceed SECTORS.")
        if self.sectors > 1 and self.max_points == 0 and not self.max_per_sector:
            return tr("Sectors do nothing with all samples. Set MAX_POINTS or MAX_PER_SECTOR.")
        if self.sectors == 1 and self.max_per_sector:
            return tr("MAX_PER_SECTOR needs sectors. Set SECTORS to 4 or 8, or leave it unset.")
        if self.sectors > 1 and self.fade:
            return tr("Neighbours can't fade out in sectors. Set SECTORS to 1.")
        if not 0 <= (self.tolerance or 0) <= _LOOSEST_TOLERANCE:
            return tr("TOLERANCE must be from 0 to 0.1. Use 0 for exact results.")
        return None

    @property
    def is_open(self) -> bool:
        """Whether the user has left the number of neighbours to us."""
        return self.max_points is None and self.sectors == 1 and self.max_per_hole is None

    @property
    def ellipsoid(self) -> Ellipsoid | None:
        """The shape of the search, with an axis of 1 along `radius`, or None if none is given."""
        if not (self.radius and (self.minor_radius or self.vertical_radius)):
            return self.shape
        radii = self.minor_radius or self.radius, self.vertical_radius or self.radius
        minor, vertical = (radius / self.radius for radius in radii)
        return Ellipsoid(1.0, minor, vertical, self.azimuth, self.dip, self.roll)

    def following(self, shape: Ellipsoid) -> Neighbourhood:
        """Return these rules with a variogram's `shape`, unless they have one of their own."""
        return self if self.ellipsoid else replace(self, shape=shape)

    def with_defaults(self, count: int, all_up_to: int, tolerance: float) -> Neighbourhood:
        """Return these rules with a method's defaults where the user has left them open.

        With `count` samples, the method uses all of up to `all_up_to`. Its `tolerance` applies only
        if neither a tolerance nor `max_points` is set.
        """
        if self.tolerance is not None or self.max_points is not None:
            tolerance = self.tolerance or 0.0
        is_whole = self.is_open and self.radius is None and ALL_SAMPLES_UP_TO < count <= all_up_to
        most = 0 if is_whole else self.max_points
        if self.is_open and self.radius is None and all_up_to < count <= ALL_SAMPLES_UP_TO:
            most = max(DEFAULT_MAX_POINTS, self.min_points)  # or `for_samples` would take them all
        return replace(self, max_points=most, tolerance=tolerance)

    def for_samples(self, count: int) -> Neighbourhood:
        """Return these rules with `max_points` and `max_per_sector` fixed for `count` samples.

        Minimums that no target could meet are refused.
        """
        most = self.max_points
        if most is None and not self.max_per_sector:
            use_all = count <= ALL_SAMPLES_UP_TO and self.is_open
            most = count if use_all else DEFAULT_MAX_POINTS
        per_sector = None
        if self.sectors > 1:
            per_sector = self.max_per_sector or math.ceil((most or count) / self.sectors)
            most = min(most or count, per_sector * self.sectors)
        most = min(most or count, count)
        if self.min_points > most:
            raise InputError(
                tr(
                    "MIN_POINTS is {least}, but no cell can have more than {most} neighbours. "
                    "Lower it, or raise MAX_POINTS."
                ).format(least=self.min_points, most=most)
            )
        needed = self.min_per_sector * (self.min_sectors or self.sectors)
        if needed > most or self.min_per_sector > (per_sector or 0):
            raise InputError(
                tr(
                    "No cell can have {least} neighbours in each of that many sectors. Lower "
                    "MIN_PER_SECTOR, or raise MAX_POINTS and MAX_PER_SECTOR."
                ).format(least=self.min_per_sector)
            )
        return replace(self, max_points=most, max_per_sector=per_sector)

    def require_memory(self, counts: Sequence[int], matrices: int) -> None:
        """Refuse systems that can't fit, for variables with these numbers of samples."""
        size = sum(self.for_samples(count).max_points or count for count in counts)
        # All samples keep half of each matrix; a moving system keeps a few whole copies.
        bytes_each = 4 * matrices if all(map(self.takes_all, counts)) else 32 * bool(matrices)
        if self.radius is None and bytes_each * size**2 > usable_memory():
            raise InputError(
                tr(
                    "Using {size} samples at once needs {needed:.1f} GB, and {usable:.1f} GB can "
                    "be spared: enough for all of {most} samples. Set MAX_POINTS to 32, which "
                    "gives nearly the same map."
                ).format(
                    size=size,
                    needed=bytes_each * size**2 / 1e9,
                    usable=usable_memory() / 1e9,
                    most=math.isqrt(usable_memory() // (4 * matrices)),
                )
            )

    def takes_all(self, count: int) -> bool:
        """Return whether every target gets every one of `count` samples."""
        unlimited = self.radius is None and self.sectors == 1 and self.max_per_hole is None
        return unlimited and self.for_samples(count).max_points == count

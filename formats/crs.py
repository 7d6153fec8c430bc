"""What the workflows need to know of a coordinate reference system, whoever supplied it."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np

from ..core.base.arrays import Floats
from ..core.base.messages import InputError, tr
from .raster.backend import default_backend
from .raster.interface import Backend

# Moves points (points, 2) from one CRS's text to another's. It raises `OSError` if any fails.
Reprojector = Callable[[Floats, str, str], Floats]

_NUMBER = r"\s*([-+\d.eE]+)"
_IN_DEGREES = re.compile(
    r'((BOUNDCRS|SOURCECRS|COMPOUNDCRS|COMPD_CS)\[("[^"]*",)?\s*)*GEO[GD]CR?S\['
)
_UNDEFINED = re.compile(r'\w+\["Undefined[ _](geographic|Cartesian)[ _]SRS"', re.I)
_ELLIPSOID = re.compile(rf'(?:ELLIPSOID|SPHEROID)\["[^"]*",{_NUMBER},{_NUMBER}')
_AREA = re.compile(rf"BBOX\[{_NUMBER},{_NUMBER},{_NUMBER},{_NUMBER}")
_AXIS_UNIT = re.compile(rf'CS\[Cartesian.*?UNIT\["([^"]*)",{_NUMBER}', re.DOTALL)
_HEIGHTS = re.compile(r",\s*VERTCS\[.*", re.DOTALL)  # the end of a compound CRS in ESRI's WKT
# One is a place in any CRS in degrees, and nearly every projection has a place for one of them.
_TRIAL_POINTS = ((12.3, 45.6), (456_000.0, 5_432_000.0))


class LengthUnit(NamedTuple):
    """A LengthUnit is the name of a unit of length, and its size in metres."""

    name: str
    metres: float


def _by_library(points: Floats, source: str, target: str) -> Floats:
    return default_backend().reproject(points, source, target)


def are_the_same(crs: str, other: str, backend: Backend) -> bool:
    """Return whether X and Y mean the same in two CRSs, however each is spelt.

    The library's own test is too strict for a CRS that has been through a file. It minds the order
    of the axes, which is always X first here, and any CRS of the heights, which are never moved.
    ESRI's WKT has neither. It lacks datum shifts too, so those are found by moving points.
    """
    with suppress(OSError, ValueError):  # the library doesn't know one, or ESRI has no form for it
        if not backend.are_equivalent(crs, other):
            plain = [_HEIGHTS.sub("", backend.esri_wkt(each)) for each in (crs, other)]
            if not (all(plain) and backend.are_equivalent(*plain)):
                return False
        pair = backend.crs_wkt(crs), backend.crs_wkt(other)
        return not any(_is_moved(point, *pair, backend) for point in _TRIAL_POINTS)
    return False


@lru_cache(maxsize=256)  # it takes milliseconds, and is asked for every tile of a map
def _are_the_same_by_library(crs: str, other: str) -> bool:
    return are_the_same(crs, other, default_backend())


def _is_moved(point: tuple[float, float], source: str, target: str, backend: Backend) -> bool:
    points = np.array([point])
    try:
        if source.startswith("BOUNDCRS") and target.startswith("BOUNDCRS"):
            # Each has its own shift to WGS 84, and older versions of PROJ mishandle such a pair.
            places = [backend.reproject(points, each, "EPSG:4326") for each in (source, target)]
        else:
            places = [points, backend.reproject(points, source, target)]
    except OSError:  # it has no place there, or the CRS is a local grid that can't be transformed
        return False
    return bool(np.isfinite(places).all() and not np.allclose(places[0], places[1], 1e-9, 0))


@dataclass(frozen=True)
class Crs:
    """A Crs is a coordinate reference system, or the lack of one, in which case it is false.

    One system has many spellings, so compare two with `differs_from`, and never by their text.
    """

    text: str = ""  # an authority's code where there is one, as raster files want it
    wkt: str = field(default="", compare=False, repr=False)  # in version 2
    reprojector: Reprojector = field(default=_by_library, compare=False, repr=False)

    @classmethod
    def of(cls, given: object) -> Crs:
        """Make a Crs from a code such as "EPSG:4326" or 4326, WKT, or pyproj's or rasterio's."""
        if isinstance(given, Crs):
            return given
        if not given:
            return cls()
        text = f"EPSG:{given}" if str(given).isdigit() else str(given)
        try:
            return cls(text, default_backend().crs_wkt(text)).unless_undefined()
        except (OSError, ValueError):
            raise InputError(
                tr('"{text}" is not a known CRS. Give a code such as EPSG:4326, or WKT.').format(
                    text=text[:60]
                )
            ) from None

    def unless_undefined(self) -> Crs:
        """Return this CRS, or no CRS if it is one of a GeoPackage's "Undefined" ones.

        A GeoPackage stores those for a layer without a CRS, whose "degrees" may be a mine's grid.
        """
        return Crs() if _UNDEFINED.match(self.wkt) else self

    def __bool__(self) -> bool:
        return bool(self.text)

    def __str__(self) -> str:
        is_code = len(self.text) < 30 or '"' not in self.wkt
        return self.text if is_code else self.wkt.split('"')[1]

    @property
    def in_degrees(self) -> bool:
        """Whether its coordinates are longitudes and latitudes."""
        return bool(_IN_DEGREES.match(self.wkt))

    @property
    def ellipsoid(self) -> tuple[float, ...]:
        """The ellipsoid's equatorial radius and eccentricity, or () if it is not stated."""
        if not (found := _ELLIPSOID.search(self.wkt)):
            return ()
        flattening = 1 / float(found[2]) if float(found[2]) else 0.0
        return float(found[1]), math.sqrt(flattening * (2 - flattening))

    @property
    def area_of_use(self) -> tuple[float, ...]:
        """The south, west, north and east limits of its use in degrees, or () if unstated."""
        found = _AREA.search(self.wkt)
        return tuple(map(float, found.groups())) if found else ()

    @property
    def length_unit(self) -> LengthUnit | None:
        """The unit of distances, which is the metre for a CRS in degrees, or None if unknown."""
        if self.in_degrees:
            return LengthUnit("metre", 1.0)
        found = _AXIS_UNIT.search(self.wkt)
        return LengthUnit(found[1], float(found[2])) if found else None

    def differs_from(self, other: Crs) -> bool:
        """Return whether X and Y mean something else in the other CRS.

        A missing CRS is taken to be the other, as in QGIS.
        """
        if not (self and other) or self.text == other.text:
            return False
        return not _are_the_same_by_library(self.text, other.text)

    def points_to(self, target: Crs, points: Floats) -> Floats:
        """Reproject points to the target CRS, with NaN for those that have no place in it.

        An elevation stays as it is.
        """
        if not self.differs_from(target):
            return points
        moved, known = np.full(points.shape, np.nan), np.isfinite(points).all(axis=1)
        if known.any():
            moved[known] = np.c_[self._move(points[known, :2], target), points[known, 2:]]
        return np.where(np.isfinite(moved), moved, np.nan)

    def _move(self, points: Floats, target: Crs) -> Floats:
        try:
            return self.reprojector(points, self.text, target.text)
        except OSError:
            if len(points) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([self._move(half, target) for half in np.array_split(points, 2)])

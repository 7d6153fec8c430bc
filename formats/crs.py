"""What the workflows need to know of a coordinate reference system, whoever supplied it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

import numpy as np

from ..core.base.arrays import Floats
from ..core.base.messages import InputError, tr
from .raster.backend import default_backend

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


class LengthUnit(NamedTuple):
    name: str
    metres: float


def _by_library(points: Floats, source: str, target: str) -> Floats:
    return default_backend().reproject(points, source, target)


@dataclass(frozen=True)
class Crs:
    """It is false if there is none."""

    text: str = ""  # an authority's code where there is one, as raster files want it
    wkt: str = field(default="", compare=False, repr=False)  # in version 2
    reprojector: Reprojector = field(default=_by_library, compare=False, repr=False)

    @classmethod
    def of(cls, given: object) -> Crs:
        """From a code such as "EPSG:4326" or 4326, WKT, or a CRS of pyproj or rasterio."""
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
        """A GeoPackage puts one of these for none, and its "degrees" may be a mine's grid."""
        return Crs() if _UNDEFINED.match(self.wkt) else self

    def __bool__(self) -> bool:
        return bool(self.text)

    def __str__(self) -> str:
        is_code = len(self.text) < 30 or '"' not in self.wkt
        return self.text if is_code else self.wkt.split('"')[1]

    @property
    def in_degrees(self) -> bool:
        return bool(_IN_DEGREES.match(self.wkt))

    @property
    def ellipsoid(self) -> tuple[float, ...]:
        """Its radius and eccentricity; nothing if they aren't stated."""
        if not (found := _ELLIPSOID.search(self.wkt)):
            return ()
        flattening = 1 / float(found[2]) if float(found[2]) else 0.0
        return float(found[1]), math.sqrt(flattening * (2 - flattening))

    @property
    def area_of_use(self) -> tuple[float, ...]:
        """South, west, north and east in degrees; nothing if it isn't stated."""
        found = _AREA.search(self.wkt)
        return tuple(map(float, found.groups())) if found else ()

    @property
    def length_unit(self) -> LengthUnit | None:
        """That of distances, which for a CRS in degrees are metres."""
        if self.in_degrees:
            return LengthUnit("metre", 1.0)
        found = _AXIS_UNIT.search(self.wkt)
        return LengthUnit(found[1], float(found[2])) if found else None

    def differs_from(self, other: Crs) -> bool:
        """A missing CRS is taken to be the other, as in QGIS."""
        return bool(self and other) and self.text != other.text and self.wkt != other.wkt

    def points_to(self, target: Crs, points: Floats) -> Floats:
        """With NaN for those that have no place in the target. An elevation stays as it is."""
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

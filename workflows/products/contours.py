"""Contours of a raster: its lines, and the filled bands between them with their areas."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from shapely.geometry import MultiPolygon, box
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, for_caller, tr
from ...core.base.numbers import readable
from ...core.base.unused import warn_of_unused
from ...core.space.shapes import moved
from ...core.space.sphere import Sphere
from ...formats.breaks import multiples_between
from ...formats.crs import Crs
from ..data.arguments import Numbers, as_numbers, require_positive
from ..data.raster import Raster, RasterLike
from ..mapping.exports import optional_library
from .contour_patches import Patches, extremes_within, parts_of
from .contour_surface import refinement_of, rings_of
from .stored_map import StoredMap

MOST_LEVELS = 250
MOST_CORNERS = 3_000_000  # of all the lines together
_HECTARE = 10_000  # square metres
_MOST_DISTORTION = 0.01  # of areas, above which they are measured on the ellipsoid instead


@dataclass(frozen=True)
class ContourSettings:
    """ContourSettings say at which values the lines run, and how they are tidied."""

    levels: tuple[float, ...] = ()
    interval: float | None = None
    min_area: float = 0.0  # in hectares
    smooth: bool = True

    def __post_init__(self) -> None:
        require_positive(self.interval, "INTERVAL")
        if not self.min_area >= 0:
            raise InputError(tr("MIN_AREA can't be negative. Give 0 to keep every patch."))


def contours(
    raster: RasterLike,
    levels: Numbers = None,
    *,
    interval: float | None = None,
    band: int = 1,
    min_area: float = 0.0,
    smooth: bool = True,
    feedback: Feedback | None = None,
) -> Contours:
    """Trace the contour lines of a raster, and the filled bands between them.

    Parameters
    ----------
    raster, band
        The raster's path, and the number of its band, from 1.
    levels, interval
        The values of the lines, or else the step between them. By default they are round numbers.
    min_area
        A part of a band with fewer hectares joins the neighbour with which it shares most border.
    smooth
        Whether the lines of a coarse raster curve between its cells.
    feedback
        As for `fit`.

    Examples
    --------
    >>> zones = contours("seam.tif", [0.4, 0.6], min_area=2)  # doctest: +SKIP
    >>> zones.to_frame().to_file("zones.gpkg")  # doctest: +SKIP
    """
    feedback = for_caller(feedback)
    settings = ContourSettings(as_numbers(levels, "LEVELS", feedback), interval, min_area, smooth)
    return Contours(StoredMap(Raster.of(raster), band), settings, feedback)


class Contours:
    """Contours hold a raster's lines and bands, as `contours` returns them.

    Attributes
    ----------
    levels
        The levels that lie within the raster's values, from the lowest.
    lines
        A pair for each line, of its level and its shapely line.
    bands
        A shapely multipolygon for each band that covers any ground, from the lowest.
    """

    def __init__(self, source: StoredMap, settings: ContourSettings, feedback: Feedback) -> None:
        self._raster, cells = source.raster, source.cells()
        if not source.is_continuous:
            feedback.warn(
                tr(
                    "The raster holds classes or directions, so a line between two of its values "
                    "may mean nothing."
                )
            )
        low, high = float(np.nanmin(cells)), float(np.nanmax(cells))
        self.levels = _levels(settings, source, cells, feedback)
        refinement = refinement_of(cells) if settings.smooth else 1
        _require_few_enough_corners(cells, self.levels, refinement)
        rings = rings_of(cells, self.levels, refinement)
        feedback.check()
        feedback.progress(0.4)
        patches = Patches(rings, np.isfinite(cells))
        area_of = _area_measure(self._placed(box(0, 0, *cells.shape[::-1])), source.crs, feedback)
        feedback.check()
        feedback.progress(0.8)
        merged_in = np.zeros(len(self.levels) + 1)
        if settings.min_area:
            areas = np.array([area_of(self._placed(shape)) for shape in patches.shapes])
            merged_in = _merge(patches, areas, settings.min_area, feedback)
        self.lines = [
            (level, self._placed(line))
            for position, level in enumerate(self.levels)
            for line in patches.lines(position)
        ]
        present, limits = np.unique(patches.bands), np.array([low, *self.levels, high])
        shapes = [MultiPolygon(parts_of(patches.band(n))) for n in present]
        self.bands = list(map(self._placed, shapes))
        self._extremes = np.array([extremes_within(shape, cells) for shape in shapes]).T
        self._merged_in = merged_in[present]
        self._lows, self._highs = limits[present], limits[present + 1]
        self._areas = np.array([area_of(shape) for shape in self.bands])

    def columns(self) -> dict[str, Floats]:
        """Return a row for each band: its limits, and its area in m², hectares and per cent.

        "lowest" and "highest" are the extremes of its cells. They pass its limits if `min_area`
        gave it ground from other bands, and "merged" is the per cent of it that came so.
        """
        return {
            "low": self._lows,
            "high": self._highs,
            "area": self._areas,
            "hectares": self._areas / _HECTARE,
            "percent": 100 * self._areas / self._areas.sum(),
            "lowest": self._extremes[0],
            "highest": self._extremes[1],
            "merged": 100 * self._merged_in / self._areas,
        }

    def to_frame(self, lines: bool = False) -> Any:
        """Return the bands with their `columns` as a GeoPandas frame.

        Parameters
        ----------
        lines
            Whether to return the lines instead, each with its `level`.
        """
        columns = {"level": [level for level, _ in self.lines]} if lines else self.columns()
        shapes = [line for _, line in self.lines] if lines else self.bands
        crs = self._raster.crs.text or None
        return optional_library("geopandas").GeoDataFrame(columns, geometry=shapes, crs=crs)

    def __repr__(self) -> str:
        return f"<Contours: {len(self.lines)} lines, {len(self.bands)} bands>"

    def _placed(self, shape: BaseGeometry) -> BaseGeometry:
        """Move a shape from coordinates that count cells into the raster's CRS."""
        affine = np.reshape(self._raster.reader.header.geotransform, (2, 3))
        return moved(shape, lambda corners: affine[:, 0] + corners @ affine[:, 1:].T)


def _levels(
    settings: ContourSettings, source: StoredMap, cells: Floats, feedback: Feedback
) -> tuple[float, ...]:
    """Return the levels to trace, and tell the user of any that lie outside the values."""
    low, high = float(np.nanmin(cells)), float(np.nanmax(cells))
    span = {"low": readable(low), "high": readable(high)}
    if settings.levels:
        if settings.interval:
            warn_of_unused(["INTERVAL"], tr("LEVELS is set."), feedback)
        wanted = sorted(set(settings.levels))
        _require_few_enough_levels(len(wanted))
    elif settings.interval:
        _require_few_enough_levels((high - low) / settings.interval)
        wanted = list(multiples_between(settings.interval, low, high))
    else:
        wanted = list(source.shown_breaks or source.scale(cells).breaks)
    levels = tuple(level for level in wanted if low < level <= high)
    if not levels:
        feedback.warn(
            tr(
                "There are no lines, since the values run from {low} to {high}. Give LEVELS "
                "between those, or a smaller INTERVAL."
            ).format(**span)
        )
    elif settings.levels and len(levels) < len(wanted):
        outside = "; ".join(readable(level) for level in wanted if level not in levels)
        feedback.warn(
            tr(
                "These LEVELS have no line, since the values run from {low} to {high}: {levels}."
            ).format(levels=outside, **span)
        )
    return levels


def _require_few_enough_levels(count: float) -> None:
    if count > MOST_LEVELS:
        raise InputError(
            tr(
                "That makes {count:.0f} levels, and the limit is {most}. Give fewer LEVELS, or a "
                "larger INTERVAL."
            ).format(count=count, most=MOST_LEVELS)
        )


def _require_few_enough_corners(cells: Floats, levels: tuple[float, ...], refinement: int) -> None:
    """Refuse a raster so rough that its lines would fill the memory."""
    bands = np.where(np.isnan(cells), np.nan, np.searchsorted(levels, cells)).astype(np.float32)
    crossings = sum(float(np.nansum(np.abs(np.diff(bands, axis=axis)))) for axis in (0, 1))
    if crossings * refinement > MOST_CORNERS:
        raise InputError(
            tr(
                "The lines would have about {count} corners, and the limit is {most}. Give fewer "
                "LEVELS, or resample the raster to larger cells."
            ).format(count=readable(crossings * refinement), most=readable(MOST_CORNERS))
        )


def _merge(patches: Patches, areas: Floats, hectares: float, feedback: Feedback) -> Floats:
    """Merge the patches with fewer hectares than these, and say what that changed.

    Return the area that each band took from others, by the band's number.
    """
    before = patches.bands.copy()
    too_small = patches.merge_smaller_than(hectares * _HECTARE, areas)
    feedback.info(
        tr("MIN_AREA moved {share:.1%} of the ground into another band.").format(
            share=areas[patches.bands != before].sum() / areas.sum()
        )
    )
    if too_small:
        feedback.warn(
            tr(
                "Zones that stay under MIN_AREA, since they have no neighbour to join: {count}. "
                "The whole map has {hectares} hectares."
            ).format(count=too_small, hectares=readable(areas.sum() / _HECTARE))
        )
    return np.bincount(patches.bands, areas * (patches.bands != before)).astype(float)


def _area_measure(
    extent: BaseGeometry, crs: Crs, feedback: Feedback
) -> Callable[[BaseGeometry], float]:
    """Return a function that gives the square metres of a shape within this extent.

    Areas are those on the map, unless it is in degrees or distorts them, as Web Mercator does.
    """
    if crs.in_degrees:
        return Sphere(0.0, 0.0, *crs.ellipsoid).area
    if not (unit := crs.length_unit):
        feedback.warn(tr("The raster has no CRS, so its areas take its coordinates for metres."))
        return lambda shape: shape.area
    square, degrees = unit.metres**2, Crs.of("EPSG:4326")
    middle = crs.points_to(degrees, np.array(extent.centroid.coords))[0]
    globe = Sphere(*np.nan_to_num(middle))

    def on_the_map(shape: BaseGeometry) -> float:
        return shape.area * square

    def on_the_globe(shape: BaseGeometry) -> float:
        return globe.area(moved(shape, lambda xy: globe.unwrapped(crs.points_to(degrees, xy))))

    corners = crs.points_to(degrees, np.array(extent.exterior.coords))
    if not np.isfinite(corners).all() or abs(middle[1]) > 85:  # a local grid, or around a pole
        return on_the_map
    probe = extent.centroid.buffer(extent.length / 1000)
    is_mercator = "Mercator" in crs.wkt and "Transverse" not in crs.wkt
    if not is_mercator and abs(on_the_globe(probe) / on_the_map(probe) - 1) <= _MOST_DISTORTION:
        return on_the_map
    feedback.info(tr("The raster's CRS distorts areas, so they are measured on the ellipsoid."))
    return on_the_globe

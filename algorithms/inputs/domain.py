"""Where the map is: its clipping polygon and its grid."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsCsException, QgsGeometry, QgsRectangle
from shapely import wkb
from shapely.affinity import translate
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...core.arrays import Floats
from ...core.messages import InputError, tr
from ...core.space.domain import Clip, grown, outline
from ...core.space.footprint import Footprint
from ...core.space.grid import Bounds, Grid
from ...core.space.plane import Plane
from ...formats.raster.reader import RasterReader
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run
from .crs import Reprojection
from .features import features_of


class Area(NamedTuple):
    """The samples that a map is made around."""

    points: Floats  # in the layer's coordinates
    crs: Any
    plane: Plane


def clip_parameters() -> list[Parameter]:
    return [
        define.choice(
            "CLIP",
            tr("Clip to"),
            tr("Outside the samples' hull a map is guesswork, so by default it has no data there."),
            [tr("Convex hull"), tr("Nothing"), tr("Concave hull")],
        ),
        define.number(
            "BUFFER",
            tr("Buffer"),
            tr(
                "A distance to grow the hull or mask by: in the layer's units, or metres for "
                "degrees."
            ),
            0,
        ),
        define.source(
            "MASK",
            tr("Mask"),
            tr("Polygons to clip to instead of the hull. Samples outside them still count."),
            define.POLYGONS,
        ),
        define.number(
            "CONCAVE_EDGE",
            tr("Longest edge of the concave hull"),
            tr("Shorter follows the samples more closely. Unset, it suits their spacing."),
        ),
    ]


def grid_parameters(size_label: str = "") -> list[Parameter]:
    return [
        define.number(
            "PIXEL_SIZE",
            size_label or tr("Pixel size"),
            tr("In the layer's units. Unset, a round size is chosen from the extent."),
        ),
        *define.advanced(
            define.extent(
                "EXTENT",
                tr("Extent"),
                tr("Unset, it is the clipping polygon's box. Samples outside it still count."),
            ),
            define.raster(
                "TEMPLATE",
                tr("Template raster"),
                tr("Copies this raster's grid, in place of the extent and pixel size."),
            ),
            *clip_parameters(),
        ),
    ]


def read_polygon(run: Run, area: Area) -> BaseGeometry:
    """In the layer's coordinates."""
    if run.is_set("MASK"):
        shape = unary_union([part for _, part in read_polygons(run, "MASK", area.crs)])
        if not shape.area > 0:
            raise InputError(tr("The mask has no polygons. Check its selection and filter."))
        shape = _beside_samples(shape, area)
    else:
        clip = Clip(run.choice("CLIP"))
        shape = outline(area.points, area.plane, clip, run.optional_number("CONCAVE_EDGE"))
    return grown(shape, area.plane, run.number("BUFFER"))


def read_polygons(run: Run, name: str, crs: Any) -> list[tuple[Any, BaseGeometry]]:
    """Each feature with its shape in `crs`, which is empty if it has no area."""
    source = run.source(name)
    reprojection = Reprojection(source.sourceCrs(), crs, run.context.transformContext())
    found = []
    for feature in features_of(source, run.feedback):
        geometry = feature.geometry()
        if geometry.isEmpty():
            found.append((feature, Polygon()))
            continue
        geometry = QgsGeometry(geometry.constGet().segmentize())
        if reprojection.is_needed:
            # Straight edges bend in another CRS.
            geometry = geometry.densifyByDistance(geometry.length() / 500)
            try:
                geometry.transform(reprojection.transform)
            except QgsCsException:
                raise _unplaceable(name) from None
        geometry.get().dropZValue()
        geometry.get().dropMValue()
        if not geometry.isGeosValid():
            run.feedback.warn(
                tr("{name} has invalid polygons. Repaired copies are used.").format(name=name)
            )
            geometry = geometry.makeValid()
        shape = wkb.loads(bytes(geometry.asWkb()))
        parts = [part for part in getattr(shape, "geoms", [shape]) if part.area > 0]
        found.append((feature, unary_union(parts) if parts else Polygon()))
    return found


def read_grid(run: Run, area: Area, cells_across: int = 500) -> tuple[Grid, Footprint | None]:
    """The grid, and which of its cells get a value."""
    clipped = run.is_set("MASK") or run.choice("CLIP") != Clip.NONE
    polygon = read_polygon(run, area) if clipped else None
    if run.is_set("TEMPLATE"):
        grid = _template_grid(run, area)
    else:
        bounds = (
            read_extent(run, area.crs)
            if run.is_set("EXTENT")
            else (polygon or read_polygon(run, area)).bounds
        )
        grid = Grid.covering(bounds, run.optional_number("PIXEL_SIZE"), cells_across)
    footprint = None if polygon is None else Footprint(grid, polygon)
    if footprint and not footprint.cell_count:
        raise InputError(
            tr(
                "No cell has its centre in the clipping polygon, so the map would be empty. Check "
                "that the extent and mask overlap the samples, or use a smaller PIXEL_SIZE."
            )
        )
    run.feedback.info(
        tr("The grid has {columns} columns and {rows} rows, with a pixel size of {size:g}.").format(
            columns=grid.columns, rows=grid.rows, size=grid.cell_width
        )
    )
    return grid, footprint


def _unplaceable(name: str) -> InputError:
    return InputError(
        tr("{name} can't be transformed to the samples' CRS. Check the CRS of both.").format(
            name=name
        )
    )


def bounds_of(rectangle: Any) -> Bounds:
    return rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum()


def read_extent(run: Run, crs: Any) -> Bounds:
    return bounds_of(run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, crs))


def _template_grid(run: Run, area: Area) -> Grid:
    (template,) = run.rasters("TEMPLATE")
    grid = RasterReader(template.source).grid
    if run.is_set("EXTENT") or run.is_set("PIXEL_SIZE"):
        run.feedback.warn(tr("The template sets the grid, so EXTENT and PIXEL_SIZE are not used."))
    reprojection = Reprojection(template.crs, area.crs, run.context.transformContext())
    if not reprojection.is_needed:
        return grid
    try:
        west, south, east, north = bounds_of(
            reprojection.transform.transformBoundingBox(QgsRectangle(*grid.bounds))
        )
    except QgsCsException:
        raise _unplaceable("TEMPLATE") from None
    run.feedback.warn(
        tr(
            "The template is in another CRS. The result covers it with as many cells, in the "
            "samples' CRS, so the cells don't line up. For that, reproject the samples first."
        )
    )
    size = ((east - west) * (north - south) / (grid.rows * grid.columns)) ** 0.5
    return Grid.covering((west, south, east, north), size)


def _beside_samples(shape: BaseGeometry, area: Area) -> BaseGeometry:
    """Where the samples' longitudes run past ±180, the mask's must too."""
    longitudes = area.plane.unwrapped(area.points)[:, 0]
    if area.plane == Plane() or abs(longitudes).max() <= 180:
        return shape
    middle = (longitudes.min() + longitudes.max()) / 2
    copies = unary_union([translate(shape, turn) for turn in (-360, 0, 360)])
    return copies.intersection(box(middle - 180, -90, middle + 180, 90)).buffer(0)

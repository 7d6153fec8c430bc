"""The map frames of a sheet: their CRS, their extent at a round scale, and their coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutMeasurement,
    QgsRectangle,
    QgsUnitTypes,
)

from ...formats.sheet_plan import Box, round_scale, round_step
from . import items

_WIDEST_PROJECTED = 100  # degrees of longitude; a wider map is drawn in degrees as it is
_ROOM = 1.04  # around the map, within its frame
_GRID = QgsLayoutItemMapGrid


class View(NamedTuple):
    """A View is the CRS that a raster is drawn in, and its extent there."""

    crs: Any
    extent: Any
    degrees: Any = None  # the CRS of its graticule, if the raster's own would distort it

    @classmethod
    def of(cls, layer: Any, transform_context: Any) -> View:
        """Return the view of a raster. One in degrees or Mercator gets an equal-area projection."""
        crs, extent = layer.crs(), layer.extent()
        if not (crs.isGeographic() or crs.projectionAcronym() == "merc"):
            return cls(crs, extent)

        def moved(target: Any) -> Any:
            return QgsCoordinateTransform(crs, target, transform_context).transformBoundingBox(
                extent
            )

        degrees = crs if crs.isGeographic() else QgsCoordinateReferenceSystem("EPSG:4326")
        box = moved(degrees)
        # QGIS can't reproject the cells that lie beyond 180°.
        if box.width() > _WIDEST_PROJECTED or max(-box.xMinimum(), box.xMaximum()) > 180:
            return cls(degrees, box, degrees)
        centre = f"+lat_0={box.center().y():.4f} +lon_0={box.center().x():.4f}"
        flat = QgsCoordinateReferenceSystem.fromProj(f"+proj=laea {centre} +datum=WGS84 +units=m")
        return cls(flat, moved(flat), degrees)

    @property
    def aspect(self) -> float:
        """The ratio of the width of the frame's extent to its height."""
        return self.extent.width() / self.extent.height()

    @property
    def metres(self) -> float | None:
        """The length of one unit of its CRS, or None if it has no CRS or is in degrees."""
        if not self.crs.isValid() or self.crs.isGeographic():
            return None
        metre = QgsUnitTypes.DistanceUnit.DistanceMeters
        return QgsUnitTypes.fromUnitToUnitFactor(self.crs.mapUnits(), metre)

    def show(self, frame: Any, box: Box) -> float | None:
        """Fill a box with this view, and return the scale's denominator if it has one."""
        units_in_a_mm = _ROOM * max(
            self.extent.width() / box.width, self.extent.height() / box.height
        )
        scale = round_scale(units_in_a_mm * self.metres * 1000) if self.metres else None
        if scale and self.metres:
            units_in_a_mm = scale / self.metres / 1000
        elif self.crs.isGeographic():
            units_in_a_mm /= _ROOM  # there may be nothing beyond its edges, which are the globe's
            width, height = (
                self.extent.width() / units_in_a_mm,
                self.extent.height() / units_in_a_mm,
            )
            box = Box(
                box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height
            )
        items.place(frame, box)
        size = box.width * units_in_a_mm, box.height * units_in_a_mm
        frame.setExtent(QgsRectangle.fromCenterAndSize(self.extent.center(), *size))
        return scale


def add_frame(layout: Any, key: str, view: View, layers: Sequence[Any]) -> Any:
    """Add a map of just these layers, the first on top, whichever the project shows."""
    frame = items.added(QgsLayoutItemMap(layout), key)
    frame.setCrs(view.crs)
    frame.setLayers(list(layers))
    frame.setKeepLayerSet(True)
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    view.show(frame, Box(0, 0, 100, 100))
    return frame


def add_coordinates(frame: Any, view: View, transform_context: Any) -> None:
    """Write round coordinates along the left and the lower side of a map."""
    grid, extent = frame.grid(), frame.extent()
    if view.degrees is not None:
        grid.setCrs(view.degrees)
        transform = QgsCoordinateTransform(view.crs, view.degrees, transform_context)
        extent = transform.transformBoundingBox(view.extent)
        grid.setAnnotationFormat(_GRID.AnnotationFormat.DecimalWithSuffix)
    size = frame.rect().width(), frame.rect().height()
    spans, in_degrees = (extent.width(), extent.height()), view.degrees is not None
    steps = [_step(50 * span / mm, in_degrees) for span, mm in zip(spans, size)]
    steps = steps if in_degrees else [min(steps)] * 2
    grid.setIntervalX(steps[0])
    grid.setIntervalY(steps[1])
    grid.setAnnotationPrecision(len(f"{min(steps):.12f}".rstrip("0").partition(".")[2]))
    grid.setStyle(_GRID.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(_GRID.FrameStyle.InteriorTicks)
    grid.setFrameWidth(1.5)
    grid.setFramePenSize(0.2)
    grid.setAnnotationTextFormat(items.text_format(7))
    sides, modes = _GRID.BorderSide, _GRID.DisplayMode
    shown = {sides.Left: modes.LatitudeOnly, sides.Bottom: modes.LongitudeOnly}
    for side in (sides.Left, sides.Bottom, sides.Right, sides.Top):
        grid.setAnnotationDisplay(shown.get(side, modes.HideAll), side)
        is_upright = side in (sides.Left, sides.Right)
        grid.setFrameDivisions(modes.LatitudeOnly if is_upright else modes.LongitudeOnly, side)
    grid.setAnnotationDirection(_GRID.AnnotationDirection.Vertical, sides.Left)
    grid.setRotatedAnnotationsMarginToCorner(4)
    grid.setAnnotationEnabled(True)
    grid.setEnabled(True)
    frame.updateBoundingRect()


def _step(most: float, in_degrees: bool) -> float:
    """Return a round step between coordinates. Wide ones in degrees divide the right angle."""
    return 30 if in_degrees and most > 30 else round_step(most)

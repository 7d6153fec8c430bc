"""What the spaces of barriers and of centrelines share: the plain ground that they lie on."""

from __future__ import annotations

from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats
from .block import Block
from .space import Space


class Routed(Space):
    """Routed is a space whose distances follow routes over another space, not straight lines.

    Areas, hulls and buffers are still those of the plain ground.
    """

    def __init__(self, base: Space) -> None:
        self.base = base

    @property
    def plain(self) -> Space:
        """The space of the same ground, in which distances are straight."""
        return self.base.plain

    @property
    def in_degrees(self) -> bool:  # type: ignore[override]
        """Whether its points are longitudes and latitudes."""
        return self.base.in_degrees

    @property
    def is_smooth(self) -> bool:
        """Whether places change smoothly from cell to cell, which here they need not."""
        return False

    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        """Return the sides of a raster's cell on the plain ground."""
        return self.base.cell_size(width, height)

    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats:
        """Return the area of each cell on the plain ground."""
        return self.base.cell_areas(centres, width, height)

    def cell_block(self, width: float, height: float, divisions: int | tuple[int, ...]) -> Block:
        """Return the block that is a raster's cell in the space beneath."""
        return self.base.cell_block(width, height, divisions)

    def unwrapped(self, points: Floats) -> Floats:
        """Return the points as the plain ground writes them."""
        return self.base.unwrapped(points)

    def concave_hull(self, points: Floats, longest_edge: float | None) -> BaseGeometry:
        """Return the concave hull of points on the plain ground."""
        return self.base.concave_hull(points, longest_edge)

    def buffered(self, shape: BaseGeometry, distance: float) -> BaseGeometry:
        """Grow or shrink a shape on the plain ground."""
        return self.base.buffered(shape, distance)

    def area(self, shape: BaseGeometry) -> float:
        """Return the area of a shape on the plain ground."""
        return self.base.area(shape)

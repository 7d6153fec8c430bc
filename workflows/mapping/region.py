"""Where a map is: its clipping polygon, its grid, and whether its cells are blocks."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import MultiPoint, box
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.options import option
from ...core.base.unused import given_keys, warn_of_unused
from ...core.space.block import Block
from ...core.space.clipping import Clip, grown, outline
from ...core.space.footprint import Cover, Footprint, lattice_in
from ...core.space.geographic import Geographic
from ...core.space.great_circles import wrapped
from ...core.space.grid import DEFAULT_CELLS_ACROSS, Bounds, Grid
from ...core.space.shapes import union
from ...formats.crs import Crs
from ..data.arguments import Record, normalise
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..data.raster import Raster
from .block_geometry import BlockGeometry

OUTLINE_KEYS = ("MASK", "CLIP", "BUFFER", "CONCAVE_EDGE")  # they shape the clipping polygon
_FAR = 0.5  # in diagonals of the samples: no spot within their hull is farther from all of them
_METRES_IN_A_DEGREE = 111_000


class TargetGrid(NamedTuple):
    """A TargetGrid is a region laid out for a data set: the grid, and what to estimate on it."""

    grid: Grid
    footprint: Cover | None  # the cells that get a value; None is all
    block: Block | None  # what is estimated at each; None is its centre
    record: Record
    area: BaseGeometry  # the part of the grid's plan that is mapped


@dataclass(frozen=True)
class Region:
    """A Region holds the user's settings for where a map lies and how large its cells are."""

    pixel_size: float | None = None
    extent: Any = None  # these two are whatever `Polygons.of` takes
    mask: Any = None
    template: Any = None  # a raster or its path
    clip: Clip | str = Clip.CONVEX_HULL
    buffer: float = 0.0
    concave_edge: float | None = None
    block: int = 1  # sub-points each way
    ground: BlockGeometry = field(default_factory=BlockGeometry)

    @classmethod
    def from_arguments(cls, arguments: Mapping[str, Any], but: str = "") -> Region:
        """Pick a region's settings, and its blocks', out of a public function's `locals()`.

        `but` names an argument that has another meaning in that function.
        """
        own, of_blocks = (
            {
                f.name: arguments[f.name]
                for f in fields(kind)
                if f.name in arguments and f.name != but
            }
            for kind in (cls, BlockGeometry)
        )
        return cls(**own, ground=BlockGeometry(**of_blocks))

    def __post_init__(self) -> None:
        normalise(
            self,
            extent=None if self.extent is None else Polygons.of(self.extent, "EXTENT"),
            mask=None if self.mask is None else Polygons.of(self.mask, "MASK"),
            template=None if self.template is None else Raster.of(self.template),
            clip=option(Clip, self.clip, "CLIP"),
        )

    @property
    def given(self) -> list[str]:
        """The keys of the settings that were given, with those of its blocks."""
        own = [each for each in fields(self) if each.name != "ground"]
        values = {each.name.upper(): getattr(self, each.name) for each in own}
        usual = {each.name.upper(): each.default for each in own}
        return [*given_keys(values, usual), *self.ground.given]

    def given_among(self, keys: Collection[str]) -> list[str]:
        """Return those of these settings that were given."""
        return [key for key in self.given if key in keys]

    @property
    def is_the_hull(self) -> bool:
        """Whether the map is clipped to just the samples' convex hull."""
        return self.mask is None and self.clip is Clip.CONVEX_HULL and not self.buffer

    @property
    def most_divisions(self) -> int:
        """The most sub-points that a cell has along any axis, which is 1 if it is not a block."""
        return max(self.ground.divisions, default=self.block)

    def with_sub_points(self, usual: tuple[int, ...]) -> Region:
        """Return the region with these usual sub-points, unless the user has set some."""
        is_set = self.ground.sub_points or self.block != 1
        return self if is_set else replace(self, ground=replace(self.ground, sub_points=usual))

    def polygon(self, data: Dataset, feedback: Feedback) -> BaseGeometry:
        """Return the clipping polygon in the data's CRS: the mask or the hull, with its buffer."""
        self._warn_of_unused_outline(data, feedback)
        if self.mask is None:
            shape = outline(
                data.points, data.space, option(Clip, self.clip, "CLIP"), self.concave_edge
            )
        else:
            shape = union(self.mask.in_crs(data.crs, feedback))
            if not shape.area > 0:
                raise InputError(tr("The mask has no polygons. Check its selection and filter."))
            shape = _beside_samples(shape, data)
        return grown(shape, data.space, self.buffer)

    def layout(
        self, data: Dataset, feedback: Feedback, cells_across: int = DEFAULT_CELLS_ACROSS
    ) -> TargetGrid:
        """Lay out the grid for a data set, and find the cells that get a value.

        Without a pixel size, the grid is about `cells_across` cells wide.
        """
        is_clipped = self.mask is not None or self.clip is not Clip.NONE
        polygon = self.polygon(data, feedback) if is_clipped else None
        grid = self._grid(data, polygon, cells_across, feedback)
        self._warn_of_overruled(data, feedback)
        footprint = None if polygon is None else Footprint(grid, polygon)
        if footprint and not footprint.cell_count:
            raise InputError(
                tr(
                    "No cell has its centre in the clipping polygon, so the map would be empty. "
                    "Check that the extent and mask overlap the samples, or use a smaller "
                    "PIXEL_SIZE."
                )
            )
        area = box(*grid.bounds) if polygon is None else box(*grid.bounds).intersection(polygon)
        if grid.benches:
            return self._in_depth(data, grid, footprint, area, feedback)
        self.ground.warn_of_unused(feedback)
        feedback.info(
            tr("The grid is {columns} by {rows} cells, with a pixel size of {size:g}.").format(
                columns=grid.columns, rows=grid.rows, size=grid.cell_width
            )
        )
        if not (self.is_the_hull and is_clipped):
            _warn_of_far_cells(data, area, feedback)
        cell = grid.cell_width, grid.cell_height, self.ground.divisions[:2] or self.block
        block = None if self.most_divisions == 1 else data.space.cell_block(*cell)
        return TargetGrid(grid, footprint, block, self._record(), area)

    def without_samples(self, feedback: Feedback) -> Dataset:
        """Return a data set that has no samples, but only this region's CRS and box."""
        if self.mask is None:
            keys = ["CLIP", *["BUFFER"] * (self.buffer > 0)]  # a negative buffer trims the box
            reason = tr("Without samples there is no hull.")
            warn_of_unused(self.given_among(keys), reason, feedback)
        if self.template:
            return Dataset.without_samples(
                MultiPoint(self.template.reader.corners.tolist()).bounds,
                self.template.crs,
                feedback,
            )
        polygons = self.extent or self.mask
        if polygons is None:
            raise InputError(tr("Give samples as INPUT, or a VARIOGRAM with an EXTENT."))
        covered = union(polygons.in_crs(polygons.crs, feedback))
        if covered.is_empty:
            raise InputError(tr("The mask has no polygons. Check its selection and filter."))
        return Dataset.without_samples(covered.bounds, polygons.crs, feedback)

    def _warn_of_unused_outline(self, data: Dataset, feedback: Feedback) -> None:
        """Warn of the settings of a hull that is not the one in use."""
        if self.mask is not None:
            reason = tr("MASK takes the place of the hull.")
            lifts_limits = data.space.has_depth and self.clip is Clip.NONE
            keys = ["CONCAVE_EDGE"] if lifts_limits else ["CLIP", "CONCAVE_EDGE"]
            warn_of_unused(self.given_among(keys), reason, feedback)
        elif self.clip is not Clip.CONCAVE_HULL:
            reason = tr("It applies only if CLIP is the concave hull.")
            warn_of_unused(self.given_among(["CONCAVE_EDGE"]), reason, feedback)

    def _warn_of_overruled(self, data: Dataset, feedback: Feedback) -> None:
        """Warn of each given setting of the grid that another takes the place of."""

        def unused(reason: str, *keys: str) -> None:
            warn_of_unused(self.given_among(keys), reason, feedback)

        has_depth, sizes = data.space.has_depth, self.ground.sizes
        if self.template:
            keys = ["EXTENT", "PIXEL_SIZE"]
            if has_depth and self.template.reader.grid.benches:
                keys += ["BLOCK_SIZE", "BENCH_HEIGHT", "TOP", "BOTTOM"]
            elif not (has_depth and sizes[2:]):  # a flat template leaves the blocks' height open
                keys += ["BLOCK_SIZE"]
            unused(tr("TEMPLATE sets the grid."), *keys)
        elif sizes:
            unused(tr("BLOCK_SIZE sets the size of the cells."), "PIXEL_SIZE")
        if self.ground.sub_points:
            unused(tr("SUB_POINTS takes its place."), "BLOCK")
        if self.mask is None and self.clip is Clip.NONE and (self.extent or self.template):
            unused(tr("The map is not clipped."), "BUFFER", "CONCAVE_EDGE")

    def _grid(
        self, data: Dataset, polygon: BaseGeometry | None, cells_across: int, feedback: Feedback
    ) -> Grid:
        if self.template:
            grid = self._template_grid(data.crs, feedback)
            if not data.space.has_depth or grid.benches:
                return grid if data.space.has_depth else replace(grid, benches=None)
            ground = replace(self.ground, block_size=(*grid.sides, *self.ground.sizes[2:]))
            return ground.grid(data, grid.bounds, None, snaps=False)
        covered = union(self.extent.in_crs(data.crs, feedback)) if self.extent else polygon
        bounds = (covered or self.polygon(data, feedback)).bounds
        if data.space.has_depth:
            return self.ground.grid(data, bounds, self.pixel_size, snaps=not self.extent)
        size = self.ground.sizes[0] if self.ground.sizes else self.pixel_size
        if len(set(self.ground.sizes[:2])) > 1:
            raise InputError(tr("The cells of a flat map are square. Give BLOCK_SIZE one number."))
        if data.space.in_degrees and size:
            _check_pixel_size_is_in_degrees(size, bounds, feedback)
        return Grid.covering(bounds, size, cells_across)

    def _in_depth(
        self, data: Dataset, grid: Grid, plan: Cover | None, area: BaseGeometry, feedback: Feedback
    ) -> TargetGrid:
        feedback.info(
            tr("The model is {columns} by {rows} by {benches} blocks of {sizes}.").format(
                columns=grid.columns,
                rows=grid.rows,
                benches=grid.layers,
                sizes=" × ".join(f"{side:g}" for side in grid.sides),
            )
        )
        # A mask outlines the plan, but says nothing of the top and the bottom.
        buffer = None if self.clip is Clip.NONE else self.buffer
        solid = self.ground.solid(data, grid, plan, buffer, feedback)
        divisions = self.ground.divisions or self.block
        block = None if self.most_divisions == 1 else Block(grid.sides, divisions)
        return TargetGrid(grid, solid, block, self._record(), area)

    def _record(self) -> Record:
        return {
            "PIXEL_SIZE": self.pixel_size,
            "CLIP": self.clip,
            "BUFFER": self.buffer,
            "CONCAVE_EDGE": self.concave_edge,
            "BLOCK": self.block,
        } | self.ground.record()

    def _template_grid(self, crs: Crs, feedback: Feedback) -> Grid:
        reader = self.template.reader
        if not (reader.is_rotated or self.template.crs.differs_from(crs)):
            return reader.grid
        feedback.warn(
            tr(
                "The template is rotated, and results are north-up. The result covers it with "
                "cells of about the same size, which don't line up with its own."
            )
            if reader.is_rotated
            else tr(
                "The template is in another CRS. The result covers it with cells of about the same "
                "size, in the samples' CRS. To make them line up, reproject the samples first."
            )
        )
        frame = Polygons(
            [MultiPoint(reader.corners.tolist()).convex_hull], self.template.crs, "TEMPLATE"
        )
        (covered,) = frame.in_crs(crs, feedback)
        area = covered.area if reader.is_rotated else box(*covered.bounds).area
        return Grid.covering(
            covered.bounds, math.sqrt(area / reader.header.rows / reader.header.columns)
        )


def no_raster() -> str:
    """Return the reason why the settings of a grid have no effect on a run without a raster."""
    return tr("It applies only to a raster, and none was asked for.")


def share_far_from_samples(data: Dataset, points: Floats) -> float:
    """Return the share of these points, in the data's CRS, that no sample tells anything about."""
    points = points[np.isfinite(points).all(axis=1)]
    if not (len(data) and len(points)):
        return 0.0
    # A few thousand samples are as good for this as a million.
    tree = cKDTree(data.samples.points[:: len(data) // 5000 + 1])
    distances = tree.query(data.space.to_places(points[:: len(points) // 100_000 + 1]))[0]
    return float(np.mean(distances > _FAR * data.samples.diagonal))


def _warn_of_far_cells(data: Dataset, mapped: BaseGeometry, feedback: Feedback) -> None:
    if share := share_far_from_samples(data, lattice_in(mapped, 60)[1]):
        feedback.warn(
            tr(
                "Part of the map ({share:.0%}) is far from all the samples, so its values there "
                "are guesswork. Check that the mask, extent or template is the right one, and its "
                "CRS."
            ).format(share=max(share, 0.01))
        )


def _check_pixel_size_is_in_degrees(size: float, bounds: Bounds, feedback: Feedback) -> None:
    span = max(bounds[2] - bounds[0], bounds[3] - bounds[1])
    if size > span / 5:
        text = tr(
            "The layer is in degrees, and so is PIXEL_SIZE: {size:g} is too coarse for a map "
            "{span:.3g} degrees across. For cells of {size:g} metres, set it to {degrees:.2g}."
        ).format(size=size, span=span, degrees=size / _METRES_IN_A_DEGREE)
        if size > 2 * span:
            raise InputError(text)
        feedback.warn(text)


def _beside_samples(shape: BaseGeometry, data: Dataset) -> BaseGeometry:
    """Shift a mask's longitudes past ±180 where the samples' run past it."""
    space = data.space.plain
    if not isinstance(space, Geographic) or abs(space.unwrapped(data.points)[:, 0]).max() <= 180:
        return shape
    return wrapped(shape, space.west_edge)

"""The benches of a block model and the limits of its ground, which a flat map doesn't have."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import given_keys, warn_of_unused
from ...core.samples.samples import Samples
from ...core.space.footprint import Cover
from ...core.space.grid import Benches, Bounds, Grid, round_size
from ...core.space.solid import Solid
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise, require_positive
from ..data.dataset import Dataset
from ..data.raster import Raster
from .ground_limits import drilled_limits, topography_limits

MOST_BLOCKS, MOST_BENCHES = 500_000_000, 2000
_USUAL_MOST_BLOCKS, _FEWEST_BENCHES = 5_000_000, 10  # these bound the default sizes
# The gap is from a place between the holes to the nearest: 0.4 of their spacing, on a grid.
_REACH_IN_GAPS = 3.0


@dataclass(frozen=True)
class BlockGeometry:
    """A BlockGeometry holds the size of a model's blocks and the limits of its ground.

    Whatever is None is chosen to suit the samples.
    """

    block_size: Numbers = None  # east, north and up
    bench_height: float | None = None
    sub_points: Numbers = None
    topography: Any = None  # a raster or its path
    max_distance: float | None = None  # 0 is no limit
    top: float | None = None
    bottom: float | None = None

    def __post_init__(self) -> None:
        sizes = as_numbers(self.block_size, "BLOCK_SIZE")
        counts = as_numbers(self.sub_points, "SUB_POINTS")
        if len(sizes) > 3 or min(sizes, default=1) <= 0:
            raise InputError(
                tr("BLOCK_SIZE takes up to three numbers above 0, such as 25; 25; 10.")
            )
        if len(counts) > 3 or any(count < 1 or count % 1 for count in counts):
            raise InputError(tr("SUB_POINTS takes up to three whole numbers, such as 4; 4; 2."))
        if (self.max_distance or 0) < 0:
            raise InputError(tr("MAX_DISTANCE can't be negative. Use 0 for no limit."))
        require_positive(self.bench_height, "BENCH_HEIGHT")
        surface = None if self.topography is None else Raster.of(self.topography)
        normalise(self, block_size=sizes or None, sub_points=counts or None, topography=surface)

    @classmethod
    def names(cls) -> list[str]:
        """List the names of its settings."""
        return [each.name for each in fields(cls)]

    @property
    def given(self) -> list[str]:
        """The keys of the settings that were given."""
        return given_keys({name.upper(): getattr(self, name) for name in self.names()})

    @property
    def sizes(self) -> tuple[float, ...]:
        """The sides of a block, as far as they were given. One number stands for every side."""
        sizes = as_numbers(self.block_size, "")
        return sizes * 3 if len(sizes) == 1 else sizes

    @property
    def divisions(self) -> tuple[int, ...]:
        """The number of sub-points along each of the three axes, or nothing if none was given."""
        counts = [int(each) for each in as_numbers(self.sub_points, "")]
        return tuple(counts * 3 if len(counts) == 1 else [*counts, 1][: 3 * bool(counts)])

    def grid(self, data: Dataset, bounds: Bounds, pixel_size: float | None, snaps: bool) -> Grid:
        """Lay out the grid of blocks that covers these bounds and the samples' elevations.

        If it `snaps`, the blocks' corners are multiples of their size.
        """
        west, south, east, north = bounds
        low, high = self.span(data)
        usual = _usual_sizes(data.samples, (east - west) * (north - south), high - low)
        width, length = self.sizes[:2] or (pixel_size or usual[0],) * 2
        require_positive(width, "PIXEL_SIZE")
        height = self.bench_height or (*self.sizes[2:], usual[1])[0]
        if snaps:
            west, north = math.floor(west / width) * width, math.ceil(north / length) * length
        top = math.ceil(high / height) * height if self.top is None else self.top
        counts = np.ceil(
            np.divide([north - south, east - west, top - low], [length, width, height]) - 1e-6
        )
        if counts.prod() > MOST_BLOCKS or counts[2] > MOST_BENCHES:
            raise InputError(
                tr(
                    "That makes {count:.3g} blocks in {benches:.0f} benches, and the limits are "
                    "500 million and {most}. Raise BLOCK_SIZE, for example to {sizes}."
                ).format(
                    count=counts.prod(),
                    benches=counts[2],
                    most=MOST_BENCHES,
                    sizes=as_list_text([usual[0], *usual]),
                )
            )
        rows, columns, benches = (max(int(each), 1) for each in counts)
        return Grid(west, north, width, length, rows, columns, Benches(top, height, benches))

    def solid(
        self,
        data: Dataset,
        grid: Grid,
        plan: Cover | None,
        buffer: float | None,
        feedback: Feedback,
    ) -> Solid:
        """Return the blocks of a grid that lie in the ground and near enough to a sample.

        With a `buffer`, they also keep within that distance of the rock that was drilled.
        """
        limits = [] if buffer is None else drilled_limits(data, buffer, not self.topography)
        if self.topography:
            limits.append(topography_limits(self.topography, data, feedback))
        reach = self.max_distance
        if reach is None and buffer is not None:
            reach = float(f"{_REACH_IN_GAPS * data.samples.sampling.gap + max(buffer, 0):.2g}")
            feedback.info(
                tr(
                    "Blocks farther than {reach:g} from every sample are left out, which suits the "
                    "spacing of the samples. To change that, set MAX_DISTANCE."
                ).format(reach=reach)
            )
        return Solid(grid, plan, limits, data.points, reach or math.inf)

    def warn_of_unused(self, feedback: Feedback) -> None:
        """Warn of the given settings that a flat map has no use for."""
        unused = [key for key in self.given if key not in ("BLOCK_SIZE", "SUB_POINTS")]
        warn_of_unused(unused, tr("It applies only in three dimensions."), feedback)

    def record(self) -> Record:
        """Return its numbers as the parameters of an algorithm, for a raster's metadata."""
        numbers = {
            name.upper(): getattr(self, name) for name in self.names() if name != "topography"
        }
        return numbers | {
            name: as_list_text(numbers[name]) for name in ("BLOCK_SIZE", "SUB_POINTS")
        }

    def span(self, data: Dataset) -> tuple[float, float]:
        """Return the lowest and the highest elevation of the model, by default the core's."""
        drilling = data.drilling
        heights = data.points[:, 2] if drilling.depths is None else drilling.outline[:, 2].round(6)
        low = heights.min() if self.bottom is None else self.bottom
        high = heights.max() if self.top is None else self.top
        if not low < high:
            raise InputError(
                tr(
                    "The model would run from {low:g} up to {high:g}, and so be empty. Check TOP "
                    "and BOTTOM."
                ).format(low=low, high=high)
            )
        return float(low), float(high)


def _usual_sizes(samples: Samples, area: float, thickness: float) -> tuple[float, float]:
    """Return a block's default side and height. Smaller blocks would only look more precise."""
    side = samples.sampling.gap or samples.diagonal / 20
    height = min(max(side / 2, samples.sampling.spacing), side, thickness / _FEWEST_BENCHES)
    growth = max((area * thickness / (side * side * height) / _USUAL_MOST_BLOCKS) ** (1 / 3), 1)
    return round_size(growth * side), round_size(max(growth * height, 2 * thickness / MOST_BENCHES))

"""A map as it is computed, tile by tile, and its way into raster files."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.space.grid import Benches, Grid
from ...formats.crs import Crs
from ...formats.raster.target import RasterTarget
from ...formats.raster.writer import RasterWriter
from ..data.arguments import Record
from ..data.series_groups import Period

Targets = Mapping[Output, RasterTarget]
MOST_BANDS = 20_000


class Band(NamedTuple):
    """A Band describes one band of a written raster, for styling it."""

    name: str
    lowest: float  # these are infinite if no cell has data
    highest: float
    scale: str  # bands with the same scale are of one variable, and can be compared
    period: Period | None  # the time that it stands for, if it is one of a series in time
    overview: Floats  # every few of its cells, as (rows, columns)


class Written(NamedTuple):
    """A Written describes a raster that has been written, for styling it."""

    content: Output
    bands: Sequence[Band]
    classes: Mapping[int, str]  # the name of each code, if it holds codes
    benches: Benches | None = None

    def values(self, scale: str = "") -> Floats:
        """Return a sample of the values in all the bands of one scale, with both extremes."""
        alike = [band for band in self.bands if band.scale == scale]
        extremes = [min(band.lowest for band in alike), max(band.highest for band in alike)]
        return np.concatenate([extremes, *(band.overview.ravel() for band in alike)])


@dataclass(frozen=True, eq=False)
class RasterStream:
    """A RasterStream is a map whose tiles are computed as they are read, with its description."""

    grid: Grid
    crs: Crs
    tile_side: int
    tiles: Iterable[Tile]  # it can be read only once
    bands: Mapping[Output, Sequence[str]]  # the name of each band, or of each level of benches
    contents: Mapping[Output, Output]  # what each output is recorded as
    metadata: Mapping[str, str]
    legends: Mapping[Output, Mapping[int, str]] = field(default_factory=dict)  # names by codes
    # These two have an entry for each band, if the bands differ in them. See `Band`.
    scales: Sequence[str] = ()
    periods: Sequence[Period | None] = ()

    def __post_init__(self) -> None:
        if (count := self.grid.layers * max(map(len, self.bands.values()), default=0)) > MOST_BANDS:
            raise InputError(
                tr(
                    "That makes {count} bands, and the limit is {most}. Use fewer benches, cutoffs "
                    "or realisations."
                ).format(count=count, most=MOST_BANDS)
            )

    def band_names(self, output: Output) -> list[str]:
        """List the names of an output's bands, which in a block model have their elevations."""
        if not (benches := self.grid.benches):
            return list(self.bands[output])
        return [f"{name}, z = {z:.10g}" for name in self.bands[output] for z in benches.middles]

    def made_by(self, algorithm: str, record: Record) -> RasterStream:
        """Return the map with this Processing algorithm and all its parameters in the metadata."""
        own = json.loads(self.metadata.get("JAZIDA_PARAMETERS", "{}"))
        parameters = json.dumps(own | record, default=str)
        more = {"JAZIDA_ALGORITHM": algorithm, "JAZIDA_PARAMETERS": parameters}
        return replace(self, metadata={**self.metadata, **more})

    def stating(self, **items: Any) -> RasterStream:
        """Return the map with more metadata, given as for the function `metadata_of`."""
        return replace(self, metadata={**self.metadata, **metadata_of(**items)})

    def metadata_of(self, output: Output) -> dict[str, str]:
        """Return the metadata of one output's raster."""
        return {**self.metadata, "JAZIDA_CONTENT": self.contents[output].value}

    def write(self, targets: Targets, feedback: Feedback) -> dict[Output, Written]:
        """Compute the tiles, write each output to its target, and describe what was written."""
        with ExitStack() as stack:
            writers = {
                output: stack.enter_context(
                    RasterWriter(
                        target,
                        self.grid,
                        self.crs.text,
                        self.band_names(output),
                        self.metadata_of(output),
                        self.tile_side,
                    )
                )
                for output, target in targets.items()
            }
            for tile in self.tiles:
                for output, writer in writers.items():
                    writer.write(tile.window, tile.results[output], tile.first_band)
            if not any(writer.cells_with_data for writer in writers.values()):
                raise empty_map()
            for writer in writers.values():
                writer.finish(feedback)
        written = {output: self._written(output, writer) for output, writer in writers.items()}
        if Output.ESTIMATE in written:
            _warn_of_precision(written[Output.ESTIMATE].bands[0], feedback)
        return written

    def _written(self, output: Output, writer: RasterWriter) -> Written:
        spans = writer.lowest.tolist(), writer.highest.tolist()
        bands = map(
            Band,
            [name for name in self.bands[output] for _ in range(self.grid.layers)],
            *spans,
            self.scales or repeat(""),
            self.periods or repeat(None),
            writer.overview,
        )
        legend = self.legends.get(output, {})
        return Written(self.contents[output], list(bands), legend, self.grid.benches)


def metadata_of(**items: Any) -> dict[str, str]:
    """Return a raster's metadata: the items that aren't empty, as text or JSON, by JAZIDA_…."""
    return {
        f"JAZIDA_{name}": item if isinstance(item, str) else json.dumps(item, default=float)
        for name, item in items.items()
        if item
    }


def empty_map() -> InputError:
    """Return the error for a map in which no cell has a value."""
    return InputError(
        tr(
            "No cell could be estimated, so the map would be empty. Raise RADIUS, lower "
            "MIN_POINTS, or check that any rasters cover the map."
        )
    )


def _warn_of_precision(raster: Band, feedback: Feedback) -> None:
    if 0 < raster.highest - raster.lowest < 1e-5 * abs(raster.highest):
        feedback.warn(
            tr(
                "The values differ only beyond their fifth digit, and a raster keeps seven. For a "
                "smooth map, subtract a constant from the field first."
            )
        )


class RasterResult:
    """A RasterResult is a public result with rasters, which the front ends get by `stream_of`."""

    def _stream(self) -> RasterStream:
        raise NotImplementedError


def stream_of(result: RasterResult) -> RasterStream:
    """Return a result's rasters, to be computed as they are read."""
    return result._stream()

"""One band of a finished raster, with what its metadata says about it."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.base.numbers import readable
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.space.grid import Window
from ...formats import colours, naming
from ...formats.crs import Crs
from ..data.arguments import as_numbers
from ..data.raster import Raster
from ..mapping.raster_stream import RasterStream, metadata_of

MOST_CELLS = 25_000_000
_OF_CODES = (Output.CLASS, Output.RESOURCE_CLASS, Output.DOMAIN)
# These items of the metadata have an entry for each band or bench.
_OF_ALL_BANDS = {
    f"JAZIDA_{name}" for name in ("VERDICTS", "TIMES", "CUTOFFS", "BENCHES", "ELEVATIONS")
}


@dataclass(frozen=True)
class StoredMap:
    """A StoredMap is one band of any raster. One that Jazida wrote also knows what it shows."""

    raster: Raster
    band: int = 1
    shown_breaks: tuple[float, ...] = ()  # those of its layer's colours, if it has classes

    def __post_init__(self) -> None:
        if not 1 <= self.band <= (count := len(self.raster.reader.header.bands)):
            raise InputError(
                tr('BAND must be from 1 to {count} for "{name}".').format(
                    count=count, name=self.raster.name
                )
            )

    @property
    def crs(self) -> Crs:
        """The raster's CRS."""
        return self.raster.crs

    @property
    def name(self) -> str:
        """The band's description, or else the raster's name."""
        return self.raster.reader.header.bands[self.band - 1] or self.raster.name

    @property
    def content(self) -> Output:
        """What its cells hold. Another program's raster counts as an estimate."""
        known = {each.value: each for each in Output}
        return known.get(self.stated("CONTENT"), Output.ESTIMATE)

    @property
    def is_continuous(self) -> bool:
        """Whether the values between those of two cells lie between them on the ground too."""
        return self.content not in (*_OF_CODES, Output.DIRECTION)

    @property
    def takes_breaks(self) -> bool:
        """Whether its values are on the scale of the samples, which the user's breaks are for."""
        return self.content in colours.OF_VALUES

    @property
    def unit(self) -> str:
        """The unit of its cells, if one was given and they have one."""
        return colours.unit_of(self.content, self.stated("UNIT"))

    @property
    def verdict(self) -> str:
        """The verdict on this band, if one was stored."""
        with suppress(ValueError, LookupError, TypeError):  # only a series has one for each band
            return str(json.loads(self.stated("VERDICTS"))[self.band - 1])
        return self.stated("VERDICT")

    @property
    def title(self) -> str:
        """The map's heading on a sheet: its name, or for a probability a phrase in words."""
        return self._chance[1] if self._chance else self.name

    @property
    def verdict_lead(self) -> str:
        """The words that must come before the verdict of a probability, which is the estimate's."""
        if not (self._chance and self.verdict):
            return ""
        return tr("This verdict is on the estimate of {name} itself, not on the chance:").format(
            name=self._chance[0]
        )

    @property
    def verdict_unit(self) -> str:
        """The unit of the errors in the verdict, if there is a verdict and a unit was given."""
        return self.stated("UNIT") if self.verdict and (self.unit or self._chance) else ""

    @property
    def _chance(self) -> tuple[str, str] | None:
        if self.content is not Output.PROBABILITY:
            return None
        return naming.chance_in_words(self.name, self.stated("UNIT"))

    @property
    def classes(self) -> dict[int, str]:
        """The name of each code, if it holds classes or domains."""
        if self.content is Output.RESOURCE_CLASS:
            return naming.resource_classes()
        stored = {Output.CLASS: "CLASSES", Output.DOMAIN: "DOMAINS"}.get(self.content)
        names = json.loads(self.stated(stored) or "{}") if stored else {}
        return {int(code): name for code, name in names.items()}

    @property
    def cell_size(self) -> str:
        """The size of its cells in words, with their unit."""
        affine = np.reshape(self.raster.reader.header.geotransform, (2, 3))
        width, height = np.hypot(*affine[:, 1:])
        return naming.cell_size(width, height, self.crs)

    def stated(self, name: str) -> str:
        """Return the item JAZIDA_`name` of the raster's metadata, or an empty text."""
        return self.raster.reader.header.metadata.get(f"JAZIDA_{name}", "")

    def scale(self, cells: Floats) -> colours.Scale:
        """Return the colours that suit its cells, with any breaks that were stored."""
        return colours.scale_of(self.content, cells, as_numbers(self.stated("BREAKS"), "BREAKS"))

    def alone(self) -> RasterStream:
        """Return this band as a map by itself, with only its own part of the metadata."""
        header, content = self.raster.reader.header, self.content
        grid, own = replace(self.raster.reader.grid, benches=None), range(self.band, self.band + 1)
        tiles = (Tile(each, {content: self.raster.read(each, own)}) for each in grid.windows(256))
        metadata = {k: v for k, v in header.metadata.items() if k not in _OF_ALL_BANDS}
        cutoffs = self.stated("CUTOFFS").split("; ")
        if content is Output.PROBABILITY and not len(header.bands) % len(cutoffs):
            position = (self.band - 1) * len(cutoffs) // len(header.bands)
            metadata |= metadata_of(CUTOFFS=cutoffs[position])
        times = json.loads(self.stated("TIMES") or "[]")[self.band - 1 : self.band]
        metadata |= metadata_of(VERDICT=self.verdict, TIMES=times)
        bands, legends = {content: [self.name]}, {content: self.classes}
        return RasterStream(
            grid, self.crs, 256, tiles, bands, {content: content}, metadata, legends
        )

    def cells(self) -> Floats:
        """Read all its cells in the file's own order, with NaN for no data."""
        header = self.raster.reader.header
        if header.rows * header.columns > MOST_CELLS:
            raise InputError(
                tr(
                    '"{name}" has {count} cells, and the limit is {most}. Clip it, or resample it '
                    "to larger cells."
                ).format(
                    name=self.raster.name,
                    count=readable(header.rows * header.columns),
                    most=readable(MOST_CELLS),
                )
            )
        whole = Window(0, 0, header.rows, header.columns)
        (cells,) = self.raster.read(whole, range(self.band, self.band + 1))
        cells[np.isinf(cells)] = np.nan
        if np.isnan(cells).all():
            raise InputError(
                tr('Band {band} of "{name}" has no data. Choose another BAND or INPUT.').format(
                    band=self.band, name=self.raster.name
                )
            )
        return cells if header.geotransform[5] < 0 else cells[::-1]

"""Writing the driver's tiles to the raster outputs that were asked for."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from typing import Any, NamedTuple

from ...core.driver import Tile
from ...core.estimators.base import Output
from ...core.messages import tr
from ...core.space.grid import Grid
from ...formats.raster.writer import RasterWriter, require_data
from .. import parameters as define
from ..inputs.crs import crs_text
from ..parameters import Parameter
from ..run import Run
from . import styles

_VARIANCES = (Output.VARIANCE, Output.INTERPOLATION_VARIANCE)


class RasterOutput(NamedTuple):
    name: str
    content: Output
    label: str
    help: str
    stored_as: Output | None = None  # what the metadata calls it, if not `content`

    def parameter(self) -> Parameter:
        return define.raster_output(self.name, self.label, self.help, self.name == "OUTPUT")


class RasterSet(NamedTuple):
    """What the rasters of one run have in common."""

    grid: Grid
    crs: Any
    tile_side: int
    bands: Mapping[Output, Sequence[str]]  # their descriptions
    metadata: Mapping[str, str]


def write_rasters(
    run: Run, outputs: Sequence[RasterOutput], common: RasterSet, tiles: Iterable[Tile]
) -> None:
    metadata = {
        "JAZIDA_ALGORITHM": run.algorithm.id(),
        "JAZIDA_PARAMETERS": json.dumps(run.settings(), default=str),
        **common.metadata,
    }
    with ExitStack() as stack:
        writers = {}
        for output in outputs:
            path = run.required_path(output.name)
            content = {"JAZIDA_CONTENT": (output.stored_as or output.content).value}
            bands = common.bands[output.content]
            writers[output] = stack.enter_context(
                RasterWriter(
                    path,
                    run.staging,
                    common.grid,
                    crs_text(common.crs),
                    bands,
                    metadata | content,
                    common.tile_side,
                )
            )
        for tile in tiles:
            for output, writer in writers.items():
                writer.write(tile.window, tile.results[output.content])
        require_data(writers.values())
        for output, writer in writers.items():
            writer.finish(run.feedback)
            run.written[output.name] = str(run.path(output.name))
            styles.style_on_load(run, output.name, _style(output.content, writer))
            _warn_of_precision(run, output, writer)


def _style(content: Output, writer: RasterWriter) -> styles.Style:
    if content in (Output.PROBABILITY, Output.SHARE):
        return styles.ramp(styles.PROBABILITY, 0, 1)
    colours = styles.UNCERTAINTY if content in _VARIANCES else styles.VALUES
    return styles.ramp(
        colours, *((writer.lowest, writer.highest) if writer.cells_with_data else (0, 1))
    )


def _warn_of_precision(run: Run, output: RasterOutput, writer: RasterWriter) -> None:
    if output.content is Output.ESTIMATE and 0 < writer.highest - writer.lowest < 1e-5 * abs(
        writer.highest
    ):
        run.feedback.warn(
            tr(
                "The values differ only beyond their fifth digit, and a raster keeps seven. For a "
                "smooth map, subtract a constant from the field first."
            )
        )

"""Showing one bench of a block model at a time."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsDoubleRange

from ...core.space.grid import Benches

# The layer's first band, and its model's top, bench height and number of benches.
_KEY = "jazida/benches"


def set_up(layer: Any, benches: Benches, first_band: int) -> None:
    """Record in a layer which bands are its benches, so that the user can step through them."""
    layer.setCustomProperty(_KEY, " ".join(map(str, (first_band, *benches))))
    if Qgis.QGIS_VERSION_INT >= 33800:  # whose elevation controller picks the band
        ranges = {
            first_band + bench: QgsDoubleRange(*benches.limits(bench), True, False)
            for bench in range(benches.count_)
        }
        elevation = layer.elevationProperties()
        elevation.setMode(Qgis.RasterElevationMode.FixedRangePerBand)
        elevation.setFixedRangePerBand(ranges)
        elevation.setEnabled(True)


def step(layer: Any, down: int) -> tuple[float, float] | None:
    """Show the bench `down` steps below the current one, and return its floor and roof.

    It returns None if the layer has no benches.
    """
    stored = layer.customProperty(_KEY, "").split()
    if not stored:
        return None
    first, benches = int(stored[0]), Benches(float(stored[1]), float(stored[2]), int(stored[3]))
    renderer = layer.renderer()
    bench = min(max(renderer.usesBands()[0] - first + down, 0), benches.count_ - 1)
    if hasattr(renderer, "setInputBand"):  # from QGIS 3.38
        renderer.setInputBand(first + bench)
    elif hasattr(renderer, "classes"):
        layer.setRenderer(type(renderer)(layer.dataProvider(), first + bench, renderer.classes()))
    elif hasattr(renderer, "setBand"):
        renderer.setBand(first + bench)
    layer.emitStyleChanged()
    layer.triggerRepaint()
    return benches.limits(bench)

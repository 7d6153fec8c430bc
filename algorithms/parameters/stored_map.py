"""The parameters that choose one band of a finished raster."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsSingleBandPseudoColorRenderer

from ...core.base.messages import tr
from ...formats.breaks import break_above
from ...workflows.data.raster import Raster
from ...workflows.products.stored_map import StoredMap
from ..compat import DISCRETE_COLOURS
from ..form import Form


def stored_map(form: Form, help_text: str) -> StoredMap | None:
    """Declare the raster INPUT and its BAND, and return that band if INPUT is given."""
    raster = form.raster("INPUT", tr("Map"), help_text, optional=False)
    help_text = tr("If left empty, it is the band that the layer shows, such as one date's.")
    band = form.band("BAND", tr("Band"), help_text)
    if raster is None:
        return None
    shown = as_shown(raster, form.styled("INPUT"))
    return shown if band in (None, shown.band) else StoredMap(raster, band or 0)


def as_shown(raster: Raster, layer: Any) -> StoredMap:
    """Return the band of a raster that its layer shows, with the breaks of its colours."""
    return StoredMap(raster, shown_band(layer), _breaks_of(layer.renderer()))


def shown_band(layer: Any) -> int:
    """Return the number of the band that a raster layer shows, or 1 if it shows several."""
    bands = layer.renderer().usesBands() if layer.renderer() else []
    return max(bands[0], 1) if len(bands) == 1 else 1


def _breaks_of(renderer: Any) -> tuple[float, ...]:
    """Return the values at which a renderer's colours change, if they change in steps."""
    if not (isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader()):
        return ()
    shading = renderer.shader().rasterShaderFunction()
    if shading is None or shading.colorRampType() != DISCRETE_COLOURS:
        return ()
    values = {item.value for item in shading.colorRampItemList()}
    return tuple(sorted(map(break_above, filter(math.isfinite, values))))

"""How results look when they load."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterMinMaxOrigin,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.estimators.base import Output
from ...workflows.rasters import Written

Style = Callable[[Any], None]

# Viridis and two of Cynthia Brewer's schemes: all read in order, also for the colour-blind.
VALUES = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
PROBABILITY = ("#ffffb2", "#fecc5c", "#fd8d3c", "#f03b20", "#bd0026")
UNCERTAINTY = ("#f2f0f7", "#cbc9e2", "#9e9ac8", "#756bb1", "#54278f")
# It ends where it starts, so that north has no seam.
DIRECTIONS = (
    "#3d5aa9",
    "#3b9cb0",
    "#62b874",
    "#c3c653",
    "#f2b45a",
    "#e2735c",
    "#bb4a87",
    "#77449f",
    "#3d5aa9",
)
# Paul Tol's muted scheme, which the colour-blind can tell apart too.
CLASSES = (
    "#cc6677",
    "#ddcc77",
    "#44aa99",
    "#332288",
    "#88ccee",
    "#117733",
    "#882255",
    "#999933",
    "#aa4499",
)


class Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS keeps only the C++ half of a post-processor; without this its Python half would go.
    alive: ClassVar[deque[Styler]] = deque(maxlen=1000)

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.alive.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()


def of_raster(raster: Written) -> Style:
    if raster.content is Output.CLASS:
        return palette(raster.classes)
    if raster.content is Output.DIRECTION:
        return ramp(DIRECTIONS, 0, 360)
    if raster.content is Output.UNCERTAINTY:
        return ramp(UNCERTAINTY, 0, 1 - 1 / len(raster.classes))
    if raster.content in (Output.PROBABILITY, Output.CLASS_PROBABILITY, Output.SHARE):
        return ramp(PROBABILITY, 0, 1)
    is_variance = raster.content in (Output.VARIANCE, Output.INTERPOLATION_VARIANCE)
    span = (raster.lowest, raster.highest) if raster.lowest <= raster.highest else (0, 1)
    return ramp(UNCERTAINTY if is_variance else VALUES, *span)


def ramp(colours: tuple[str, ...], low: float, high: float) -> Style:
    if not high > low:
        high = low + (abs(low) or 1) * 1e-3

    def style(layer: Any) -> None:
        stops = [QgsGradientStop(n / (len(colours) - 1), QColor(c)) for n, c in enumerate(colours)]
        gradient = QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops[1:-1])
        shading = QgsColorRampShader(low, high, gradient)
        values = [low + stop.offset * (high - low) for stop in stops]
        shading.setColorRampItemList(
            [shading.ColorRampItem(v, stop.color, f"{v:.4g}") for v, stop in zip(values, stops)]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(shading)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setMinMaxOrigin(QgsRasterMinMaxOrigin())  # keeps the limits fixed
        layer.setRenderer(renderer)

    return style


def palette(names: Mapping[int, str]) -> Style:
    colours = [QColor(each) for each in CLASSES]
    colours += [
        QColor.fromHsv(n * 137 % 360, 110 + n % 2 * 90, 240 - n % 3 * 50) for n in range(len(names))
    ]

    def style(layer: Any) -> None:
        entries = [
            QgsPalettedRasterRenderer.Class(code, colour, name)
            for (code, name), colour in zip(names.items(), colours)
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, entries))

    return style


def outline(layer: Any) -> None:
    layer.renderer().setSymbol(
        QgsFillSymbol.createSimple(
            {"style": "no", "outline_color": "#333333", "outline_width": "0.4"}
        )
    )


def bubbles(from_the_end: int, largest: float) -> Style:
    """By a field, counted from the last: larger for larger values, red above 0 and blue below."""

    def style(layer: Any) -> None:
        classes = []
        for step in range(-4, 4):
            low, high = (edge * (largest or 1) * 1.0001 / 4 for edge in (step, step + 1))
            look = {"color": "#d6604d" if step >= 0 else "#4393c3", "outline_color": "white"}
            symbol = QgsMarkerSymbol.createSimple({**look, "size": str(1 + 1.6 * abs(step + 0.5))})
            classes.append(QgsRendererRange(low, high, symbol, f"{low:.3g} … {high:.3g}"))
        layer.setRenderer(
            QgsGraduatedSymbolRenderer(layer.fields().names()[-from_the_end], classes)
        )

    return style

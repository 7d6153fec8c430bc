"""How results look when they load."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsRasterMinMaxOrigin,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.numbers import readable
from ...formats.colours import of_legend, scale_of
from ...workflows.mapping.raster_stream import Written

Style = Callable[[Any], None]


def of_band(raster: Written, number: int) -> Style:
    """Return the style that suits one band of a raster. Bands count from 1."""
    if raster.classes:
        return palette(raster.classes, of_legend(raster.content, len(raster.classes)), number)
    return ramp(*scale_of(raster.content, *raster.span(raster.bands[number - 1].scale)), number)


def ramp(colours: tuple[str, ...], low: float, high: float, band: int) -> Style:
    """Return a style that shades a band through these colours, from `low` to `high`."""

    def style(layer: Any) -> None:
        stops = [QgsGradientStop(n / (len(colours) - 1), QColor(c)) for n, c in enumerate(colours)]
        gradient = QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops[1:-1])
        shading = QgsColorRampShader(low, high, gradient)
        values = [low + stop.offset * (high - low) for stop in stops]
        shading.setColorRampItemList(
            [shading.ColorRampItem(v, stop.color, readable(v)) for v, stop in zip(values, stops)]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(shading)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setMinMaxOrigin(QgsRasterMinMaxOrigin())  # keeps the limits fixed
        layer.setRenderer(renderer)

    return style


def palette(names: Mapping[int, str], colours: list[str], band: int) -> Style:
    """Return a style that gives each class of a band its colour and its name."""

    def style(layer: Any) -> None:
        entries = [
            QgsPalettedRasterRenderer.Class(code, QColor(colour), name)
            for (code, name), colour in zip(names.items(), colours)
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), band, entries))

    return style


def outline(layer: Any) -> None:
    """Draw a layer of polygons as thin dark outlines, without fill."""
    layer.renderer().setSymbol(
        QgsFillSymbol.createSimple(
            {"style": "no", "outline_color": "#333333", "outline_width": "0.5"}
        )
    )


def bubbles(from_the_end: int, largest: float) -> Style:
    """Return a style that sizes markers by a field, in red above 0 and in blue below.

    The field is counted from the last one, which is 1.
    """

    def style(layer: Any) -> None:
        classes = []
        for step in range(-4, 4):
            low, high = (edge * (largest or 1) * 1.0001 / 4 for edge in (step, step + 1))
            look = {"color": "#d6604d" if step >= 0 else "#4393c3", "outline_color": "white"}
            symbol = QgsMarkerSymbol.createSimple({**look, "size": str(1 + 1.6 * abs(step + 0.5))})
            classes.append(
                QgsRendererRange(low, high, symbol, f"{readable(low)} … {readable(high)}")
            )
        layer.setRenderer(
            QgsGraduatedSymbolRenderer(layer.fields().names()[-from_the_end], classes)
        )

    return style

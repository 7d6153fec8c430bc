"""How results look when they load."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterMinMaxOrigin,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable
from ...core.estimators.base import Output
from ...formats import colours
from ...formats.breaks import top_of_class_under
from ...workflows.data.series_groups import Period
from ..compat import CURVED_LABELS, DISCRETE_COLOURS, ON_THE_LINE
from . import timeline

Style = Callable[[Any], None]  # styles a layer


def shaded(scale: colours.Scale, band: int, unit: str = "") -> Any:
    """Return a raster renderer that colours a band by a scale. Bands count from 1."""
    ramp, low, high = scale.ramp, scale.low, scale.high
    stops = [QgsGradientStop(n / (len(ramp) - 1), QColor(each)) for n, each in enumerate(ramp)]
    gradient = QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops[1:-1])
    shading = QgsColorRampShader(low, high, gradient)
    if scale.breaks:
        shading.setColorRampType(DISCRETE_COLOURS)
        tops = [*map(top_of_class_under, scale.breaks), math.inf]
        items = zip(tops, scale.colours, scale.labels(unit))
    else:
        values = [low + stop.offset * (high - low) for stop in stops]
        items = zip(values, ramp, map(readable, values))
    shading.setColorRampItemList(
        [shading.ColorRampItem(value, QColor(colour), label) for value, colour, label in items]
    )
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(shading)
    renderer = QgsSingleBandPseudoColorRenderer(None, band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    renderer.setMinMaxOrigin(QgsRasterMinMaxOrigin())  # keeps the limits fixed
    return renderer


def paletted(content: Output, names: Mapping[int, str], band: int) -> Any:
    """Return a raster renderer that gives each class of a band its colour and its name."""
    entries = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), name)
        for (code, name), colour in zip(names.items(), colours.of_legend(content, len(names)))
    ]
    return QgsPalettedRasterRenderer(None, band, entries)


def contours(layer: Any) -> None:
    """Draw contours as thin dark lines, with their levels written along them."""
    line = QgsLineSymbol.createSimple({"color": "#1a1a1a", "width": "0.18"})
    # A pale edge keeps a line in sight on the darkest colours.
    line.insertSymbolLayer(0, QgsSimpleLineSymbolLayer(QColor(255, 255, 255, 130), 0.46))
    _draw_with(layer, line)
    labels = _labels("level", 7)
    labels.placement, labels.repeatDistance = CURVED_LABELS, 80
    labels.lineSettings().setPlacementFlags(ON_THE_LINE)
    labels.thinningSettings().setMinimumFeatureSize(14)  # in mm; a label would hide a smaller ring
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def ranked_sites(layer: Any) -> None:
    """Draw the sites of new samples as diamonds that show on any colour, with their ranks."""
    look = {"name": "diamond", "color": colours.NEW_SITE, "outline_color": "black", "size": "3.4"}
    _draw_with(layer, QgsMarkerSymbol.createSimple(look))
    # Candidate sites come first, and if they have a "rank" too, ours is numbered.
    ranks = [name for name in layer.fields().names() if re.fullmatch(r"rank(_\d+)?", name)]
    if not ranks:  # a sheet may be given any points
        return
    labels = _labels(ranks[-1], 9)
    labels.dist, labels.priority = 1.2, 10  # the labels of contours give way
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def filled_readings(periods: Mapping[str, Period]) -> Style:
    """Return a style that draws readings as dots and filled gaps as rings, each on its date.

    `periods` has the period of each group that is a date. A ring leaves room for a dot, since all
    the dates of a station lie on each other while the Temporal Controller is off.
    """

    def style(layer: Any) -> None:
        dot = QgsMarkerSymbol.createSimple({"color": "black", "outline_color": "white"})
        look = {"color": "0,0,0,0", "size": "3.6"}
        ring, edge = (
            QgsMarkerSymbol.createSimple({**look, "outline_color": colour, "outline_width": width})
            for colour, width in (("#e31a1c", "0.6"), ("white", "1.1"))
        )
        ring.insertSymbolLayer(0, edge.symbolLayer(0).clone())  # so that it shows on any colour
        kinds = [
            QgsRendererCategory(0, dot, tr("Read")),
            QgsRendererCategory(1, ring, tr("Missed, and filled in")),
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer("filled", kinds))
        if periods:
            timeline.show_features_during(layer, "group", periods)

    return style


def _draw_with(layer: Any, symbol: Any) -> None:
    """Give a layer one symbol. The Layers panel notices only a new renderer, not a new symbol."""
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _labels(field: str, size: float) -> Any:
    """Return the settings of labels that show a field in dark text with a pale halo."""
    halo, text, labels = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setOpacity(0.85)
    text.setSize(size)
    text.setBuffer(halo)
    labels.setFormat(text)
    labels.fieldName = field
    return labels


def bands(
    content: Output, columns: Mapping[str, Floats], levels: Sequence[float], unit: str
) -> Style:
    """Return a style that fills the bands between these levels, with their areas in the legend."""

    def style(layer: Any) -> None:
        fills = colours.along(colours.ramp_of(content), len(levels) + 1)
        limits, root = [-math.inf, *levels, math.inf], QgsRuleBasedRenderer.Rule(None)
        rows = zip(*(columns[name] for name in ("low", "high", "hectares", "merged")))
        for low, high, hectares, merged in rows:
            number = int(np.searchsorted(levels, low, "right"))
            ends = (colours.exactly(end) if end in levels else readable(end) for end in (low, high))
            span = f"{' – '.join(ends)} {unit}".strip()
            # The rule has some slack, since a shapefile rounds its numbers.
            above = f'"low" >= {limits[number] - 1e-9 * abs(limits[number])!r}'
            under = f'"low" < {limits[number + 1] - 1e-9 * abs(limits[number + 1])!r}'
            rule = " AND ".join([above] * (number > 0) + [under] * (number < len(levels)))
            symbol = QgsFillSymbol.createSimple({"color": fills[number], "outline_style": "no"})
            pattern = (
                tr("{span} ({area} ha, {share}% of it merged in)")
                if merged
                else tr("{span} ({area} ha)")
            )
            label = pattern.format(span=span, area=readable(hectares), share=readable(merged))
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, label))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def outline(layer: Any) -> None:
    """Draw a layer of polygons as thin dark outlines, without fill."""
    look = {"style": "no", "outline_color": "#333333", "outline_width": "0.5"}
    _draw_with(layer, QgsFillSymbol.createSimple(look))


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

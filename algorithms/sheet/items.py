"""The items of a print layout: texts, legends, a scale bar and a north arrow."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsBasicNumericFormat,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...core.base.messages import tr
from ...formats.sheet_plan import Box, Size, round_step

_MM_IN_A_POINT = 25.4 / 72
_ARROW = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 44" width="20" height="44">
<path d="M6.5 11V1l7 10V1" fill="none" stroke="#000" stroke-width="1.5" stroke-linejoin="bevel"/>
<path d="M10 14 3 42l7-6 7 6z" fill="#fff" stroke="#000"/><path d="M10 14v22l7 6z"/></svg>"""
_PARTS = QgsLegendStyle  # whose members name the parts of a legend in every version


class Text(NamedTuple):
    """A Text is a paragraph of a sheet, with its id among the layout's items and its type."""

    key: str
    text: str
    points: float
    is_bold: bool = False
    colour: str = "#000000"

    def height(self, width: float) -> float:
        """Return the millimetres that it needs in this width, with a little space below."""
        font = _font(self.points, self.is_bold)
        font.setPixelSize(100)  # measured large, since small type is rounded to whole pixels
        metrics, scale = QFontMetricsF(font), self.points * _MM_IN_A_POINT / 100
        wraps = getattr(Qt.TextFlag.TextWordWrap, "value", Qt.TextFlag.TextWordWrap)  # Qt 6, Qt 5
        area = metrics.boundingRect(QRectF(0, 0, 0.97 * width / scale, 1e7), wraps, self.text)
        return area.height() * scale * 1.05 + 1.2


class Entry(NamedTuple):
    """An Entry is a layer in a legend, with its title and any symbol in place of its own."""

    layer: Any
    title: str
    symbol: Any = None
    is_reversed: bool = False  # whether the classes of a vector layer are listed from the last


def literal(text: str) -> str:
    """Keep a layout from running `[% … %]` or `$CURRENT_DATE`, by an invisible joiner in them."""
    return text.replace("[%", "[\N{WORD JOINER}%").replace("$CURRENT", "$\N{WORD JOINER}CURRENT")


def text_format(points: float, is_bold: bool = False, colour: str = "#000000") -> Any:
    """Return QGIS's description of type in the application's font."""
    found = QgsTextFormat.fromQFont(_font(points, is_bold))
    found.setColor(QColor(colour))
    return found


def place(item: Any, box: Box) -> None:
    """Move an item to a box on the page, and give it that size."""
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y))


def added(item: Any, key: str) -> Any:
    """Add an item to its layout under an id, which the layout's list of items shows."""
    item.setId(key)
    item.layout().addLayoutItem(item)
    return item


def add_texts(layout: Any, texts: Sequence[Text], box: Box) -> None:
    """Write paragraphs one beneath the other, from the top of a box."""
    top = box.y
    for each in texts:
        label = added(QgsLayoutItemLabel(layout), each.key)
        label.setText(literal(each.text))
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        if hasattr(label, "setTextFormat"):  # from QGIS 3.24
            label.setTextFormat(text_format(each.points, each.is_bold, each.colour))
        else:
            label.setFont(_font(each.points, each.is_bold))
            label.setFontColor(QColor(each.colour))
        place(label, Box(box.x, top, box.width, height := each.height(box.width)))
        top += height


def add_legend(
    linked: Any, key: str, entries: Sequence[Entry], points: float, most_rows: int
) -> tuple[Any, Size]:
    """Add the legend of a map's layers, each with its title, and return it with its size."""
    legend = added(QgsLayoutItemLegend(linked.layout()), key)
    legend.setAutoUpdateModel(False)
    model = legend.model()
    model.rootGroup().removeAllChildren()
    legend.setLinkedMap(linked)
    rows = 0
    for layer, title, symbol, is_reversed in entries:
        node = model.rootGroup().addLayer(layer)
        node.setCustomProperty("legend/title-label", literal(title))
        labels = [each.data(Qt.ItemDataRole.DisplayRole) for each in model.layerLegendNodes(node)]
        for position, label in enumerate(labels):
            if label and literal(label) != label:  # a continuous ramp's entry has none
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, position, literal(label))
        if symbol is not None:
            QgsMapLayerLegendUtils.setLegendNodeCustomSymbol(node, 0, symbol)
        if isinstance(layer, QgsRasterLayer):
            # The first entry is the band's number. Values run upwards, and classes downwards.
            order = list(range(len(labels) > 1, len(labels)))
            is_upwards = layer.renderer().type() == "singlebandpseudocolor"
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, order[:: -1 if is_upwards else 1])
            QgsLegendRenderer.setNodeLegendStyle(node, _PARTS.Subgroup if title else _PARTS.Hidden)
        elif is_reversed:
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(len(labels)))[::-1])
            QgsLegendRenderer.setNodeLegendStyle(node, _PARTS.Subgroup)
        model.refreshLayerLegend(node)
        rows += len(labels)
    for part, is_bold in ((_PARTS.Subgroup, True), (_PARTS.SymbolLabel, False)):
        if hasattr(legend.rstyle(part), "setTextFormat"):  # from QGIS 3.30
            legend.rstyle(part).setTextFormat(text_format(points, is_bold))
        else:
            legend.setStyleFont(part, _font(points, is_bold))
    legend.setStyleMargin(_PARTS.Symbol, QgsLegendStyle.Side.Top, points / 8)
    legend.setStyleMargin(_PARTS.Subgroup, QgsLegendStyle.Side.Top, 0)
    legend.setStyleMargin(_PARTS.Subgroup, QgsLegendStyle.Side.Bottom, 0.8)
    legend.setStyleMargin(_PARTS.Title, QgsLegendStyle.Side.Bottom, 0)
    legend.setSymbolWidth(points * 0.75)
    legend.setSymbolHeight(points * 0.42)
    legend.setRasterStrokeWidth(0.05)
    legend.setBoxSpace(0.2)
    legend.setBackgroundEnabled(False)
    legend.setSplitLayer(True)
    legend.setColumnCount(-(-rows // most_rows))
    context = QgsLayoutUtils.createRenderContextForLayout(linked.layout(), None)
    size = QgsLegendRenderer(model, legend.legendSettings()).minimumSize(context)
    return legend, (size.width(), size.height())


def add_scale_bar(linked: Any, row: Box, metres_in_a_mm: float | None) -> None:
    """Add a scale bar at the left of a row. Without `metres_in_a_mm`, it is in the map's units."""
    bar = added(QgsLayoutItemScaleBar(linked.layout()), "scale bar")
    bar.setStyle("Single Box")
    bar.setLinkedMap(linked)
    step = round_step((metres_in_a_mm or linked.extent().width() / linked.rect().width()) * 17)
    units = QgsUnitTypes.DistanceUnit
    bar.setUnits(units.DistanceMeters if metres_in_a_mm else units.DistanceUnknownUnit)
    is_long = bool(metres_in_a_mm) and step >= 1000
    bar.setMapUnitsPerScaleBarUnit(1000 if is_long else 1)
    bar.setUnitLabel("km" if is_long else "m" if metres_in_a_mm else tr("map units"))
    numbers = QgsBasicNumericFormat()
    numbers.setShowThousandsSeparator(False)  # as in the legend, since "1,000" may be read as 1
    bar.setNumericFormat(numbers)
    bar.setUnitsPerSegment(step)
    bar.setNumberOfSegments(4)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.6)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_format(7))
    place(bar, Box(row.x - 1, row.y + 2, 1, 1))  # it grows to the size that it needs


def add_north_arrow(linked: Any, row: Box) -> None:
    """Add an arrow to true north at the right of a row. Its picture is kept in the layout."""
    arrow = added(QgsLayoutItemPicture(linked.layout()), "north arrow")
    source = f"base64:{base64.b64encode(_ARROW).decode()}"
    arrow.setPicturePath(source, QgsLayoutItemPicture.Format.FormatSVG)
    arrow.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    place(arrow, Box(row.right - 11, row.y, 11, 11))
    if linked.crs().isValid():
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    arrow.setLinkedMap(linked)


def _font(points: float, is_bold: bool) -> Any:
    font = QFont()
    font.setPointSizeF(points)
    font.setBold(is_bold)
    return font

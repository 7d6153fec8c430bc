"""What happens to a result as it is loaded: its style, its place among the layers, its bands."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, ClassVar, NamedTuple

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QTimer

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...formats import naming
from ...formats.colours import LegendSettings, Scale, scale_of, unit_of
from ...workflows.mapping.raster_stream import Written
from . import benches, styles, timeline

_MOST_LAYERS, _MOST_IN_A_SERIES = 12, 400  # from one raster; more would bury the other layers
_MOST_OPEN = 4  # legends
_RANK = "jazida/rank"
_VECTOR_RANK = "jazida/vector_rank"


class OnLoad(QgsProcessingLayerPostProcessorInterface):
    """OnLoad is a post-processor that calls a function on a layer once Processing has loaded it."""

    # QGIS keeps only the C++ half of a post-processor; without this its Python half would go.
    alive: ClassVar[deque[OnLoad]] = deque(maxlen=1000)

    def __init__(self, prepare: Callable[[Any], None]) -> None:
        super().__init__()
        self._prepare = prepare
        self.alive.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        """Prepare the layer that was just loaded, and repaint it."""
        self._prepare(layer)
        layer.triggerRepaint()


class Place(NamedTuple):
    """A Place says where a result goes in the layer tree.

    It goes beneath the samples, and beneath those results of the same run that have a lower rank.
    """

    project: Any
    samples: str  # their layer's id
    run: str
    rank: int


@dataclass(frozen=True)
class RasterLoad:
    """A RasterLoad turns a written raster into styled layers of the project."""

    raster: Written
    is_series: bool
    legend: LegendSettings
    _scales: dict[str, Scale] = field(default_factory=dict)  # those that were worked out

    @property
    def levels(self) -> list[range]:
        """Return the positions of the bands of each level, such as a cutoff or a map of a series.

        A level has one band, or in a block model one for each bench.
        """
        step = self.raster.benches.count_ if self.raster.benches else 1
        return [range(first, first + step) for first in range(0, len(self.raster.bands), step)]

    @property
    def is_split(self) -> bool:
        """Return whether each level gets a layer of its own."""
        most = _MOST_IN_A_SERIES if self.is_series else _MOST_LAYERS
        return self.raster.content is not Output.REALISATION and 1 < len(self.levels) <= most

    def renderer(self, level: range) -> Any:
        """Return the renderer of one of `levels`. That of a block model shows a middle bench."""
        raster, bands = self.raster, self.raster.bands
        filled = [band for band in level if bands[band].lowest <= bands[band].highest] or level
        shown = filled[len(filled) // 2]
        if raster.classes:
            return styles.paletted(raster.content, raster.classes, shown + 1)
        if (name := bands[shown].scale) not in self._scales:
            self._scales[name] = scale_of(raster.content, raster.values(name), self.legend.breaks)
        unit = unit_of(raster.content, self.legend.unit)
        return styles.shaded(self._scales[name], shown + 1, unit)

    def prepare(self, place: Place, layer: Any) -> None:
        """Style the loaded layer, add one for each further level, and place them in the tree."""
        layers, bands, levels = [layer], self.raster.bands, self.levels
        if self.is_split:
            layer.setName(bands[0].name)
            layers += [QgsRasterLayer(layer.source(), bands[own[0]].name) for own in levels[1:]]
            place.project.addMapLayers(layers[1:], False)
        for each, own in zip(layers, levels):
            each.setRenderer(self.renderer(own))
            if self.raster.benches:
                benches.set_up(each, self.raster.benches, own[0] + 1)
            if (period := bands[own[0]].period) and self.is_split:
                timeline.show_during(each, period)
        _once_in_the_tree(place, layer, lambda: self._arrange(layers, place))

    def _arrange(self, layers: Sequence[Any], place: Place) -> None:
        """Put the layers at their place in the tree, instead of where Processing put the first."""
        root = (place.project or QgsProject.instance()).layerTreeRoot()
        own = root.findLayer(layers[0].id())
        group, position = _position(root, root.findLayer(place.samples) or own, place)
        periods = [band.period for band in self.raster.bands if band.period]
        if self.is_series and self.is_split:
            fields = ", ".join(dict.fromkeys(band.scale for band in self.raster.bands))
            if self.raster.content is Output.STANDARD_ERROR:
                (fields,) = naming.bands(Output.STANDARD_ERROR, fields, None)
            group = group.insertGroup(position, tr("{name}, series").format(name=fields))
            position = 0
            group.setCustomProperty(_RANK, f"{place.run} {place.rank}")
        for offset, layer in enumerate(layers):
            node = QgsLayerTreeLayer(layer)
            node.setCustomProperty(_RANK, f"{place.run} {place.rank}")
            node.setExpanded(offset == 0 or len(layers) <= _MOST_OPEN)
            # This takes the place of "Band 1 (Gray)".
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(
                node, 0, naming.heading(self.raster.content)
            )
            group.insertChildNode(position + offset, node)
        if own:
            own.parent().removeChildNode(own)
        if periods and self.is_split:
            timeline.set_controller(place.project, periods)


def was_placed(node: Any) -> bool:
    """Return whether an entry of the layer tree is a result that was moved beneath its samples."""
    return bool(node.customProperty(_RANK, ""))


def _position(root: Any, anchor: Any, place: Place) -> tuple[Any, int]:
    """Return the group and the position in it that lie beneath the anchor and the lower ranks."""
    group = anchor.parent() if anchor else root
    nodes = group.children()
    position = nodes.index(anchor) + 1 if anchor else 0
    for later, node in enumerate(nodes[position:], start=position + 1):
        run, _, rank = str(node.customProperty(_RANK, "")).partition(" ")
        if run == place.run and int(rank) < place.rank:
            position = later
    return group, position


def prepare_features(style: styles.Style, place: Place, layer: Any) -> None:
    """Style a loaded vector layer, and keep it in the order of its run's other styled ones.

    Processing loads them in any order, and filled bands would hide the contours beneath them.
    """
    style(layer)
    layer_id = layer.id()

    def sort() -> None:
        if (own := place.project.layerTreeRoot().findLayer(layer_id)) is None:
            return
        own.setCustomProperty(_VECTOR_RANK, f"{place.run} {place.rank:03}")
        group = own.parent()
        ranks = [str(node.customProperty(_VECTOR_RANK, "")) for node in group.children()]
        positions = [n for n, rank in enumerate(ranks) if rank.startswith(place.run)]
        if positions != (wanted := sorted(positions, key=ranks.__getitem__)):
            # The copies go in first, since QGIS drops a layer that is nowhere in the tree.
            old = [group.children()[n] for n in wanted]
            group.insertChildNodes(positions[0], [node.clone() for node in old])
            for node in old:
                group.removeChildNode(node)

    _once_in_the_tree(place, layer, sort)


def _once_in_the_tree(place: Place, layer: Any, work: Callable[[], None]) -> None:
    """Do some work now, or a moment later: from QGIS 3.32, a layer joins the tree afterwards."""
    if place.project.layerTreeRoot().findLayer(layer.id()):
        work()
    else:
        QTimer.singleShot(0, work)

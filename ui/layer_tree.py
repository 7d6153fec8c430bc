"""Putting results in their place in the Layers panel."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis import utils
from qgis.core import QgsProject

from ..algorithms.outputs.loading import was_placed


def gather(layers: Sequence[Any], name: str, anchor: Any) -> Any:
    """Move layers into a new group, in this order, and return the group.

    It goes beneath `anchor`, which is an entry of the tree, or to the top if that is None. The
    active layer stays active.
    """
    root, active = QgsProject.instance().layerTreeRoot(), active_layer_id()
    parent = anchor.parent() if anchor else root
    position = parent.children().index(anchor) + 1 if anchor else 0
    group = parent.insertGroup(position, name)
    for layer in layers:
        old = root.findLayer(layer.id())
        if old:  # the copy comes first, since QGIS drops a layer that has no entry left
            group.addChildNode(old.clone())
            former = old.parent()
            former.removeChildNode(old)
            if was_placed(former) and not former.children():  # the group that a series came in
                former.parent().removeChildNode(former)
    group.setExpanded(False)  # the panel shows an empty new group as closed, whatever it says
    group.setExpanded(True)
    activate(active)
    return group


def layers_beside(layer: Any) -> list[Any]:
    """Return the layers in a layer's group that show the same file, as the dates of a series do."""
    entry = None if layer is None else entry_of(layer.id())
    found = [each.layer() for each in entry.parent().findLayers()] if entry else []
    return [each for each in found if each is not None and each.source() == layer.source()]


def entry_of(layer_id: str) -> Any:
    """Return the tree's entry for the layer with this id, or None if it has none."""
    return QgsProject.instance().layerTreeRoot().findLayer(layer_id)


def active_layer_id() -> str:
    """Return the id of the layer that is active in the desktop, or nothing."""
    layer = utils.iface.activeLayer() if utils.iface else None
    return "" if layer is None else layer.id()


def activate(layer_id: str) -> None:
    """Make the layer with this id the active one, if the desktop's project still has it."""
    if utils.iface and (layer := QgsProject.instance().mapLayer(layer_id)) is not None:
        utils.iface.setActiveLayer(layer)

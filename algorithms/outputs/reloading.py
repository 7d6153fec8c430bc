"""Making layers that are already loaded show what a run has just put in their place."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import Any, Callable

from qgis.core import QgsDataProvider, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ...core.base.messages import InputError
from ...formats.storage.location import Location
from ..inputs.stored import own_storage

_WAITING: list[QObject] = []  # Python would otherwise free an errand before it has run


def reload_layers(replaced: Sequence[Location], context: Any) -> None:
    """Reopen the loaded layers whose files or tables a run has replaced."""
    if replaced:
        _reload(replaced, context.temporaryLayerStore())
        if project := context.project():
            _Errand(partial(_reload, replaced, project), project.thread()).sent.emit()


class _Errand(QObject):
    """An errand runs a function on the given thread.

    Within a model, even the last step does not run on the project's thread.
    """

    sent = pyqtSignal()

    def __init__(self, work: Callable[[], None], thread: Any) -> None:
        super().__init__()
        self._work = work
        self.moveToThread(thread)
        self.sent.connect(self._run)
        _WAITING.append(self)

    @pyqtSlot()
    def _run(self) -> None:
        _WAITING.remove(self)
        self._work()


def _reload(replaced: Sequence[Location], store: Any) -> None:
    files = [
        layer
        for layer in store.mapLayers().values()
        if layer.providerType() in ("gdal", "ogr", "spatialite")
    ]
    for layer in files:
        with suppress(InputError):  # another layer's database is locked, which is not our concern
            stored = [each for each in own_storage(layer) if isinstance(each, Location)]
            if any(each.overlaps(other) for each in stored for other in replaced):
                _reopen(layer, stored[0])


def _reopen(layer: Any, location: Location) -> None:
    if not isinstance(layer, QgsRasterLayer) and layer.isEditable():
        return  # reopening would drop the user's edits
    # On closing the old file, GDAL saves its statistics beside the new one.
    sidecar = location.path.with_name(f"{location.path.name}.aux.xml")
    own = sidecar.read_bytes() if sidecar.exists() else None
    layer.dataProvider().reloadData()
    with suppress(OSError):
        sidecar.write_bytes(own) if own else sidecar.unlink(missing_ok=True)
    layer.setDataSource(
        layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions()
    )
    layer.triggerRepaint()

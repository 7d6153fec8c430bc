"""A map's report and sheet in the Results Viewer, where they return when the project is reopened.

The names of their files are kept with the map's layer, beside whose own file they lie. Projects
store that key, so it must never change.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDockWidget

from ..algorithms.base import ICONS
from ..algorithms.outputs import results_viewer
from ..core.base.messages import tr
from ..formats.reports.page import title_of

_KEY = "jazida/documents"
_SEPARATOR = "/"  # which no file's name has


def attach(layer: Any, paths: Sequence[Path]) -> None:
    """List a map's documents in the Results Viewer, and keep those beside it with its layer."""
    beside = [path.name for path in paths if path.parent == Path(layer.source()).parent]
    if beside:
        layer.setCustomProperty(_KEY, _SEPARATOR.join(beside))
    _list(layer, paths)


def list_those_of_the_project() -> None:
    """List the documents of all the project's layers, as far as their files are still there."""
    for layer in QgsProject.instance().mapLayers().values():
        if names := layer.customProperty(_KEY, ""):
            paths = [Path(layer.source()).parent / name for name in str(names).split(_SEPARATOR)]
            # A project may come from anyone, and the viewer would start a program too.
            _list(layer, [path for path in paths if path.suffix in (".html", ".pdf")])


@contextmanager
def viewer_kept_closed() -> Iterator[None]:
    """Keep a closed Results Viewer so. It opens itself for each entry, and squeezes the map."""
    dock = utils.iface.mainWindow().findChild(QDockWidget, "ResultsViewer")
    was_hidden = dock is not None and dock.isHidden()
    try:
        yield
    finally:
        if was_hidden:
            dock.hide()


def _list(layer: Any, paths: Sequence[Path]) -> None:
    from processing.core.ProcessingResults import resultsList  # it may load after this plugin

    listed = {Path(each.filename) for each in resultsList.getResults()}
    with viewer_kept_closed():
        for path in paths:
            if path.is_file() and path not in listed:
                results_viewer.add(path, _title(layer, path), QIcon(str(ICONS / "jazida.svg")))


def _title(layer: Any, path: Path) -> str:
    """Return a report's own title, or else one that names the document after its map."""
    if path.suffix != ".html":
        return tr("Sheet of {map}").format(map=layer.name())
    return title_of(path) or tr("Report on {map}").format(map=layer.name())

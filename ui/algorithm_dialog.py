"""Opening Processing's own dialog for one of Jazida's algorithms."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt import sip

_OPEN: list[Any] = []  # such a dialog is lost unless Python holds on to it


def open_algorithm(key: str, settings: dict[str, Any] | None = None) -> None:
    # From QGIS 4.2 it is a dockable widget, so nothing of QDialog is used.
    _dialog(key, settings or {}).show()


def run_algorithm(
    key: str, settings: dict[str, Any], done: Callable[[dict[str, Any]], None]
) -> None:
    """As its Run button would: in the background, into the history, and loading the results.

    The dialog shows only if the run fails. Outputs that `settings` lacks are skipped.
    """
    algorithm = QgsApplication.processingRegistry().algorithmById(f"jazida:{key}")
    skipped = dict.fromkeys(each.name() for each in algorithm.destinationParameterDefinitions())
    dialog = _dialog(key, skipped | settings)
    dialog.algorithmFinished.connect(
        lambda succeeded, results: done(results) if succeeded else None
    )
    dialog.runAlgorithm()


def _dialog(key: str, settings: dict[str, Any]) -> Any:
    import processing  # another plugin, which may load after this one

    dialog = processing.createAlgorithmDialog(f"jazida:{key}", settings)
    _OPEN[:] = [*(each for each in _OPEN if not sip.isdeleted(each)), dialog]
    return dialog

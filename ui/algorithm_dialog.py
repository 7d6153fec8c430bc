"""Opening Processing's own dialog for one of Jazida's algorithms."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip

_OPEN: list[Any] = []  # such a dialog is lost unless Python holds on to it


def open_algorithm(key: str, settings: dict[str, Any] | None = None) -> None:
    """Show an algorithm's dialog, filled in with these settings."""
    import processing  # another plugin, which may load after this one

    dialog = processing.createAlgorithmDialog(f"jazida:{key}", settings or {})
    _OPEN[:] = [*(each for each in _OPEN if not sip.isdeleted(each)), dialog]
    dialog.show()  # From QGIS 4.2 it is a dockable widget, so nothing of QDialog is used.

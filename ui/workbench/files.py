"""Saving and loading a model, and exporting a plot. An old file survives a failed save."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QFileDialog

from ...core.base.messages import InputError, tr
from ...formats.model_file import read_model_file
from ...formats.storage.change import CannotWrite
from ...formats.storage.staging import Staging

_MODELS = "TXT (*.txt)"
_PLOTS = "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)"


def save_model(parent: Any, text: str) -> None:
    """Ask for a file, and write the model's text to it."""
    if path := _ask_where(parent, tr("Save the model"), _MODELS):
        with Staging() as staging:
            staging.write_text(path, f"{text}\n")


def load_model(parent: Any) -> str:
    """Ask for a file and return its model's text, which is empty if the user cancels."""
    name = QFileDialog.getOpenFileName(parent, tr("Load a model"), "", f"{_MODELS};;* (*)")[0]
    return read_model_file(Path(name)) if name else ""


def export_plot(parent: Any, figure: Any) -> None:
    """Ask for a file, and save the figure to it as PNG, SVG or PDF."""
    if path := _ask_where(parent, tr("Export the plot"), _PLOTS):
        if path.suffix.lower() not in (".png", ".svg", ".pdf"):
            raise InputError(tr("End the name of a plot with .png, .svg or .pdf."))
        with Staging() as staging:
            try:
                figure.savefig(staging.path_for(path), dpi=200, facecolor=figure.get_facecolor())
            except OSError as error:
                raise CannotWrite(path, error) from None


def _ask_where(parent: Any, title: str, kinds: str) -> Path | None:
    dialog = QFileDialog(parent, title, "", kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    # The dialog adds the ending itself, so that it asks before replacing the file that is meant.
    dialog.setDefaultSuffix(kinds[:3].lower())
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kind[:3].lower()))
    return Path(dialog.selectedFiles()[0]) if dialog.exec() else None

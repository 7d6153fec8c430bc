"""Where the wizard's results are kept, and under what names.

Each run makes a folder of its own, so nothing that exists is ever overwritten.
"""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QStandardPaths

from ...algorithms.inputs.stored import own_storage
from ...core.base.messages import InputError, tr
from ...formats.storage.location import Location

_PLUGIN = Path(__file__).resolve().parents[2]
_LONGEST_STEM = 40  # Windows allows 260 characters for a whole path
_ENTRY = "jazida", "folder"  # in the project


def usual_folder(layer: Any) -> Path:
    """Return where maps go unless the user says otherwise.

    That is the first that can be written to of: the folder last chosen in this project, the
    project's own, the layer's, and one among the user's documents.
    """
    project = QgsProject.instance()
    folders = [Path(each) for each in (project.readEntry(*_ENTRY)[0], project.homePath()) if each]
    with suppress(InputError):  # a database that is locked
        stored = [] if layer is None else own_storage(layer)
        folders += [each.path.parent for each in stored if isinstance(each, Location)]
    # An upgrade replaces the plugin's folder, with its samples, and QGIS empties its own.
    passing = {_PLUGIN, Path(QgsProcessingUtils.tempFolder()).resolve()}
    for folder in folders:
        is_lasting = passing.isdisjoint((folder.resolve(), *folder.resolve().parents))
        if folder.is_absolute() and is_lasting and folder.is_dir() and os.access(folder, os.W_OK):
            return folder
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "Jazida"


def remember_folder(folder: Path) -> None:
    """Have this project's next maps go to the same folder."""
    QgsProject.instance().writeEntry(*_ENTRY, str(folder))


def file_name(*words: str) -> str:
    """Join words into a name that any system allows for a file, such as zinc_above_0.5."""
    stems = (re.sub(r"(?:(?!(?<=\d)\.\d)\W|_)+", "_", each).strip("_") for each in words)
    return "_".join(filter(None, stems))


def distinct_stems(titles: Sequence[str]) -> list[str]:
    """Return the start of each map's file names. No two are alike, even where case is ignored."""
    stems: list[str] = []
    for title in titles:
        whole = file_name(title) or "z"
        half = _LONGEST_STEM // 2  # the end is kept too, since a limit stands there
        stem = whole if len(whole) <= _LONGEST_STEM else f"{whole[:half]}_{whole[-half:]}"
        taken = {each.casefold() for each in stems}
        stems.append(next(each for each in _numbered(stem) if each.casefold() not in taken))
    return stems


def free_folder(parent: Path, name: str) -> Path:
    """Return the folder of this name within `parent`, numbered if that name is taken."""
    return next(parent / each for each in _numbered(name) if not os.path.lexists(parent / each))


def make_folder(parent: Path, name: str) -> Path:
    """Make the folder that `free_folder` names, and return it."""
    try:
        folder = free_folder(parent, name)
        folder.mkdir(parents=True)
    except (OSError, ValueError) as error:
        raise InputError(
            tr('No folder can be made in "{folder}": {reason}. Choose another.').format(
                folder=parent, reason=getattr(error, "strerror", None) or error
            )
        ) from None
    return folder


def _numbered(name: str) -> Iterator[str]:
    yield name
    yield from (f"{name}_{number}" for number in itertools.count(2))

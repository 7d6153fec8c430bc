"""Listing each report and sheet under a name of its own in Processing's Results Viewer.

QGIS lists a report under the label of its parameter, so all of them would be called "Report". It
lists no other kind of file.
"""

from __future__ import annotations

import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

_TITLES: dict[str, str] = {}  # of the reports that are not yet listed, by their paths


def remember(path: str, title: str) -> None:
    """Note the title under which the report at this path is to be listed. Any thread may call."""
    _TITLES[path] = title


def add(path: Path, title: str, icon: Any) -> None:
    """List a file, which opens the viewer if there is one. Only the main thread may call."""
    if (results := _results()) is not None:
        results.addResult(icon, title, time.localtime(path.stat().st_mtime), str(path))


def start() -> None:
    """Begin to rename reports as they are listed."""
    if (results := _results()) is not None:
        stop()
        results.resultAdded.connect(_rename_newest)


def stop() -> None:
    """Stop renaming them."""
    if (results := _results()) is not None:
        with suppress(TypeError):  # it was not connected
            results.resultAdded.disconnect(_rename_newest)


def _results() -> Any:
    """Return the viewer's list, or None where Processing's Python half is not loaded."""
    if "processing" not in sys.modules:
        return None
    from processing.core.ProcessingResults import resultsList

    return resultsList


def _rename_newest() -> None:
    newest = _results().getResults()[-1]
    if title := _TITLES.pop(newest.filename, ""):
        newest.name = title
        _results().resultAdded.emit()  # so that the viewer redraws its list

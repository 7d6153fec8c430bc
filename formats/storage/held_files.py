"""Waiting for files that another program holds for a moment.

Windows can't move or delete a file that is open, and virus scanners, search indexers and programs
that sync folders open every new file soon after it is written.
"""

from __future__ import annotations

import shutil
import threading
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Callable, TypeVar

Result = TypeVar("Result")

_SECONDS_TO_WAIT = 3.0
_SECONDS_IN_THE_BACKGROUND = 600.0
_FIRST_PAUSE, _LONGEST_PAUSE = 0.01, 0.25  # seconds


def retry_while_held(action: Callable[[], Result]) -> Result:
    """Do something to a file, and try again for a few seconds if the system refuses.

    Windows reports a file that is held just as one that is forbidden, so both are waited for.
    """
    return _retry(action, PermissionError, _SECONDS_TO_WAIT)


def require_not_held(path: Path) -> None:
    """Raise `OSError` if the file can't be written or moved at this moment."""
    path.open("r+b").close()
    path.replace(path)  # does nothing, but Windows refuses it for a file that is open


def is_held(path: Path) -> bool:
    """Return whether the system refuses to let this file be written or moved."""
    try:
        require_not_held(path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def remove_folder(folder: Path) -> None:
    """Remove a folder with all that is in it, and never fail.

    If a file stays held, the run doesn't wait any longer, and a thread goes on trying.
    """
    if not _try_to_remove(folder, _SECONDS_TO_WAIT):
        later = partial(_try_to_remove, folder, _SECONDS_IN_THE_BACKGROUND)
        threading.Thread(target=later, name="jazida-clean-up", daemon=True).start()


def _try_to_remove(folder: Path, seconds: float) -> bool:
    def remove() -> None:
        shutil.rmtree(folder, ignore_errors=True)  # so that one held file keeps no other
        with suppress(FileNotFoundError):
            folder.rmdir()

    try:
        _retry(remove, OSError, seconds)
    except OSError:
        return False
    return True


def _retry(action: Callable[[], Result], refusal: type[OSError], seconds: float) -> Result:
    deadline, pause = time.monotonic() + seconds, _FIRST_PAUSE
    while True:
        try:
            return action()
        except refusal:
            if time.monotonic() >= deadline:
                raise
        time.sleep(pause)
        pause = min(2 * pause, _LONGEST_PAUSE)

"""How the core talks to whoever runs it: errors, log lines, progress and cancellation."""

from __future__ import annotations

import logging
from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the user's language. Pass a literal, and format it afterwards."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


class InputError(ValueError):
    """The data or settings can't be used. The message gives the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped the run."""


class Feedback:
    """Receives news of a run. This one writes to Python's `jazida` logger."""

    def info(self, text: str) -> None:
        logging.getLogger("jazida").info(text)

    def warn(self, text: str) -> None:
        logging.getLogger("jazida").warning(text)

    def progress(self, fraction: float) -> None:
        """Called with the share of the work done, from 0 to 1."""

    def is_cancelled(self) -> bool:
        """May be called from any thread."""
        return False

    def check(self) -> None:
        """Long loops call this often, so that cancelling takes effect within a second."""
        if self.is_cancelled():
            raise Cancelled


class Quiet(Feedback):
    """For a side calculation: can be cancelled with the run, but reports nothing."""

    def __init__(self, run: Feedback) -> None:
        self._run = run

    def info(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass

    def is_cancelled(self) -> bool:
        return self._run.is_cancelled()

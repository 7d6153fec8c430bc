"""A run's messages and progress in a shell."""

from __future__ import annotations

from io import TextIOWrapper
from typing import Callable, TextIO

from ..core.base.messages import Feedback
from ..core.base.setting_names import renamed

_BAR_WIDTH = 40


def escape_what_cannot_be_encoded(stream: TextIO) -> None:
    """Make the stream write an escape, and not fail, for a letter that its encoding lacks."""
    if isinstance(stream, TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")


def print_result(text: str, stream: TextIO) -> None:
    """Print a result whole: in the stream's encoding if that can hold it, and otherwise in UTF-8.

    On Windows a pipe has a code page such as 1252, and a path with escapes would lead nowhere.
    """
    if isinstance(stream, TextIOWrapper):
        try:
            text.encode(stream.encoding)
        except UnicodeEncodeError:
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
    print(text, file=stream)


class Terminal(Feedback):
    """A Terminal prints a run's messages, calling each setting by its flag.

    It draws a progress bar only where someone is watching, and never into a file or a pipe.
    """

    takes_keys = True

    def __init__(
        self, stream: TextIO, flag_of: Callable[[str], str | None], is_quiet: bool
    ) -> None:
        self._stream, self._flag_of, self._is_quiet = stream, flag_of, is_quiet
        self._bar = ""
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        """Print a note, unless the run is quiet."""
        if not self._is_quiet:
            self._say(text)

    def warn(self, text: str) -> None:
        """Print a warning, unless it has been printed already."""
        if (text := renamed(text, self._flag_of)) not in self.warnings:
            self.warnings.append(text)
            self._say(f"Warning: {text}")

    def fail(self, text: str) -> None:
        """Print the error that ended the run."""
        self._say(f"Error: {text}")

    def progress(self, fraction: float) -> None:
        """Redraw the progress bar at this fraction of the work."""
        done = round(fraction * _BAR_WIDTH)
        bar = f"[{'#' * done:-<{_BAR_WIDTH}}] {fraction:4.0%}"
        if self._stream.isatty() and not self._is_quiet and bar != self._bar:
            self._bar = bar
            print(f"\r{bar}", end="", file=self._stream, flush=True)

    def clear(self) -> None:
        """Erase the progress bar, if one is shown."""
        if self._bar:
            print("\r" + " " * len(self._bar), end="\r", file=self._stream, flush=True)
            self._bar = ""

    def _say(self, text: str) -> None:
        self.clear()
        print(renamed(text, self._flag_of), file=self._stream)

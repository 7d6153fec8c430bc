"""How the core talks to whoever runs it: errors, log lines, progress and cancellation."""

from __future__ import annotations

import logging
from typing import Callable, ClassVar

from .setting_names import in_python_terms

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the user's language. Pass a literal, and format it afterwards."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


class InputError(ValueError):
    """The data or settings can't be used. The message gives the cause and the remedy."""

    @property
    def text(self) -> str:
        """The message with the keys of its settings, for a caller to put in its own terms."""
        return super().__str__()

    def __str__(self) -> str:
        return in_python_terms(self.text)


class Cancelled(Exception):
    """The run was stopped, because its `Feedback` said so."""


class Feedback:
    """Receives the news of a run, and writes it to Python's `jazida` logger.

    Subclass it to show messages or progress elsewhere, or to stop a run.
    """

    # Whether it takes messages with the keys of their settings, instead of Python's arguments.
    takes_keys: ClassVar[bool] = False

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

    takes_keys = True

    def __init__(self, run: Feedback) -> None:
        self._run = run

    def info(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass

    def is_cancelled(self) -> bool:
        return self._run.is_cancelled()


class Named(Quiet):
    """For one of several parts of a run, whose name it puts before each message."""

    def __init__(self, run: Feedback, name: str) -> None:
        super().__init__(run)
        self.name = name

    def info(self, text: str) -> None:
        self._run.info(f'"{self.name}": {text}')

    def warn(self, text: str) -> None:
        self._run.warn(f'"{self.name}": {text}')

    def progress(self, fraction: float) -> None:
        self._run.progress(fraction)


class _InPythonTerms(Quiet):
    def __init__(self, run: Feedback) -> None:
        super().__init__(run)
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        self._run.info(in_python_terms(text))

    def warn(self, text: str) -> None:
        if (text := in_python_terms(text)) not in self.warnings:
            self.warnings.append(text)
            self._run.warn(text)

    def progress(self, fraction: float) -> None:
        self._run.progress(fraction)


def for_caller(feedback: Feedback | None) -> Feedback:
    """What a public function reports to, given its `feedback` argument."""
    feedback = feedback or Feedback()
    return feedback if feedback.takes_keys else _InPythonTerms(feedback)

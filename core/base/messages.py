"""How the core talks to whoever runs it: errors, log lines, progress and cancellation."""

from __future__ import annotations

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, Callable, ClassVar, TypeVar, cast

from .setting_names import in_python_terms

Function = TypeVar("Function", bound=Callable[..., Any])

_translate: Callable[[str], str] = str
_is_untranslated = ContextVar("is_untranslated", default=False)


def tr(text: str) -> str:
    """Translate a text into the user's language. Pass a literal, and format it afterwards."""
    return text if _is_untranslated.get() else _translate(text)


@contextmanager
def in_english() -> Iterator[None]:
    """Have `tr` leave its texts in English within this context, on this thread alone."""
    token = _is_untranslated.set(True)
    try:
        yield
    finally:
        _is_untranslated.reset(token)


def set_translator(translate: Callable[[str], str]) -> None:
    """Set the function that `tr` translates with, for the whole process."""
    global _translate
    _translate = translate


class InputError(ValueError):
    """An InputError reports bad data or settings, in a message with the cause and the remedy."""

    _own_names: Mapping[str, str] | None = None  # see `with_argument_names`

    @property
    def text(self) -> str:
        """The message with the keys of its settings, for a caller to put in its own terms."""
        return super().__str__()

    def __str__(self) -> str:
        return in_python_terms(self.text, self._own_names)


class Cancelled(Exception):
    """Cancelled is raised to stop a run, once its `Feedback` reports that it was cancelled."""


class Feedback:
    """A Feedback receives a run's messages and progress, and writes to Python's `jazida` logger.

    Subclass it to show messages or progress elsewhere, or to stop a run.
    """

    # Whether it takes messages with the keys of their settings, instead of Python's arguments.
    takes_keys: ClassVar[bool] = False

    def info(self, text: str) -> None:
        """Report a line of information."""
        logging.getLogger("jazida").info(text)

    def warn(self, text: str) -> None:
        """Report a warning."""
        logging.getLogger("jazida").warning(text)

    def progress(self, fraction: float) -> None:
        """Receive the share of the work done, from 0 to 1. By default it is ignored."""

    def is_cancelled(self) -> bool:
        """Return whether the run should stop. It may be called from any thread."""
        return False

    def check(self) -> None:
        """Raise `Cancelled` if the run should stop.

        Long loops call this often, so that cancelling takes effect within a second.
        """
        if self.is_cancelled():
            raise Cancelled


class Quiet(Feedback):
    """Quiet is the feedback of a side calculation, which stops with its run but says nothing."""

    takes_keys = True

    def __init__(self, run: Feedback) -> None:
        self._run = run

    def info(self, text: str) -> None:
        """Discard the message."""

    def warn(self, text: str) -> None:
        """Discard the warning."""

    def is_cancelled(self) -> bool:
        """Return whether the run that it belongs to was cancelled."""
        return self._run.is_cancelled()


class Named(Quiet):
    """Named is the feedback of one part of a run, which puts that name before each message."""

    def __init__(self, run: Feedback, name: str) -> None:
        super().__init__(run)
        self.name = name

    def info(self, text: str) -> None:
        """Pass the message on, after the part's name."""
        self._run.info(f'"{self.name}": {text}')

    def warn(self, text: str) -> None:
        """Pass the warning on, after the part's name."""
        self._run.warn(f'"{self.name}": {text}')

    def progress(self, fraction: float) -> None:
        """Pass the progress on unchanged."""
        self._run.progress(fraction)


class _InPythonTerms(Quiet):
    """_InPythonTerms is a feedback that rewrites the keys of settings as Python's arguments."""

    def __init__(self, run: Feedback, own_names: Mapping[str, str] | None = None) -> None:
        super().__init__(run)
        self._own_names = own_names
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        """Pass the message on, in Python's terms."""
        self._run.info(in_python_terms(text, self._own_names))

    def warn(self, text: str) -> None:
        """Pass the warning on in Python's terms, unless it has been given already."""
        if (text := in_python_terms(text, self._own_names)) not in self.warnings:
            self.warnings.append(text)
            self._run.warn(text)

    def progress(self, fraction: float) -> None:
        """Pass the progress on unchanged."""
        self._run.progress(fraction)


def for_caller(feedback: Feedback | None) -> Feedback:
    """Return the feedback that a public function reports to, given its `feedback` argument.

    Unless that takes the keys of settings, it is wrapped so that it gets Python's names for them.
    """
    feedback = feedback or Feedback()
    return feedback if feedback.takes_keys else _InPythonTerms(feedback)


def with_argument_names(**names: str) -> Callable[[Function], Function]:
    """Make a public function's messages call some settings, by their keys, what it calls them.

    The function must take its `feedback` by keyword.
    """

    def decorate(function: Function) -> Function:
        @wraps(function)
        def call(*arguments: Any, feedback: Feedback | None = None, **keywords: Any) -> Any:
            feedback = feedback or Feedback()
            feedback = feedback if feedback.takes_keys else _InPythonTerms(feedback, names)
            try:
                return function(*arguments, feedback=feedback, **keywords)
            except InputError as error:
                error._own_names = names
                raise

        return cast(Function, call)

    return decorate

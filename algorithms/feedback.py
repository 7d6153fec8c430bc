"""The core's messages, in Processing's log."""

from __future__ import annotations

import re
from typing import Any

from ..core.messages import Feedback


def with_labels(text: str, algorithm: Any) -> str:
    """Messages name a parameter as scripts do. This adds what the dialog calls it."""
    names = dict.fromkeys(re.findall(r"\b[A-Z][A-Z_]+\b", text))
    known = filter(None, map(algorithm.parameterDefinition, names))
    labels = "; ".join(f"{each.name()}: {each.description()}" for each in known)
    return f"{text} [{labels}]" if labels else text


class ProcessingFeedback(Feedback):
    def __init__(self, feedback: Any, algorithm: Any = None) -> None:
        self._feedback, self._algorithm = feedback, algorithm
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        self.notes.append(text)
        self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(
                with_labels(text, self._algorithm) if self._algorithm else text
            )

    def progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def is_cancelled(self) -> bool:
        return self._feedback.isCanceled()

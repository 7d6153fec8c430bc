"""The core's messages, in Processing's log."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..core.base.messages import Feedback
from ..core.base.setting_names import keys_in

_MOST_WHILE_RUNNING = 99  # per cent


def with_labels(text: str, definitions: Mapping[str, Any]) -> str:
    """Add to a message the dialog's label of each parameter that it names."""
    known = [key for key in keys_in(text) if key in definitions]
    labels = "; ".join(f"{key}: {definitions[key].description()}" for key in known)
    return f"{text} [{labels}]" if labels else text


class ProcessingFeedback(Feedback):
    """ProcessingFeedback passes messages and progress to QGIS, and keeps the messages too."""

    takes_keys = True

    def __init__(self, feedback: Any, definitions: Mapping[str, Any] | None = None) -> None:
        self._feedback, self._definitions = feedback, definitions or {}
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        """Log a note."""
        self.notes.append(text)
        self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        """Log a warning with its parameters' labels, unless it has been logged already."""
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(with_labels(text, self._definitions))

    def progress(self, fraction: float) -> None:
        """Move the progress bar to this fraction of the work, but never to its end.

        More work may follow a stage that is complete. A full bar invites the user to close the
        dialog, and QGIS 3.44 crashes if that is done during a run.
        """
        self._feedback.setProgress(min(100 * fraction, _MOST_WHILE_RUNNING))

    def finish(self) -> None:
        """Fill the progress bar, once the whole run has ended."""
        self._feedback.setProgress(100)

    def is_cancelled(self) -> bool:
        """Return whether the user has cancelled the run."""
        return self._feedback.isCanceled()

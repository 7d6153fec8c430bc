"""What the scores of quantities and those of classes have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ...core.base.messages import tr
from ...core.base.setting_names import in_python_terms
from ..mapping.exports import to_frame
from .holding_out import HeldOut
from .matched import MatchedTest


class Scores(ABC):
    """Scores are the base of both validations, and give their verdict in plain words."""

    def __init__(self, test: HeldOut | MatchedTest, stricter: MatchedTest | None = None) -> None:
        """The verdict is that of the `stricter` test, if there is one."""
        self._test, self._stricter = test, type(self)(stricter) if stricter else None
        self._held = test.held if isinstance(test, MatchedTest) else test
        self._ease = test.ease if isinstance(test, MatchedTest) else 1.0

    @property
    def verdict(self) -> str:
        """The text that says how good the map is, and whether its uncertainty is honest."""
        return in_python_terms(" ".join(self.sentences()))

    def sentences(self) -> list[str]:
        """Return the parts of the `verdict`, from the most important."""
        return (self._stricter or self)._sentences()

    @abstractmethod
    def table(self) -> dict[str, Any]:
        """Return columns with a row for each row of the input."""

    def to_frame(self) -> Any:
        """Return `table` as a pandas frame."""
        return to_frame(self.table())

    @abstractmethod
    def _sentences(self) -> list[str]: ...

    def _title(self) -> str:
        method, data = self._held.fitted_map.method, self._held.fitted_map.data
        return tr("{method} of {name}, tested on hidden samples").format(
            method=method.label, name=data.name
        )

"""What the scores of quantities and those of classes have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ...core.base.messages import tr
from ..mapping.exports import to_frame
from .holding_out import HeldOut


class Scores(ABC):
    def __init__(self, held: HeldOut, stricter: HeldOut | None = None) -> None:
        """The verdict is that of the `stricter` test, if there is one."""
        self._held = held
        self._stricter = type(self)(stricter) if stricter else None

    @property
    def verdict(self) -> str:
        """In plain words: how good the map is, and whether its uncertainty is honest."""
        return " ".join(self.sentences())

    def sentences(self) -> list[str]:
        """The parts of the `verdict`, from the most important."""
        return (self._stricter or self)._sentences()

    @abstractmethod
    def table(self) -> dict[str, Any]:
        """A row for each row of the input."""

    def to_frame(self) -> Any:
        """`table` as a pandas frame."""
        return to_frame(self.table())

    @abstractmethod
    def _sentences(self) -> list[str]: ...

    def _title(self) -> str:
        method, data = self._held.fitted_map.method, self._held.fitted_map.data
        return tr("{method} of {name}, validated").format(method=method.label, name=data.name)

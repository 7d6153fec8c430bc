"""One change to what is stored, in the steps that let several succeed or fail together."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Callable

from ...core.base.messages import InputError, tr


class CannotWrite(InputError):
    def __init__(self, place: object, cause: object) -> None:
        super().__init__(
            tr(
                "Can't write {path}: {cause}. Check that the disk has room and that the folder "
                "can be written, or choose another."
            ).format(path=place, cause=reason(cause))
        )


class CannotReplace(InputError):
    def __init__(self, place: object, cause: object) -> None:
        super().__init__(
            tr(
                "Can't replace {path}: {cause}. If it is open, remove its layer from QGIS or close "
                "the program that has it; otherwise choose another name."
            ).format(path=place, cause=reason(cause))
        )


def reason(cause: object) -> str:
    return str(getattr(cause, "strerror", None) or cause).strip(". \n")


class Change(ABC):
    """Making one checks that it can succeed, so that no work is done in vain."""

    def __init__(self, place: object) -> None:
        self.place = place  # for messages

    def prepare(self) -> None:  # noqa: B027 (optional)
        """Do all that can be done without touching what is stored."""

    @abstractmethod
    def commit(self, may_be_undone: bool) -> None: ...

    @abstractmethod
    def undo(self) -> bool:
        """After a commit, also one that failed. Returns whether all is as it was."""

    def clean_up(self) -> None:  # noqa: B027 (optional)
        """Always called last."""


class DirectWrite(Change):
    """For a place that offers no way to write aside. It is only put off until the end."""

    def __init__(self, place: object, write: Callable[[], object]) -> None:
        super().__init__(place)
        self._write = write

    def commit(self, may_be_undone: bool) -> None:
        self._write()

    def undo(self) -> bool:
        return False

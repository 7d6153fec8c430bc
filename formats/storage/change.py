"""One change to what is stored, in the steps that let several succeed or fail together."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Callable

from ...core.base.messages import InputError, tr


class CannotWrite(InputError):
    """CannotWrite is raised if a result can't be written, as when the disk is full."""

    def __init__(self, place: object, cause: object) -> None:
        super().__init__(
            tr(
                "Can't write {path}: {cause}. Check that the disk has room and that the folder "
                "can be written, or choose another."
            ).format(path=place, cause=reason(cause))
        )


class CannotReplace(InputError):
    """CannotReplace is raised if an old file or table can't be replaced, as when it is open."""

    def __init__(self, place: object, cause: object) -> None:
        super().__init__(
            tr(
                "Can't replace {path}: {cause}. If it is open, remove its layer from QGIS or close "
                "the program that has it; otherwise choose another name."
            ).format(path=place, cause=reason(cause))
        )


class NewFileHeld(InputError):
    """NewFileHeld is raised if another program keeps a result from being moved into place."""

    def __init__(self, place: object) -> None:
        super().__init__(
            tr(
                "Can't write {path}: another program, such as a virus scanner or one that syncs "
                "the folder, keeps the new file open. Run again, or choose a folder that it "
                "doesn't watch."
            ).format(path=place)
        )


class ChangedMeanwhile(InputError):
    """ChangedMeanwhile is raised if another program saved to a file after we had copied it.

    Putting our copy in its place would lose that change.
    """

    def __init__(self, place: object) -> None:
        super().__init__(
            tr(
                "Can't write {path}: another program has just changed it, and that change would "
                "be lost. Run again, and save nothing to the file until the run ends."
            ).format(path=place)
        )


def reason(cause: object) -> str:
    """Return the words of an error, without its number or its final full stop."""
    return str(getattr(cause, "strerror", None) or cause).strip(". \n")


class Change(ABC):
    """A Change is one alteration of stored data, which is prepared, committed and undoable.

    Its constructor checks that it can succeed, so that no work is done in vain.
    """

    def __init__(self, place: object) -> None:
        self.place = place  # for messages

    def prepare(self) -> None:  # noqa: B027 (optional)
        """Do all that can be done without touching what is stored."""

    @abstractmethod
    def commit(self, may_be_undone: bool) -> None:
        """Make the change. With `may_be_undone`, keep whatever `undo` will need."""

    @abstractmethod
    def undo(self) -> bool:
        """Take back a commit, even one that failed, and return whether all is as it was."""

    def clean_up(self) -> None:  # noqa: B027 (optional)
        """Remove any temporary files. This is called last, whatever happened."""


class DirectWrite(Change):
    """A DirectWrite is a change to a place where nothing can be written aside first.

    It is only put off until the end of the run, and can't be undone.
    """

    def __init__(self, place: object, write: Callable[[], object]) -> None:
        super().__init__(place)
        self._write = write

    def commit(self, may_be_undone: bool) -> None:
        """Write to the place itself."""
        self._write()

    def undo(self) -> bool:
        """Return False, since what was there before is gone."""
        return False

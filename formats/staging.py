"""Outputs are written aside, and take their place only when the whole run has succeeded."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from ..core.messages import InputError, tr

# Files beside an output that describe what it held before, and would misdescribe it now.
_STALE_AFTER_NAME = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_STALE_OF_SHAPEFILE = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


class CannotWrite(InputError):
    def __init__(self, path: Path | str, cause: object) -> None:
        super().__init__(
            tr(
                "Can't write {path}: {cause}. Check that the disk has room and that the folder "
                "can be written, or choose another. No existing file was changed."
            ).format(path=path, cause=str(getattr(cause, "strerror", None) or cause).rstrip("."))
        )


class Staging:
    """A context: leaving it normally moves every file into place, and an error drops them all."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        try:
            if error_type is None:
                for destination, folder in self._folders.items():
                    _move_into_place(folder, destination)
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)

    def path_for(self, destination: Path) -> Path:
        """Where to write instead. It is on the same disk, so the final move can't run out of it."""
        if destination not in self._folders:
            if destination.is_dir():
                raise CannotWrite(destination, tr("it is a folder"))
            try:
                destination.parent.mkdir(parents=True, exist_ok=True)
                folder = tempfile.mkdtemp(prefix=".jazida-", dir=destination.parent)
            except OSError as error:
                raise CannotWrite(destination, error) from None
            self._folders[destination] = Path(folder)
        return self._folders[destination] / destination.name

    def write_text(self, destination: Path, text: str) -> None:
        try:
            self.path_for(destination).write_text(text, encoding="utf-8")
        except OSError as error:
            raise CannotWrite(destination, error) from None


def _move_into_place(folder: Path, destination: Path) -> None:
    # The main file goes first: if another program has locked it, its companions stay too.
    written = sorted(folder.iterdir(), key=lambda path: path.name != destination.name)
    if not written:
        return
    stale = [destination.name + ending for ending in _STALE_AFTER_NAME]
    if destination.suffix.lower() == ".shp":
        stale += [destination.stem + ending for ending in _STALE_OF_SHAPEFILE]
    try:
        for path in written:
            path.replace(destination.with_name(path.name))
        for name in set(stale) - {path.name for path in written}:
            destination.with_name(name).unlink(missing_ok=True)
    except OSError as error:
        raise CannotWrite(destination, error) from None

"""Replacing a file and its companions, so that each is always either the old or the new one."""

from __future__ import annotations

import os
import shutil
import uuid
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Callable, Optional
from urllib.parse import quote

from ...core.base.messages import tr
from .change import CannotReplace, CannotWrite, Change, ChangedMeanwhile, NewFileHeld
from .held_files import is_held, remove_folder, require_not_held, retry_while_held

Edit = Callable[[Path], None]  # writes into the copy at this path
Stamp = Optional[tuple[int, int]]  # a file's time and size; None if there is no file

# Files beside an output that describe what it held before, and would misdescribe it now.
_AFTER_THE_NAME = (".aux.xml", ".aux", ".ovr", ".msk", "-wal", "-shm", "-journal")
_COMPANIONS = {
    ".shp": (".dbf", ".shx", ".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".bil": (".stx",),
    ".csv": (".csvt",),
}
_ERDAS_MARK = b"EHFA_HEADER_TAG"


class FileChange(Change):
    """A FileChange replaces a file and its companions with those that were written aside.

    Write the file at `staged`. Whatever lies beside that takes its place beside the destination.
    """

    def __init__(self, destination: Path) -> None:
        super().__init__(destination)
        self._destination = destination
        if destination.is_dir():
            raise CannotWrite(destination, tr("it is a folder"))
        for path in (destination, *companions(destination)):
            require_replaceable(path)
        self.folder = work_folder(destination)
        self.staged = self.folder / "new" / destination.name
        self.staged.parent.mkdir()
        self.edits: list[Edit] = []
        self._old: dict[Path, Path | None] = {}  # each file that was touched, and its backup
        self._watched: dict[Path, Stamp] = {}

    def watch(self, path: Path) -> None:
        """Refuse to commit if another program creates or changes this file from here on."""
        self._watched.setdefault(path, _stamp(path))

    def start_from_old(self) -> None:
        """Copy the old files to the staged place, for a writer that adds to what is there."""
        try:
            for path in (self._destination, *companions(self._destination)):
                self.watch(path)
                if path.exists() and not self.staged.with_name(path.name).exists():
                    _copy(path, self.staged.with_name(path.name))
        except OSError as error:
            raise CannotWrite(self._destination, error) from None

    def prepare(self) -> None:
        """Make the edits in the staged file, and flush all the staged files to the disk."""
        for edit in self.edits:
            edit(self.staged)
        try:
            for path in filter(Path.is_file, self.staged.parent.iterdir()):
                retry_while_held(partial(_flush, path))
        except OSError as error:
            raise self._held_error() or CannotWrite(self._destination, error) from None

    def commit(self, may_be_undone: bool) -> None:
        """Move the staged files into place, and remove the old file's other companions."""
        written = {path.name: path for path in sorted(self.staged.parent.iterdir())}
        if not written:
            return
        if any(_stamp(path) != stamp for path, stamp in self._watched.items()):
            raise ChangedMeanwhile(self._destination)
        try:
            # These go first, so that the new file is never seen with the old one's statistics.
            for path in companions(self._destination):
                if path.name not in written:
                    self._alter(path, path.unlink)
            for name, path in written.items():
                place = self._destination.with_name(name)
                self._alter(place, partial(path.replace, place))
        except OSError as error:
            raise self._held_error() or CannotReplace(self._destination, error) from None

    def _held_error(self) -> NewFileHeld | None:
        """Return the error to report if it is a new file that is held, and not an old one."""
        staged = filter(Path.is_file, self.staged.parent.iterdir())
        return NewFileHeld(self._destination) if any(map(is_held, staged)) else None

    def _alter(self, path: Path, action: Callable[[], object]) -> None:
        """Replace or remove a file by this action, and keep what `undo` needs."""
        backup = self.folder / f"old-{path.name}" if path.exists() else None
        if backup:
            try:
                os.link(path, backup)
            except OSError:  # FAT and many network drives have no links
                _copy(path, backup)
        self._old[path] = backup
        try:
            retry_while_held(action)
        except OSError:
            del self._old[path]  # it is as it was
            raise

    def undo(self) -> bool:
        """Put the old files back, and return whether that succeeded for all of them.

        Those that can't be put back are kept in the work folder, which `place` then names.
        """
        for path, backup in list(self._old.items()):
            with suppress(OSError):
                if backup is None:
                    retry_while_held(partial(path.unlink, missing_ok=True))
                elif not self.staged.with_name(path.name).exists():  # or it was never moved
                    retry_while_held(partial(backup.replace, path))
                del self._old[path]
        if not self._old:
            return True
        self.place = tr("{path}, whose old files are kept in {folder}").format(
            path=self._destination, folder=self.folder
        )
        self.folder = self.staged.parent
        return False

    def clean_up(self) -> None:
        """Remove the work folder."""
        remove_folder(self.folder)


def work_folder(destination: Path) -> Path:
    """Create a hidden folder beside the destination, and return it.

    It is on the same disk, so that the final move is one step and can't run out of room.
    """
    # Not mkdtemp: on Windows, files keep its owner-only rights, and it hangs where it can't write.
    folder = destination.with_name(f".jazida-{uuid.uuid4().hex[:12]}")
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        raise CannotWrite(destination, error) from None
    return folder


def require_replaceable(path: Path) -> None:
    """Refuse an existing file that is read-only, or that another program keeps open."""
    if path.exists():
        try:
            retry_while_held(partial(require_not_held, path))
        except OSError as error:
            raise CannotReplace(path, error) from None


def companions(path: Path) -> list[Path]:
    """Return the existing files that belong to this one, such as a shapefile's .dbf."""
    found = [path.with_name(path.name + ending) for ending in _AFTER_THE_NAME]
    found += map(path.with_suffix, _COMPANIONS.get(path.suffix.lower(), ()))
    # Others can have this stem too, but an Erdas file names the raster that it is for.
    found += [aux for aux in map(path.with_suffix, (".aux", ".rrd")) if _describes(aux, path)]
    found += [] if has_foreign_style(path) else [path.with_suffix(".qml")]
    return [each for each in dict.fromkeys(found) if each.is_file() and each != path]


def style_mark(path: Path) -> str:
    """Return the XML comment that ends a style which Jazida made for this file."""
    return f"<!-- Jazida made this style for {quote(path.name).replace('-', '%2D')} -->"


def has_foreign_style(path: Path) -> bool:
    """Return whether the .qml file with this stem is the user's own, or another file's.

    QGIS drops the mark when it saves a style, so one that the user has changed is theirs.
    """
    try:
        return style_mark(path).encode() not in path.with_suffix(".qml").read_bytes()
    except OSError as error:
        return not isinstance(error, FileNotFoundError)


def _copy(source: Path, target: Path) -> None:
    # Not copy2: on Windows it calls CopyFile2, which ends the process under Wine 8.
    retry_while_held(partial(shutil.copyfile, source, target))
    retry_while_held(partial(shutil.copystat, source, target))


def _flush(path: Path) -> None:
    with path.open("r+b") as file:
        os.fsync(file.fileno())  # or a power cut could leave the new name, but empty


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _describes(aux: Path, raster: Path) -> bool:
    with suppress(OSError), aux.open("rb") as file:
        start = file.read(1_000_000)
        return start.startswith(_ERDAS_MARK) and raster.name.encode() + b"\0" in start
    return False

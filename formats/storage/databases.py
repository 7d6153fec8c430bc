"""Changing some layers of a GeoPackage or SpatiaLite file, which others may have open.

The changes are made in a snapshot, which SQLite then copies back in one transaction. Swapping the
file itself would corrupt it for a program that has it open. The copy back is refused if anyone
else has saved since the snapshot, and that is checked under the lock that the copy itself holds.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Callable

from ...core.base.messages import InputError, tr
from .change import CannotReplace, CannotWrite, Change, ChangedMeanwhile
from .files import Edit, work_folder
from .held_files import remove_folder
from .location import Location

SUFFIXES = (".gpkg", ".sqlite", ".db", ".sqlite3", ".db3", ".s3db", ".sl3", ".spatialite")
STYLES_TABLE = "layer_styles"  # where QGIS keeps the styles of the other layers

_SECONDS_TO_WAIT = 3.0  # for another program's lock
_BUSY, _LOCKED = 5, 6  # SQLite's result codes
_COLUMNS_WITH_A_TABLES_NAME = {"table_name", "tile_matrix_set_name", "tpudt_name"}


def is_database(path: Path) -> bool:
    """Return whether the path is an existing SQLite database, such as a GeoPackage."""
    # By SQLite, not by the first bytes: closing the file ourselves would drop SQLite's locks on it.
    if path.suffix.lower() not in SUFFIXES or not (path.is_file() and path.stat().st_size):
        return False
    try:
        with closing(_connect(path)) as database:
            database.execute("PRAGMA schema_version")
    except sqlite3.OperationalError as error:
        raise CannotReplace(path, error) from None
    except sqlite3.DatabaseError as error:
        return "not a database" not in str(error)
    return True


def layers_in(path: Path) -> dict[str, bool]:
    """Return a database's layers by their names in lower case, and whether each is a raster."""
    if not is_database(path):
        return {}
    with _explained(path), closing(_connect(path)) as database:
        if "gpkg_contents" not in _tables(database):
            return dict.fromkeys(map(str.lower, _tables(database)), False)
        listed = database.execute("SELECT table_name, data_type FROM gpkg_contents")
        return {name.lower(): kind in ("tiles", "2d-gridded-coverage") for name, kind in listed}


def holds_other_kind(path: Path, name: str, is_raster: bool) -> bool:
    """Return whether a raster would replace a table of this name, or a table a raster."""
    if not is_database(path):
        return False
    if layers_in(path).get(name.lower()):
        return not is_raster
    # A GeoPackage can also hold tables and views that it doesn't list as layers.
    with _explained(path), closing(_connect(path)) as database:
        named = database.execute("SELECT 1 FROM sqlite_master WHERE lower(name) = lower(?)", [name])
        return is_raster and bool(named.fetchall())


def require_same_kind(location: Location, is_raster: bool, copy: Path | None = None) -> None:
    """Refuse to replace a table by a raster, or the reverse, in a database or in its `copy`."""
    if holds_other_kind(copy or location.path, str(location.layer), is_raster):
        text = (
            tr(
                '{path} has a vector layer or table "{name}", which a raster may not replace. '
                "Choose another name, or delete that layer first."
            )
            if is_raster
            else tr(
                '{path} has a raster "{name}", which a vector layer or table may not replace. '
                "Choose another name, or delete that raster first."
            )
        )
        raise InputError(text.format(path=location.path, name=location.layer))


def drop_raster(path: Path, name: str) -> None:
    """Remove a raster from a GeoPackage, since GDAL can add one but not replace it."""
    with closing(_connect(path)) as database:
        database.execute(f"DROP TABLE IF EXISTS {_quoted(name)}")
        for table in (each for each in _tables(database) if each.startswith("gpkg")):
            columns = {row[1] for row in database.execute(f"PRAGMA table_info({_quoted(table)})")}
            for column in columns & _COLUMNS_WITH_A_TABLES_NAME:
                deletion = f"DELETE FROM {_quoted(table)} WHERE lower({column}) = lower(?)"  # nosec # noqa: S608
                database.execute(deletion, [name])


class DatabaseChange(Change):
    """A DatabaseChange applies its `edits` to an existing database, and keeps all the rest."""

    def __init__(self, destination: Path) -> None:
        super().__init__(destination)
        self._destination = destination
        with _explained(destination), closing(_connect(destination)) as database:
            # Only a write finds out a lock, and a file that is read-only.
            database.executescript("BEGIN IMMEDIATE; PRAGMA user_version = 0; ROLLBACK")
        self.folder = work_folder(destination)
        self.edits: list[Edit] = []
        self._snapshot, self._backup = self.folder / destination.name, self.folder / "old"
        self._database: sqlite3.Connection | None = None
        self._version = 0
        self._is_committed = False

    def prepare(self) -> None:
        """Take a snapshot of the database, and make the edits in that."""
        if not self.edits:
            return
        with _explained(self._destination, CannotWrite):
            self._database = _connect(self._destination)
            self._version = _version_of(self._database)
            with closing(_connect(self._snapshot)) as snapshot:
                _copy(self._database, snapshot)
        for edit in self.edits:
            edit(self._snapshot)

    def commit(self, may_be_undone: bool) -> None:
        """Copy the edited snapshot over the database, after a backup if it may be undone."""
        if self._database is None:
            return
        with _explained(self._destination):
            if may_be_undone:
                with closing(_connect(self._backup)) as backup:
                    _copy(self._database, backup)
            self._copy_back(self._snapshot, self._database)
        self._is_committed = True

    def undo(self) -> bool:
        """Copy the backup over the database, and return whether it is as it was."""
        if self._is_committed and self._database and self._backup.exists():
            with suppress(sqlite3.Error, ChangedMeanwhile):
                self._copy_back(self._backup, self._database)
                self._is_committed = False
        return not self._is_committed

    def clean_up(self) -> None:
        """Close the database, and remove the snapshot and the backup."""
        if self._database:
            self._database.close()
        remove_folder(self.folder)

    def _copy_back(self, copy: Path, database: sqlite3.Connection) -> None:
        """Overwrite the database with a copy, unless another program has saved to it.

        SQLite won't copy into an open transaction, so the lock has to be held in another way, and
        each kind of journal allows only one.
        """
        with closing(_connect(copy)) as source:
            if database.execute("PRAGMA journal_mode").fetchone()[0] != "wal":
                with _locked(database):
                    self._require_version(database, self._version)
                    _copy(source, database)
                return
            # With a write-ahead log, that lock is refused while QGIS has the file open. But others
            # can read during the copy, so a second connection checks once the copy has its lock.
            with closing(_connect(self._destination)) as witness:
                seen = _version_of(witness)
                self._require_version(database, self._version)
                _copy(source, database, lambda: self._require_version(witness, seen))

    def _require_version(self, connection: sqlite3.Connection, version: int) -> None:
        if _version_of(connection) != version:
            raise ChangedMeanwhile(self._destination)


def _version_of(database: sqlite3.Connection) -> int:
    """Return a number that changes whenever any other connection saves to the database."""
    return int(database.execute("PRAGMA data_version").fetchone()[0])


@contextmanager
def _locked(database: sqlite3.Connection) -> Iterator[None]:
    """Keep all other connections out, without leaving a transaction open."""
    database.execute("BEGIN EXCLUSIVE")
    try:
        database.execute("PRAGMA locking_mode = EXCLUSIVE").fetchall()
        database.execute("COMMIT")
        yield
    finally:
        # The lock is given up at the next read. If that fails, closing the connection frees it.
        with suppress(sqlite3.Error):
            database.executescript("PRAGMA locking_mode = NORMAL; PRAGMA schema_version")


def _connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=_SECONDS_TO_WAIT, isolation_level=None)


def _tables(database: sqlite3.Connection) -> list[str]:
    return [
        name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type='table'")
    ]


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _copy(
    source: sqlite3.Connection,
    target: sqlite3.Connection,
    check: Callable[[], None] | None = None,
) -> None:
    """Copy a whole database in one transaction.

    `check` is called halfway, while the target is locked. If it raises, the target is unchanged.
    """

    def after_each_step(status: int, pages_left: int, _: int) -> None:
        if status in (_BUSY, _LOCKED):  # Python would try again for ever
            raise sqlite3.OperationalError(tr("another program has locked it"))
        if check and pages_left:
            check()

    (pages,) = source.execute("PRAGMA page_count").fetchone()
    source.backup(target, pages=(pages + 1) // 2 if check else -1, progress=after_each_step)


@contextmanager
def _explained(path: Path, kind: type[InputError] = CannotReplace) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise kind(path, error) from None

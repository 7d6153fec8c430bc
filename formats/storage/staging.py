"""The outputs of a run are written aside, and take their places together once it has succeeded."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import BinaryIO, Callable

from ...core.base.messages import InputError, tr
from .change import CannotWrite, Change
from .containers import require_no_container
from .databases import STYLES_TABLE, DatabaseChange, is_database, layers_in
from .files import Edit, FileChange
from .location import Location


class Staging:
    """A Staging collects a run's outputs within a `with` block, and stores them at its end.

    Leaving the block normally makes every change, and an error makes none.
    """

    def __init__(self) -> None:
        self._inputs: list[tuple[Location, str]] = []  # each with the setting that gave it
        self._outputs: list[tuple[Location, str]] = []
        self._files: dict[Path, FileChange] = {}
        self._databases: dict[Path, DatabaseChange] = {}
        self._others: list[Change] = []
        self._reserved: set[Path] = set()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        try:
            if error_type is None:
                self._join_new_databases()
                for change in self._changes():
                    change.prepare()
                _commit(self._changes())
        finally:
            for change in self._changes():
                change.clean_up()

    @property
    def outputs(self) -> list[Location]:
        """The locations that have been claimed for outputs so far."""
        return [location for location, _ in self._outputs]

    def protect(self, location: Location, setting: str) -> None:
        """Register an input, which no output may then overwrite."""
        for other, output in self._outputs:
            _require_apart(other, output, location, setting)
        self._inputs.append((location, setting))

    def require_no_input(self, location: Location, setting: str) -> None:
        """Refuse an output's location if it would overwrite one of the inputs."""
        for other, owner in self._inputs:
            _require_apart(location, setting, other, owner)

    def claim(self, location: Location, setting: str, follows_ending: bool = False) -> None:
        """Register an output, and refuse at once whatever would keep it from being written.

        A whole file is taken for a plain one, such as a report, unless its format `follows_ending`.
        """
        self.require_no_input(location, setting)
        for other, owner in self._outputs:
            _require_apart(location, setting, other, owner)
        if not (location.layer or follows_ending):
            require_no_container(location.path)
        self._outputs.append((location, setting))
        if not location.is_virtual:
            self._change_of(location)

    def watch(self, destination: Path) -> None:
        """Refuse to replace this file if another program creates or changes it from here on."""
        self._file(destination).watch(destination)

    def layers_beside(self, location: Location) -> set[str]:
        """Return the other layers that a location's database will hold, in lower case."""
        claimed = (each.layer for each in self.outputs if each.shares_file_with(location))
        names = {*layers_in(location.path), *(name.lower() for name in claimed if name)}
        return names - {(location.layer or "").lower(), STYLES_TABLE}

    def path_for(self, destination: Path, keep_old: bool = False) -> Path:
        """Return the temporary path at which to write the file for this destination.

        With `keep_old`, a copy of the old file is put there first.
        """
        change = self._file(destination)
        if keep_old:
            change.start_from_old()
        return change.staged

    def reserve_beside(self, destination: Path, name: str) -> bool:
        """Reserve a file's name beside an output, and return whether no other output has it."""
        path = destination.resolve().with_name(name)
        is_free = path not in self._reserved and path not in self._files
        self._reserved.add(path)
        return is_free

    def scratch_folder(self, location: Location) -> Path:
        """Return a temporary folder on the output's own disk, which is removed at the end."""
        if location.is_virtual:
            location = Location(Path(tempfile.gettempdir(), "jazida-scratch"))
        return self._change_of(location).folder

    def edit_database(self, location: Location, edit: Edit) -> None:
        """Have `edit` called at the end, with the path of the database's copy or a new one."""
        self._change_of(location).edits.append(edit)

    def add(self, change: Change) -> None:
        """Add a change of another kind, which is committed after the files and databases."""
        self._others.append(change)

    def write_text(self, destination: Path, text: str) -> None:
        """Stage a text file in UTF-8."""
        require_no_container(destination)
        try:
            self.path_for(destination).write_text(text, encoding="utf-8")
        except OSError as error:
            raise CannotWrite(destination, error) from None

    def write_bytes(self, destination: Path, write: Callable[[BinaryIO], object]) -> None:
        """Stage a binary file, whose content `write` puts in the open file."""
        require_no_container(destination)
        try:
            with self.path_for(destination).open("wb") as file:
                write(file)
        except OSError as error:
            raise CannotWrite(destination, error) from None

    def _changes(self) -> list[Change]:
        """List all the changes, with those that are easiest to undo first."""
        return [*self._files.values(), *self._databases.values(), *self._others]

    def _join_new_databases(self) -> None:
        """Add to any database that another program has created during the run, not replace it."""
        for path, change in self._files.items():
            if not change.edits:
                continue
            change.watch(path)  # for one that is created later still
            if is_database(path):
                if path not in self._databases:
                    self._databases[path] = DatabaseChange(path)
                self._databases[path].edits[:0] = change.edits
                change.edits = []

    def _file(self, destination: Path) -> FileChange:
        path = destination.resolve()  # a link stays a link, and its target is replaced
        if path not in self._files:
            self._files[path] = FileChange(path)
        return self._files[path]

    def _change_of(self, location: Location) -> FileChange | DatabaseChange:
        for path, change in self._databases.items():
            if location.shares_file_with(Location(path)):
                return change
        path = location.path.resolve()
        if location.layer and is_database(path):
            return self._databases.setdefault(path, DatabaseChange(path))
        return self._file(path)


def overwriting(output: str, place: object, other: str) -> InputError:
    """Return the error that says an output would overwrite an input or another output."""
    if isinstance(place, Location) and not place.layer:
        text = tr("{output} would overwrite {path}, which is also {other}. Choose another file.")
    else:
        text = tr(
            "{output} would overwrite {path}, which is also {other}. Choose another file, or "
            "another table in it."
        )
    return InputError(text.format(output=output, path=place, other=other))


def _require_apart(location: Location, output: str, other: Location, owner: str) -> None:
    if location.overlaps(other):
        raise overwriting(output, location, owner)


def _commit(changes: list[Change]) -> None:
    for done, change in enumerate(changes, start=1):
        try:
            change.commit(may_be_undone=done < len(changes))
        except BaseException as error:
            stuck = [str(each.place) for each in reversed(changes[:done]) if not each.undo()]
            if not isinstance(error, InputError):
                raise
            outcome = tr("Nothing was changed.")
            if stuck:
                outcome = tr("These may have been changed: {places}.").format(
                    places="; ".join(stuck)
                )
            raise InputError(f"{error.text} {outcome}") from None

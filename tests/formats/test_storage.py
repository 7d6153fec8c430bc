"""Changes succeed or fail together, and a kill leaves each file old or new."""

import os
import sqlite3
import stat
import sys
from contextlib import closing, suppress
from functools import partial

import pytest

from jazida.core.base.messages import InputError
from jazida.formats.storage import databases
from jazida.formats.storage.change import CannotWrite, DirectWrite
from jazida.formats.storage.location import Location
from jazida.formats.storage.staging import Staging


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(databases, "_SECONDS_TO_WAIT", 0.05)
    for name in ("a.txt", "b.txt"):
        (tmp_path / name).write_text("old")
    sql(tmp_path / "c.sqlite", "CREATE TABLE t AS SELECT 'old' AS v")
    return tmp_path


def contents(folder):
    texts = [(folder / name).read_text() for name in ("a.txt", "b.txt")]
    return [*texts, sql(folder / "c.sqlite", "SELECT v FROM t")[0][0]]


def renew(folder, staging):
    for name in ("a.txt", "b.txt"):
        staging.write_text(folder / name, "new")
    staging.edit_database(
        Location(folder / "c.sqlite", "t"), partial(sql, statement="UPDATE t SET v='new'")
    )


@pytest.mark.not_under_wine("It forks at each of hundreds of steps.")
def test_a_kill_at_any_step_leaves_each_file_old_or_new(folder):
    outcomes = set()
    for steps in range(0, 10_000, 3):
        child = os.fork()
        if not child:
            left = iter(range(steps))

            def count_down(frame, *_, left=left):
                if "storage" in frame.f_code.co_filename and next(left, None) is None:
                    os._exit(9)
                return count_down

            with Staging() as staging:
                renew(folder, staging)
                sys.settrace(count_down)
            os._exit(0)
        ended = os.waitpid(child, 0)[1] == 0
        outcomes.add(tuple(contents(folder)))
        if ended:
            break
    assert outcomes == {("new",) * n + ("old",) * (3 - n) for n in range(4)}


def test_a_late_failure_undoes_files_and_databases_and_names_what_it_cannot(folder):
    def fail():
        raise CannotWrite("the server", "it is down")

    with (
        pytest.raises(InputError, match=r"may have been changed: the server\.$"),
        Staging() as staging,
    ):
        renew(folder, staging)
        staging.add(DirectWrite("the server", fail))
    assert contents(folder) == ["old"] * 3 and len(list(folder.iterdir())) == 3


@pytest.mark.parametrize("from_the_start", [True, False])
def test_a_locked_database_changes_nothing(folder, from_the_start):
    with closing(sqlite3.connect(folder / "c.sqlite", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE" if from_the_start else "SELECT 1")
        with pytest.raises(InputError, match="locked"), Staging() as staging:
            renew(folder, staging)
            other.execute("BEGIN IMMEDIATE")
    assert contents(folder) == ["old"] * 3


def test_what_another_program_writes_meanwhile_is_never_lost(folder):
    path = folder / "c.sqlite"
    with Staging() as staging:
        renew(folder, staging)
        sql(path, "CREATE TABLE during_the_run (v)")
    with pytest.raises(InputError, match="has just changed it"), Staging() as staging:
        staging.edit_database(
            Location(path, "t"), lambda _: sql(path, "CREATE TABLE at_the_end (v)")
        )
    assert set(databases.layers_in(path)) == {"t", "during_the_run", "at_the_end"}


def edit_at_step(path, steps, saved):
    """Return a tracer by which another program tries to save a row, after so many lines of ours."""
    left = iter(range(steps, -1, -1))

    def trace(frame, *_):
        if not frame.f_code.co_filename.endswith("databases.py"):
            return None
        if next(left, None) == 0:
            saved.append(False)
            with suppress(sqlite3.OperationalError), closing(sqlite3.connect(path, 0)) as other:
                other.executescript("INSERT INTO wells VALUES ('theirs')")
                saved[0] = True
        return trace

    return trace


@pytest.mark.parametrize("is_undone", [False, True])
@pytest.mark.parametrize("journal", ["delete", "wal"])
def test_an_edit_saved_at_any_moment_is_kept_or_its_program_is_told(folder, journal, is_undone):
    def fail():
        raise CannotWrite("the server", "it is down")

    path, outcomes = folder / "c.sqlite", set()
    sql(path, "CREATE TABLE wells (name)")
    with closing(sqlite3.connect(path, isolation_level=None)) as open_in_qgis:
        open_in_qgis.execute(f"PRAGMA journal_mode = {journal}")
        for steps in range(10_000):
            open_in_qgis.executescript("DELETE FROM wells; UPDATE t SET v = 'old'")
            saved, message = [], ""
            try:
                with Staging() as staging:
                    update = partial(sql, statement="UPDATE t SET v = 'new'")
                    staging.edit_database(Location(path, "t"), update)
                    if is_undone:
                        staging.add(DirectWrite("the server", fail))
                    sys.settrace(edit_at_step(path, steps, saved))
            except InputError as error:
                message = str(error)
            finally:
                sys.settrace(None)
            is_changed = not message or f"may have been changed: the server; {path}" in message
            assert sql(path, "SELECT v FROM t") == [("new" if is_changed else "old",)]
            assert sql(path, "SELECT name FROM wells") == [("theirs",)] * any(saved)
            if not saved:  # the run had fewer lines than that
                break
            outcomes.add((saved[0], is_changed))
        assert open_in_qgis.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    # The edit came before our copy, during it, and after it. Undisturbed, an undo succeeds.
    assert outcomes >= {(True, False), (False, not is_undone), (True, True)}
    assert is_changed != is_undone
    assert sorted(each.name for each in folder.iterdir()) == ["a.txt", "b.txt", "c.sqlite"]


def test_a_database_is_free_again_while_later_outputs_are_written(folder):
    found = []
    with Staging() as staging:
        renew(folder, staging)
        staging.add(DirectWrite("the server", lambda: found.extend(contents(folder))))
    assert found == ["new"] * 3


def test_a_database_that_another_program_creates_meanwhile_is_kept(folder):
    def create(path, table):
        sql(path, f"CREATE TABLE {table} (v)")

    early, late = folder / "early.sqlite", folder / "late.sqlite"
    with Staging() as staging:
        staging.edit_database(Location(early, "one"), partial(create, table="one"))
        create(early, "theirs")
        staging.edit_database(Location(early, "two"), partial(create, table="two"))
    assert set(databases.layers_in(early)) == {"one", "two", "theirs"}
    with pytest.raises(InputError, match="has just changed it"), Staging() as staging:
        staging.edit_database(Location(late, "one"), partial(create, table="one"))
        staging.edit_database(Location(late, "one"), lambda _: create(late, "theirs"))
    assert set(databases.layers_in(late)) == {"theirs"}


def test_a_file_that_is_added_to_keeps_what_another_program_saves_meanwhile(folder):
    path = folder / "a.txt"
    with pytest.raises(InputError, match="has just changed it"), Staging() as staging:
        staging.path_for(path, keep_old=True).write_text("old, ours")
        path.write_text("old, theirs")
    assert path.read_text() == "old, theirs"


@pytest.mark.not_under_wine("Windows lets only administrators make links.")
def test_a_link_stays_a_link(folder):
    (folder / "link.txt").symlink_to(folder / "a.txt")
    with Staging() as staging:
        staging.write_text(folder / "link.txt", "new")
    assert (folder / "link.txt").is_symlink() and contents(folder)[0] == "new"


def test_files_get_the_usual_rights(folder):
    (folder / "usual").mkdir()
    with Staging() as staging:
        staged = staging.path_for(folder / "a.txt")
        # On Windows a file keeps the rights of the folder that it was made in.
        modes = {
            stat.S_IMODE(each.stat().st_mode)
            for each in (staged.parent, staged.parents[1], folder / "usual")
        }
        staged.write_text("new")
    assert len(modes) == 1


def test_a_folder_that_refuses_is_asked_only_once(folder, monkeypatch):
    attempts = []

    def refuse(*arguments):
        attempts.append(arguments)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(type(folder), "mkdir", lambda *arguments, **_: refuse(*arguments))
    with pytest.raises(InputError, match="Access is denied"), Staging() as staging:
        staging.path_for(folder / "a.txt")
    assert len(attempts) == 1

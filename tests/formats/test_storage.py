"""Changes succeed or fail together, and a kill leaves each file old or new."""

import os
import sqlite3
import stat
import sys
from contextlib import closing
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


def test_files_get_the_usual_rights_and_a_link_stays_a_link(folder):
    (folder / "link.txt").symlink_to(folder / "a.txt")
    (folder / "usual").mkdir()
    with Staging() as staging:
        staged = staging.path_for(folder / "link.txt")
        # On Windows a file keeps the rights of the folder that it was made in.
        modes = {
            stat.S_IMODE(each.stat().st_mode)
            for each in (staged.parent, staged.parents[1], folder / "usual")
        }
        staged.write_text("new")
    assert len(modes) == 1 and (folder / "link.txt").is_symlink() and contents(folder)[0] == "new"


def test_a_folder_that_refuses_is_asked_only_once(folder, monkeypatch):
    attempts = []

    def refuse(*arguments):
        attempts.append(arguments)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(type(folder), "mkdir", lambda *arguments, **_: refuse(*arguments))
    with pytest.raises(InputError, match="Access is denied"), Staging() as staging:
        staging.path_for(folder / "a.txt")
    assert len(attempts) == 1

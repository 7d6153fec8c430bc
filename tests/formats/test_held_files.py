"""A scanner that holds a file for a moment delays a run, and one that won't let go is named.

The files are really held open, which is all that Windows needs. Other systems move and delete open
files, so there the `scanner` also enforces Windows' rule.
"""

import os
import threading
from contextlib import suppress
from pathlib import Path

import pytest

from jazida.core.base.messages import InputError
from jazida.formats.storage import held_files
from jazida.formats.storage.change import CannotWrite, DirectWrite
from jazida.formats.storage.staging import Staging


class Scanner:
    """A Scanner keeps files open, as a virus scanner does."""

    def __init__(self):
        self.files = []

    def hold(self, path, seconds=None):
        self.files.append(path.open("rb"))
        if seconds:
            threading.Timer(seconds, self.files[-1].close).start()

    def let_go(self):
        for file in self.files:
            file.close()

    def refuse_if_held(self, path, **where):
        for file in self.files:
            with suppress(FileNotFoundError, ValueError):  # there is no such file, or it is closed
                is_same = os.path.samestat(os.fstat(file.fileno()), os.stat(path, **where))  # noqa: PTH116
                if is_same and Path(file.name).name == Path(path).name:
                    raise PermissionError(13, "It is being used by another process")


@pytest.fixture
def scanner(monkeypatch):
    scanner = Scanner()

    def with_windows_rule(function):
        def call(*paths, **options):
            for path in paths:
                scanner.refuse_if_held(path, dir_fd=options.get("dir_fd"))
            return function(*paths, **options)

        return call

    if os.name != "nt":
        for owner, name in ((Path, "replace"), (Path, "unlink"), (os, "unlink")):
            monkeypatch.setattr(owner, name, with_windows_rule(getattr(owner, name)))
    yield scanner
    scanner.let_go()


@pytest.fixture
def old(tmp_path):
    """An old output, with statistics beside it."""
    for name in ("map.tif", "map.tif.aux.xml"):
        (tmp_path / name).write_text("old")
    return tmp_path / "map.tif"


def left_beside(path):
    return {each.name: each.is_file() and each.read_text() for each in path.parent.iterdir()}


def wait_for_the_clean_up():
    for thread in threading.enumerate():
        if thread.name == "jazida-clean-up":
            thread.join(30)


AS_IT_WAS = {"map.tif": "old", "map.tif.aux.xml": "old"}


@pytest.mark.parametrize("held", ["new", "old", "statistics", "scratch"])
def test_a_file_held_for_half_a_second_only_delays_the_run(scanner, old, held):
    with Staging() as staging:
        staging.write_text(old, "new")
        staged = staging.path_for(old)
        scratch = staged.parents[1] / "scratch.tif"
        scratch.touch()
        files = {"new": staged, "old": old, "statistics": Path(f"{old}.aux.xml")}
        scanner.hold(files.get(held, scratch), 0.5)
    assert all(file.closed for file in scanner.files)
    assert left_beside(old) == {"map.tif": "new"}


def test_the_last_runs_output_may_still_be_held_when_the_next_starts(scanner, old):
    scanner.hold(old, 0.5)
    with Staging() as staging:
        staging.write_text(old, "new")
    assert left_beside(old) == {"map.tif": "new"}


def test_an_output_that_is_held_once_in_place_is_still_taken_back(scanner, old):
    def fail():
        scanner.hold(old, 0.5)
        raise CannotWrite("the server", "it is down")

    with pytest.raises(InputError, match=r"changed: the server\.$"), Staging() as staging:
        staging.write_text(old, "new")
        staging.add(DirectWrite("the server", fail))
    assert left_beside(old) == AS_IT_WAS


@pytest.mark.parametrize(
    ("held", "advice"),
    [("new", "virus scanner"), ("old", "remove its layer"), ("statistics", "remove its layer")],
)
def test_a_file_that_stays_held_gets_its_own_advice(scanner, old, monkeypatch, held, advice):
    monkeypatch.setattr(held_files, "_SECONDS_TO_WAIT", 0.05)
    with pytest.raises(InputError, match=f"{advice}.* Nothing was changed"), Staging() as staging:
        staging.write_text(old, "new")
        files = {"new": staging.path_for(old), "old": old, "statistics": Path(f"{old}.aux.xml")}
        scanner.hold(files[held])
    scanner.let_go()
    wait_for_the_clean_up()
    assert left_beside(old) == AS_IT_WAS

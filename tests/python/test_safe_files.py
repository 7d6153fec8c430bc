"""Python and the command refuse an output that would destroy a database, or can't hold a result."""

import sqlite3
import zipfile
from contextlib import closing

import numpy as np
import pytest

from jazida import api
from jazida.api.command import main
from jazida.formats.storage.staging import Staging

PLACES = np.random.default_rng(1).random((30, 3)) * [1000, 600, 50]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    np.savetxt("in.csv", PLACES, delimiter=",", header="x,y,v", comments="")
    for name in ("a.gpkg", "database.dat"):
        with closing(sqlite3.connect(name)) as database:
            database.execute("CREATE TABLE wells (depth)")
    with zipfile.ZipFile("book.bak", "w") as book:
        book.writestr("sheet", "keep")
    return tmp_path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    "name", ["a.gpkg", "a.gpkg|layername=b", "new.XLSX", "new.shp", "database.dat", "book.bak"]
)
@pytest.mark.parametrize(
    "words",
    [
        "map --method idw --output m.tif --suspects",
        "validate --method idw --output",
        "variogram --lags",
        "variogram --output",
    ],
)
def test_a_plain_file_neither_replaces_a_container_nor_takes_its_name(folder, capsys, words, name):
    before, (command, *flags) = contents(folder), words.split()
    assert main([command, "in.csv", "--field", "v", *flags, name]) == 1
    assert "database, workbook or archive" in capsys.readouterr().err
    assert contents(folder) == before


def test_a_file_that_was_never_claimed_is_checked_too(folder):
    with pytest.raises(api.InputError, match="would be lost"), Staging() as staging:
        staging.write_text(folder / "database.dat", "spherical(1, 100)")


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("database.dat", "would be lost"),
        ("a.gpkg", r"bands, and that format holds only one\. Use a \.tif file\.$"),
        ("a.bt", r"Use a \.tif file\.$"),
    ],
)
def test_a_block_model_is_refused_with_the_right_advice(folder, name, message):
    before = contents(folder)
    model = api.block_model(api.Dataset(PLACES, PLACES[:, 0]), "idw", block_size=(200, 200, 25))
    with pytest.raises(api.InputError, match=message):
        model.write(name)
    assert contents(folder) == before

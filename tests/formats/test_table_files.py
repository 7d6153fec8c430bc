"""Tables are written so that spreadsheets and GSLIB read what was meant."""

import csv
import io

import numpy as np
import pytest

from jazida import api
from jazida.api.command import main
from jazida.core.base.messages import Feedback
from jazida.core.space.grid import Benches, Grid
from jazida.formats.block_files import write_gslib
from jazida.formats.formulas import FormulaGuard
from jazida.formats.storage.staging import Staging
from jazida.workflows.mapping.exports import write_csv


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-2+3", "-A12", "@SUM(A1)", " =1", "\t=1", "\r=1", "＝1", "-1e3*A1"]
)
def test_a_formula_gets_an_apostrophe(text):
    assert FormulaGuard("CSV").as_text(text) == f"'{text}"


@pytest.mark.parametrize("cell", ["", "-", "--", "a=b", "<5", "-23°30'15\"", "-5 %", None, -5])
def test_other_cells_stay_as_they_are(cell):
    assert FormulaGuard("CSV").as_text(cell) is cell


def test_no_number_is_changed_however_it_is_written():
    random, guard = np.random.default_rng(0), FormulaGuard("CSV")
    for number in random.normal(size=300) * 10.0 ** random.integers(-12, 12, 300):
        for pattern in ("{:+}", "{:g}", "{:+.3E}", "{:,.2f}", "{:.0f}", " {:f} "):
            text = pattern.format(number)
            for spelling in (text, text.translate(str.maketrans(",.", ".,"))):
                assert guard.as_text(spelling) == spelling


def test_a_csv_file_has_no_formula_and_says_so(tmp_path, caplog):
    path = tmp_path / "table.csv"
    columns = {"=name": np.array(["=1+1", "-7"]), "z": np.array([-1.5, np.nan]), "n": [-2, "@a"]}
    with Staging() as staging:
        write_csv(columns, path, staging, Feedback())
    assert rows_of(path) == [["'=name", "z", "n"], ["'=1+1", "-1.5", "-2"], ["-7", "", "'@a"]]
    assert "Cells changed: 3." in caplog.text


def test_the_domains_of_a_block_model_are_no_formulas(tmp_path, caplog):
    points = np.random.default_rng(0).uniform(-100, 0, (80, 3))
    table = dict(zip("xyz", points.T), grade=points[:, 1] / 10)
    table["rock"] = np.where(points[:, 0] < -50, "=1+1", "shale")
    data = api.Dataset.from_frame(table, "grade", z="z").with_domains(field="rock")
    model = api.block_model(data, api.InverseDistance(), block_size=(25, 25, 25))
    model.write(tmp_path / "blocks.csv")
    header, *rows = rows_of(tmp_path / "blocks.csv")
    columns = dict(zip(header, zip(*rows)))
    assert set(columns["domain"]) == {"'=1+1", "shale"} and "apostrophe" in caplog.text
    assert max(map(float, columns["estimate"])) < 0


def test_the_classes_that_the_command_writes_are_no_formulas(tmp_path, capsys):
    points = np.random.default_rng(0).uniform(0, 100, (60, 2))
    rows = [f"{x},{y},{'=1+1' if x < 50 else 'clay'}" for x, y in points]
    (tmp_path / "soils.csv").write_text("\n".join(["x,y,soil", *rows]))
    flags = ["--field", "soil", "--method", "classes", "--output", str(tmp_path / "out.csv")]
    assert main(["validate", str(tmp_path / "soils.csv"), *flags]) == 0
    header, *rows = rows_of(tmp_path / "out.csv")
    assert {row[header.index("observed")] for row in rows} == {"'=1+1", "clay"}
    assert not [cell for row in [header, *rows] for cell in row if cell.startswith("=")]
    assert "apostrophe" in capsys.readouterr().err


@pytest.mark.parametrize("lowest", [0.0, -997.9999, -998.0, -999.0, -1e6])
def test_gslib_trims_the_empty_blocks_and_no_others(lowest):
    file, cells = io.BytesIO(), np.array([[[lowest, np.nan, 5.0]]])
    write_gslib(file, "z", Grid(0, 0, 1, 1, 1, 3, Benches(0, 1, 1)), {"z": cells})
    title, _, _, *rows = file.getvalue().decode().splitlines()
    limit = np.float32(title.partition("tmin=")[2].partition(";")[0])
    # Its programs read single precision, and skip a value only if it is less than the limit.
    assert [np.float32(row) < limit for row in rows] == [False, True, False]
    assert lowest > -998 or limit == np.float32(-1e21)  # that of GSLIB's own parameter files

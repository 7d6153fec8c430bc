"""Workbooks give what the same table does as text. openpyxl writes them."""

import csv
import datetime

import numpy as np
import openpyxl
import pandas
import pyogrio
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

from jazida import api
from jazida.formats.tables.workbooks import read_workbook
from support.log import Recorder

HEADER = ["x", "y", "zinc"]
ROWS = [[1.5, 10, 0.125], [2, 20.5, 1200], [3, 5, 1.234], [4, 7, 8]]
LAYOUTS = {
    "plain": [HEADER, *ROWS],
    "a title": [["Survey"], [], HEADER, *ROWS],
    "a title in the last column": [[None, None, "Survey"], HEADER, *ROWS],
    "facts above": [["Origin:", 500, 200], ["Crew:", "A", "B"], HEADER, *ROWS],
    "units": [HEADER, ["m", "m", "ppm"], *ROWS],
    "years": [[*HEADER, 2023, 2024], *([*row, 1, 2] for row in ROWS)],
    "a note beside": [HEADER, [*ROWS[0], "check"], *ROWS[1:3], [*ROWS[3], None, "twice"]],
    "a note below": [HEADER, *ROWS, [], ["Source: the laboratory"]],
    "numbers as text": [HEADER, *([str(cell) for cell in row] for row in ROWS)],
    "away from the corner": [
        [],
        [None, "Survey"],
        *([None, None, *row] for row in [HEADER, *ROWS]),
    ],
}


def workbook(path, epoch=CALENDAR_WINDOWS_1900, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    book.epoch = epoch
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def samples(path, **settings):
    data = api.Dataset.read(path, "zinc", feedback=Recorder(), **settings)
    return np.c_[data.points, data.values].tolist()


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_gives_the_same_samples_in_a_workbook_and_as_text(tmp_path, layout):
    with (tmp_path / "survey.csv").open("w", newline="") as file:
        csv.writer(file).writerows(LAYOUTS[layout])
    assert samples(workbook(tmp_path / "survey.xlsx", a=LAYOUTS[layout])) == ROWS
    assert samples(tmp_path / "survey.csv") == ROWS


def test_an_open_document_sheet_with_a_title_and_units(tmp_path):
    rows = [HEADER, ["m", "m", "ppm"], *LAYOUTS["numbers as text"][1:]]
    frame = pandas.DataFrame(rows, columns=["Survey", "Field2", "Field3"])
    pyogrio.write_dataframe(frame, tmp_path / "survey.ods")
    assert samples(tmp_path / "survey.ods") == ROWS


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
def test_whatever_openpyxl_writes_comes_back(tmp_path, epoch):
    random = np.random.default_rng(0)
    moments = [
        datetime.datetime(1950, 1, 1, 0, 0, 1) + datetime.timedelta(minutes=int(each))
        for each in random.integers(0, 5e7, 200)
    ]
    table = {f"n{column}": random.normal(0, 1e4, 200).round(3).tolist() for column in range(30)}
    table |= {"moment": moments, "day": [each.date() for each in moments]}
    table["hour"] = [each.time() for each in moments]
    table["note"] = ["".join(random.choice(list('a<&"é\n 漢'), 6)).strip() for _ in moments]
    path = workbook(tmp_path / "all.xlsx", epoch, a=[list(table), *zip(*table.values())])
    assert {name: list(its) for name, its in read_workbook(path, None, Recorder()).items()} == table


def test_the_sheet_is_the_only_one_with_a_table_or_is_asked_for(tmp_path):
    path = workbook(tmp_path / "a.xlsx", notes=[["Read me"]], soil=[HEADER, *ROWS], empty=[])
    assert samples(path) == ROWS
    path = workbook(tmp_path / "b.xlsx", soil=[HEADER, *ROWS], rock=[HEADER, *ROWS[1:]])
    with pytest.raises(api.InputError, match=r"Set `layer`.*soil, rock"):
        samples(path)
    assert samples(path, layer="rock") == ROWS[1:]


def test_a_formula_without_its_result_is_warned_of(tmp_path):
    path, log = workbook(tmp_path / "a.xlsx", a=[HEADER, *ROWS, [9, 9, "=C2*2"]]), Recorder()
    assert len(api.Dataset.read(path, "zinc", feedback=log)) == 4
    assert "saved without their result" in log.warnings


def test_a_damaged_workbook_gives_samples_or_a_reason(tmp_path):
    random, outcomes = np.random.default_rng(1), set()
    whole = workbook(tmp_path / "a.xlsx", a=[HEADER, *ROWS]).read_bytes()
    for _ in range(300):
        content = np.frombuffer(whole, np.uint8).copy()
        content[random.integers(len(content))] = random.integers(256)
        (tmp_path / "a.xlsx").write_bytes(content.tobytes())
        try:
            outcomes.add(samples(tmp_path / "a.xlsx") == ROWS)
        except api.InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}

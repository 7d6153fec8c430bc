"""Text tables as people save them."""

import csv
import io

import numpy as np
import pytest

from jazida import api
from jazida.formats.tables.delimited import parse_delimited
from support.log import Recorder

PLAIN = "x,y,teor médio\n1.5,10,0.25\n2,20.5,1200\n3,5,7\n"


def brazilian(text):
    return text.replace(",", ";").replace(".", ",")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        (PLAIN.replace(",", "|").replace("\n", "\r"), "utf-16-le"),
        (brazilian(PLAIN).replace("\n", "\r\n"), "latin-1"),
        ("sep=;\n" + brazilian(PLAIN), "cp1252"),
        ("Survey of 2024, final;;\n\n" + brazilian(PLAIN) + ";;\n", "utf-8"),
        ("# from the laboratory\n" + PLAIN.replace("\n", "\nm,m,ppm\n", 1), "utf-8"),
        (PLAIN.replace("x,y", "Easting (m), NORTHING").replace("1200", '"1,200.0"'), "utf-8"),
        ('x  y "teor médio"\n 1.5 10 0.25\n2   20.5 1200\n3 5 7', "utf-8"),
        (PLAIN + "4,4\n", "utf-8"),
    ],
)
def test_they_all_give_the_same_samples(tmp_path, text, encoding):
    (tmp_path / "samples.csv").write_bytes(text.encode(encoding))
    data = api.Dataset.read(tmp_path / "samples.csv", "Teor Médio")
    assert np.c_[data.points, data.values].tolist() == [[1.5, 10, 0.25], [2, 20.5, 1200], [3, 5, 7]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "No row of the table has two numbers"),
        (PLAIN.partition("\n")[2], "has no header"),
        (PLAIN.replace("0.25", "0,25"), "Line 2 has 4 cells, and the header has 3"),
        (PLAIN.replace("x,y", "a,b"), "Set `x` and `y` to two of: a, b"),
        (PLAIN.replace("x,y", "x,x"), 'several columns named "x"'),
        (PLAIN + "Total,35.5,1207.25\n", 'not numbers, such as "total"'),
        (PLAIN.replace("teor", "zinc"), "Choose one of: x, y, zinc médio"),
    ],
)
def test_what_is_unclear_is_named(tmp_path, text, cause):
    (tmp_path / "samples.csv").write_text(text, encoding="utf-8")
    with pytest.raises(api.InputError, match=cause):
        api.Dataset.read(tmp_path / "samples.csv", "teor médio")


def test_whatever_pythons_csv_writes_comes_back():
    random = np.random.default_rng(0)
    for _ in range(300):
        notes = ["".join(random.choice(list('ab ,;"\té\n'), 6)).strip() for _ in range(8)]
        table = {name: [f"{each:.2f}" for each in random.normal(0, 99, 8)] for name in "xyz"} | {
            "note": notes
        }
        text = io.StringIO()
        csv.writer(text, delimiter=random.choice(list(",;\t|"))).writerows(
            [table, *zip(*table.values())]
        )
        assert {
            k: list(v) for k, v in parse_delimited(text.getvalue(), Recorder()).items()
        } == table


def test_any_bytes_give_samples_or_a_reason(tmp_path):
    random, outcomes = np.random.default_rng(1), set()
    for _ in range(400):
        content = np.frombuffer((PLAIN + PLAIN[16:]).encode(), np.uint8).copy()
        spots = random.integers(len(content), size=random.integers(1, 6))
        content[spots] = random.choice(list(b'\0\xff\n\r",;. -e1'), len(spots))
        (tmp_path / "samples.csv").write_bytes(content.tobytes())
        try:
            outcomes.add(type(api.Dataset.read(tmp_path / "samples.csv", "y", feedback=Recorder())))
        except api.InputError as error:
            outcomes.add(type(error))
    assert outcomes == {api.Dataset, api.InputError}

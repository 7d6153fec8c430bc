"""The made-up site of the tutorial is what its script makes, and shows what the tutorial says."""

import csv

import numpy as np
import pytest

from jazida import api
from support.data import ROOT


@pytest.fixture
def smelter(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return __import__("smelter")


def fitted(smelter, field):
    return api.fit(api.Dataset.read(smelter.FILE, field, crs="EPSG:32723"))


def test_the_file_is_what_the_script_makes(smelter):
    with smelter.FILE.open(newline="") as file:
        assert list(csv.reader(file)) == [list(map(str, row)) for row in smelter.rows()]


def test_lead_gives_a_strong_map_that_is_close_to_the_truth(smelter):
    lead = fitted(smelter, "lead")
    assert "a strong map" in str(lead.judge()) and not len(lead.suspects["row"])
    places = np.random.default_rng(0).uniform([300, 200], [2100, 1400], (500, 2))
    truth = smelter.true_lead(places)
    errors = lead.predict(places + np.array([smelter.EAST, smelter.NORTH]))["estimate"] - truth
    assert np.sqrt(np.mean(errors**2)) < truth.std() / 2  # the bound of "a strong map"


def test_the_only_suspect_cadmium_is_the_mistyped_one(smelter):
    (row,) = fitted(smelter, "cadmium").suspects["row"]
    assert smelter.rows()[row + 1][0] == smelter.MISTYPED

"""The made-up site of the tutorial shows what the tutorial says."""

import importlib

import numpy as np
import pytest

from jazida import api
from support.data import ROOT


@pytest.fixture
def smelter(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return importlib.import_module("made_up.smelter")


def fitted(field):
    samples = api.sample_files("smelter")["samples"]
    return api.fit(api.Dataset.read(samples, field, crs="EPSG:32723"))


def test_lead_gives_a_strong_map_that_is_close_to_the_truth(smelter):
    lead = fitted("lead")
    assert "a strong map" in str(lead.judge()) and not len(lead.suspects["row"])
    places = np.random.default_rng(0).uniform([300, 200], [2100, 1400], (500, 2))
    truth = smelter.true_lead(places)
    errors = lead.predict(places + smelter.ORIGIN)["estimate"] - truth
    assert np.sqrt(np.mean(errors**2)) < truth.std() / 2  # the bound of "a strong map"


def test_the_only_suspect_cadmium_is_the_mistyped_one(smelter):
    (row,) = fitted("cadmium").suspects["row"]
    assert smelter.rows()[row + 1][0] == smelter.MISTYPED

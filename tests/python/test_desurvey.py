"""From drill-hole tables to composites in space."""

import numpy as np
import pytest

from jazida import api
from jazida.workflows.data.fields import ranked_fields
from support.log import Recorder

COLLARS = {"BHID": ["A", "B"], "XCOLLAR": [0, 500], "YCOLLAR": [0, 0], "ZCOLLAR": [100, 103]}


def assays(hole, edges, grades, **more):
    edges = np.asarray(edges, float)
    return {"BHID": [hole] * len(grades), "FROM": edges[:-1], "TO": edges[1:], "CU": grades, **more}


def test_a_quarter_circle_is_followed_exactly_and_then_the_hole_runs_straight():
    radius = 200 / np.pi
    survey = {"BHID": ["A", "A"], "AT": [0, 100], "AZ": [90, 90], "DIP": [90, 0]}
    found = api.desurvey(COLLARS, survey, assays("A", [0, 120], [1]), "CU", length=10).composites
    depths = np.arange(5, 120, 10)
    turned = np.minimum(depths, 100) / radius
    np.testing.assert_allclose(
        found["x"], radius * (1 - np.cos(turned)) + np.maximum(depths - 100, 0)
    )
    np.testing.assert_allclose(found["z"], 100 - radius * np.sin(turned))


@pytest.mark.parametrize("seed", range(15))
def test_metal_is_kept_and_no_composite_crosses_a_rock_or_a_bench(seed):
    random = np.random.default_rng(seed)
    edges = np.cumsum(random.uniform(0.3, 4, 41)).round(2)
    copper, zinc = np.where(random.random((2, 40)) < 0.3, np.nan, random.lognormal(size=(2, 40)))
    rocks = np.array(list("abc"))[np.cumsum(random.random(40) < 0.15) % 3]
    survey = {
        "BHID": ["A"] * 4,
        "AT": [0, 30, 60, 90],
        "AZ": random.uniform(0, 40, 4),
        "DIP": [50, 35, 5, -20],
    }
    table = assays("A", edges, copper, ZN=zinc, rock=rocks)
    table = {
        name: np.asarray(cells)[np.random.default_rng(0).permutation(40)]
        for name, cells in table.items()
    }
    size = {"bench_height": 5} if seed % 2 else {"length": 3}
    found = api.desurvey(COLLARS, survey, table, ["CU", "ZN"], rock_field="rock", **size)
    made = found.composites
    for name, grades in (("CU", copper), ("ZN", zinc)):
        assert np.nansum(made[name] * made[f"{name}_length"]) == pytest.approx(
            np.nansum(grades * np.diff(edges))
        )
    for top, bottom, rock in zip(made["from"], made["to"], made["rock"]):
        assert set(rocks[(edges[1:] > top + 1e-6) & (edges[:-1] < bottom - 1e-6)]) == {rock}
    if seed % 2:
        fine = api.desurvey(
            COLLARS, survey, assays("A", [0, edges[-1]], [1]), "CU", length=0.05
        ).composites
        for top, bottom in zip(made["from"], made["to"]):
            within = (fine["from"] >= top) & (fine["to"] <= bottom)
            assert len(set(fine["z"][within] // 5)) <= 1


def test_blanks_are_unsampled_unless_they_are_called_zero_and_the_length_is_the_commonest():
    table = assays("A", [0, 2, 4, 5, 6], [1, 1, None, 6])
    found = api.desurvey(COLLARS, None, table, "CU")
    assert found.length == 2 and found.composites["CU"].tolist() == [1, 1, 6]
    zeros = api.desurvey(COLLARS, None, table, "CU", length=2, blanks_are_zero=True)
    assert zeros.composites["CU"].tolist() == [1, 1, 3]


@pytest.mark.parametrize("down", [1, -1])
@pytest.mark.parametrize(
    "names",
    [
        "HoleID East North RL Depth Azimuth Dip From To",
        "hole_ID x y Elevation depth azimuth dip depth_from depth_to",
        "Furo Leste Norte Cota Prof_m Azimute Inclinação De Até",
        "DDH Easting_m Northing_m Collar_RL Distance BRG Incl SampFrom SampTo",
    ],
)
def test_columns_and_the_sign_of_dip_are_found_and_a_hole_may_go_up(names, down):
    hole, x, y, z, depth, azimuth, dip, top, bottom = names.split()
    collars, log = {z: [50] * 3, y: [7] * 3, x: [1, 2, 3], hole: ["a", "b", 3.0]}, Recorder()
    survey = {
        hole: ["A", "B ", "3"],
        dip: down * np.array([90, 30, -30]),
        azimuth: [None, 0, 0],
        depth: [0] * 3,
    }
    table = {hole: ["a", "b", 3], bottom: [20] * 3, top: [0] * 3, "au": [1, 2, 3]}
    found = api.desurvey(collars, survey, table, "au", feedback=log)
    np.testing.assert_allclose(found.composites["z"], [40, 45, 55])
    assert found.composites["x"].tolist() == [1, 2, 3] and not len(found.flaws["kind"])
    assert f'"{azimuth}"' in log.log and "go up: 1" in log.log


def test_every_flaw_is_listed_and_warned_of():
    collars = {
        "BHID": list("AABCD"),
        "X": [0, 9, 5, None, 7],
        "Y": [0] * 5,
        "Z": [0] * 5,
        "AZ": [90] * 5,
        "DIP": [0] * 5,
    }
    survey = {
        "BHID": list("AAAAE"),
        "AT": [0, 0, 10, 20, 0],
        "AZ": [0, 5, 180, 0, 0],
        "DIP": [60, 60, 60, 999, 60],
    }
    rows = [
        ("A", 0, 2),
        ("A", 0, 2),
        ("A", 1, 3),
        ("A", 5, 6),
        ("A", 9, 8),
        ("B", 0, 2),
        ("F", 0, 2),
    ]
    table, log = dict(zip(["BHID", "FROM", "TO"], zip(*rows)), CU=[1] * 7), Recorder()
    found = api.desurvey(collars, survey, table, "CU", feedback=log)
    flaws = {f"{hole}: {kind}" for hole, kind in zip(found.flaws["hole"], found.flaws["kind"])}
    of_a = "repeated collar, repeated survey, bad survey, dogleg"
    of_a += ", repeated interval, bad interval, gap, overlap"
    others = "B: no survey, C: bad collar, D: no survey, D: no intervals"
    others += ", E: survey without collar, F: no collar"
    assert flaws == {*(f"A: {kind}" for kind in of_a.split(", ")), *others.split(", ")}
    assert log.warnings.count("such as in") == 13
    assert found.composites["x"][-1] == pytest.approx(6)  # as its collar points


def test_an_unknown_column_is_asked_for_and_can_be_named():
    table = {"BHID": ["A"], "alpha": [0], "TO": [2], "CU": [1]}
    with pytest.raises(api.InputError, match=r"from.*alpha"):
        api.desurvey(COLLARS, None, table, "CU")
    assert api.desurvey(COLLARS, None, table, "CU", columns={"from": "alpha"}).composites["z"] == [
        99
    ]
    with pytest.raises(api.InputError, match="name their holes alike"):
        api.desurvey(COLLARS, None, assays("Z", [0, 1], [1]), "CU")


def test_a_missing_column_is_named_as_pythons_argument():
    collars = {"hole": ["a"], "x": [0], "y": [0], "z": [0]}
    with pytest.raises(api.InputError, match=r"`intervals` is `columns\['hole'\]`"):
        api.desurvey(collars, None, {"from": [0], "to": [1], "cu": [1]}, "cu")


def test_a_dialog_starts_on_the_grade_of_composites():
    names = ["from", "to", "length", "x", "y", "z", "cu", "cu_length"]
    assert ranked_fields({"hole": False} | dict.fromkeys(names, True))[0] == "cu"

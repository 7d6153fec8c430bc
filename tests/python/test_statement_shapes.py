"""Statements of veins, fans and odd drill patterns, and what their pages and warnings say."""

import re
from html import unescape

import numpy as np
import pytest

from jazida import api
from support.deposit import EAST, NORTH
from support.drill_tables import DENSITY, UTM, collars, intervals, samples, statement, totals
from support.log import Recorder
from support.pages import page_without_plots


def bed(x, y):
    return [(0, 9, 0.02, "waste"), (9, 21, 2, "ore"), (21, 30, 0.02, "waste")]


def by_rock(holes, assays, surveys=None, **settings):
    data = samples(holes, assays, surveys=surveys, rock_field="rock", **settings)
    return data.with_domains(field="rock", feedback=Recorder())


def through_a_vein(rows, pierce):
    """Desurvey holes of (x, y, dip, length) that head east. `pierce` gives the vein's depths."""
    x, y, dips, lengths = np.transpose(rows)
    names = [f"H{n}" for n in range(len(x))]
    holes = {"hole": names, "x": EAST + x, "y": NORTH + y, "z": 0 * x + 100}
    layers = iter(
        [(0, top, 0.02, "waste"), (top, bottom, 2, "ore"), (bottom, length, 0.02, "waste")]
        for (top, bottom), length in zip(map(pierce, x, np.radians(dips)), lengths)
    )
    surveys = {"hole": names, "depth": 0 * x, "azimuth": 0 * x + 90, "dip": dips}
    assays = intervals(holes, lambda x, y: next(layers))
    return by_rock(holes, assays, surveys, dips="positive_down")


def text_of(found):
    return unescape(re.sub(r"\s*(<[^>]+>\s*)+", " ", page_without_plots(found)))


def headline(found):
    return unescape(re.search(r'class="verdict">(.*?)</p>', page_without_plots(found))[1])


def test_barren_ground_beyond_the_last_blocks_does_not_widen_a_vein():
    dips = np.array([-40, -20, 0, 20, 40])
    rows = [(0, y, dip, 55 / np.cos(np.radians(dip))) for y in range(0, 101, 25) for dip in dips]
    data, log = through_a_vein(rows, lambda x, dip: np.array([37, 43]) / np.cos(dip)), Recorder()
    found = statement(data, [0.5], block_size=None, feedback=log)
    right = 6 * 100 * 80 * np.tan(np.radians(40)) * DENSITY
    assert totals(found, 0.5)[0] == pytest.approx(right, 0.1)
    assert "if each took its nearest sample" in found.blocks.verdict
    assert "by the nearest sample" not in log.warnings and "bays" not in log.warnings


@pytest.mark.parametrize("size", [None, (20, 20, 10), (15, 15, 5)])
def test_a_steep_thin_vein_between_inclined_holes(size):
    def pierce(x, dip):  # the vein is 2 wide, and its middle is at x = 100 − 0.364 depth
        return (np.array([99, 101]) - x) / (np.cos(dip) + 0.364 * np.sin(dip))

    rows = [
        (x, y, 55, far) for y in range(0, 161, 40) for x, far in ((75, 50), (45, 80), (15, 110))
    ]
    height = 60 / (1 / np.tan(np.radians(55)) + 0.364)
    found = statement(through_a_vein(rows, pierce), [0.5], block_size=size)
    assert totals(found, 0.5)[0] == pytest.approx(2 * 160 * height * DENSITY, 0.1)


def test_the_warning_of_bays_names_the_setting_that_leaves_them_out():
    holes = collars(7, 50)
    kept = (holes["x"] <= EAST + 50) | (holes["y"] <= NORTH + 50)
    holes = {name: np.array(cells)[kept] for name, cells in holes.items()}
    data, log = by_rock(holes, intervals(holes, bed)), Recorder()
    stated, right = totals(statement(data, [0.5], feedback=log), 0.5)[0], 550 * 50 * 12 * DENSITY
    share, edge = re.search(r"(\d+)% of the classified ore.*edge` of (\d+)", log.warnings).groups()
    log = Recorder()
    mended = statement(data, [0.5], clip="concave_hull", concave_edge=float(edge), feedback=log)
    assert totals(mended, 0.5)[0] == pytest.approx(right, 0.1) and "bays" not in log.warnings
    assert int(share) / 100 == pytest.approx(1 - right / stated, abs=0.05)


@pytest.mark.parametrize("seed", range(2))
def test_grades_without_continuity_are_only_inferred(seed):
    holes = collars(5, 50)
    found = statement(by_rock(holes, intervals(holes, bed, seed, 0.15)), model=None)
    assert set(found.columns()["class"]) == {"Inferred"}
    assert '"ore": The variogram shows hardly any continuity' in text_of(found)


def test_the_page_says_how_the_tables_were_read_and_what_the_caps_took():
    holes = collars()
    assays = intervals(holes, bed, scatter=0)
    rocks = {name: cells for name, cells in assays.items() if name != "au"}
    grades = np.where(assays["rock"] == "ore", "2", "<0.02").astype(object)
    grades[[3, 4, 0]] = "10", "6", "-99"
    settings = {"below_limit": "half", "no_data": -99, "depth_unit": "feet", "lithology": rocks}
    found = api.desurvey(holes, None, assays | {"au": grades}, "au", crs=UTM, **settings)
    data = api.Dataset.from_frame(found.composites, "au", z=True, crs=UTM, cap=8)
    text = text_of(statement(data.with_domains(field="rock"), domain_caps={"ore": 5}))
    for words in (
        "Composite length 0.9144",
        "Depths in the tables Converted between feet and metres: multiplied by 0.3048",
        "Lithology table It gave the rock",
        "detection limit Set to half",
        "Code for no assay -99",
        f"Samples cut: 2 of 159. That takes {6 / (62 * 2 + 16 + 95 * 0.01):.1%} off",
    ):
        assert words in text


def test_core_outside_the_blocks_is_not_said_to_take_their_grades():
    holes, outside, between = collars(), Recorder(), Recorder()
    holes["depth"] = np.full(16, 30.0)
    statement(samples(holes, intervals(holes, lambda x, y: bed(x, y)[1:2])), feedback=outside)
    statement(samples(holes, intervals(holes, lambda x, y: bed(x, y)[::2])), feedback=between)
    assert "60% of the core has no assay. It lies outside the blocks" in outside.warnings
    assert "40% of the core has no assay, and the grades around it are spread" in between.warnings


@pytest.mark.parametrize("size", [(20, 20, 10), (20, 20, 15)])
def test_centres_that_miss_or_meet_a_thin_bed_bring_no_warning_of_bias(size):
    holes, log = collars(), Recorder()
    assays = intervals(holes, lambda x, y: [(0, 12, 0.02, ""), (12, 18, 2, ""), (18, 30, 0.02, "")])
    model = statement(
        samples(holes, assays), block_size=size, sub_points=(1, 1, 10), feedback=log
    ).blocks
    assert model.numbers()["MEAN"] == pytest.approx(0.416, 0.05) and model.verdict
    assert "by the nearest sample" not in log.warnings


def test_an_impossible_density_is_in_the_headline():
    holes = collars()
    data = samples(holes, intervals(holes, bed), crs="EPSG:2263")
    assert "2.5 is taken as 88.3 tonnes per cubic metre" in headline(statement(data))
    assert headline(statement(data, density_unit="per_cubic_metre")).startswith("Measured")


def test_a_constant_domain_is_called_so_and_waste_does_not_lead_the_page():
    holes, log = collars(), Recorder()
    assays = intervals(holes, bed)
    assays["au"][assays["rock"] == "waste"] = 0.01
    data = by_rock(holes, assays, length=0.7 * 3)
    found = statement(data, [0, 0.5], None, max_value=1.5, feedback=log)
    assert '"waste": All the values are equal' in log.warnings and "drift" not in log.warnings
    assert "1e-30" not in re.sub(
        "<details>.*?</details>", "", page_without_plots(found), flags=re.S
    )
    assert "at a cutoff of 0.5" in headline(found)
    assert np.nanmax(found.blocks.estimates) == pytest.approx(1.5)


def test_an_empty_rock_column_is_reported():
    holes, log = collars(), Recorder()
    data = samples(holes, intervals(holes, lambda x, y: [(0, 9, 2, "")]), log, rock_field="rock")
    assert 'The rock column "rock" is empty' in log.warnings
    with pytest.raises(api.InputError, match="names no domains"):
        data.with_domains(field="rock")


@pytest.mark.parametrize(("inner", "outer", "side"), [(0.1, 2, "above"), (2, 0.1, "below")])
def test_the_warning_of_bias_says_which_way_the_blocks_are_off(inner, outer, side):
    # The inner holes are a quarter of the samples, but nearest to four ninths of the ground.
    def layers(x, y):
        return [(0, 12, inner if 0 < x < 180 and 0 < y < 180 else outer, "")]

    holes, log = collars(), Recorder()
    found = statement(samples(holes, intervals(holes, layers)), model="nugget(1)", feedback=log)
    assert "if each took its nearest sample" in found.blocks.verdict
    assert f"well {side} that by the nearest sample" in log.warnings

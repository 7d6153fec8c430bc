"""Desurveying reads units, gaps, lithology, codes and headers as their authors meant them."""

import numpy as np
import pytest

from jazida import api
from support.log import Recorder

COLLARS = {"hole": ["A", "B"], "x": [0, 50], "y": [0, 0], "z": [100, 100]}
IN_METRES, IN_FEET = "EPSG:32723", "EPSG:2223"


def table(*rows, names="hole from to cu"):
    return dict(zip(names.split(), zip(*rows)))


@pytest.mark.parametrize(
    ("names", "crs", "unit", "factor"),
    [
        ("From_ft To_ft", IN_METRES, "detect", 0.3048),
        ("from(feet) to(feet)", IN_METRES, "detect", 0.3048),
        ("From_m To_m", IN_FEET, "detect", 1 / 0.3048),
        ("From_ft To_ft", IN_FEET, "detect", 1),
        ("From_ft To_ft", IN_METRES, "as_coordinates", 1),
        ("from to", IN_METRES, "feet", 0.3048),
        ("from to", None, "feet", 0.3048),
    ],
)
def test_depths_are_brought_to_the_unit_of_the_coordinates(names, crs, unit, factor):
    radius = 200 / np.pi  # of a quarter circle that is 100 long
    survey = table(("A", 0, 90, 90), ("A", 100, 90, 0), names="hole depth azimuth dip")
    assays = table(("A", 0, 200, 1), names=f"hole {names} cu")
    found = api.desurvey(COLLARS, survey, assays, "cu", crs=crs, depth_unit=unit).composites
    assert [found["x"][0], 100 - found["z"][0]] == pytest.approx([factor * radius] * 2, 1e-4)


def test_depths_in_feet_without_a_crs_are_kept_with_a_warning():
    log, assays = Recorder(), table(("A", 0, 10, 1), names="hole From_ft To_ft cu")
    assert api.desurvey(COLLARS, None, assays, "cu", feedback=log).composites["z"] == [95]
    assert "`depth_unit`" in log.warnings


def test_gaps_as_zero_reach_from_the_collar_to_the_end_and_fill_holes_without_rows():
    collars, assays = COLLARS | {"depth": [10, 4]}, table(("A", 2, 4, 5), ("A", 6, 8, None))
    found = api.desurvey(collars, None, assays, "cu", gaps_are_zero=True).composites
    assert list(zip(found["hole"], found["from"], found["cu"], found["zeros"])) == [
        *(("A", 0, 0, 2), ("A", 2, 5, 0), ("A", 4, 0, 2), ("A", 8, 0, 2)),
        *(("B", 0, 0, 2), ("B", 2, 0, 2)),
    ]


def test_composites_carry_their_holes_ends_and_what_was_not_assayed():
    log, assays = Recorder(), table(("A", 2, 4, 5), ("A", 6, 8, None))
    found = api.desurvey(COLLARS | {"depth": [10, 4]}, None, assays, "cu", feedback=log).composites
    names = "start_z", "end_z", "hole_depth", "unassayed", "left_out"
    assert [found[name].item() for name in names] == [100, 90, 10, 8, 4]
    assert "71% of the core has no row" in log.warnings and "`gaps_are_zero`" in log.warnings
    assert "14% of the core is blank" in log.warnings and "`blanks_are_zero`" in log.warnings


def test_a_made_up_last_survey_depth_is_not_filled_with_zeros():
    survey = table(("A", 0, 0, 90), ("A", 12, 0, 90), ("A", 9999, 0, 90), names="hole at az dip")
    found = api.desurvey(COLLARS, survey, table(("A", 0, 10, 1)), "cu", gaps_are_zero=True)
    assert found.composites["to"].max() == 12


def test_a_lithology_table_cuts_the_assays_at_its_own_depths():
    rocks = table(
        *(("a", 0, 9, "schist"), ("A", 3, 3.5, "vein"), ("A", 8, 7, "junk"), ("Z", 0, 1, "sand")),
        names="HoleID Lith_From Lith_To Lith_Code",
    )
    assays = table(("A", 0, 4, 1), ("A", 4, 10, 3), ("B", 0, 4, 2))
    found = api.desurvey(COLLARS, None, assays, "cu", lithology=rocks, length=10)
    made = found.composites
    assert list(zip(made["Lith_Code"], made["from"], made["to"], made["cu"].round(6))) == [
        *(("schist", 0, 3, 1), ("vein", 3, 3.5, 1), ("schist", 3.5, 9, round(15.5 / 5.5, 6))),
        *(("", 9, 10, 3), ("", 0, 4, 2)),
    ]
    assert {kind for kind in found.flaws["kind"] if "lithology" in kind} == {
        *("lithology overlap", "bad lithology", "lithology without collar", "no lithology")
    }


@pytest.mark.parametrize(
    ("rocks", "settings", "message"),
    [
        (table(("Z", 0, 1, "a"), names="hole from to rock"), {}, "name their holes alike"),
        (table(("A", 0, 1, "a", "b"), names="hole from to p q"), {}, "`rock_field`.*p, q"),
        (table(("A", 0, 1, "a"), names="hole from to rock"), {"rock_field": "cu"}, "no column"),
    ],
)
def test_a_lithology_table_that_can_not_be_joined_is_refused(rocks, settings, message):
    with pytest.raises(api.InputError, match=message):
        api.desurvey(COLLARS, None, table(("A", 0, 1, 1)), "cu", lithology=rocks, **settings)


@pytest.mark.parametrize("code", [-1, -5, -9, -0.01])
def test_a_negative_code_is_warned_of_before_it_is_averaged_away(code):
    assays, log = table(("A", 0, 1, 2), ("A", 1, 2, code)), Recorder()
    api.desurvey(COLLARS, None, assays, "cu", length=2, feedback=log)
    assert f"such as {code}" in log.warnings and "`no_data`" in log.warnings
    assert api.desurvey(COLLARS, None, assays, "cu", length=2, no_data=code).composites["cu"] == [2]


def test_dips_of_both_signs_are_warned_of_and_can_all_be_taken_down():
    survey = table(("A", 0, 0, 90.000002), ("B", 0, 0, -30), names="hole depth azimuth dip")
    assays, log = table(("A", 0, 4, 1), ("B", 0, 4, 1)), Recorder()
    assert not len(api.desurvey(COLLARS, survey, assays, "cu", feedback=log).flaws["kind"])
    assert "1 of 2 holes go upwards" in log.warnings and "`dips`" in log.warnings
    found = api.desurvey(COLLARS, survey, assays, "cu", dips="always_down").composites
    assert found["z"] == pytest.approx([98, 99])


@pytest.mark.parametrize(
    "names",
    [
        "Hole E N RL Depth Azi Dip From To",
        "Hole MGA94_E MGA94_N MGA94_RL Depth Azi Dip Interval_From Interval_To",
        "Hole X_UTM Y_UTM Z_UTM Depth Azi Dip StartDepth EndDepth",
        "Hole E_Local N_Local Elev Depth Azi Dip Core_From Core_To",
        "Sondaje Este Norte Cota Profundidad Azimut Inclinación Desde Hasta",
        "Taladro Coord_Este Coord_Norte Elevación Distancia Acimut Buzamiento Desde_m Hasta_m",
    ],
)
def test_ordinary_headers_are_found(names):
    hole, x, y, z, depth, azimuth, dip, top, bottom = names.split()
    found = api.desurvey(
        {z: [30], y: [20], x: [10], hole: ["A"]},
        {dip: [-30], azimuth: [90], depth: [0], hole: ["A"]},
        {"Au_tot": [7], bottom: [6], top: [2], hole: ["A"]},
        "Au_tot",
    ).composites
    assert [found[axis].item() for axis in "xyz"] == pytest.approx([10 + 12**0.5, 20, 28])

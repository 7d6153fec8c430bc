"""A statement's classes claim no more than the drilling shows, and its page can be audited."""

import re
from html import unescape

import numpy as np
import pytest

from jazida import api
from support import deposit
from support.deposit import EAST, NORTH
from support.drill_tables import DENSITY, UTM, collars, intervals, samples, statement, totals
from support.geotiff import write_geotiff
from support.log import Recorder
from support.pages import page_without_plots, table_under

AREA, HOLES = 180**2, collars()
EVEN = intervals(HOLES, lambda x, y: [(0, 24, 2, "")])


def continuous(spacing):
    """Return samples of a deposit whose grades carry much farther than its holes are apart."""
    points, holes = deposit.holes(6, 8, spacing, lean=0)
    trend = np.sin((points[:, 0] - EAST) / spacing / 2) + (points[:, 1] - NORTH) / spacing / 4
    return api.Dataset(points, 5 + trend, holes=holes, crs=UTM)


@pytest.mark.parametrize(
    ("spacing", "best"),
    [(25, "MEASURED"), (65, "INDICATED"), (180, "INFERRED"), (2000, "UNCLASSIFIED")],
)
def test_however_long_the_range_wide_drilling_earns_a_lower_class(spacing, best):
    log, model = Recorder(), f"nugget(0.001) + spherical(1, {20 * spacing})"
    assert api.classify(continuous(spacing), model=model, feedback=log).numbers()[best] > 0.85
    assert ("no resource" in log.warnings) == (best == "UNCLASSIFIED")


def test_what_is_no_better_than_the_mean_is_only_inferred_unless_limits_are_set():
    data, log = (
        samples(collars(6, 25), intervals(collars(6, 25), lambda x, y: [(0, 24, 2, "")])),
        Recorder(),
    )
    model = "nugget(0.003) + spherical(0.001, 300)"
    found = api.classify(data, model=model)
    assert found.numbers()["INFERRED"] == 1 and "no better than by the mean" in found.reasons[1]
    given = api.classify(data, model=model, limits=(50, 60, 70), feedback=log)
    assert given.numbers()["MEASURED"] == 1 and "claim too much" in log.warnings


@pytest.mark.parametrize(
    ("unit", "metal"),
    [
        ("%", 0.01),
        ("grams_per_tonne", 0.0321507),
        ("ppm", 1e-6),
        ("per_cent_in_pounds", 22.0462),
        ("grams_per_tonne_in_kilograms", 0.001),
        ("ounces_per_short_ton", 1.10231),
    ],
)
def test_the_metal_of_a_tonne_at_a_grade_of_one(unit, metal):
    data = api.Dataset([[0, 0], [1, 0], [0, 1], [1, 1]], [1, 1, 1, 1], crs=UTM)
    found = api.grade_tonnage(data, 0, density=2, grade_unit=unit).columns()
    assert (found["metal"], found["grade"]) == pytest.approx((2 * metal, 1), 1e-5)


def test_a_unit_of_metal_without_a_density_is_warned_of():
    log = Recorder()
    statement(samples(HOLES, EVEN), density=1, grade_unit="per_cent", feedback=log)
    assert "no density was given" in log.warnings


def test_the_page_states_every_input_and_one_grade_for_each_class(tmp_path):
    surface = np.full((40, 40), 296.0)
    found = statement(
        samples(HOLES, EVEN),
        density=3.1416,
        grade_unit="per_cent",
        max_distance=77,
        topography=write_geotiff(tmp_path / "lidar.tif", surface, NORTH / 20),
        mining=api.Mining(61.5, 0.83, 17.25, 2.4, 1.5, 0.035, 0.125, 0.2),
    )
    page = page_without_plots(found)
    rows = dict(re.findall(r"<tr><th>([^<]*)</th><td[^>]*>([^<]*)</td></tr>", page))
    expected = {"Density": "3.1416", "Topography": "lidar", "CRS": UTM, "Price": "61.5"}
    expected |= {"Greatest distance to a sample": "77", "Recovery": "83%", "Fixed cost": "17.25"}
    expected |= {"Mining cost": "2.4", "Stripping ratio": "1.5", "Ore loss": "3.5%"}
    expected |= {"Dilution": "12.5%, at a grade of 0.2", "Block size": "20 × 20 × 4"}
    assert all(text in rows[label] for label, text in expected.items()), rows
    table, errors = table_under(page, "By class"), table_under(page, "The error of the mean")
    assert errors["Mean (%)"] == table["Mean grade (%)"][::2]
    tonnes = AREA * 20 * 3.1416
    assert totals(found) == pytest.approx((tonnes, 0.02 * tonnes), 0.01)
    assert all(each == float(f"{each:.3g}") for each in table["Tonnage (t)"] + table["Metal (t)"])


@pytest.mark.parametrize("as_zero", [False, True])
def test_the_top_of_the_page_has_the_unassayed_share_and_the_totals_both_ways(as_zero):
    assays = intervals(HOLES, lambda x, y: [(0, 6, 4, ""), (18, 24, 4, "")])
    found = statement(samples(HOLES, assays, gaps_are_zero=as_zero), (-1,), grade_unit="%")
    top = unescape(page_without_plots(found).partition("<h2>")[0]).replace("\N{NO-BREAK SPACE}", "")
    assert "50% of the core was never assayed" in top
    stated, other = (
        float(re.search(rf"{lead}.+?holds (\d+) t", top)[1]) for lead in ("as stated", "With that")
    )
    metals = [AREA * length * DENSITY * 0.04 for length in (24, 12)]
    assert [stated, other] == pytest.approx(metals[::-1] if as_zero else metals, 0.03)

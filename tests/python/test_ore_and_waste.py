"""Ore is told from waste by lengths, contacts, shells and thickness, and keeps its metal."""

import numpy as np
import pytest

from jazida import api
from jazida.core.variogram.barren import with_barren_values_level
from support.drill_tables import DENSITY, UTM, collars, intervals, samples, statement, totals
from support.lenses import Lens
from support.log import Recorder
from support.textbook import cell_centres

AREA, HOLES = 180**2, collars()


def vein(thickness, tilt=0.0, waste=0.1, name="wall"):
    """Return the layers of 30 m of waste, with a vein of grade 12 in it."""

    def layers(x, y):
        top = round(10.3 + tilt * (x + y / 2), 2)
        bottom = top + thickness
        return [(0, top, waste, name), (top, bottom, 12, "vein"), (bottom, 30, waste, name)]

    return layers


def by_rock(layers):
    data = samples(HOLES, intervals(HOLES, layers), rock_field="rock")
    return data.with_domains(field="rock", feedback=Recorder())


@pytest.mark.parametrize(("thickness", "tilt"), [(0.4, 0), (0.7, 0.03), (5, 0.02)])
def test_a_vein_keeps_its_tonnage_and_its_metal_in_blocks_that_are_thicker(thickness, tilt):
    found, tonnes = statement(by_rock(vein(thickness, tilt)), (0, 1)), AREA * DENSITY
    assert totals(found, 1) == pytest.approx(np.array([1, 12]) * tonnes * thickness, 0.06)
    metal = tonnes * (12 * thickness + 0.1 * (30 - thickness))
    assert totals(found) == pytest.approx((30 * tonnes, metal), 0.06)
    in_raster = np.nansum(found.blocks.estimates) * 20 * 20 * 4 * DENSITY
    assert in_raster == pytest.approx(metal, 0.06)


def test_whole_blocks_dilute_a_vein():
    found = statement(by_rock(vein(1)), (1,), selection="whole_blocks")
    assert totals(found, 1) == pytest.approx(AREA * DENSITY * np.array([4, 12.3]), 0.03)


def test_a_short_composite_counts_by_its_length_without_domains_too():
    data = samples(HOLES, intervals(HOLES, vein(0.4)), rock_field="rock")
    tonnage, metal = totals(statement(data, block_size=(20, 20, 3)))
    assert metal / tonnage == pytest.approx((12 * 0.4 + 0.1 * 29.6) / 30, 0.05)


def test_thin_rich_intercepts_of_a_domain_count_by_their_length():
    def layers(x, y):
        thickness, grade = (0.5, 20) if (x + y) % 120 else (2.5, 4)
        return [
            (0, 9, 0, "wall"),
            (9, 9 + thickness, grade, "vein"),
            (9 + thickness, 21, 0, "wall"),
        ]

    found = totals(statement(by_rock(layers), model=None), domain="vein")
    assert found == pytest.approx(AREA * DENSITY * np.array([1.5, 10]), 0.05)


def test_a_zone_that_is_blank_in_the_waste_does_not_fill_it():
    found = statement(by_rock(vein(6, name="")), (1,))
    assert totals(found, 1)[0] == pytest.approx(AREA * 6 * DENSITY, 0.02)


def test_a_shell_finds_the_ore_without_a_rock_code():
    data = samples(HOLES, intervals(HOLES, lambda x, y: [(0, 9, 0.1, ""), (9, 15, 6, "")]))
    found = statement(data, shell_cutoff=1, density={"ore": 4, "waste": 2})
    assert totals(found, domain="ore") == pytest.approx((AREA * 6 * 4, AREA * 6 * 4 * 6), 0.02)
    assert totals(found, domain="waste")[0] == pytest.approx(AREA * 9 * 2, 0.02)


def test_density_and_cap_go_by_domain_and_others_keep_the_general_ones():
    found = statement(by_rock(vein(6)), domain_densities="Vein = 3,5", domain_caps={"vein": 5})
    assert totals(found, domain="vein") == pytest.approx(AREA * 6 * 3.5 * np.array([1, 5]), 0.02)
    assert totals(found, domain="wall") == pytest.approx(
        AREA * 24 * DENSITY * np.array([1, 0.1]), 0.02
    )


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"domain_caps": "lode = 3"}, 'no domain. Use any of: "vein", "wall"'),
        ({"domain_caps": "vein 3"}, "each with a number above 0"),
        ({"domain_densities": "vein = -3"}, "each with a number above 0"),
        ({"density": {"vein": 3}}, 'none for "wall"'),
        ({"shell_cutoff": 1}, "not both"),
    ],
)
def test_settings_that_do_not_fit_the_domains_are_refused(settings, message):
    with pytest.raises(api.InputError, match=message):
        statement(by_rock(vein(6)), **settings)


def test_a_shell_with_nothing_outside_it_is_refused():
    with pytest.raises(api.InputError, match="a shell needs 3 on each side"):
        statement(samples(HOLES, intervals(HOLES, vein(6))), shell_cutoff=0.01)


def test_gaps_as_zero_keep_the_metal_of_core_that_was_assayed_only_in_the_ore():
    assays = intervals(HOLES, lambda x, y: [(6, 9, 4, ""), (24, 27, 4, "")])
    data = samples(HOLES | {"depth": [36] * 16}, assays, gaps_are_zero=True)
    assert totals(statement(data)) == pytest.approx(AREA * DENSITY * np.array([36, 6 * 4]), 0.05)


def test_on_a_map_the_grade_is_the_kriged_accumulation_over_the_kriged_thickness():
    points = cell_centres(0, 0, 400, 400, 50)
    thickness = np.random.default_rng(0).uniform(0.3, 3, len(points))
    frame = {"x": points[:, 0], "y": points[:, 1], "au": 6 / thickness, "thickness": thickness}
    data, log = api.Dataset.from_frame(frame, "au", crs=UTM), Recorder()
    given = {"model": "nugget(2) + spherical(8, 150)", "block_size": 25}
    found = statement(data, thickness_field="thickness", **given)
    assert totals(found)[1] == pytest.approx(350**2 * DENSITY * 6, 1e-6)
    assert totals(found)[0] == pytest.approx(350**2 * DENSITY * thickness.mean(), 0.05)
    statement(data, feedback=log, **given)
    assert "`thickness_field`" in log.warnings and '"thickness"' in log.warnings


@pytest.fixture(scope="module")
def lens():
    found = Lens(1)
    holes, assays = found.tables(spacing=80, infill=False)
    return found, holes, assays | {"au": assays["cu"]}


def test_scatter_in_barren_assays_does_not_become_the_ores_nugget(lens):
    _, holes, assays = lens
    level = assays | {"au": np.where(assays["rock"] == "ore", assays["au"], 0.03)}
    models = [api.block_model(samples(holes, each)).model for each in (assays, level)]
    assert models[0].nugget / models[0].sill < models[1].nugget / models[1].sill + 0.05


def test_a_lens_at_wide_spacing_is_not_measured(lens):
    assert not api.classify(samples(*lens[1:])).numbers()["MEASURED"]


def test_a_shell_finds_the_tonnage_and_the_metal_of_a_well_drilled_lens():
    # At wider spacing one lens is too poorly sampled. `benchmarks/lenses.py` has the mean of eight.
    lens, sides = Lens(1), np.array([25, 25, 10])
    holes, assays = lens.tables(spacing=45, infill=False)
    data = samples(holes, assays | {"au": assays["cu"]})
    found = statement(data, (0.5,), None, shell_cutoff=0.3, density=2.9, block_size=sides)
    assert totals(found, 0.5) == pytest.approx(lens.truth(sides, [0.5])[0], 0.1)


def test_on_a_map_too_a_blank_zone_is_a_domain_of_the_statement():
    x, y = cell_centres(0, 0, 400, 400, 50).T
    frame = {"x": x, "y": y, "au": np.where(x < 100, 5, 0.1), "zone": np.where(x < 100, "ore", "")}
    data = api.Dataset.from_frame(frame, "au", crs=UTM).with_domains(field="zone")
    found = statement(data, (1,), "spherical(1, 150)", block_size=25)
    assert totals(found, 1)[0] == 75 * 350 * DENSITY


def test_levelling_barren_values_keeps_a_large_population_of_equal_ore():
    values = np.r_[np.tile([0.01, 0.03], 2000), np.full(2000, 5.0)]
    assert with_barren_values_level(values) == pytest.approx(np.where(values < 1, 0.02, 5))

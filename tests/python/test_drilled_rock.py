"""A statement counts the rock that was drilled, and no other."""

import numpy as np
import pytest
from shapely.geometry import box

from jazida import api
from jazida.formats.crs import Crs
from support.deposit import EAST, NORTH
from support.drill_tables import DENSITY, UTM, collars, intervals, samples, statement, totals
from support.geotiff import write_geotiff
from support.log import Recorder

AREA, FOOT = 180**2, 0.3048


def bed(thickness):
    return lambda x, y: [(0, thickness, 2, "ore")]


@pytest.mark.parametrize(
    "height",
    [lambda x, y: 300 + 0.5 * np.abs(x - 60), lambda x, y: 300 - 0.3 * np.abs(y - 120) + 0.1 * x],
    ids=["valley", "ridge"],
)
@pytest.mark.parametrize("mask", [None, box(EAST, NORTH, EAST + 180, NORTH + 180)])
def test_a_blanket_follows_the_collars_and_the_ends_of_the_holes(height, mask):
    holes = collars(height=height)
    found = statement(samples(holes, intervals(holes, bed(15))), mask=mask)
    assert totals(found)[0] == pytest.approx(AREA * 15 * DENSITY, 0.01)
    blocks = found.blocks.columns()
    depths = height(blocks["x"] - EAST, blocks["y"] - NORTH) - blocks["z"]
    assert depths.min() > -1e-6 and depths.max() < 15 + 1e-6


def test_a_wide_mask_keeps_the_limit_of_distance_unless_nothing_is_clipped():
    holes = collars()
    data, mask = (
        samples(holes, intervals(holes, bed(12))),
        box(EAST, NORTH, EAST + 900, NORTH + 180),
    )
    assert statement(data, mask=mask).blocks.columns()["x"].max() < EAST + 180 + 1.5 * 60
    assert statement(data, mask=mask, clip="none").blocks.columns()["x"].max() == EAST + 890


def test_the_bottom_rises_to_short_holes_between_deep_ones():
    holes = collars()
    assays = intervals(holes, lambda x, y: [(0, 12 if 0 < x < 180 else 60, 2, "ore")])
    section = 60 * 12 + 2 * 60 * (12 + 60) / 2
    assert totals(statement(samples(holes, assays)))[0] == pytest.approx(
        180 * section * DENSITY, 0.02
    )


@pytest.mark.parametrize("size", [(25, 25, 10), (40, 40, 5), (35, 35, 7)])
def test_the_tonnage_does_not_depend_on_how_the_blocks_fit_the_ground(size):
    holes = collars()
    found = statement(samples(holes, intervals(holes, bed(13))), block_size=size)
    assert totals(found)[0] == pytest.approx(AREA * 13 * DENSITY, 0.03)


def test_holes_from_underground_leave_no_hollow_above_their_collars():
    holes = collars()
    assays = intervals(holes, bed(90))
    inner = {"hole": ["UG"], "x": [EAST + 80], "y": [NORTH + 75], "z": [230]}
    own = intervals({name: np.array(cells) for name, cells in inner.items()}, bed(20))
    holes, assays = (
        {name: np.r_[first[name], second[name]] for name in first}
        for first, second in ((holes, inner), (assays, own))
    )
    assert totals(statement(samples(holes, assays)))[0] == pytest.approx(AREA * 90 * DENSITY, 0.01)


def test_composites_that_were_read_flat_are_stated_in_three_dimensions():
    holes = collars()
    composites = api.desurvey(holes, None, intervals(holes, bed(12)), "au").composites
    found = statement(api.Dataset.from_frame(composites, "au", crs=UTM))
    assert totals(found)[0] == pytest.approx(AREA * 12 * DENSITY)


def test_a_density_model_is_read_at_every_bench(tmp_path):
    holes = collars()
    measured = intervals(holes, lambda x, y: [(0, 12, 1.8, ""), (12, 36, 3.2, "")], scatter=0)
    model = api.block_model(samples(holes, measured), api.Nearest(), block_size=(20, 20, 4))
    found = statement(
        samples(holes, intervals(holes, bed(36))), density=model.write(tmp_path / "density.tif")
    )
    assert totals(found)[0] == pytest.approx(AREA * (12 * 1.8 + 24 * 3.2), 1e-4)


@pytest.mark.parametrize("crs", [UTM, "+proj=utm +zone=23 +south +datum=WGS84 +units=ft"])
def test_a_surface_in_the_other_unit_of_height_is_converted(crs, tmp_path):
    holes, log = collars(), Recorder()
    metres = Crs.of(crs).length_unit.metres
    heights = np.full((40, 40), 300 / FOOT if metres == 1 else 300 * FOOT)
    surface = write_geotiff(tmp_path / "dem.tif", heights, NORTH / 20)
    data = samples(holes, intervals(holes, bed(24)), crs=crs)
    found = statement(data, topography=surface, feedback=log)
    assert totals(found)[0] == pytest.approx(AREA * 24 * DENSITY, 1e-3)
    assert "between metres and feet" in log.warnings


def test_a_surface_far_below_the_collars_is_used_with_a_warning(tmp_path):
    holes, log = collars(), Recorder()
    pit = write_geotiff(tmp_path / "pit.tif", np.full((40, 40), 284.0), NORTH / 20)
    found = statement(samples(holes, intervals(holes, bed(24))), topography=pit, feedback=log)
    assert totals(found)[0] == pytest.approx(AREA * 8 * DENSITY)
    assert "16 below the collars" in log.warnings

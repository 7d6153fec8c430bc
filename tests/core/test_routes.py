"""The cut lattice, and the spaces of detours and of centrelines, against plain geometry."""

import pickle

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from jazida.core.base.messages import Feedback
from jazida.core.space.centreline import Straightened
from jazida.core.space.cut_lattice import CutLattice
from jazida.core.space.detours import with_detours
from jazida.core.space.open_ground import OpenGround
from jazida.core.space.shapes import contains
from jazida.core.space.space import Plane
from support.surveys import meander

SQUARE = box(0, 0, 1000, 1000)


def scattered(count, seed=0):
    return np.random.default_rng(seed).uniform(0, 1000, (count, 2))


def round_walls(*lines, mask=SQUARE):
    samples = scattered(100)
    ground = OpenGround(samples, [np.array(each, float) for each in lines], Polygon(), mask)
    return with_detours(Plane(), ground, np.unique(ground.parts_at(samples)), samples, Feedback())


def between(space, a, b):
    a, b = (space.to_places(np.array(each, float)) for each in (a, b))
    return np.linalg.norm(a - b, axis=1)


@pytest.mark.parametrize("seed", range(3))
def test_a_coarse_lattice_still_knows_exactly_which_polygon_a_point_is_in(seed):
    random = np.random.default_rng(seed)
    discs = [Point(*at).buffer(random.uniform(60, 130), 5) for at in scattered(25, seed)]
    slits = [box(x, -200, x + 0.01, 1200) for x in (300, 301, 650)]
    ground = unary_union(discs).difference(unary_union(slits))
    lattice, points = CutLattice(ground, 900), scattered(20_000, seed + 9)
    points[:2000, 0] = random.uniform(299.9, 301.1, 2000)
    points = points[~lattice.near_specks(points)]
    pieces = lattice.pieces_at(points)
    assert len(points) > 15_000 and ((pieces >= 0) == contains(ground, points)).all()
    numbers = [set(lattice.parts[pieces[contains(part, points)]]) for part in ground.geoms]
    assert max(map(len, numbers)) == 1 and len(set().union(*numbers)) == sum(map(len, numbers))


def test_a_strait_far_narrower_than_a_cell_stays_open():
    lakes = unary_union([box(0, 0, 450, 1000), box(550, 0, 1000, 1000), box(0, 500, 999, 500.01)])
    lattice = CutLattice(lakes, 400)
    assert lattice.step > 40 and not lattice.parts.any()


@pytest.mark.parametrize("turn", [0, 0.4, np.pi / 4])
def test_the_distance_across_a_wall_is_about_the_way_round_its_nearer_end(turn):
    along, across = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
    space = round_walls([500 - 300 * along, 500 + 300 * along])
    spots, off = np.meshgrid(np.linspace(-200, 200, 9), [1, 30, 80])
    middles, steps = 500 + np.outer(spots, along), np.outer(off, across)
    way_round = 2 * np.hypot(300 - np.abs(spots), off).ravel()
    assert between(space, middles + steps, middles - steps) == pytest.approx(way_round, rel=0.3)


def test_every_one_of_many_walls_separates_its_sides():
    centres = np.indices((3, 3)).reshape(2, -1).T * 320.0 + 180
    turns = np.exp(1j * np.arange(9))
    along, across = np.c_[turns.real, turns.imag], np.c_[-turns.imag, turns.real]
    space = round_walls(*np.stack([centres - 110 * along, centres + 110 * along], axis=1))
    found = between(space, centres + across, centres - across)
    assert found == pytest.approx(np.full(9, 220), rel=0.35)


def test_distances_in_the_open_stay_nearly_straight():
    space, points = round_walls([(100, 100), (100, 300)]), scattered(60) / 2 + 500
    places = space.to_places(points)
    assert cdist(places, places) == pytest.approx(cdist(points, points), rel=0.02)


def test_the_coordinates_have_no_step_or_crease_between_cells():
    space = round_walls([(0, 500), (700, 500)])
    line = np.linspace([100, 560], [950, 700], 20_001)  # in steps of 0.04
    slopes = np.diff(space.to_places(line)[:, 2:], axis=0) / np.linalg.norm(line[1] - line[0])
    assert 0.3 < np.abs(slopes).max() < 2 and np.abs(np.diff(slopes, axis=0)).max() < 0.002


def test_walls_that_are_in_the_way_of_nothing_leave_the_plane():
    assert round_walls([(2000, 0), (2000, 1000)]) == Plane()


def test_a_place_gives_its_point_back_and_does_not_depend_on_its_batch_or_its_machine():
    space, points = round_walls([(0, 500), (700, 500)]), scattered(50) * 1.2 - 100
    places = space.to_places(points)
    assert (space.to_points(places) == points).all()
    assert (pickle.loads(pickle.dumps(space)).to_places(points[7:9]) == places[7:9]).all()
    assert np.isnan(space.to_places(np.array([[np.nan, 1.0]]))[0, 2:]).all()


def test_a_centreline_gives_the_distances_along_and_across_it():
    place, random = meander(), np.random.default_rng(0)
    along, left = random.uniform([0, -40], [3000, 40], (500, 2)).T
    points = place(along, left)
    space = Straightened(Plane(), place(np.arange(0, 3001, 5), 0), 10, points)
    places = space.to_places(points)
    assert places[:, 0] == pytest.approx(-left, abs=0.6)
    assert 10 * places[:, 1] == pytest.approx(along, abs=2)
    anywhere = scattered(500) * [3, 1] - 400
    assert space.to_points(space.to_places(anywhere)) == pytest.approx(anywhere, abs=0.01)


def test_a_block_beside_a_centreline_covers_its_own_cell():
    place = meander()
    points = place(np.linspace(100, 2900, 30), np.linspace(-5, 5, 30))
    space = Straightened(Plane(), place(np.arange(0, 3001, 5), 0), 10, points)
    block, places = space.cell_block(4, 4, 2), space.to_places(points).T
    for offset, found in zip(block.offsets.T, block.at(places).around(places)):
        assert space.to_points(found.T) == pytest.approx(points + offset, abs=0.1)

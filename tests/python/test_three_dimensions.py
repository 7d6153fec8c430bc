"""Kriging, searching and fitting in three dimensions, against gstat and brute force."""

import itertools

import numpy as np
import pytest

from jazida import api
from support import deposit, gstat
from support.log import Recorder

TABLE = deposit.composites()
XYZ, GRADE = deposit.xyz(TABLE), TABLE["grade"]
HOLES = np.unique(TABLE["hole"], return_inverse=True)[1]
TARGETS = np.random.default_rng(1).uniform(XYZ.min(axis=0), XYZ.max(axis=0), (40, 3))
ANGLES, RANGES = (35, 20, 15), np.array([200, 100, 40])
TURNED = "minor=100, vertical=40, azimuth=35, dip=20, roll=15"
MODEL = f"nugget(0.1) + spherical(0.9, 200, {TURNED})"
NESTED = f"{MODEL} + exponential(0.4, 90, minor=60, vertical=20, azimuth=130, dip=-50, roll=-25)"


def dataset(**settings):
    return api.Dataset(XYZ, GRADE, holes=TABLE["hole"], name="grade", **settings)


def by_gstat(targets, model, options=""):
    known = {**dict(zip("xyz", XYZ.T)), "v": GRADE}
    places = dict(zip("xyz", targets.T))
    return gstat.krige(known, places, api.parse_model(model), "v ~ 1", options, "x+y+z")


@pytest.mark.parametrize("model", [MODEL, NESTED, "spherical(1, 150, vertical=30)"])
@pytest.mark.parametrize("mean", [None, 1.2])
def test_points_agree_with_gstat(model, mean):
    found = api.fit(dataset(), api.Kriging(model, mean=mean)).predict(TARGETS)
    expected = by_gstat(TARGETS, model, f"beta={mean}" if mean else "")
    np.testing.assert_allclose([found["estimate"], found["variance"]], expected, 1e-6)


@pytest.mark.parametrize("model", [MODEL, NESTED])
def test_blocks_agree_with_gstat(model):
    found = api.block_model(dataset(), api.Kriging(model), block_size=(50, 40, 20)).columns()
    inside = "expand.grid(x=(-1.5:1.5) * 12.5, y=(-1.5:1.5) * 10, z=c(-5, 5))"
    expected = by_gstat(deposit.xyz(found), model, f"block={inside}")
    assert len(found["x"]) > 40
    np.testing.assert_allclose([found["estimate"], found["variance"]], expected, 1e-6)


def neighbours_by_hand(target, count, per_hole=None, per_octant=None, radius=np.inf):
    """Their positions, nearest first in the ellipsoid, and their octants."""
    steps = (XYZ - target) @ deposit.axes(*ANGLES).T / RANGES * RANGES[0]
    distances, octants, taken = np.linalg.norm(steps, axis=1), (steps > 0) @ [1, 2, 4], []
    order = [n for n in np.argsort(distances) if distances[n] <= radius]
    for rank, n in enumerate(order):
        is_of_a_full_hole = per_hole and (HOLES[order[:rank]] == HOLES[n]).sum() >= per_hole
        is_in_a_full_octant = per_octant and (octants[taken] == octants[n]).sum() >= per_octant
        if not (is_of_a_full_hole or is_in_a_full_octant) and len(taken) < count:
            taken.append(n)
    return taken, octants[taken]


def kriged_from(target, taken):
    steps = (XYZ[taken, None] - np.vstack([XYZ[taken], target])) @ deposit.axes(*ANGLES).T
    h = np.linalg.norm(steps / RANGES, axis=2).clip(0, 1)
    gamma = np.vstack([0.1 * (h > 0) + 0.9 * (1.5 * h - 0.5 * h**3), np.ones(len(taken) + 1)])
    weights = np.linalg.solve(np.c_[gamma[:, :-1], [*[1] * len(taken), 0]], gamma[:, -1])
    return weights[:-1] @ GRADE[taken]


@pytest.mark.parametrize(
    ("per_hole", "per_octant", "radius"), list(itertools.product([None, 3], [None, 2], [None, 130]))
)
def test_the_search_follows_the_ellipsoid_its_octants_and_the_limit_for_a_hole(
    per_hole, per_octant, radius
):
    rules = api.Neighbourhood(
        16, radius=radius, sectors=8 if per_octant else 1, max_per_hole=per_hole
    )
    found = api.fit(dataset(), api.Kriging(MODEL), neighbourhood=rules).predict(TARGETS)
    expected = [
        kriged_from(each, neighbours_by_hand(each, 16, per_hole, per_octant, radius or np.inf)[0])
        for each in TARGETS
    ]
    np.testing.assert_allclose(found["estimate"], expected, 1e-6)


def test_a_target_needs_its_minimum_in_enough_octants():
    rules = api.Neighbourhood(24, radius=130, sectors=8, min_per_sector=2, min_sectors=6)
    found = api.fit(dataset(), api.Kriging(MODEL), neighbourhood=rules).predict(TARGETS)
    octants = [neighbours_by_hand(each, 24, None, 3, 130)[1] for each in TARGETS]
    expected = [(np.bincount(each) >= 2).sum() >= 6 for each in octants]
    assert np.isfinite(found["estimate"]).tolist() == expected and 5 < sum(expected) < 35


def test_the_nearest_sample_in_the_ellipsoid_and_a_cap():
    capped = dataset(cap=1.5, feedback=(log := Recorder()))
    found = api.fit(capped, api.Nearest(MODEL)).predict(TARGETS)
    nearest = [neighbours_by_hand(each, 1)[0][0] for each in TARGETS]
    np.testing.assert_allclose(found["estimate"], GRADE[nearest].clip(0, 1.5))
    assert f": {(GRADE > 1.5).sum()}" in log.log + log.warnings


def test_cross_validation_leaves_out_whole_holes():
    found, model = api.fit(dataset(), api.Kriging(MODEL)).cross_validate(), api.parse_model(MODEL)
    expected = gstat.run_r(
        f"result <- krige.cv(v ~ 1, ~x+y+z, known, {gstat.vgm(model)}, nfold=known$hole,"
        " verbose=FALSE)['residual']",
        known={**dict(zip("xyz", XYZ.T)), "v": GRADE, "hole": HOLES + 1},
    )
    assert found.rmse == pytest.approx(np.sqrt(np.mean(expected["residual"] ** 2)), 1e-6)


@pytest.mark.parametrize("angles", [(0, 0, 0), (60, 35, 0)])
def test_the_automatic_model_finds_the_layers(angles):
    points, holes = deposit.holes(7, 24, spacing=30)
    values = deposit.field((300, 300, 50), angles, seed=2)(points)
    model = api.fit_variogram(api.Dataset(points, values, holes=holes))
    main = max(model.structures, key=lambda part: part.sill)
    lengths = np.array([main.range, main.minor or main.range, main.vertical])
    across = deposit.axes(main.azimuth, main.dip, main.roll)[lengths.argmin()]
    assert abs(across @ deposit.axes(*angles)[2]) > np.cos(np.radians(10))
    assert 3 < np.median(lengths) / lengths.min() < 12


@pytest.mark.parametrize("seed", range(20))
def test_any_ellipsoid_reads_back_from_its_text_with_the_same_semivariances(seed):
    random = np.random.default_rng(seed)
    ranges = np.sort(random.uniform(10, 500, 3).round(1))[::-1]
    angles = random.uniform([0, -90, -90], [360, 90, 90]).round(1)
    text = "exponential(1, {}, minor={}, vertical={}, azimuth={}, dip={}, roll={})"
    model = api.parse_model(str(api.parse_model(text.format(*ranges, *angles))))
    steps = random.normal(0, 40, (3, 30))
    reduced = np.linalg.norm(deposit.axes(*angles) @ steps / ranges[:, None], axis=0)
    np.testing.assert_allclose(model.semivariance(steps), 1 - np.exp(-3 * reduced), 1e-9)


def test_simulations_honour_the_samples_and_spread_as_simple_kriging_says():
    scores = deposit.field((200, 200, 40))(XYZ)
    data = api.Dataset(XYZ, scores, weights=np.ones(len(XYZ)))
    model = f"spherical(1, 200, {TURNED})"
    found = api.fit(data, api.Simulation(model, 200)).predict(np.vstack([XYZ[:3], TARGETS]))
    kriged = api.fit(data, api.Kriging(model, mean=scores.mean())).predict(TARGETS)
    np.testing.assert_allclose(found["estimate"][:3], scores[:3], atol=1e-6)
    assert np.corrcoef(found["estimate"][3:], kriged["estimate"])[0, 1] > 0.97
    spread = found["variance"][3:].mean() / scores.var()
    assert spread == pytest.approx(kriged["variance"].mean(), rel=0.15)


def test_declustering_counts_twin_holes_as_one():
    points, holes = deposit.holes(lean=0)
    twins = np.vstack([points[holes == 12] + [step, 0, 0] for step in (0.5, 1, 1.5)])
    values = np.r_[holes == 12, np.ones(len(twins))]
    found = api.decluster(api.Dataset(np.vstack([points, twins]), values))
    # The middle hole has a square of 50 in one of 200, and the plain mean is 1/7.
    assert found.mean == pytest.approx(1 / 16, rel=0.25)

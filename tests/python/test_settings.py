"""A setting that is given is used, or the user is told; and it means the same in every domain."""

import inspect

import numpy as np
import pytest
import rasterio
from scipy.stats import norm
from shapely.geometry import Point, box

from jazida import api
from jazida.workflows.methods.registry import METHODS
from support import data
from support.log import Recorder

TABLE = data.cerquilho()
XY, Z = data.xy(TABLE), TABLE["z"]
MODEL, SCORES = "nugget(0.01) + spherical(0.04, 400)", "nugget(0.2) + spherical(0.8, 400)"
TARGETS = np.c_[np.full(8, 217000.0), np.arange(7436300, 7437001, 100.0)]
COARSE = {"pixel_size": 200}


def seam(**settings):
    return api.Dataset(XY, Z, crs="EPSG:32723", **settings)


def test_a_cutoff_among_many_zeros_is_the_same_in_every_domain(tmp_path):
    rng = np.random.default_rng(3)
    points = rng.random((240, 2)) * [200, 100]
    is_west = points[:, 0] < 100
    amounts = np.where(is_west, rng.uniform(50, 90, 240), rng.uniform(1, 3, 240))
    values = amounts * (points[:, 1] > 40)
    halves = {"rich": box(0, 0, 100, 100), "poor": box(100, 0, 200, 100)}
    fitted = api.fit(api.Dataset(points, values).with_domains(halves), api.Automatic(cutoffs=0))
    with rasterio.open(fitted.write(tmp_path / "p.tif", "probability", pixel_size=10)) as raster:
        cutoff = float(raster.tags()["JAZIDA_CUTOFFS"])
    assert cutoff == values[values > 0].min()
    chances = fitted.predict([[50, 80], [150, 80], [50, 10], [150, 10]])["prob_1"]
    assert (chances[:2] > 0.9).all() and (chances[2:] < 0.1).all()


@pytest.mark.parametrize(
    "kind",
    [api.Kriging, api.DisjunctiveKriging, api.IndicatorKriging, api.Simulation, api.Automatic],
)
def test_no_chance_lies_beyond_the_limits(kind):
    model = {} if kind is api.Automatic else {"model": MODEL if kind is api.Kriging else SCORES}
    method = kind(cutoffs=[0.3, 0.35, 0.5, 0.6], **model)
    found = api.fit(seam(), method, min_value=0.35, max_value=0.55).predict(TARGETS)
    assert (found["prob_1"] == 1).all() and (found["prob_2"] == 1).all()
    assert np.ptp(found["prob_3"]) > 0.2 and (found["prob_4"] == 0).all()


def test_the_limits_leave_a_chance_between_them_as_it_is_and_count_in_the_scores():
    free = api.fit(seam(), api.Kriging(MODEL)).predict(TARGETS)
    bounded = api.fit(seam(), api.Kriging(MODEL, cutoffs=0.5), max_value=0.5)
    expected = norm.sf(0.5, free["estimate"], free["variance"] ** 0.5)
    np.testing.assert_allclose(bounded.predict(TARGETS)["prob_1"], expected)
    beyond = api.fit(seam(), api.Kriging(MODEL, cutoffs=0.6), max_value=0.5)
    assert beyond.cross_validate().brier == pytest.approx(np.mean(Z >= 0.6))


def test_the_limits_bound_each_cutoffs_chance_on_every_bench():
    points = np.random.default_rng(0).random((60, 3)) * 100
    method = api.Kriging("spherical(800, 90)", cutoffs=[20, 60])
    model = api.block_model(api.Dataset(points, points[:, 2]), method, min_value=30, block_size=25)
    blocks = model.columns()
    assert (blocks["prob_1"] == 1).all() and np.ptp(blocks["prob_2"]) > 0.9


def test_a_series_of_directions_is_mapped_as_directions():
    wind = {"x": XY[:, 0], "y": XY[:, 1], "from": np.resize([350.0, 10.0, 355.0, 5.0], len(XY))}
    (row,) = api.map_series(wind, "from", kind="direction").columns()["rmse"]
    assert row < 15  # as numbers, the error would be about 175
    with pytest.raises(api.InputError, match='kind "direction"'):
        api.map_series(wind, "from", method="idw", kind="direction")


@pytest.mark.parametrize(
    ("given", "method", "argument"),
    [
        ({"weights": np.ones(81)}, api.Kriging(MODEL), "weights"),
        ({"weights": np.ones(81)}, api.Kriging(MODEL, mean=0.5), "weights"),
        ({"covariates": Z}, api.InverseDistance(), "covariates"),
        ({}, api.InverseDistance(model=MODEL), "model"),
        ({}, api.Simulation(SCORES, 1, mean=3), "mean"),
        ({"weights": np.ones(81)}, api.Kriging(MODEL, simple=True), None),
        ({"weights": np.ones(81)}, api.ConditionalExpectation(SCORES), None),
    ],
)
def test_what_a_method_has_no_use_for_is_named(given, method, argument):
    api.fit(seam(**given), method, feedback=(log := Recorder()))
    assert f"`{argument}` is not used" in log.warnings if argument else not log.warnings


@pytest.mark.parametrize("method", ["idw", api.InverseDistance, api.InverseDistance()])
def test_a_method_is_given_alike_everywhere(method, tmp_path):
    weights = 1 / ((TARGETS[:, None] - XY) ** 2).sum(axis=2)
    expected = weights @ Z / weights.sum(axis=1)
    np.testing.assert_allclose(api.estimate(TARGETS, seam(), method=method), expected)
    np.testing.assert_allclose(api.estimate(TARGETS, seam(), estimator=method), expected)
    np.testing.assert_allclose(
        api.fit(seam(), method=method).predict(TARGETS)["estimate"], expected
    )
    api.write_map(tmp_path / "one.tif", seam(), method=method, **COARSE)
    table = {"x": XY[:, 0], "y": XY[:, 1], "z": Z}
    api.map_series(table, "z", method=method).write(tmp_path / "series.tif", **COARSE)
    with rasterio.open(tmp_path / "one.tif") as one, rasterio.open(tmp_path / "series.tif") as two:
        assert one.tags()["JAZIDA_METHOD"] == "inverse distance"
        np.testing.assert_array_equal(one.read(), two.read())


def test_the_resource_functions_take_a_method_too():
    by_object = api.recoverable_reserves(
        seam(), method=api.ConditionalExpectation(SCORES, 0.5), **COARSE
    )
    by_name = api.recoverable_reserves(
        seam(), 0.5, method="conditional_expectation", model=SCORES, **COARSE
    )
    assert by_object.curve.tonnage == by_name.curve.tonnage > 0
    by_object = api.classify(seam(), api.Kriging(MODEL), rule="efficiency", **COARSE)
    assert by_object.reasons == api.classify(seam(), "efficiency", MODEL, **COARSE).reasons
    assert "efficiency" in by_object.reasons[0]
    for call, message in (
        (lambda: api.classify(seam(), "idw"), "rest on ordinary kriging"),
        (lambda: api.classify(seam(), api.Kriging(MODEL), MODEL), "`model` is given both"),
        (lambda: api.recoverable_reserves(seam(), method=api.Kriging()), "For reserves"),
        (lambda: api.fit(seam(), "spline"), "one of the names automatic, kriging,"),
    ):
        with pytest.raises(api.InputError, match=message):
            call()


def test_every_registered_method_is_public_and_takes_its_own_record():
    for method in METHODS.values():
        assert getattr(api, type(method).__name__) is type(method)
        own = {each.key: each.default for each in method.own_settings()}
        recorded = {key: method.record()[key] for key in own}  # where an option is its position
        assert method.with_settings(own) == method == method.with_settings(recorded)


def test_public_signatures_name_all_their_arguments():
    things = [getattr(api, name) for name in api.__all__]
    functions = [each for each in things if inspect.isfunction(each)] + [
        getattr(kind, name)
        for kind in things
        if inspect.isclass(kind) and kind is not api.Regressor  # which has scikit-learn's too
        for name in vars(kind)
        if (name == "__init__" or not name.startswith("_"))
        and inspect.isfunction(getattr(vars(kind)[name], "__func__", vars(kind)[name]))
    ]
    assert api.Fitted.write in functions
    assert not [
        each.__qualname__
        for each in functions
        if any(p.kind is p.VAR_KEYWORD for p in inspect.signature(each).parameters.values())
    ]


def test_samples_added_after_the_domains_are_placed_in_them():
    x, y = np.indices((6, 6)).reshape(2, -1) * 20.0
    table = {"x": x, "y": y, "z": np.where(x < 50, 1.0, 9.0), "rock": np.where(x < 50, "a", "b")}
    by_rock = api.Dataset.from_frame(table, "z").with_domains(field="rock")
    fitted = api.fit(by_rock.plus(Point(5, 5), value=3), api.Nearest())
    assert fitted.predict([[6, 6], [55, 5], [45, 50]])["estimate"].tolist() == [3, 9, 1]


def test_one_variogram_for_all_the_domains_says_so():
    halves = {
        "west": box(216000, 7435000, 217200, 7438000),
        "east": box(217200, 7435000, 219000, 7438000),
    }
    api.fit_variogram(seam().with_domains(halves), feedback=(log := Recorder()))
    assert "is not used" in log.warnings and "domain" in log.warnings

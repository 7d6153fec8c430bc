"""The quick ways to a raster stay within their tolerance of the exact solve, or fall back to it."""

import numpy as np
import pytest
from shapely.geometry import LineString

from jazida import api
from jazida.core.driver.tolerance import Tolerance
from jazida.core.estimators import probability
from jazida.core.estimators.base import Output
from jazida.core.solvers import tiled
from jazida.workflows.mapping.raster_in_memory import RasterInMemory
from jazida.workflows.mapping.region import Region
from support import data
from support.log import Recorder

ROUGH = "nugget(0.1) + spherical(0.9, 300, minor=150, azimuth=30)"
SMOOTH = "nugget(0.02) + matern(0.98, 400, nu=2.5)"
BOTH = [Output.ESTIMATE, Output.VARIANCE]
CASES = {
    "spherical": (api.Kriging(ROUGH), 700, BOTH, {}),
    "short range": (api.Kriging("nugget(0.1) + spherical(0.9, 15)"), 200, BOTH, {}),
    "no nugget": (api.Kriging("exponential(1, 300)"), 200, BOTH, {}),
    "drift": (api.Kriging(SMOOTH, drift=api.Drift(2)), 200, [*BOTH, Output.SLOPE], {}),
    "weights": (api.Kriging(SMOOTH), 200, [Output.INTERPOLATION_VARIANCE], {}),
    "lognormal blocks": (
        api.Kriging("matern(0.05, 400, nu=1.5) + nugget(0.002)", lognormal=True),
        170,
        BOTH,
        {"block": 2},
    ),
    "multiquadric": (api.Multiquadric(constant=False), 200, BOTH[:1], {}),
    "disjunctive": (
        api.DisjunctiveKriging(ROUGH, [4.5, 5.5]),
        170,
        [*BOTH, Output.PROBABILITY],
        {},
    ),
    "disjunctive, moving": (
        api.DisjunctiveKriging(SMOOTH, 5),
        1100,
        [*BOTH, Output.PROBABILITY],
        {},
    ),
    "automatic": (api.Automatic(choice=f"power=0; model={ROUGH}"), 200, BOTH, {}),
}


def mapped(method, count, outputs, rules=None, crs=None, **region):
    table = data.smooth_table(count, kind="clustered")
    points = data.xy(table) * ([0.36, 0.18] if crs else 1) - ([180, 90] if crs else 0)
    samples = api.Dataset(points, table["z"], crs=crs, feedback=Recorder())
    fitted = api.fit(samples, method, neighbourhood=rules, feedback=Recorder())._fitted_map
    size = 2 if crs else 7.5
    found = fitted.over_grid(Region(size, **region).layout(samples, Recorder()), outputs)
    cells = {
        out: np.empty((len(found.bands[out]), found.grid.rows, found.grid.columns))
        for out in outputs
    }
    for window, results, _ in found.tiles:
        for output in outputs:
            cells[output][(..., *window.slices)] = results[output]
    roots = (Output.VARIANCE, Output.INTERPOLATION_VARIANCE)
    return np.vstack([np.sqrt(each) if out in roots else each for out, each in cells.items()])


def largest_error(method, count, outputs, **more):
    exact = mapped(method, count, outputs, api.Neighbourhood(tolerance=0), **more)
    found = mapped(method, count, outputs, **more)
    assert (np.isnan(found) == np.isnan(exact)).all()
    return np.nanmax(np.abs(found - exact))


@pytest.mark.parametrize("name", CASES)
def test_a_shortcut_is_within_the_tolerance_even_unchecked(name, monkeypatch):
    monkeypatch.setattr(Tolerance, "holds", lambda *_: True)
    monkeypatch.setattr(tiled, "_SMALLEST_PART", 16)  # so that small windows have parts too
    method, count, outputs, region = CASES[name]
    assert 0 < largest_error(method, count, outputs, **region) < 0.9e-3  # the deviation is about 1


def test_so_it_is_on_the_sphere():
    method = api.Kriging("nugget(0.1) + exponential(0.9, 6e6)")
    assert 0 < largest_error(method, 200, BOTH, crs="EPSG:4326") < 0.9e-3


@pytest.mark.parametrize("name", ["spherical", "disjunctive"])
def test_a_shortcut_that_fails_its_check_gives_way_to_the_exact_solve(name, monkeypatch):
    monkeypatch.setattr(tiled, "_SHARE_OF_TOLERANCE", 1e4)
    real = probability.blend_of
    monkeypatch.setattr(probability, "blend_of", lambda *given: real(*given[:-1], 1.0))
    assert largest_error(*CASES[name][:3]) < 1e-3
    monkeypatch.setattr(Tolerance, "holds", lambda *_: True)
    assert largest_error(*CASES[name][:3]) > 3e-3


def test_a_set_number_of_neighbours_is_exact_unless_a_tolerance_is_set_too():
    exact, whole, loose = (
        mapped(api.Kriging(ROUGH), 200, BOTH, rules)
        for rules in (
            api.Neighbourhood(tolerance=0),
            api.Neighbourhood(0),
            api.Neighbourhood(0, tolerance=0.01),
        )
    )
    np.testing.assert_array_equal(whole, exact)
    assert 0 < np.nanmax(np.abs(loose - exact)) < 0.01
    with pytest.raises(api.InputError, match="from 0 to"):
        api.Neighbourhood(tolerance=5)


@pytest.mark.parametrize(("count", "expected"), [(2000, 2000), (2001, 32)])
def test_kriging_takes_all_of_up_to_2000_samples(count, expected):
    table = data.smooth_table(count)
    fitted = api.fit(api.Dataset(data.xy(table), table["z"]), api.Kriging(ROUGH))
    assert fitted.predict([[500, 500]], outputs="neighbours")["neighbours"][0] == expected


@pytest.mark.parametrize(
    ("method", "count", "search", "barrier", "is_used"),
    [
        (api.Kriging(ROUGH), 200, {}, None, True),
        (api.Kriging(ROUGH), 200, {"max_points": 16}, None, False),
        (api.Kriging(ROUGH), 200, {"radius": 150}, None, False),
        (api.Kriging(ROUGH), 2100, {}, None, False),
        (api.Kriging(SMOOTH), 200, {}, LineString([(500, 200), (500, 800)]), False),
        (api.InverseDistance(), 200, {}, None, False),
        (api.DisjunctiveKriging(SMOOTH, 5), 200, {"max_points": 16}, None, True),
    ],
)
def test_a_tolerance_changes_a_large_map_or_the_user_is_told(
    method, count, search, barrier, is_used
):
    table, cells, log = data.smooth_table(count), [], Recorder()
    samples = api.Dataset(data.xy(table), table["z"], feedback=Recorder())
    samples = samples.with_barriers(barrier, feedback=Recorder()) if barrier else samples
    for share in (0, 0.05):
        rules = api.Neighbourhood(tolerance=share, **search)
        fitted = api.fit(samples, method, neighbourhood=rules, feedback=log)._fitted_map
        found = fitted.over_grid(Region(7.5).layout(samples, Recorder()), BOTH[:1])
        cells.append(RasterInMemory(found).arrays()[Output.ESTIMATE])
    assert (np.nanmax(np.abs(cells[1] - cells[0])) > 1e-9) == is_used
    assert ("may differ from the exact" in log.log) == is_used
    assert log.warnings.count("tolerance` is not used") == (not is_used)

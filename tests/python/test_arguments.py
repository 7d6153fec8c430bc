"""No argument is overruled in silence, and a message names the argument that the caller has."""

from dataclasses import dataclass

import numpy as np
import pytest
import rasterio
from shapely.geometry import Point

from jazida import api
from support.log import Recorder

X, Y = np.indices((6, 6)).reshape(2, -1) * 20.0
TABLE = {"x": X, "y": Y, "z": 1 + X / 10 + np.sin(Y), "rock": np.where(X < 50, "a", "b")}
DATA, MODEL = api.Dataset.from_frame(TABLE, "z"), "spherical(12, 90)"
CUBE = api.Dataset(np.indices((3, 3, 3)).reshape(3, -1).T * 20.0, np.arange(27.0))


@pytest.mark.parametrize(
    "call",
    [
        lambda: api.classify(DATA, "variance", rule="distance"),
        lambda: api.classify(DATA, "distance", rule="variance"),
        lambda: api.resource_statement(DATA, method="distance", rule="variance"),
        lambda: api.decluster(DATA, "cells", by="polygons"),
        lambda: api.decluster(DATA, "polygons", by="cells"),
    ],
)
def test_two_names_for_one_setting_may_not_disagree(call):
    with pytest.raises(api.InputError, match=r"Give only `(rule|by)`"):
        call()


def test_the_other_name_takes_the_place_of_the_default():
    assert api.decluster(DATA, by="cells", cell_size=30).cell_size == 30
    classes = api.classify(DATA, model=MODEL, rule="variance", pixel_size=20)
    assert "kriging variance" in classes.reasons[0]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: api.classify(DATA, "kriging", rule="variance", min_holes=[3, 2, 1]), "that rule"),
        (lambda: api.classify(DATA, "kriging", rule="near"), "`rule` can't be"),
        (lambda: api.resource_statement(DATA, [4], "kriging"), "method="),
        (lambda: api.resource_statement(DATA, [4], api.Kriging()), "method="),
        (lambda: api.recoverable_reserves(DATA, method="kriging"), '"conditional",'),
        (lambda: api.block_model(CUBE, "automatic"), "Set `sub_points` to 1"),
        (lambda: api.block_model(CUBE, "automatic", block=2), "Set `block` to 1"),
        (lambda: api.map_series(TABLE, "z", domains=[Point(0, 0)]), "`domains`"),
    ],
)
def test_a_refusal_says_what_to_change(call, message):
    with pytest.raises(api.InputError, match=message):
        call()


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (api.recoverable_reserves, {"data": DATA, "block": 3}, "`block` is not used"),
        (api.recoverable_reserves, {"data": CUBE, "sub_points": 2}, "`sub_points` is not used"),
        (
            api.estimate,
            {"points": [[5, 5]], "samples": DATA, "method": api.Kriging(MODEL, cutoffs=5)},
            "`cutoffs` is not used",
        ),
        (
            api.map_series,
            {"source": TABLE, "fields": "z", "method": api.Kriging(MODEL, quantiles=0.9)},
            "`quantiles` is not used",
        ),
        (
            api.map_series,
            {"source": TABLE, "fields": "z", "method": "idw", "soft_boundary": 50},
            "`soft_boundary` is not used. `domains` is not set",
        ),
    ],
)
def test_an_idle_argument_is_warned_of(function, arguments, message):
    log = Recorder()
    function(**arguments, feedback=log)
    assert message in log.warnings


@pytest.mark.parametrize("method", ["automatic", api.Automatic, api.Automatic()])
def test_the_automatic_map_follows_the_kind_however_it_is_given(method):
    wind = api.Dataset(np.c_[X, Y], np.where(X < 50, 350, 10), kind="direction")
    (between,) = api.fit(wind, method).predict([[50, 50]])["estimate"]
    assert min(between, 360 - between) < 1
    rocks = api.Dataset.from_frame(TABLE, "rock", kind="class")
    assert isinstance(api.fit(rocks, method).method, api.Classes)


def band(path):
    with rasterio.open(path) as raster:
        return raster.read(1)


def test_a_series_and_a_block_model_keep_to_their_limits(tmp_path):
    def cells(**limits):
        series = api.map_series(TABLE, "z", method="idw", **limits)
        return band(series.write(tmp_path / "s.tif", pixel_size=10, clip="none"))

    assert cells(min_value=4, max_value=7) == pytest.approx(cells().clip(4, 7))
    free, bounded = (
        api.block_model(CUBE, "idw", block_size=10, max_value=high).estimates for high in (None, 9)
    )
    assert np.nanmax(free) > 9 and bounded == pytest.approx(free.clip(max=9), nan_ok=True)


def test_a_block_model_of_the_automatic_map_follows_the_remedy():
    model = api.block_model(CUBE, "automatic", block_size=20, sub_points=1)
    assert np.nanmean(model.estimates) == pytest.approx(13, abs=0.5)


@dataclass(frozen=True)
class OfPoints(api.InverseDistance):
    """This stands for a new method, which knows nothing of blocks."""

    estimates_blocks = False


def test_a_method_of_points_gives_a_block_their_mean_and_no_variance(tmp_path):
    grid = {"extent": (0, 0, 100, 100), "clip": "none"}
    fitted = api.fit(DATA, OfPoints(), neighbourhood=api.Neighbourhood(radius=29))
    blocks = band(fitted.write(tmp_path / "b.tif", pixel_size=25, block=2, **grid))
    fine = band(fitted.write(tmp_path / "f.tif", pixel_size=12.5, **grid))
    assert blocks == pytest.approx(fine.reshape(4, 2, 4, 2).mean(axis=(1, 3)), rel=1e-5)
    with pytest.raises(api.InputError, match='"variance" only for points'):
        fitted.write(tmp_path / "v.tif", "variance", pixel_size=25, block=2, **grid)

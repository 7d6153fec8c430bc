"""The public Python interface, with numpy alone."""

import doctest
import inspect
import re

import numpy as np
import pytest
import rasterio
import rasterio.warp
from shapely.geometry import MultiPolygon, box

from jazida import api
from support import data, gstat
from support.log import Recorder

TABLE = data.cerquilho()
XY, Z = data.xy(TABLE), TABLE["z"]
MODEL = "nugget(0.01) + spherical(0.04, 400)"
TARGETS = np.c_[np.full(8, 217000.0), np.arange(7436300, 7437001, 100.0)]


def dataset(**settings):
    return api.Dataset(XY, Z, **{"crs": "EPSG:32723", "name": "seam", **settings})


def in_degrees(points):
    return np.transpose(rasterio.warp.transform("EPSG:32723", "EPSG:4326", *points.T.tolist()))


def by_gstat(model=MODEL, **settings):
    return gstat.krige(TABLE, dict(zip("xy", TARGETS.T)), api.parse_model(model), **settings)


def cells(path):
    with rasterio.open(path) as raster:
        return raster.read(masked=True).filled(np.nan)


def test_degrees_are_measured_in_metres():
    fitted = api.fit(api.Dataset(in_degrees(XY), Z, crs=4326), api.Kriging(MODEL))
    found = fitted.predict(in_degrees(TARGETS))
    np.testing.assert_allclose([found["estimate"], found["variance"]], by_gstat(), rtol=2e-3)


def test_bare_samples_in_degrees_are_mapped_right_with_either_kind_of_model(tmp_path):
    samples, path = api.Samples.clean(in_degrees(XY), Z), tmp_path / "map.tif"
    given = {"output": "variance", "crs": "EPSG:4326", "pixel_size": 1e-3}
    api.fit(dataset(), api.Kriging(MODEL)).write(path, "variance", pixel_size=100)
    expected = np.nanmean(cells(path))
    for model, is_in_degrees in ((MODEL, False), ("nugget(0.01) + spherical(0.04, 0.00375)", True)):
        api.write_map(path, samples, api.Kriging(model), feedback=(log := Recorder()), **given)
        assert np.nanmean(cells(path)) == pytest.approx(expected, rel=0.03)
        assert ("fit a Dataset" in log.warnings) == is_in_degrees


def test_lognormal_kriging_fits_its_own_model_and_refuses_that_of_the_values():
    meuse = gstat.meuse()
    zinc = api.Dataset(data.xy(meuse), meuse["zinc"])
    fitted = api.fit(zinc, api.Kriging(lognormal=True))
    assert fitted.model == api.fit_variogram(
        api.Samples.clean(data.xy(meuse), np.log(meuse["zinc"]))
    )
    assert fitted.model == api.fit_variogram(zinc, lognormal=True)
    with pytest.raises(api.InputError, match="leave `model` empty"):
        api.estimate([[0, 0]], zinc.samples, api.Kriging(api.fit_variogram(zinc), lognormal=True))


def test_an_external_drift_uses_its_covariates_or_says_that_it_has_none():
    meuse = gstat.meuse()
    grid = data.rows(gstat.meuse_grid(), slice(0, None, 99))
    model = "nugget(0.05) + spherical(0.15, 900)"
    method = api.Kriging(model, drift=api.Drift(covariates=True))
    fitted = api.fit(api.Dataset(data.xy(meuse), meuse["z"], covariates=meuse["dist"]), method)
    expected = gstat.krige(meuse, grid, api.parse_model(model), "z ~ dist")[0]
    np.testing.assert_allclose(
        fitted.predict(data.xy(grid), covariates=grid["dist"])["estimate"], expected, 1e-6
    )
    by_name = api.fit(api.Dataset.from_frame(meuse, "z", covariates=["dist"]), method)
    np.testing.assert_allclose(by_name.predict(grid)["estimate"], expected, 1e-6)
    with pytest.raises(api.InputError, match="known only at the samples"):
        fitted.predict(data.xy(grid))
    with pytest.raises(api.InputError, match="Set `covariates`"):
        api.estimate(TARGETS, api.Samples.clean(XY, Z), method)


@pytest.mark.parametrize("cutoffs", [0.6, [0.6], np.array([0.6]), "0,6", np.float32(0.6)])
def test_settings_come_in_any_usual_form(cutoffs):
    from scipy.stats import norm

    samples = api.Samples.clean(np.r_[XY, XY[:1]], np.r_[Z, Z[:1]], duplicates="mean")
    found = api.estimate(
        TARGETS, samples, api.Kriging(MODEL, cutoffs=cutoffs), output="probability"
    )
    estimate, variance = by_gstat()
    np.testing.assert_allclose(found, [norm.sf(0.6, estimate, variance**0.5)], rtol=1e-5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: api.Dataset(XY, Z[1:]), r'81 points, but "z" has shape \(80,\)'),
        (lambda: api.Dataset(XY.T, Z), "a row of X and Y"),
        (lambda: dataset(crs="EPSG:0"), "not a known CRS"),
        (
            lambda: dataset(duplicates="median"),
            '`duplicates` can\'t be "median". Use one of: mean,',
        ),
        (lambda: api.Dataset(XY, ["<1"] * 81, name="MEAN"), 'field "MEAN" .* Set `below_limit`'),
        (lambda: api.fit(XY, Z), r"fit\(Dataset"),
        (lambda: api.Kriging(cutoffs=["a"]), "`cutoffs` must be numbers"),
        (lambda: api.Neighbourhood(sectors=3), "`sectors` is 3"),
        (
            lambda: api.fit(dataset(), api.Kriging(MODEL)).predict(TARGETS, outputs="probability"),
            "needs cutoffs",
        ),
        (
            lambda: api.fit(dataset(), api.InverseDistance()).write("a.tif", pixel_size=0),
            "`pixel_size` is 0",
        ),
        (
            lambda: api.fit(dataset(), api.InverseDistance()).write("a.tif", extent=(1, 1, 0, 0)),
            "`extent` is empty",
        ),
    ],
)
def test_errors_name_the_argument(call, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(api.InputError, match=message):
        call()
    assert not list(tmp_path.iterdir())


def test_warnings_name_the_argument_too():
    api.Dataset(XY, np.r_[-9999, Z[1:]], feedback=(log := Recorder()))
    assert "set `no_data` to -9999" in log.warnings


def test_cross_validation_is_gstats():
    script = f"result <- krige.cv(z ~ 1, ~x+y, d, model={gstat.vgm(api.parse_model(MODEL))})"
    theirs, fitted = gstat.run_r(script, d=TABLE), api.fit(dataset(), api.Kriging(MODEL))
    found = fitted.cross_validate()
    assert found.rmse == pytest.approx(np.sqrt(np.mean(theirs["residual"] ** 2)))
    np.testing.assert_allclose(found.columns()["zscore"], theirs["zscore"], atol=1e-6)
    test = api.Dataset(in_degrees(TARGETS), by_gstat()[0] + 1, crs=4326)
    assert fitted.cross_validate(test=test).bias == pytest.approx(-1)


def test_a_mask_with_overlapping_parts_and_an_input_that_is_kept(tmp_path):
    mask = MultiPolygon(
        [box(217000, 7436000, 217400, 7436400), box(217200, 7436000, 217600, 7436400)]
    )
    path = api.fit(dataset(), api.InverseDistance()).write(
        tmp_path / "map.tif", mask=mask, pixel_size=100
    )
    assert np.isfinite(cells(path)).sum() == 24
    with pytest.raises(api.InputError, match="would overwrite"):
        api.fit(dataset(), api.InverseDistance()).write(path, template=path)


def test_a_fit_shows_itself_with_the_users_text_as_text():
    fitted = api.fit(dataset(name="<b>"), api.Kriging(MODEL))
    assert (
        MODEL in repr(fitted)
        and MODEL in fitted._repr_html_()
        and "EPSG:32723" in fitted._repr_html_()
    )
    assert "<b>" not in fitted._repr_html_() + fitted.cross_validate()._repr_html_()


def public_things():
    for name in api.__all__:
        yield name, (thing := getattr(api, name))
        if name in ("Fitted", "Reserves", "Dataset", "Samples"):
            members = {"Dataset": ["from_frame", "read"], "Samples": ["clean"]}.get(
                name, vars(thing)
            )
            yield from (
                (each, getattr(thing, each)) for each in members if not each.startswith("_")
            )


def test_every_public_name_explains_its_parameters_and_its_examples_run():
    made_by_us = {"Samples", "Duplicates", "ClassValidation"} | {
        inspect.signature(thing).return_annotation
        for _, thing in public_things()
        if inspect.isfunction(thing)
    } - {"Dataset", "Model", "Workers"}
    runner, examples = doctest.DocTestRunner(), 0
    for name, thing in public_things():
        text = inspect.getdoc(thing)
        assert text and not text.startswith(f"{name}("), name
        is_error = inspect.isclass(thing) and issubclass(thing, Exception)
        if callable(thing) and not is_error and name not in made_by_us:
            listed = re.findall(r"\w+", " ".join(re.findall(r"^[\w*, ]+$", text, re.MULTILINE)))
            assert set(inspect.signature(thing).parameters) - {"self"} <= set(listed), name
        test = doctest.DocTestParser().get_doctest(text, dict(vars(api)), name, None, 0)
        assert not runner.run(test).failed, name
        examples += bool(test.examples)
    assert examples >= 8

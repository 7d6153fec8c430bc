"""With pandas, GeoPandas, pyogrio, xarray and scikit-learn."""

import geopandas
import numpy as np
import pandas as pd
import pytest
import rioxarray
from shapely.geometry import box
from sklearn.model_selection import LeaveOneOut, cross_val_score
from sklearn.utils.estimator_checks import parametrize_with_checks

from jazida import api
from support import data, gstat, manual

MODEL = "nugget(0.01) + spherical(0.04, 400)"
FRAME = pd.read_csv(data.CERQUILHO).set_index("id")
WELLS = geopandas.GeoDataFrame(
    FRAME, geometry=geopandas.points_from_xy(FRAME.x, FRAME.y), crs=32723
)
TARGETS = pd.DataFrame({"x": 217000.0, "y": [7436300, 7436600]}, ["north", "south"])


def test_frames_and_files_give_gstats_estimates(tmp_path):
    expected = gstat.krige(data.cerquilho(), dict(TARGETS), api.parse_model(MODEL))[0]
    WELLS.to_file(tmp_path / "a.gpkg", layer="wells")
    WELLS.to_file(tmp_path / "a.shp")
    gappy = pd.concat([FRAME, FRAME[:1].assign(x=0, seam=None)]).convert_dtypes()
    for samples in (
        api.Dataset.from_frame(gappy, "seam", crs=WELLS.crs),
        api.Dataset.from_frame(WELLS, "seam"),
        api.Dataset(FRAME[["x", "y"]], FRAME.seam, crs=32723),
        api.Dataset.read(tmp_path / "a.gpkg", "seam"),
        api.Dataset.read(tmp_path / "a.shp", "seam"),
    ):
        found = api.fit(samples, api.Kriging(MODEL)).predict(TARGETS)
        assert list(found.index) == ["north", "south"] and str(samples.crs) == "EPSG:32723"
        np.testing.assert_allclose(found.estimate, expected, rtol=1e-6)


def test_targets_and_masks_may_be_in_another_crs(tmp_path):
    fitted = api.fit(api.Dataset.from_frame(WELLS, "seam"), api.InverseDistance())
    found = fitted.predict(WELLS.to_crs(4326))
    assert found.crs == "EPSG:4326" and found.estimate.to_numpy() == pytest.approx(FRAME.seam)
    mask = geopandas.GeoSeries([box(217000, 7436000, 217400, 7436300)], crs=32723).to_crs(4326)
    mask.to_file(tmp_path / "mask.geojson")
    for given in (mask, tmp_path / "mask.geojson"):
        assert fitted.to_xarray(mask=given, pixel_size=100).estimate.count() == 12


def test_a_file_with_several_layers_asks_which_and_keeps_them(tmp_path):
    path = tmp_path / "a.gpkg"
    for name in ("a", "b"):
        WELLS.to_file(path, layer=name)
    with pytest.raises(api.InputError, match=r"Set `layer` to one of .*: a, b"):
        api.Dataset.read(path, "seam")
    source = api.fit(api.Dataset.read(path, "seam", layer="b"), api.InverseDistance()).write(
        path, pixel_size=99
    )
    assert source.endswith(":a_raster") and len(geopandas.read_file(path, layer="a")) == 81


def test_xarray_has_the_rasters_cells_and_crs(tmp_path):
    fitted = api.fit(api.Dataset.from_frame(WELLS, "seam"), api.Kriging(MODEL, cutoffs=[0.4, 0.6]))
    found = fitted.to_xarray(pixel_size=50)
    with rioxarray.open_rasterio(
        fitted.write(tmp_path / "a.tif", "probability", pixel_size=50), masked=True
    ) as raster:
        assert (found.rio.crs, found.rio.transform()) == (raster.rio.crs, raster.rio.transform())
        np.testing.assert_allclose(found.probability.sel(cutoff=0.6), raster[1], atol=1e-7)
        np.testing.assert_allclose(found.x, raster.x)
    assert found.attrs["JAZIDA_VARIOGRAM"] == MODEL and found.estimate.dims == ("y", "x")
    with pytest.raises(api.InputError, match="write only raster files"):
        fitted.to_xarray(pixel_size=0.05)


def test_results_come_as_frames():
    samples = api.Dataset.from_frame(WELLS, "seam")
    residuals = api.fit(samples, api.Kriging(MODEL)).cross_validate("random_folds").to_frame()
    assert (residuals.observed - residuals.estimate).to_numpy() == pytest.approx(residuals.residual)
    reserves = api.recoverable_reserves(samples, [0.4, 0.6], pixel_size=200)
    assert reserves.to_frame().metal.to_numpy() == pytest.approx(
        reserves.to_xarray().metal.sum(["x", "y"]).values
    )
    assert api.grade_tonnage(samples, 0).to_frame().tonnage[0] == pytest.approx(2_213_680)


def test_cross_val_score_is_gstats_cross_validation():
    script = f"result <- krige.cv(z ~ 1, ~x+y, d, model={gstat.vgm(api.parse_model(MODEL))})"
    regressor, scoring = api.Regressor(api.Kriging(MODEL)), "neg_mean_absolute_error"
    scores = cross_val_score(
        regressor, FRAME[["x", "y"]], FRAME.seam, cv=LeaveOneOut(), scoring=scoring
    )
    np.testing.assert_allclose(
        -scores, np.abs(gstat.run_r(script, d=data.cerquilho())["residual"]), atol=1e-7
    )
    with pytest.raises(ValueError, match="uses only X and Y"):
        regressor.fit(FRAME[["x", "y", "coal"]], FRAME.seam)


@parametrize_with_checks([api.Regressor()])
def test_scikit_learns_own_checks(estimator, check):
    assert check(estimator) is None


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "cerquilho.csv").write_bytes(data.CERQUILHO.read_bytes())
    names, examples = {"api": api}, manual.examples("python.md", "python optional")
    for example in examples:
        exec(example, names)
    assert len(examples) == 2


def test_contours_come_as_frames_that_are_read_back_past_a_table_of_styles(tmp_path):
    plane = api.Dataset([[0, 0], [100, 0], [0, 100], [100, 100]], [0, 1, 0, 1], crs=32723)
    path = api.fit(plane, api.Nearest()).write(tmp_path / "map.tif", pixel_size=10)
    found = api.contours(path, 0.5)
    bands, lines = found.to_frame(), found.to_frame(lines=True)
    assert bands.crs.to_epsg() == 32723 and list(bands["area"]) == pytest.approx([5000, 5000])
    assert list(lines["level"]) == [0.5] and list(lines.length) == pytest.approx([100])
    api.contours(path, [0.2, 0.8]).to_frame().to_file(tmp_path / "bands.gpkg")
    bands.to_file(tmp_path / "bands.gpkg", layer="layer_styles")
    assert len(api.Dataset.read(tmp_path / "bands.gpkg", "low")) == 3

"""Results that would be wrong without a word are right, or are warned of with a remedy."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from scipy.spatial.distance import cdist
from shapely.geometry import box

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.data import CASES
from support.qgis_app import (
    ORIGIN,
    Raster,
    column,
    layer_of,
    placed,
    points,
    polygons,
    run,
    write_raster,
)

TABLE = placed(data.smooth_table())
WEST, SOUTH = ORIGIN
SQUARE = {"EXTENT": f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}", "CLIP": 1}


def case(name):
    return QgsVectorLayer(
        f"{(CASES / name).as_uri()}?xField=x&yField=y&crs=EPSG:32632", name, "delimitedtext"
    )


@pytest.mark.parametrize(
    ("key", "settings"),
    [
        ("kriging", {}),
        ("kriging", {"METHOD": 2}),
        ("multiquadric", {"OUTPUT_VARIANCE": True}),
        ("crossvalidation", {}),
        ("variogram", {}),
    ],
)
def test_a_model_of_the_logarithms_is_noticed_on_raw_values(key, settings):
    given = {
        "INPUT": points(gstat.meuse(), ""),
        "VARIOGRAM": "nugget(0.05) + spherical(0.59, 900)",
        "PIXEL_SIZE": 200,
    }
    assert (
        "another field, transform or unit" in run(key, FIELD="zinc", **given, **settings).warnings
    )
    assert "another field" not in run(key, FIELD="z", **given, **settings).warnings


def test_other_kinds_of_wrong_model():
    given = {"INPUT": points(gstat.meuse(), ""), "FIELD": "zinc", "PIXEL_SIZE": 200}
    with pytest.raises(QgsProcessingException, match="looks like a model of the raw values"):
        run("kriging", TRANSFORM=1, VARIOGRAM="spherical(140000, 900)", **given)
    assert (
        "Check its unit"
        in run("disjunctivekriging", VARIOGRAM="spherical(1, 0.009)", **given).warnings
    )
    joint = "spherical([0.6, 0.5; 0.5, 0.6], 900)"
    assert (
        "another field"
        in run("cokriging", SECONDARY_FIELDS=["lead"], VARIOGRAM=joint, **given).warnings
    )
    fitted = run("variogram", **given)["VARIOGRAM"]
    assert "another field" not in run("kriging", VARIOGRAM=fitted, **given).warnings


def test_lognormal_blocks_have_the_quantiles_of_their_arithmetic_mean():
    random, reach = np.random.default_rng(0), 150
    places = random.uniform(0, 1000, (40, 2))
    logarithms = data.gaussian_field(places, lambda h: np.exp(-3 * h / reach), random)
    given = {
        "VARIOGRAM": f"exponential(1, {reach})",
        "METHOD": 1,
        "MEAN": 0,
        "TRANSFORM": 1,
        "BLOCK": 8,
    }
    given |= {"PIXEL_SIZE": 200, "QUANTILES": "0.1; 0.5; 0.9", "CUTOFFS": "1.5"}
    layer = points({"x": places[:, 0], "y": places[:, 1], "z": np.exp(logarithms)}, "")
    found = run(
        "kriging", INPUT=layer, FIELD="z", TARGETS=points({"x": [500], "y": [500]}, ""), **given
    )["PREDICTIONS"]

    # The block's sub-points, simulated given the samples.
    steps = 500 + 25 * (np.arange(8) - 3.5)
    inside = np.reshape(np.meshgrid(steps, steps), (2, -1)).T
    between, within, across = (
        np.exp(-3 * cdist(a, b) / reach)
        for a, b in ((places, places), (inside, inside), (places, inside))
    )
    weights = np.linalg.solve(between, across)
    means = np.exp(
        random.multivariate_normal(weights.T @ logarithms, within - across.T @ weights, 50_000)
    ).mean(axis=1)
    quantiles = [column(found, f"quantile_{n}")[0] for n in (1, 2, 3)]
    assert quantiles == pytest.approx(np.quantile(means, [0.1, 0.5, 0.9]), rel=0.04)
    assert column(found, "prob_1")[0] == pytest.approx(np.mean(means >= 1.5), abs=0.03)
    assert column(found, "quant_2")[0] == quantiles[1]


def test_thick_parts_that_are_rich_count_by_their_tonnage(tmp_path):
    east = np.tile(np.arange(5, 1000, 10), (100, 1))
    thickness = write_raster(tmp_path / "thickness.tif", east / 100, WEST, SOUTH + 1000, 10)
    x, y = np.indices((20, 20)).reshape(2, -1) * 50 + 25
    given = {
        "INPUT": points(placed({"x": x, "y": y, "z": x / 100})),
        "FIELD": "z",
        "CUTOFFS": "0; 5",
    }
    mask = polygons(box(WEST, SOUTH, WEST + 1000, SOUTH + 1000))
    for name in ("THICKNESS_RASTER", "DENSITY_RASTER"):
        curve = run("gradetonnage", MASK=mask, **given, **{name: thickness})["OUTPUT"]
        # ∫ x dx and ∫ x² dx from each cutoff to 10, for each 100 m by 1000 m.
        assert column(curve, "tonnage") == pytest.approx([50e5, 37.5e5], rel=2e-3)
        assert column(curve, "metal") == pytest.approx([1e8 / 3, 875e5 / 3], rel=2e-3)


def test_densities_have_a_stated_unit(tmp_path):
    feet = write_raster(tmp_path / "feet.tif", np.ones((2, 2)), 2_000_000, 500_000, 10, "EPSG:2222")
    given, report = {"INPUT": feet, "THICKNESS": 3, "DENSITY": 2.5}, tmp_path / "report.html"
    released = run("globalestimate", REPORT=report, **given)
    assert released["TONNAGE"] == 3000 and "factor of 35.3" in released.warnings
    assert "per cubic foot" in report.read_text()
    metric = run("globalestimate", DENSITY_UNIT=1, REPORT=report, **given)
    assert metric["TONNAGE"] == pytest.approx(3000 * 0.3048**3) and "factor" not in metric.warnings
    assert "per cubic metre" in report.read_text()
    for key, settings, title in (
        ("globalestimate", {"INPUT": feet}, ">Area (ft²)<"),
        ("gradetonnage", {"RASTER": feet}, ">Area<"),
    ):
        run(key, REPORT=report, **settings)
        assert title in report.read_text("utf-8") and ">Tonnage" not in report.read_text("utf-8")


def test_simulated_blocks_lose_the_nugget_as_kriged_ones_do():
    given = {"VARIOGRAM": "nugget(4) + spherical(1, 300)", "BLOCK": 2, "PIXEL_SIZE": 100, **SQUARE}
    bands = Raster(run("simulation", REALISATIONS=300, **given)["OUTPUT"]).bands
    inside = np.reshape(np.meshgrid([0, 50], [0, 50]), (2, -1)).T
    ratios = cdist(inside, inside) / 300
    assert bands.var() == pytest.approx(np.mean(1 - 1.5 * ratios + 0.5 * ratios**3), rel=0.06)

    skewed = points({**TABLE, "z": np.exp(2 * TABLE["z"] - 10), "w": np.ones(60)})
    given |= {"VARIOGRAM": "nugget(1)", "INPUT": skewed, "FIELD": "z", "WEIGHT_FIELD": "w"}
    bands = Raster(run("simulation", **given)["OUTPUT"]).bands
    assert np.ptp(bands) == 0 and bands.mean() == pytest.approx(
        np.exp(2 * TABLE["z"] - 10).mean(), rel=0.01
    )


@pytest.mark.parametrize(("key", "settings"), [("disjunctivekriging", {"METHOD": 2}), ("idw", {})])
def test_an_interpolation_variance_says_what_it_is(key, settings):
    found = run(
        key, INPUT=points(TABLE), FIELD="z", PIXEL_SIZE=100, OUTPUT_VARIANCE=True, **settings
    )
    raster = Raster(found["OUTPUT_VARIANCE"])
    assert (
        raster.names == ["z, interpolation variance"]
        and "not the variance of the error" in found.log
    )
    assert raster.metadata["JAZIDA_CONTENT"] == "interpolation_variance"


def test_overlapping_parts_of_a_mask_are_their_union():
    given = {
        "INPUT": case("stations.csv"),
        "FIELD": "wind_from",
        "MASK": CASES / "overlapping_mask.geojson",
    }
    found = run("idw", PIXEL_SIZE=10, **given)
    assert np.isfinite(Raster(found["OUTPUT"]).cells).sum() * 100 == 400 * 600 + 200 * 400
    bow_tie = layer_of("Polygon", ["Polygon((0 0, 10 10, 10 0, 0 10, 0 0))"], crs="")
    assert run("hull", INPUT=points(TABLE, ""), MASK=bow_tie)["AREA"] == pytest.approx(50)


@pytest.fixture
def drift(tmp_path):
    """A path, and what external drift gives with it as gstat does."""
    cells = np.random.default_rng(0).normal(size=(10, 10)).round(2)
    cells[2:8, 2:8] = -9999
    return write_raster(tmp_path / "drift.tif", cells, WEST, SOUTH + 1000, 100), cells


def assert_follows(layer, cells):
    """External drift with this raster is gstat's with these north-up cells."""

    def with_drift(table):
        rows = ((SOUTH + 1000 - table["y"]) // 100).astype(int)
        columns = ((table["x"] - WEST) // 100).astype(int)
        table = {**table, "d": cells[rows, columns]}
        return data.rows(table, np.isfinite(table["d"]))

    model = "nugget(0.1) + spherical(0.9, 500)"
    targets = with_drift(placed(data.smooth_table(30, 1)))
    given = {"METHOD": 3, "DRIFT_RASTERS": [layer], "VARIOGRAM": model, "TARGETS": points(targets)}
    found = run("kriging", INPUT=points(TABLE), FIELD="z", **given)["PREDICTIONS"]
    expected = gstat.krige(with_drift(TABLE), targets, parse_model(model), "z ~ d")[0]
    np.testing.assert_allclose(column(found, "estimate"), expected, rtol=1e-6)


def test_a_covariate_has_the_no_data_that_qgis_shows(drift):
    path, cells = drift
    layer = QgsRasterLayer(path)
    assert_follows(layer, np.where(cells == -9999, np.nan, cells))
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert_follows(layer, cells)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(1, np.nan)])
    assert_follows(layer, np.where(cells >= 1, np.nan, cells))


def test_a_covariate_with_open_options_or_a_formula(drift, tmp_path):
    path, cells = drift
    known = np.where(cells == -9999, np.nan, cells)
    moved = write_raster(tmp_path / "moved.tif", cells, 0, 0, 1)
    (tmp_path / "moved.tfw").write_text(
        "\n".join(map(str, [100, 0, 0, -100, WEST + 50, SOUTH + 950]))
    )
    assert_follows(QgsRasterLayer(f"{moved}|option:GEOREF_SOURCES=WORLDFILE"), known)

    source, formula = QgsRasterLayer(path), QgsRasterDataProvider.VirtualRasterParameters()
    formula.crs = source.crs()
    formula.extent = source.extent()
    formula.width = 10
    formula.height = 10
    operand = QgsRasterDataProvider.VirtualRasterInputLayers()
    operand.name, operand.uri, operand.provider = "d", path, "gdal"
    formula.formula, formula.rInputLayers = '"d@1" * "d@1"', [operand]
    assert_follows(
        QgsRasterLayer(
            QgsRasterDataProvider.encodeVirtualRasterProviderUri(formula), "v", "virtualraster"
        ),
        known**2,
    )


@pytest.mark.parametrize("kind", ["south-up", "rotated"])
def test_a_raster_that_is_not_north_up_as_covariate_and_template(drift, kind):
    path, cells = drift
    known, dataset = np.where(cells == -9999, np.nan, cells), gdal.Open(path, gdal.GA_Update)
    turned = (WEST, 100, 0, SOUTH, 0, 100) if kind == "south-up" else (WEST, 0, 100, SOUTH, 100, 0)
    dataset.SetGeoTransform(turned)
    del dataset
    assert_follows(path, known[::-1] if kind == "south-up" else known.T[::-1])
    found = run("idw", INPUT=points(TABLE), FIELD="z", TEMPLATE=path)
    raster = Raster(found["OUTPUT"])
    assert raster.transform == pytest.approx(
        (WEST, 100, 0, SOUTH + 1000, 0, -100)
    ) and raster.cells.shape == (10, 10)
    assert ("rotated" in found.warnings) == (kind == "rotated")
    if kind == "south-up":
        north = polygons(box(WEST, SOUTH + 900, WEST + 1000, SOUTH + 1000))
        assert run("globalestimate", INPUT=path, ZONES=north)["MEAN"] == pytest.approx(
            cells[-1].mean()
        )


def test_negative_codes_for_below_the_limit():
    given = {"INPUT": case("stations.csv"), "FIELD": "copper"}
    copper = column(given["INPUT"], "copper")
    assert "turn NEGATIVE_LIMITS on" in run("describe", **given).warnings
    with pytest.raises(QgsProcessingException, match="Set BELOW_LIMIT"):
        run("describe", NEGATIVE_LIMITS=True, **given)
    for rule, read in (
        (1, np.abs(copper)),
        (2, np.where(copper < 0, 12.5, copper)),
        (3, copper[copper > 0]),
    ):
        found = run("describe", NEGATIVE_LIMITS=True, BELOW_LIMIT=rule, **given)
        assert found["MEAN"] == pytest.approx(read.mean()) and not found.warnings
    for frosty in (TABLE["z"] - 4, (3 * TABLE["z"] - 12).round()):
        assert not run("describe", INPUT=points({**TABLE, "z": frosty}), FIELD="z").warnings


def test_stacked_points_and_repeat_readings():
    shapes = [f"PointZ({x} {y} {-depth})" for x, y in data.xy(TABLE) for depth in (0, 5)]
    stacked = layer_of("PointZ", shapes, {"z": np.repeat(TABLE["z"], 2)})
    assert "at different Z (places: 60)" in run("describe", INPUT=stacked, FIELD="z").warnings
    dated = run(
        "native:fieldcalculator",
        INPUT=case("monthly.csv"),
        FIELD_NAME="when",
        FIELD_TYPE=3,
        FORMULA="to_date(date)",
        OUTPUT=True,
    )
    only_typed = run("native:deletecolumn", INPUT=dated["OUTPUT"], COLUMN=["date"], OUTPUT=True)[
        "OUTPUT"
    ]
    for layer, name in ((case("monthly.csv"), "date"), (only_typed, "when")):
        assert (
            f'differ in "{name}", such as 2025-'
            in run("describe", INPUT=layer, FIELD="level").warnings
        )
    with pytest.raises(QgsProcessingException, match=r'not numbers, such as "2025-01-15"'):
        run("describe", INPUT=only_typed, FIELD="when")
    twins = points({name: np.tile(cells, 2) for name, cells in TABLE.items()})
    assert not run("describe", INPUT=twins, FIELD="z").warnings


def test_a_mask_or_targets_far_from_all_samples():
    given = {"INPUT": points(TABLE), "FIELD": "z", "PIXEL_SIZE": 100}
    for shift, is_far in ((5000, True), (0, False)):
        mask = polygons(box(WEST + shift, SOUTH, WEST + shift + 1000, SOUTH + 1000))
        assert ("(100%) is far from all" in run("idw", MASK=mask, **given).warnings) == is_far
        targets = points({**TABLE, "x": TABLE["x"] + shift})
        assert (
            "(100%) are far from all" in run("idw", TARGETS=targets, **given).warnings
        ) == is_far


def test_advice_fits_the_data():
    for floor, suggests in ((0, False), (1e-3, True)):
        table = {**TABLE, "z": np.maximum(TABLE["z"] - 5.5, floor)}
        warnings = run(
            "kriging", INPUT=points(table), FIELD="z", VARIOGRAM="gaussian(0.1, 200)", PIXEL_SIZE=20
        ).warnings
        assert "Set MIN_VALUE to 0" in warnings and ("logarithms" in warnings) == suggests
    degrees = points(
        {**TABLE, "x": (TABLE["x"] - WEST) / 1e5, "y": (TABLE["y"] - SOUTH) / 1e5}, "EPSG:4326"
    )
    with pytest.raises(QgsProcessingException, match=r"For cells of 10 metres, set it to 9e-05"):
        run("idw", INPUT=degrees, FIELD="z", PIXEL_SIZE=10)

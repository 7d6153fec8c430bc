"""The bundled modeler chains, on a layer in memory."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from jazida.plugin.sample import sample_layers
from support import data, gstat
from support.least import least_settings
from support.qgis_app import Raster, column, points, run, sample_layer


def run_model(key, **settings):
    """With its outputs by their short names. QGIS 3.22 puts the step's name before those."""
    model = QgsApplication.processingRegistry().algorithmById(f"jazida:{key}")
    names = [each.name() for each in model.destinationParameterDefinitions()]
    given = {"INPUT": points(data.cerquilho()), "FIELD": "z", **settings}
    found = run(key, **given, **dict.fromkeys(names, True))
    return {name.split(":")[-1]: found[name] for name in names}


def as_layer(output):
    return QgsVectorLayer(output) if isinstance(output, str) else output


@pytest.fixture(params=["cerquilho", "meuse"])
def survey(request):
    """A layer and a field, and the field's values."""
    if request.param == "meuse":
        return {"INPUT": points(gstat.meuse(), "EPSG:28992"), "FIELD": "zinc"}, gstat.meuse()[
            "zinc"
        ]
    return {"INPUT": sample_layer(), "FIELD": "seam"}, data.cerquilho()["z"]


def test_contours_take_a_round_interval_by_default(survey):
    found = run_model("krigedcontours", **survey[0])
    cells = Raster(found["estimate"]).cells
    levels = np.unique(column(as_layer(found["contours"]), "value"))
    (interval,) = np.unique(np.diff(levels).round(9))
    assert f"{interval:e}"[:8] in ("1.000000", "2.000000", "5.000000") and 5 <= len(levels) <= 15
    assert levels[0] - interval < np.nanmin(cells) and np.nanmax(cells) < levels[-1] + interval


def test_the_area_at_risk_is_about_half_by_default(survey):
    found = run_model("areaatrisk", **survey[0])
    risk = Raster(found["risk"])
    area = sum(feature.geometry().area() for feature in as_layer(found["area"]).getFeatures())
    assert 0.3 < area / (np.isfinite(risk.cells).sum() * risk.transform[1] ** 2) < 0.7


@pytest.mark.parametrize(
    ("key", "table"), [("blockresources", "curve"), ("resourcestatement", "resources")]
)
def test_resources_need_only_a_layer_and_a_field(survey, key, table):
    given, values = survey
    found = run_model(key, **given)
    assert np.nanmean(Raster(found["blocks"]).cells) == pytest.approx(values.mean(), rel=0.2)
    assert column(as_layer(found[table]), "metal").max() > 0


def test_a_field_may_have_a_semicolon_in_its_name():
    table = data.cerquilho()
    table["Zn; total"] = table.pop("z")
    found = run_model("areaatrisk", INPUT=points(table), FIELD="Zn; total", CUTOFF=0.6)
    assert Raster(found["risk"]).names == ["P(Zn; total ≥ 0.6)"]


def test_kriged_contours():
    found = run_model("krigedcontours", INTERVAL=0.1)
    raster = Raster(found["estimate"])
    alone = run("kriging", INPUT=points(data.cerquilho()), FIELD="z")
    np.testing.assert_array_equal(raster.cells, Raster(alone["OUTPUT"]).cells)
    levels = np.arange(np.ceil(10 * np.nanmin(raster.cells)), 10 * np.nanmax(raster.cells))
    assert (
        np.unique((10 * column(as_layer(found["contours"]), "value")).round()).tolist()
        == levels.tolist()
    )


def test_area_at_risk():
    found = run_model("areaatrisk", CUTOFF=0.6, PROBABILITY=0.7)
    raster = Raster(found["risk"])
    area = sum(feature.geometry().area() for feature in as_layer(found["area"]).getFeatures())
    assert raster.names == ["P(z ≥ 0.6)"]
    assert area == pytest.approx((raster.cells >= 0.7).sum() * raster.transform[1] ** 2) and area


def test_block_resources():
    found = run_model("blockresources", BLOCK_SIZE=100, DENSITY=1.5)
    quantity = 1.5 * 100**2 * np.nansum(Raster(found["blocks"]).cells)
    totals, curve = as_layer(found["totals"]), as_layer(found["curve"])
    assert [column(totals, "quantity")[0], column(curve, "metal")[0]] == pytest.approx(
        [quantity] * 2
    )
    assert column(totals, "variance")[0] == pytest.approx(data.cerquilho()["z"].var(), rel=0.3)


@pytest.mark.parametrize(
    ("are_layers", "crs", "metres"),
    [(True, None, 1), (False, None, 1), (False, "EPSG:2227", 0.3048006)],
)
def test_from_three_tables_to_a_curve(are_layers, crs, metres):
    tables = least_settings("drillholeresources", None, None)
    if are_layers:  # of which the collars have a CRS
        tables |= dict(zip(("COLLARS", "SURVEYS", "INPUT"), sample_layers("deposit").values()))
    found = run_model("drillholeresources", CUTOFFS="0; 0.5", CRS=crs, **tables)
    blocks, curve = Raster(found["blocks"]).bands, as_layer(found["curve"])
    tonnes = 2.7 * 20 * 20 * 10 * metres**3
    assert column(curve, "tonnage") == pytest.approx(
        [tonnes * (blocks >= c).sum() for c in (0, 0.5)]
    )
    assert column(curve, "metal")[0] == pytest.approx(tonnes * np.nansum(blocks))


def test_from_samples_to_a_statement():
    found = run_model("resourcestatement", CUTOFFS="0", THICKNESS=2)
    blocks, table = Raster(found["blocks"]), as_layer(found["resources"])
    quantity = 2 * blocks.transform[1] ** 2 * np.nansum(blocks.cells)
    assert column(table, "metal").sum() == pytest.approx(quantity)
    page = Path(found["report"]).read_text("utf-8")
    assert all(word in page for word in ("By class", "Variogram of z", "Validation", "The samples"))


@pytest.mark.parametrize(
    ("given", "names"),
    [
        ("Zn; total", ["Zn; total"]),
        (["coal", "Zn; total"], ["coal", "Zn; total"]),
        ("Zn; total;coal; Zn", ["Zn; total", "coal", "Zn"]),
    ],
)
def test_a_list_of_fields_keeps_a_name_with_a_semicolon_whole(given, names):
    table = data.cerquilho()
    layer = points({**table, "Zn; total": table["z"], "Zn": table["z"]})
    assert (
        Raster(run("mapseries", INPUT=layer, FIELDS=given, PIXEL_SIZE=200)["OUTPUT"]).names == names
    )

"""What holds for all the algorithms."""

from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.core import QgsApplication

from jazida.algorithms.form import Form
from jazida.algorithms.provider import all_algorithms
from support import data, deposit
from support.least import in_depth
from support.qgis_app import Raster, placed, points, points_in_space, run

HOSTILE = '<script>$\\bad{ & "ç"</script>$'
KEYS = [algorithm.key for algorithm in all_algorithms()]


def algorithm(key):
    return QgsApplication.processingRegistry().algorithmById(f"jazida:{key}")


def least_settings(key):
    table = placed(data.smooth_table(80))
    z, rows = table.pop("z"), np.arange(80)
    more = {"other": z + rows % 3 / 9, "top": rows, "bottom": rows + 1.5, "hole": [HOSTILE] * 80}
    z = np.where(z > 5, HOSTILE, "low") if key == "classes" else z
    layer = points({**table, HOSTILE: z, **more})
    given = {"INPUT": layer, "FIELD": HOSTILE}
    if key in ("checkestimate", "globalestimate", "contours", "mapsheet", "saveband"):
        raster = run("idw", PIXEL_SIZE=50, **given)["OUTPUT"]
        return given | {"RASTER": raster} if key == "checkestimate" else {"INPUT": raster}
    if key in ("blockmodel", "section"):
        table = deposit.composites() | {"hole": np.repeat([f"{HOSTILE}{n}" for n in range(25)], 12)}
        given["INPUT"] = points_in_space(table | {HOSTILE: table["grade"], "rock": [HOSTILE] * 300})
    if key == "section":
        blocks = run("blockmodel", **given)["OUTPUT"]
        return {"INPUT": blocks, "LINE": in_depth()[2], "HOLES": given["INPUT"], "FIELD": HOSTILE}
    if key == "reconcile":
        stages = {"MINE_TONNAGE": HOSTILE, "PLANT_TONNAGE": "other"}
        return {"INPUT": layer, "PERIOD_FIELD": "hole", **stages}
    return given | {
        "blockmodel": {"DOMAIN_FIELD": "rock", "TOP": 90},
        "describe": {"REGRESSION_FIELDS": ["other"]},
        "recoverablereserves": {"COPRODUCT_FIELD": "other"},
        "desurvey": {"COLLARS": layer, "Z_FIELD": "other", "FIELDS": [HOSTILE]},
        "mapseries": {"FIELDS": [HOSTILE, "other"]},
        "cokriging": {"SECONDARY_FIELDS": ["other"]},
        "composite": {"HOLE_FIELD": "hole", "FROM_FIELD": "top", "TO_FIELD": "bottom"},
    }.get(key, {})


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, text):
        self.text += text


@pytest.mark.parametrize("key", KEYS)
def test_the_defaults_give_every_output_and_reports_keep_text_as_text(key, tmp_path):
    outputs = {
        each.name(): each.type() for each in algorithm(key).destinationParameterDefinitions()
    }
    need_a_layer = "PREDICTIONS", "OUTPUT_ZONES", "OUTPUT_GROUPS", "OUTPUT_FILLED"
    outputs = {name: kind for name, kind in outputs.items() if name not in need_a_layer}
    given = dict.fromkeys(outputs, True) | least_settings(key)
    if "REPORT" in outputs:
        given["REPORT"] = tmp_path / "report.html"
    if key != "recoverablereserves" and algorithm(key).parameterDefinition("PIXEL_SIZE"):
        given["PIXEL_SIZE"] = 25
    found = run(key, **given)
    assert set(found) >= set(outputs)
    for name in (name for name, kind in outputs.items() if kind == "rasterDestination"):
        assert np.isfinite(Raster(found[name]).cells).mean() > 0.4
    if {"OUTPUT_STANDARD_ERROR", "OUTPUT_VARIANCE"} <= set(outputs):
        error, variance = (
            Raster(found[name]).cells for name in ("OUTPUT_STANDARD_ERROR", "OUTPUT_VARIANCE")
        )
        np.testing.assert_allclose(error**2, variance, rtol=1e-6)
    if "REPORT" in outputs:
        page = Page(given["REPORT"])
        assert '</h1>\n<p class="verdict">' in given["REPORT"].read_text("utf-8")
        assert HOSTILE in page.text and "img" in page.tags and "script" not in page.tags


@pytest.mark.parametrize("key", KEYS)
def test_it_is_described_for_a_newcomer(key):
    found = algorithm(key)
    assert found.group() and len(found.tags()) > 3 and len(found.shortHelpString()) > 80
    assert not found.icon().pixmap(16).isNull()
    parameters = found.parameterDefinitions()
    assert all(each.help().endswith(".") and each.description() for each in parameters)
    form = Form()
    found.create().read(form)
    assert [each.name() for each in parameters] == list(form.definitions)

"""The least that each algorithm needs, on the Cerquilho sample or on a few drill holes."""

import atexit
import shutil
import tempfile
from functools import cache

from support import deposit
from support.data import ROOT
from support.qgis_app import layer_of, points_in_space, run

WEST, NORTH = deposit.EAST - 10, deposit.NORTH + 100


@cache
def in_depth():
    """The paths of some composites, of their block model, and of a line across it."""
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    line = layer_of("LineString", [f"LineString({WEST} {NORTH}, {WEST + 220} {NORTH})"])
    composites, line = (
        run("native:savefeatures", INPUT=each, OUTPUT=f"{folder}/{n}.gpkg")["OUTPUT"]
        for n, each in enumerate([points_in_space(deposit.composites()), line])
    )
    blocks = run("blockmodel", INPUT=composites, FIELD="grade", OUTPUT=f"{folder}/blocks.tif")
    return composites, blocks["OUTPUT"], line


def least_settings(key, layer, raster):
    """`raster` is an estimate of its `seam`."""
    given, key = {"INPUT": layer, "FIELD": "seam"}, key.removeprefix("jazida:")
    if key == "blockmodel":
        return {"INPUT": in_depth()[0], "FIELD": "grade"}
    if key == "section":
        return dict(zip(("HOLES", "INPUT", "LINE"), in_depth()))
    names = {"COLLARS": "collars", "SURVEYS": "surveys", "INPUT": "assays"}
    tables = {name: str(ROOT / "plugin" / "data" / f"{file}.csv") for name, file in names.items()}
    return {
        "drillholeresources": {**tables, "FIELD": "cu"},
        "reconcile": {"INPUT": layer, "MINE_TONNAGE": "coal", "PLANT_TONNAGE": "seam"},
        "desurvey": {
            **dict.fromkeys(["COLLARS", "INPUT"], layer),
            **{"FIELDS": ["seam"], "Z_FIELD": "coal", "FROM_FIELD": "coal", "TO_FIELD": "id"},
        },
        "mapseries": {"INPUT": layer, "FIELDS": ["seam", "coal"]},
        **{each: {"INPUT": raster} for each in ("globalestimate", "contours", "saveband")},
        "mapsheet": {"INPUT": raster, "SAMPLES": layer},
        "checkestimate": {**given, "RASTER": raster},
        "cokriging": {**given, "SECONDARY_FIELDS": ["coal"]},
        "composite": {**given, "HOLE_FIELD": "id", "FROM_FIELD": "coal", "TO_FIELD": "x"},
    }.get(key, given)

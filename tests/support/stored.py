"""The runs whose rasters are kept in `tests/released`, from the release 4272f65 on."""

from qgis.core import QgsVectorLayer

from .data import CERQUILHO
from .qgis_app import UTM, case

_TILTED = "nugget(0.02) + spherical(0.3, 200, minor=120, azimuth=30, vertical=40, dip=15, roll=10)"
_BLOCKS = {"VARIOGRAM": _TILTED, "BLOCK_SIZE": "25; 25; 10"}
# For each algorithm, its settings and the file of each output.
RUNS = {
    "automatic": ({"PIXEL_SIZE": 100}, {"OUTPUT": "automatic.tif"}),
    "blockmodel": (
        {**_BLOCKS, "DOMAIN_FIELD": "rock"},
        {"OUTPUT": "blocks.tif", "OUTPUT_DOMAINS": "domains.tif"},
    ),
    "classify": (
        {**_BLOCKS, "LIMITS": "15; 25; 40", "MIN_HOLES": "1; 1; 1", "SPECK_SIZE": 0},
        {"OUTPUT": "resource_classes.tif"},
    ),
    "classes": ({"PIXEL_SIZE": 50}, {"OUTPUT": "classes.tif"}),
    "mapseries": ({"PIXEL_SIZE": 100}, {"OUTPUT": "series.tif"}),
}


def inputs_of(key, release):
    """Return the layer and the fields that an algorithm of `RUNS` is given."""
    if key == "automatic":
        return {"INPUT": _layer(CERQUILHO), "FIELD": "seam"}
    if key == "mapseries":
        return {"INPUT": case("monthly.csv"), "FIELDS": ["level"], "GROUP_FIELD": "date"}
    if key == "classes":
        return {"INPUT": _layer(release / "soils.csv"), "FIELD": "soil"}
    return {"INPUT": _layer(release / "composites.csv", "&zField=z"), "FIELD": "grade"}


def _layer(path, more=""):
    source = f"{path.as_uri()}?xField=x&yField=y{more}&crs={UTM}"
    return QgsVectorLayer(source, path.stem, "delimitedtext")

"""Real QGIS with the plugin loaded, and short ways to make layers and run algorithms."""

import atexit
import os
import shutil
import sys
import tempfile
from functools import cache

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

import jazida
from jazida.algorithms.compat import new_field, plain
from jazida.plugin.sample import sample_layers
from support.data import CASES

UTM = "EPSG:32723"
# Brings the small coordinates of simulated tables to where that zone has land.
ORIGIN = np.array([500_000, 7_400_000])


@cache
def start():
    """Once a process, with a profile of its own."""
    profile = tempfile.mkdtemp(prefix="jazida-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QGIS_CUSTOM_CONFIG_PATH=profile, XDG_CONFIG_HOME=profile)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True, profile)
    application.initQgis()
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))  # noqa: PTH118
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = jazida.classFactory(None)
    plugin.initProcessing()
    return application, plugin


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(text)


class Results(dict):
    """An algorithm's outputs, with its `log` and its `warnings` as text."""

    log = warnings = ""


def run(key, feedback=None, **parameters):
    """Through `processing.run`. An output given as True is a temporary one."""
    import processing

    name = key if ":" in key else f"jazida:{key}"
    algorithm = QgsApplication.processingRegistry().algorithmById(name)
    for output in algorithm.destinationParameterDefinitions():
        if parameters.get(output.name()) is True:
            parameters[output.name()] = "TEMPORARY_OUTPUT"
    given = {
        key: str(value) if isinstance(value, os.PathLike) else value
        for key, value in parameters.items()
    }
    feedback, context = feedback or Log(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    results = Results(processing.run(name, given, feedback=feedback, context=context))
    results.log, results.warnings = "\n".join(feedback.infos), "\n".join(feedback.warnings)
    return results


def loaded(key, **parameters):
    """The main output as a dialog would load it, with its style."""
    import processing

    found = processing.runAndLoadResults(
        f"jazida:{key}", {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    )
    layers = QgsProject.instance().mapLayers().values()
    return next(layer for layer in layers if layer.source() == found["OUTPUT"])


def sample_layer():
    """The Cerquilho sample, as the menu loads it."""
    return sample_layers("cerquilho")["samples"]


def case(name, x="x", y="y", crs="EPSG:32632"):
    source = f"{(CASES / name).as_uri()}?xField={x}&yField={y}&crs={crs}"
    return QgsVectorLayer(source, name, "delimitedtext")


def layer_of(kind, shapes, columns=None, crs=UTM):
    """A layer in memory, from WKT (or None) and columns of values."""
    layer, columns = QgsVectorLayer(f"{kind}?crs={crs}", "layer", "memory"), columns or {}
    if not crs:
        layer.setCrs(type(layer.crs())())
    kinds = {
        name: str if any(isinstance(each, str) for each in cells) else float
        for name, cells in columns.items()
    }
    layer.dataProvider().addAttributes([new_field(name, kind) for name, kind in kinds.items()])
    layer.updateFields()
    features = []
    for row, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        if shape:
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        cells = [cells[row] for cells in columns.values()]
        feature.setAttributes(
            [each.item() if isinstance(each, np.generic) else each for each in cells]
        )
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def points(table, crs=UTM):
    shapes = [f"Point({x:.17g} {y:.17g})" for x, y in zip(table["x"], table["y"])]
    return layer_of("Point", shapes, {k: v for k, v in table.items() if k not in ("x", "y")}, crs)


def points_in_space(table, crs=UTM):
    shapes = [
        "PointZ({:.17g} {:.17g} {:.17g})".format(*each) for each in zip(*map(table.get, "xyz"))
    ]
    return layer_of("PointZ", shapes, {k: v for k, v in table.items() if k not in [*"xyz"]}, crs)


def polygons(*shapes, crs=UTM, **columns):
    return layer_of("MultiPolygon", [shape.wkt for shape in shapes], columns, crs)


def placed(table):
    return {**table, "x": table["x"] + ORIGIN[0], "y": table["y"] + ORIGIN[1]}


def column(layer, name):
    """As an array, with NaN for NULL."""
    cells = [plain(feature[name]) for feature in layer.getFeatures()]
    return np.array([np.nan if cell is None else cell for cell in cells])


def predict(key, table, targets, crs="", **parameters):
    """The estimates and variances at targets."""
    found = run(
        key, INPUT=points(table, crs), FIELD="z", TARGETS=points(targets, crs), **parameters
    )
    return column(found["PREDICTIONS"], "estimate"), column(found["PREDICTIONS"], "variance")


class Raster:
    """Read with GDAL itself, not with the product."""

    def __init__(self, path):
        self.dataset = gdal.Open(str(path))
        bands = [self.dataset.GetRasterBand(n + 1) for n in range(self.dataset.RasterCount)]
        self.bands = np.array(
            [
                np.where(b.GetMaskBand().ReadAsArray(), b.ReadAsArray().astype(float), np.nan)
                for b in bands
            ]
        )
        self.cells = self.bands[0]
        self.names = [band.GetDescription() for band in bands]
        self.metadata = self.dataset.GetMetadata()
        self.transform = west, width, _, north, _, height = self.dataset.GetGeoTransform()
        rows, columns = np.indices(self.cells.shape) + 0.5
        self.x, self.y = west + columns * width, north + rows * height

    def table(self):
        """The cells with data."""
        known = np.isfinite(self.cells)
        return {"x": self.x[known], "y": self.y[known], "z": self.cells[known]}


def write_raster(path, cells, west, north, size, crs=UTM):
    """NaN becomes no data."""
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *cells.shape[::-1], 1, gdal.GDT_Float64
    )
    dataset.SetGeoTransform((west, size, 0, north, 0, -size))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    dataset.GetRasterBand(1).SetNoDataValue(-9999)
    dataset.GetRasterBand(1).WriteArray(np.nan_to_num(cells, nan=-9999))
    return str(path)

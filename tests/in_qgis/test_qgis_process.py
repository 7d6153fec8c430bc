"""The plugin's ZIP, installed in a new profile and run from qgis_process."""

import sys

import pytest
import rasterio
from qgis.core import QgsApplication

from support import qgis_app
from support.data import ROOT
from support.desktop import install_zip
from support.least import least_settings
from support.process import call
from support.qgis_app import sample_layer


def test_the_demo_maps_with_the_installed_zip_and_qgis_process(tmp_path):
    call(sys.executable, ROOT / "scripts" / "demo.py", tmp_path, cwd=tmp_path)
    with rasterio.open(tmp_path / "multiquadric.tif") as raster:
        # Lana's map, which has no constant term, to its two decimals and half a cell.
        assert next(raster.sample([(217000, 7436600)]))[0] == pytest.approx(0.30, abs=0.02)
    assert {path.name for path in tmp_path.iterdir()} >= {"kriging.tif", "maps.png"}


@pytest.mark.parametrize("share", range(4))  # so that they can run side by side
def test_every_algorithm_runs_from_qgis_process(tmp_path, monkeypatch, share):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    qgis_process = __import__("demo").qgis_process
    install_zip(tmp_path)
    qgis_process(tmp_path, "plugins", "enable", "jazida")
    layer = qgis_app.run("native:savefeatures", INPUT=sample_layer(), OUTPUT=tmp_path / "in.gpkg")[
        "OUTPUT"
    ]
    raster = qgis_app.run("idw", INPUT=layer, FIELD="seam")["OUTPUT"]
    for algorithm in (
        QgsApplication.processingRegistry().providerById("jazida").algorithms()[share::4]
    ):
        outputs = {
            each.name(): tmp_path / f"{algorithm.name()}{n}.{each.defaultFileExtension()}"
            for n, each in enumerate(algorithm.destinationParameterDefinitions())
            if each.name() == "OUTPUT" or algorithm.groupId() == "models"
        }
        given = {**least_settings(algorithm.id(), layer, raster), "PIXEL_SIZE": 50, **outputs}
        arguments = [
            f"{name}={value[0] if type(value) is list else value}" for name, value in given.items()
        ]
        qgis_process(tmp_path, "run", algorithm.id(), "--", *arguments)
        assert outputs and all(path.exists() for path in outputs.values()), algorithm.id()

"""The plugin's ZIP, and the same code as a Python package."""

import configparser
import subprocess
import sys
import zipfile

import numpy as np
import pytest
import rasterio
from qgis.core import QgsApplication

import jazida
from jazida.plugin.sample import sample_layer
from support import data, manual, qgis_app
from support.data import ROOT
from support.desktop import install_zip
from support.least import least_settings
from support.process import python


def call(*command, **settings):
    done = subprocess.run(command, capture_output=True, text=True, **settings)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_zip_meets_the_plugin_repositorys_rules(tmp_path):
    plugin = install_zip(tmp_path) / "python" / "plugins" / "jazida"
    (built,) = tmp_path.glob("*.zip")
    assert built.stat().st_size < 25e6 and (plugin / "LICENSE").exists()
    with zipfile.ZipFile(built) as archive:
        assert all(name.startswith("jazida/") and "/." not in name for name in archive.namelist())
        texts = [name for name in archive.namelist() if not name.endswith(".png")]
        assert all("\0" not in archive.read(name).decode() for name in texts)
    metadata = configparser.ConfigParser()
    metadata.read(plugin / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert general["version"] == jazida.__version__ and (plugin / general["icon"]).exists()
    assert "No issues identified" in call(sys.executable, "-m", "bandit", "--recursive", plugin)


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
    qgis_app.start()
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


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_five_lines_make_a_map_in_a_clean_environment(tmp_path, source):
    copy, executable = tmp_path / "checkout", tmp_path / "venv" / "bin" / "python"
    # A repository of the working tree, so that changes not yet committed are tested too.
    call("git", "init", copy)
    git = ["git", f"--git-dir={copy}/.git", f"--work-tree={ROOT}"]
    call(*git, "add", "--all", cwd=ROOT)
    call(*git, "-c", "user.name=tests", "-c", "user.email=", "commit", "--message=copy")
    call(sys.executable, "-m", "venv", tmp_path / "venv")
    wanted = f"git+{copy.as_uri()}"
    if source == "wheel":
        call(executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
        (wanted,) = tmp_path.glob("*.whl")
    call(executable, "-m", "pip", "install", "--no-compile", wanted)

    table, five_lines = data.cerquilho(), manual.examples("python.md")[0]
    np.savez(tmp_path / "arrays.npz", xy=data.xy(table), z=table["z"])
    assert len(list(filter(None, five_lines.splitlines()))) == 5
    arrays = "import numpy; xy, z = numpy.load('arrays.npz').values()\n"
    python(arrays + five_lines, executable=executable, path="", folder=tmp_path)
    with rasterio.open(tmp_path / "seam.tif") as raster:
        cells = raster.read(1, masked=True)
        assert raster.crs.to_epsg() == 32723
        assert cells.count() * raster.res[0] ** 2 == pytest.approx(2_213_680, rel=1e-3)
        assert cells.mean() == pytest.approx(table["z"].mean(), rel=0.05)

    command = [tmp_path / "venv" / "bin" / "jazida", "map", data.CERQUILHO, "--field", "seam"]
    call(*command, "--crs", "EPSG:32723", "--output", "shell.tif", cwd=tmp_path, env={})
    with rasterio.open(tmp_path / "shell.tif") as raster:
        np.testing.assert_array_equal(raster.read(1, masked=True), cells)
    assert list(tmp_path.glob("venv/lib/*/site-packages/jazida/py.typed"))

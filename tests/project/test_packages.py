"""The plugin's ZIP, and the same code as a Python package."""

import configparser
import sys
import zipfile

import numpy as np
import pytest
import rasterio

import jazida
from support import data, manual
from support.data import ROOT
from support.desktop import install_zip
from support.process import call, python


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
    # The gallery's files come with it, and its boundary is read with no optional library.
    python(
        manual.examples("gallery/farm.md")[0].partition("zones =")[0],
        executable=executable,
        path="",
        folder=tmp_path,
    )
    assert (tmp_path / "phosphorus.tif").exists()
    assert list(tmp_path.glob("venv/lib/*/site-packages/jazida/py.typed"))

"""What goes wrong gets a cause and a remedy, and loses nothing."""

import sys
import types
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from jazida.formats.raster import backend as backends
from support import data
from support.process import python
from support.qgis_app import Log, Raster, placed, points, run

TABLE = placed(data.smooth_table())
PREAMBLE = """
import resource, signal, sys
from support import data
from support.qgis_app import *
start()
def attempt(count, **settings):
    try:
        run("kriging", INPUT=points(placed(data.smooth_table(count))), FIELD="z", **settings)
        print("done")
    except Exception as error:
        print(type(error).__name__, error)
"""


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"FIELD": "zinc"}, 'no field "zinc". Choose one of: z'),
        ({"FIELD": None}, "Set FIELD to one of: z"),
        ({"VARIOGRAM": "spherical(1"}, "A model looks like this"),
        ({"VARIOGRAM": "/no/such/model.txt"}, "Check the path"),
        ({"VARIOGRAM": "linear(1)", "METHOD": 1}, "needs a variogram with a sill"),
        ({"METHOD": 3}, "Set DRIFT_RASTERS"),
        ({"METHOD": 2, "DRIFT_DEGREE": 3}, "Use 1 or 2"),
        ({"METHOD": 2, "DRIFT_DEGREE": 0}, "Use 1 or 2"),
        ({"PIXEL_SIZE": 0}, r"size above 0.*\[PIXEL_SIZE: Pixel size]"),
        ({"PIXEL_SIZE": 0.001}, r"Set PIXEL_SIZE to 0\.025 or more"),
        ({"EXTENT": "0,10,0,10"}, "overlap the samples"),
        ({"RADIUS": 1, "MIN_POINTS": 5}, "Raise RADIUS"),
        ({"MAX_POINTS": 4, "MIN_POINTS": 5}, "raise MAX_POINTS"),
        ({"SECTORS": 3}, "Use 1, 4 or 8"),
        ({"BUFFER": -5000}, "Use a smaller one"),
        ({"BLOCK": 0}, "1 to 50 sub-points"),
        ({"OUTPUT": "map.xyzzy"}, r"\.tif"),
    ],
)
def test_bad_settings(settings, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=message) as caught:
        run(
            "kriging",
            **{"INPUT": points(TABLE), "FIELD": "z", "OUTPUT": tmp_path / "map.tif", **settings},
        )
    assert "Traceback" not in str(caught.value)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("count", [0, 2])
@pytest.mark.parametrize("key", ["kriging", "multiquadric", "idw", "disjunctivekriging", "hull"])
def test_too_few_samples(key, count):
    with pytest.raises(QgsProcessingException, match=f"Too few samples: {count} .* at least 3"):
        run(key, INPUT=points(data.rows(TABLE, slice(count))), FIELD="z")


def test_cancelling_keeps_the_old_files(tmp_path):
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_HULL": tmp_path / "hull.gpkg"}
    for path in outputs.values():
        path.write_text("yesterday's")
    feedback = Log()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    run("idw", feedback, INPUT=points(TABLE), FIELD="z", **outputs)
    assert 30 < feedback.progress() < 50
    assert [path.read_text() for path in tmp_path.iterdir()] == ["yesterday's"] * 2


def test_the_bar_is_full_only_once_the_files_are_in_place(tmp_path):
    feedback, path, steps = Log(), tmp_path / "map.tif", []
    feedback.progressChanged.connect(lambda percent: steps.append((percent, path.exists())))
    run("idw", feedback, INPUT=points(TABLE), FIELD="z", OUTPUT=path)
    assert steps[-1] == (100, True) and max(steps[:-1]) == (99, False)


@pytest.mark.parametrize(("key", "first"), [("kriging", "keep them as bounds"), ("idw", "use the")])
def test_non_detects_are_first_offered_the_best_rule_that_the_method_has(key, first):
    layer = points({**TABLE, "z": ["<1", *map(str, TABLE["z"][1:])]})
    with pytest.raises(QgsProcessingException, match=f"Set BELOW_LIMIT to {first}"):
        run(key, INPUT=layer, FIELD="z")


def test_a_new_map_drops_the_old_ones_statistics(tmp_path):
    for name in "map.tif", "map.tif.aux.xml", "map.tif.ovr", "map.qml":
        (tmp_path / name).write_text("old")
    run("idw", INPUT=points(TABLE), FIELD="z", OUTPUT=tmp_path / "map.tif")
    assert {path.name for path in tmp_path.iterdir()} == {"map.tif", "map.qml"}
    assert Raster(tmp_path / "map.tif").names == ["z, estimate"]


def test_a_folder_that_cannot_be_written(tmp_path):
    (tmp_path / "file").write_text("not a folder")
    with pytest.raises(QgsProcessingException, match=r"Can't write .* choose another"):
        run("idw", INPUT=points(TABLE), FIELD="z", OUTPUT=tmp_path / "file" / "map.tif")


def test_an_output_may_not_overwrite_an_input_or_another_output(tmp_path):
    samples = run("native:savefeatures", INPUT=points(TABLE), OUTPUT=tmp_path / "in.gpkg")["OUTPUT"]
    template = run("idw", INPUT=samples, FIELD="z", OUTPUT=tmp_path / "old.tif")["OUTPUT"]
    (tmp_path / "link.tif").symlink_to(template)
    for settings in (
        {"OUTPUT_HULL": samples},
        {"OUTPUT": samples},
        {"TEMPLATE": template, "OUTPUT": tmp_path / "link.tif"},
        {"OUTPUT": template, "OUTPUT_VARIANCE": template},
    ):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run("idw", INPUT=samples, FIELD="z", **settings)
    assert run("hull", INPUT=samples, FIELD="z")["AREA"] > 0


@pytest.mark.parametrize("library", ["rasterio", "osgeo.gdal"])
@pytest.mark.parametrize(
    "output", ["OUTPUT=folder + '/map.tif'", "TARGETS=many, PREDICTIONS=folder + '/map.gpkg'"]
)
def test_a_full_disk_keeps_the_old_file(tmp_path, library, output):
    for name in "map.tif", "map.gpkg":
        (tmp_path / name).write_text("yesterday's")
    script = f"""
if {library != "rasterio"}: sys.modules["rasterio"] = None
folder, many = sys.argv[1], points(placed(data.smooth_table(3000)))
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000))
attempt(60, {output})"""
    assert "Check that the disk has room" in python(PREAMBLE + script, tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["yesterday's"] * 2


def test_what_cannot_fit_is_refused_under_a_memory_cap():
    script = """
resource.setrlimit(resource.RLIMIT_DATA, (2 * 10**9, 2 * 10**9))
attempt(30_000, MAX_POINTS=0)
attempt(60, PIXEL_SIZE=1e-5)
attempt(30_000, MAX_POINTS=32, PIXEL_SIZE=20, VARIOGRAM="spherical(1, 99)")"""
    memory, cells, remedied = python(PREAMBLE + script).splitlines()
    assert "needs 3.6 GB" in memory and "all of 15811 samples" in memory
    assert "Set PIXEL_SIZE to 0.025" in cells
    assert remedied == "done"


@pytest.mark.parametrize("library", ["scipy", "shapely"])
def test_a_missing_library_is_named(library):
    script = f"""
        import sys
        sys.modules["{library}"] = None
        from qgis.core import QgsApplication
        application = QgsApplication([], False)
        application.messageLog().messageReceived.connect(lambda text, *_: print(text))
        import jazida
        plugin = jazida.classFactory(None)
        plugin.initProcessing()
        plugin.unload()
    """
    assert f"sudo apt install python3-{library}" in python(script)


def test_without_rasterio_everything_works(tmp_path):
    script = """
sys.modules["rasterio"] = None
attempt(60, OUTPUT=sys.argv[1])
attempt(60, METHOD=3, DRIFT_RASTERS=[sys.argv[1]], TEMPLATE=sys.argv[1])"""
    assert python(PREAMBLE + script, tmp_path / "gdal.tif").split() == ["done", "done"]
    usual = Raster(run("kriging", INPUT=points(TABLE), FIELD="z")["OUTPUT"])
    assert Raster(tmp_path / "gdal.tif").table()["z"].tolist() == usual.table()["z"].tolist()


def test_inside_qgis_a_rasterio_wheel_gives_way_to_gdal(tmp_path, monkeypatch):
    assert backends.default_backend().__name__.endswith("with_rasterio")
    Path(tmp_path, "rasterio.libs").mkdir()
    wheel = types.SimpleNamespace(origin=str(tmp_path / "rasterio" / "__init__.py"))
    monkeypatch.setattr(sys.modules["rasterio"], "__spec__", wheel)
    assert backends.default_backend().__name__.endswith("with_gdal")

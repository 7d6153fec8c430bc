"""The qgis_process command that the wizard copies, pasted into a real shell."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QApplication
from shapely.geometry import box

from jazida.algorithms.compat import new_field
from support import data, gui
from support.qgis_app import ORIGIN, Raster, placed, points, polygons, run, write_raster
from support.wizard import NEXT, finish, tree, wizard_on

TABLE = placed(data.smooth_table(40))


def copied(wizard):
    while wizard.currentPage() is not wizard.keep:
        gui.click(wizard.button(NEXT))
    gui.wait_for(lambda: not wizard.state.tasks.is_busy)
    QApplication.clipboard().setText("")
    gui.click(wizard.keep.copy_command)
    return QApplication.clipboard().text()


def assert_the_shell_makes_the_wizards_map(wizard, folder, maps=1, ending="estimate"):
    profiles = Path(QgsApplication.qgisSettingsDirPath()).parents[1]
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(profiles)}
    done = subprocess.run(
        copied(wizard), shell=True, cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    finish(wizard)
    made = [Path(each.layer().source()) for each in tree() if each.name().endswith(ending)]
    assert len(made) == maps
    for path in made:
        by_wizard, by_shell = Raster(path), Raster(folder / path.name)
        assert by_shell.names == by_wizard.names
        np.testing.assert_array_equal(by_shell.bands, by_wizard.bands)
    return by_shell


def saved(layer, path):
    return QgsVectorLayer(run("native:savefeatures", INPUT=layer, OUTPUT=path)["OUTPUT"], path.stem)


def text_layer(folder):
    path = folder / "Łódź's $data (1).csv"
    rows = [f"{x},{y},{z},{n % 2}" for n, (x, y, z) in enumerate(zip(*TABLE.values()))]
    path.write_text("\n".join(["x,y,Zn; total,round", *rows]), encoding="utf-8")
    return QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:32723", "a", "delimitedtext")


def test_our_own_sample(cerquilho, tmp_path):
    assert_the_shell_makes_the_wizards_map(wizard_on(cerquilho, "seam"), tmp_path)


def test_a_filtered_text_file_with_awkward_names(tmp_path):
    layer = text_layer(tmp_path)
    assert layer.setSubsetString('"Zn; total" > 5')
    found = assert_the_shell_makes_the_wizards_map(wizard_on(layer, "Zn; total"), tmp_path)
    assert np.nanmin(found.cells) > 4.8


def test_a_filtered_geopackage_within_a_filtered_spatialite_mask(tmp_path):
    layer = saved(points({**TABLE, "rock type": ["ox", "it's"] * 20}), tmp_path / "a b.gpkg")
    assert layer.setSubsetString("\"rock type\" = 'it''s'") and layer.featureCount() == 20
    squares = [box(*ORIGIN + low, *ORIGIN + low + 300) for low in (200, 500)]
    path = tmp_path / "lease.sqlite"
    options = {
        "LAYER_NAME": "lease",
        "DATASOURCE_OPTIONS": "SPATIALITE=YES",
        "LAYER_OPTIONS": "FORMAT=SPATIALITE",
    }
    run("native:savefeatures", INPUT=polygons(*squares, lot=[1, 2]), OUTPUT=path, **options)
    source = f'dbname=\'{path}\' table="lease" (geometry) sql="lot" = 2'
    QgsProject.instance().addMapLayer(QgsVectorLayer(source, "lease", "spatialite"))
    wizard = wizard_on(layer, "z")
    gui.click(wizard.button(NEXT))
    gui.choose(wizard.question.area, "Within polygons")
    found = assert_the_shell_makes_the_wizards_map(wizard, tmp_path)
    assert np.ptp(found.table()["x"]) == pytest.approx(300, abs=2)


def test_two_fields_make_two_commands(cerquilho, tmp_path):
    wizard = wizard_on(cerquilho, "seam")
    gui.click(wizard.button(NEXT))
    wizard.question.more_fields.setCheckedItems(["coal"])
    assert_the_shell_makes_the_wizards_map(wizard, tmp_path, 2)


def test_related_fields_under_a_raster_make_one_command(tmp_path):
    ceiling = float(np.round(np.median(TABLE["z"])))
    corner = ORIGIN[0] - 1000, ORIGIN[1] + 2000
    ground = write_raster(tmp_path / "ground.tif", np.full((3, 3), ceiling), *corner, 1000)
    QgsProject.instance().addMapLayer(QgsRasterLayer(ground, "ground"))
    layer = saved(points({**TABLE, "base": TABLE["z"] - 1}), tmp_path / "holes.gpkg")
    wizard = wizard_on(layer, "z")
    page = wizard.question
    gui.click(wizard.button(NEXT))
    gui.type_in(page.settings.widgets["PIXEL_SIZE"], "50")
    page.more_fields.setCheckedItems(["base"])
    gui.choose(page.settings.widgets["RELATION"], "Surfaces from the top down")
    gui.choose(page.rasters.limits["MAX_RASTER"], "ground")
    made = assert_the_shell_makes_the_wizards_map(wizard, tmp_path, ending="base")
    assert made.names == ["z", "base"] and np.nanmax(made.bands) == ceiling


def add_formula(layer):
    layer.addExpressionField("z * 2", new_field("double", float))
    return "double"


def set_crs(layer):
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:31983"))


def edit(layer):
    layer.startEditing()
    layer.deleteFeature(1)


@pytest.mark.parametrize(
    ("change", "reason"),
    [(add_formula, "depends on the project"), (set_crs, "depends on the project"), (edit, "edits")],
)
def test_what_only_the_project_knows_is_refused(tmp_path, change, reason):
    layer = saved(points(TABLE), tmp_path / "a.gpkg")
    wizard = wizard_on(layer, change(layer) or "z")
    assert not copied(wizard) and reason in wizard.keep.messages.toPlainText()
    wizard.close()
    layer.rollBack()

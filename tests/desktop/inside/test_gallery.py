"""Each entry of the gallery can be followed word for word, and gives what its page says."""

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer
from qgis.utils import iface

from support import gallery, gui
from support.qgis_app import Raster, column
from support.steps import Reader
from support.wizard import layer_named, tree


def followed(entry):
    """Take an entry's steps, and return the results of the algorithms that they run."""
    reader = Reader()
    for step in gallery.steps(entry):
        reader.follow(step)
    assert bool(reader.verdicts) == bool(reader.wizard)
    for verdict in reader.verdicts:
        gallery.check_verdict(entry, verdict)
    return reader.results


def test_every_entry_is_followed():
    assert not [entry for entry in gallery.ENTRIES if f"test_{entry}" not in globals()]


def test_a_sample_loads_on_top_and_in_view_with_its_points_active(cerquilho):
    gui.wait_for(lambda: iface.mapCanvas().extent().contains(cerquilho.extent().center()), 10)
    gui.menu_entries()["Load the rainfall sample"].trigger()
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    assert [each.name() for each in layers] == ["Rain gauges", "Catchment", "Terrain", "Cerquilho"]
    assert all(each.isValid() and each.crs().authid() == "EPSG:32723" for each in layers)
    assert all("made up" in each.metadata().abstract() for each in layers[:3])
    assert iface.activeLayer() is layers[0]
    gui.wait_for(lambda: iface.mapCanvas().extent().contains(layers[0].extent()), 10)


def only_layer_with(field):
    layers = QgsProject.instance().mapLayers().values()
    (found,) = (e for e in layers if isinstance(e, QgsVectorLayer) and field in e.fields().names())
    return found


def test_farm():
    followed("farm")
    hectares = column(only_layer_with("hectares"), "hectares").tolist()
    assert hectares == gallery.quoted("farm", "# ha under 15 mg/kg, # ha between, and # ha")


def test_plume():
    followed("plume")
    assert layer_named("tce, new samples").featureCount() == 20
    chance = Raster(layer_named("P(tce ≥ 5)").source())
    hectares = np.count_nonzero(chance.cells >= 0.5) * chance.transform[1] ** 2 / 10_000
    assert hectares == gallery.quoted("plume", "likelier than not to be reached on # ha")


def test_lake():
    (summed,) = followed("lake")
    assert summed["QUANTITY"] / 1e6 == gallery.quoted("lake", "# million m³")


def test_river():
    followed("river")
    deepest = np.nanmax(Raster(layer_named("depth, estimate").source()).cells)
    assert deepest == gallery.quoted("river", "The deepest pool is mapped at # m")


def test_rainfall():
    (summed,) = followed("rainfall")
    assert summed["MEAN"] == gallery.quoted("rainfall", "the catchment's mean, # mm")


def test_wells():
    followed("wells")
    filled = layer_named("Readings, with gaps filled")
    assert [node.layer() for node in tree()[:2]].index(filled) == 1  # over the maps
    assert len(column(layer_named("Models and scores"), "verdict")) == 6
    assert column(filled, "filled").sum() == gallery.quoted("wells", "# readings were missed")


def test_deposit():
    followed("deposit")
    tonnes = column(layer_named("cu, resources"), "tonnage").sum()
    assert tonnes / 1e6 == gallery.quoted("deposit", "# million tonnes")

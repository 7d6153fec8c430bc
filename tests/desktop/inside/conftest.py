import sys
import traceback

import pytest
from qgis.core import QgsProject, QgsSettings

from support import gui


@pytest.fixture(autouse=True)
def clean_desktop(monkeypatch):
    """Also fails a test in which a slot raised, which Qt would only have printed."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *e: errors.extend(traceback.format_exception(*e)))
    for extra in ("contours", "bands", "sheet", "report"):  # as if the user had unticked the slow
        QgsSettings().setValue(f"jazida/wizard/{extra}", extra == "report")
    yield
    for window in gui.windows():
        window.close()
    gui.pump()
    QgsProject.instance().clear()
    gui.pump()
    assert not errors, "".join(errors)


@pytest.fixture
def cerquilho():
    next(action for text, action in gui.menu_entries().items() if "Cerquilho" in text).trigger()
    (layer,) = QgsProject.instance().mapLayers().values()
    return layer


@pytest.fixture
def smelter():
    next(action for text, action in gui.menu_entries().items() if "smelter" in text).trigger()
    (layer,) = QgsProject.instance().mapLayers().values()
    return layer


@pytest.fixture
def first_use():
    """The wizard's ticks are as they are when it is opened for the first time."""
    QgsSettings().remove("jazida/wizard")

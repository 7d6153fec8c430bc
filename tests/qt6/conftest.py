"""QGIS 4 forwards `qgis.PyQt` to PyQt6. So does this, for the widgets that need no more of it."""

import importlib
import sys
import types

import pytest

sys.modules["qgis"] = types.ModuleType("qgis")
sys.modules["qgis.PyQt"] = importlib.import_module("PyQt6")
for name in ("QtCore", "QtGui", "QtWidgets", "QtTest"):
    sys.modules[f"qgis.PyQt.{name}"] = importlib.import_module(f"PyQt6.{name}")


@pytest.fixture(scope="session")
def application():
    return sys.modules["PyQt6.QtWidgets"].QApplication(["tests", "-platform", "offscreen"])

"""Imports point one way, and only the outer layers know of QGIS."""

import ast

import pytest

from support.data import ROOT
from support.process import python

LAYERS = ["core", "formats", "algorithms", "ui", "plugin"]
QGIS = {"qgis", "processing"}
FORBIDDEN = {
    "core": QGIS | {"osgeo", "rasterio", "matplotlib", "pathlib"},
    "formats": QGIS,
    "algorithms": {"qgis.gui", "qgis.utils"},
}
NEVER = {"PyQt5", "PyQt6", "multiprocessing", "matplotlib.pyplot", "pickle", "subprocess", "jazida"}


def imports(path):
    """Each as a dotted name, with the project's own starting at its root."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else ()
            for alias in node.names:
                yield ".".join(filter(None, [*start, node.module, alias.name]))


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_inwards(layer):
    forbidden = {*LAYERS[LAYERS.index(layer) + 1 :], *FORBIDDEN.get(layer, ()), *NEVER}
    found = [(path.name, name) for path in (ROOT / layer).rglob("*.py") for name in imports(path)]
    assert len(found) > 10
    assert not [each for each in found if any(f"{each[1]}.".startswith(f"{f}.") for f in forbidden)]


def test_the_python_interface_loads_no_qgis():
    loaded = python("import sys, jazida.api; print(*sys.modules)").split()
    assert "jazida.core.driver" in loaded and not {"qgis", "PyQt5", "matplotlib"} & set(loaded)

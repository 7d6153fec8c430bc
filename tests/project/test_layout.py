"""Imports point one way, and only the outer layers know of QGIS."""

import ast
import graphlib
import re

import pytest

from support.data import ROOT
from support.process import python

LAYERS = ["core", "formats", "workflows", "api", "algorithms", "ui", "plugin"]
QGIS = {"qgis", "processing"}
FORBIDDEN = {
    "core": QGIS | {"osgeo", "rasterio", "matplotlib", "pathlib"},
    "formats": QGIS,
    "workflows": QGIS | {"osgeo", "rasterio", "matplotlib"},
    "api": QGIS | {"numpy", "scipy"},
    "algorithms": {"qgis.gui", "qgis.utils", "api", "scipy", "core.driver", "core.solvers"},
    "ui": {"api", "core.driver", "core.solvers", "processing.gui"},
}
# The folders of these two layers, from the bottom up. Those on one floor don't import each other.
FLOORS = {
    "core": [
        {"base"},
        {"space"},
        {"search"},
        {"samples"},
        {"solvers"},
        {"variogram"},
        {"estimators"},
        {"driver"},
        {"validation"},
        {"automatic", "mining", "planning"},
    ],
    "workflows": [
        {"data"},
        {"methods"},
        {"mapping"},
        {"exploration"},
        {"validation"},
        {"products"},
        {"mining", "planning"},
    ],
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
    assert "jazida.core.driver.driver" in loaded and not {
        "qgis",
        "PyQt5",
        "matplotlib",
        "pandas",
        "sklearn",
    } & set(loaded)


def modules():
    paths = (path for layer in LAYERS for path in (ROOT / layer).rglob("*.py"))
    return {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in paths}


def test_no_modules_import_each_other_not_even_within_a_function():
    known = modules()
    needs = {
        module: {
            each
            for name in imports(path)
            for each in (name, name.rpartition(".")[0])
            if each in known
        }
        for module, path in known.items()
    }
    assert "core.solvers.system" in needs["core.solvers.neighbours"]
    graphlib.TopologicalSorter(needs).prepare()  # which raises on a circle, and lists it


@pytest.mark.parametrize("layer", FLOORS)
def test_a_folder_imports_only_from_the_floors_below_it(layer):
    floor = {folder: n for n, folders in enumerate(FLOORS[layer]) for folder in folders}
    present = {path.relative_to(ROOT / layer).parts[0] for path in (ROOT / layer).rglob("*.py")}
    assert present == {*floor, "__init__.py"}, "every module belongs to the folder of a subject"
    arrows = {
        (module, name.split(".")[1])
        for module, path in modules().items()
        for name in imports(path)
        if module.startswith(f"{layer}.") and name.startswith(f"{layer}.")
    }
    assert len(arrows) > 100
    assert not [
        (module, target)
        for module, target in sorted(arrows)
        if target != (own := module.split(".")[1]) and floor[target] >= floor[own]
    ]


def test_no_packages_import_each_other_at_any_depth():
    known, needs = modules(), {}
    for module, path in known.items():
        for name in imports(path):
            imported = name if name in known else name.rpartition(".")[0]
            if imported in known:
                # The arrow is between the two entries of the deepest folder that holds both.
                ours, theirs = module.split("."), imported.split(".")
                depth = next(n for n, (a, b) in enumerate(zip(ours, theirs), 1) if a != b)
                needs.setdefault(".".join(ours[:depth]), set()).add(".".join(theirs[:depth]))
    assert "core.estimators" in needs["core.driver"] and "core" in needs["formats"]
    graphlib.TopologicalSorter(needs).prepare()


def test_only_the_front_ends_import_mining():
    def is_mining(name):
        return name.startswith(("core.mining.", "formats.mining_reports.", "workflows.mining."))

    users = {module for module, path in modules().items() if any(map(is_mining, imports(path)))}
    assert "workflows.mining.reserves" in users
    assert not [each for each in users if each.split(".")[0] in LAYERS[:3] and not is_mining(each)]


def test_no_array_has_the_default_integer_which_is_32_bits_on_windows():
    default = re.compile(r"astype\(int\)|dtype=int\b|np\.\w+\(.*, int\)")
    assert default.search("np.array(ids, int)")
    assert not [name for name, path in modules().items() if default.search(path.read_text("utf-8"))]


def test_every_setting_in_a_message_exists(monkeypatch):
    from jazida.core.base.setting_names import ARGUMENTS, keys_in
    from support import interface

    monkeypatch.syspath_prepend(ROOT / "scripts")
    used = {key for text in __import__("translations").texts_in_code() for key in keys_in(text)}
    described = interface.algorithms().values()
    parameters = {name for each in described for name in each["parameters"]}
    words = {"CRS", "EPSG", "NULL", "QGIS", "GB", "UTM", "WKT", "RMSE", "GDAL", "CSV", "UNICAMP"}
    words |= {"WGS", "RBF", "IDW", "SMU", "GPS", "GPX", "GSLIB", "VTK", "JORC", "NI", "PDF", "PNG"}
    assert "MAX_POINTS" in used
    assert not sorted(used - parameters - set(ARGUMENTS) - words)

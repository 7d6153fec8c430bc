"""Scripts and models written for a release keep working. A folder holds one release."""

import json
import re
from functools import cache, partial
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from jazida import api
from support import data, deposit, interface
from support.qgis_app import UTM

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/interface.json"))
every_release = pytest.mark.parametrize("release", RELEASES)


def recorded(release, pattern):
    """Return the sections whose whole name fits the pattern."""
    sections = json.loads((HERE / release / "interface.json").read_text(encoding="utf-8"))
    return {name: each for name, each in sections.items() if re.fullmatch(pattern, name)}


def python_names(release):
    return recorded(release, r"[\w.]+")


@every_release
def test_algorithms_keep_their_parameters_defaults_options_and_outputs(release):
    current = interface.algorithms()
    for key, old in recorded(release, "jazida:.*").items():
        assert set(old["outputs"]) <= set(current[key]["outputs"]), key
        algorithm = QgsApplication.processingRegistry().algorithmById(key)
        for name, parameter in current[key]["parameters"].items():
            before = old["parameters"].pop(name, None)
            if before is None:
                assert parameter["optional"] or parameter["default"] is not None, (key, name)
                continue
            if "options" in before:
                parameter["options"] = parameter["options"][: len(before["options"])]
            if name == "FIELD":  # dialogs show it as needed, but a script may still leave it out
                definition = algorithm.parameterDefinition(name)
                parameter["optional"] = definition.checkValueIsAcceptable(None)
            if not before["optional"] and before["default"] is None:
                # Every script gives it, so none can tell what happens without it.
                parameter |= {"optional": False, "default": None}
            assert parameter == before, (key, name)
        assert not old["parameters"], key


@pytest.mark.parametrize("release", [each for each in RELEASES if recorded(each, "jazida .*")])
def test_the_command_keeps_its_flags(release):
    current = interface.commands()
    for command, old in recorded(release, "jazida .*").items():
        for flag, before in old.items():
            after = current[command][flag]
            assert after["count"] == before["count"], flag
            assert before["required"] or after["default"] == before["default"], flag
            assert not after["choices"] or {*after["choices"]} >= {*before["choices"]} > set(), flag
        needed = [flag for flag, after in current[command].items() if after["required"]]
        assert all(flag in old and old[flag]["required"] for flag in needed), command


def meaning(default):
    """Return a default's text, with an option as the name that callers may also give it by."""
    return default and re.sub(r"<\w+\.(\w+): .+>", lambda found: repr(found[1].lower()), default)


@every_release
def test_python_keeps_its_names_and_arguments(release):
    for name, old in python_names(release).items():
        thing = interface.public(name)
        for member, value in old.get("members", {}).items():
            assert thing[member].value == value, name
        if "arguments" not in old:
            continue
        after = interface.arguments(thing)
        defaults = {argument: meaning(default) for argument, _, default in after}
        for position, (argument, kind, default) in enumerate(old["arguments"]):
            assert argument in defaults, (name, argument)
            assert meaning(default) in (None, defaults[argument]), (name, argument)
            assert kind == "KEYWORD_ONLY" or after[position][:2] == [argument, kind], name
        for keyword, default in old.get("keywords", {}).items():
            if keyword in defaults or not interface.takes_any_keyword(thing):
                assert defaults.get(keyword) == repr(default), (name, keyword)
        added = set(defaults) - {argument for argument, _, _ in old["arguments"]}
        assert all(defaults[argument] is not None for argument in added), name


@cache
def small_calls():
    """Return, by name, calls that each lack only their optional arguments."""
    stored, model = HERE / "4272f65", "spherical(0.3, 200)"
    table, blocks = data.smooth_table(30), stored / "blocks.tif"
    flat = api.Dataset.from_frame(table, "z")
    deep = api.Dataset.read(stored / "composites.csv", "grade", z=True, crs=UTM)
    soils = api.Dataset.read(stored / "soils.csv", "soil", kind="class")
    fitted = api.fit(flat, api.Kriging(model))
    series = partial(api.map_series, table, "z", method=api.InverseDistance())
    collars = {"hole": ["A"], "x": [10], "y": [20], "z": [100]}
    assays = {"hole": ["A", "A"], "from": [0, 1], "to": [1, 4], "cu": [4, 8]}
    line = [(deposit.EAST, deposit.NORTH), (deposit.EAST + 150, deposit.NORTH + 150)]
    production = {"mine_tonnage": [10], "plant_tonnage": [9]}
    return {
        "Dataset": partial(api.Dataset, data.xy(table), table["z"]),
        "Dataset.from_frame": partial(api.Dataset.from_frame, table, "z"),
        "Dataset.read": partial(api.Dataset.read, data.CERQUILHO, "seam"),
        "Fitted.cross_validate": fitted.cross_validate,
        "Fitted.cross_validate of classes": api.fit(soils).cross_validate,
        "Fitted.write": partial(fitted.write, "map.tif"),
        "Mining": api.Mining,
        "Samples.clean": partial(api.Samples.clean, data.xy(table), table["z"]),
        "Series.write": partial(series().write, "series.tif"),
        "block_model": partial(api.block_model, deep, api.Kriging(model)),
        "classify": partial(api.classify, flat, model=model),
        "decluster": partial(api.decluster, flat),
        "describe": partial(api.describe, flat),
        "desurvey": partial(api.desurvey, collars, None, assays, "cu"),
        "fit": partial(api.fit, flat, api.Kriging(model)),
        "global_estimate": partial(api.global_estimate, blocks),
        "grade_tonnage": partial(api.grade_tonnage, flat),
        "map_series": series,
        "parse_model": partial(api.parse_model, model),
        "reconcile": partial(api.reconcile, production),
        "recoverable_reserves": partial(api.recoverable_reserves, flat, model="spherical(1, 400)"),
        "resource_statement": partial(api.resource_statement, flat, model=model),
        "section": partial(api.section, blocks, line),
        "zonal_means": partial(api.zonal_means, flat, model=model),
    }


@every_release
def test_calls_take_the_released_keywords_and_give_results_with_the_released_attributes(
    release, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    sections = python_names(release)
    results = [
        call(**sections.get(name, {}).get("keywords", {})) for name, call in small_calls().items()
    ]
    # These need optional libraries, which QGIS lacks. The tests in `tests/optional` call them.
    optional = {"Fitted.to_xarray", "Series.to_xarray", "Regressor"}
    for name, old in sections.items():
        if name in optional:
            continue
        assert "keywords" not in old or name in small_calls(), name
        for attribute in old.get("attributes", ()):
            result = next(each for each in results if type(each) is interface.public(name))
            assert hasattr(result, attribute), (name, attribute)

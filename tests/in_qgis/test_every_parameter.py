"""A parameter that is given changes the result, or a message names it."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer

from jazida.algorithms.delivery import Delivery
from jazida.core.base.setting_names import keys_in
from jazida.workflows.mining import statement
from jazida.workflows.products import zonal_means, zone_kriging
from support import changes, data, qgis_app
from support.changes import Along
from support.qgis_app import Raster, placed, points, run

# These say where and how fast a result is computed, and by design never change it. Nor does the
# place that an output goes to.
NEVER_CHANGE_A_RESULT = {"THREADS", "SCHEDULER"}


def algorithms():
    qgis_app.start()
    provider = QgsApplication.processingRegistry().providerById("jazida")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


class Outcome(NamedTuple):
    result: dict  # empty if the run was refused
    messages: set


def content(value):
    """What an output holds. A raster's metadata is left out, since it records the parameters."""
    if isinstance(value, str) and value.endswith(".gpkg"):
        value = QgsVectorLayer(value)
    if isinstance(value, QgsVectorLayer):
        rows = [(row.attributes(), row.geometry().asWkt(6)) for row in value.getFeatures()]
        return repr((value.crs().authid(), value.fields().names(), rows))
    if isinstance(value, str) and value.endswith(".tif"):
        raster = Raster(value)
        style = re.findall(r'label="(.*?)"', Path(value).with_suffix(".qml").read_text("utf-8"))
        if raster.metadata.get("JAZIDA_CONTENT") == "probability":  # its sheet shows the unit
            style.append(raster.metadata.get("JAZIDA_UNIT"))
        return raster.transform, raster.bands.shape, np.round(raster.bands, 9).tobytes(), style
    if isinstance(value, str) and value.endswith(".png"):
        return Path(value).read_bytes()
    return None if isinstance(value, str) and value.endswith(".html") else repr(value)


def outcome(algorithm, settings):
    outputs = {
        each.name(): True
        for each in algorithm.destinationParameterDefinitions()
        if each.name() in ("OUTPUT", "OUTPUT_TABLE") and "TARGETS" not in settings
    }
    if not hasattr(algorithm, "key"):  # a model, whose outputs have other names
        outputs = {each.name(): True for each in algorithm.destinationParameterDefinitions()}
    try:
        found = run(algorithm.name(), **outputs | settings)
    except QgsProcessingException as error:
        return Outcome({}, {str(error)})
    result = {name: content(value) for name, value in found.items() if "CHILD_" not in name}
    return Outcome(result, set(found.warnings.splitlines()))


def called_unused(messages):
    return {found[1] for text in messages if (found := re.match(r"(\w+) is not used\. ", text))}


def fault(name, before, after):
    """What is wrong with how a change of this parameter was met, if anything."""
    if not before.result or called_unused(before.messages):
        return f"the run without it is not clean: {before.messages}"
    news = after.messages - before.messages
    is_named = any(name in keys_in(text) for text in news)
    if not after.result:
        return None if is_named else f"refused without being named: {news}"
    if after.result == before.result:
        return None if is_named else "ignored in silence"
    return "called unused, yet it changes the result" if name in called_unused(news) else None


def faults_of(algorithm, case, is_deep):
    values, baselines = changes.usual_changes(is_deep) | case.changes, {}
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if definition.isDestination() or name in NEVER_CHANGE_A_RESULT:
            continue
        if name in case.but or (case.only and name not in case.only):
            continue
        assert name in values, f"Give {name} a value in support/changes.py."
        value, along = values[name] if isinstance(values[name], Along) else (values[name], {})
        settings = case.settings | along
        if repr(along) not in baselines:
            baselines[repr(along)] = outcome(algorithm, settings)
        after = outcome(algorithm, settings | {name: value})
        if found := fault(name, baselines[repr(along)], after):
            yield f"{name}: {found}"


@pytest.fixture
def quickly(monkeypatch):
    """The plots of the models' reports, and a zone's full number of nodes, each take seconds."""
    monkeypatch.setattr(Delivery, "report", lambda self, to, make: self.text(to, ""))
    for module in (zone_kriging, zonal_means, statement):
        monkeypatch.setattr(module, "MOST_NODES", 32)


@pytest.mark.once
@pytest.mark.usefixtures("quickly")
@pytest.mark.parametrize("key", sorted(algorithms()))
def test_each_parameter_changes_the_result_or_is_named_in_a_message(key):
    cases = {name: case for name, case in changes.cases().items() if name.split()[0] == key}
    assert any(not (case.only or case.but) for case in cases.values()), (
        "Add a case to support/changes.py."
    )
    faults = [
        f"{name}, {found}"
        for name, case in cases.items()
        for found in faults_of(algorithms()[key], case, name.endswith("in depth"))
    ]
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize(("key", "automatic"), [("mapseries", 0), ("crossvalidation", 11)])
def test_the_automatic_method_names_each_setting_of_kriging_that_it_is_given(key, automatic):
    settings = changes.cases()[key].settings | {"METHOD": automatic, "VARIOGRAM": ""}
    unused = {"VARIOGRAM": "not a model", "TRANSFORM": 1, "MEAN": 3, "DRIFT_DEGREE": 2}
    unused |= {"WEIGHT_FIELD": "weight"} if key == "crossvalidation" else {}  # a series has none
    before, after = (outcome(algorithms()[key], settings | more) for more in ({}, unused))
    assert before.result and after.result == before.result
    assert not called_unused(before.messages) and called_unused(after.messages) == set(unused)


# Settings that act together, with the keys of those that another of them overrules.
TOGETHER = [
    ("idw", {"CLIP": 2, "CONCAVE_EDGE": 50}, set()),
    ("idw", {"RADIUS": 60, "MIN_POINTS": 5, "RADIUS_MINOR": 40, "SEARCH_AZIMUTH": 30}, set()),
    ("idw", {"SECTORS": 4, "SEARCH_AZIMUTH": 30, "MIN_PER_SECTOR": 1, "MIN_SECTORS": 3}, set()),
    ("idw", {"SECTORS": 4, "MIN_SECTORS": 3}, {"MIN_SECTORS"}),
    ("idw", {"MASK": ..., "CLIP": 2, "CONCAVE_EDGE": 50}, {"CLIP", "CONCAVE_EDGE"}),
    ("idw", {"EXTENT": ..., "CLIP": 1, "BUFFER": 9}, {"BUFFER"}),
    ("idw", {"TEMPLATE": ..., "EXTENT": ...}, {"EXTENT", "PIXEL_SIZE"}),
    ("idw at targets", {"OUTPUT_HULL": True, "BUFFER": 9, "PIXEL_SIZE": 9}, {"PIXEL_SIZE"}),
    ("kriging", {"METHOD": 2, "DRIFT_DEGREE": 2}, set()),
    ("crossvalidation", {"SCHEME": 2, "FOLDS": 3, "SEED": 2, "BLOCK_SIZE": 50}, set()),
    ("crossvalidation", {"SCHEME": 1, "FOLDS": 3, "BLOCK_SIZE": 50}, {"BLOCK_SIZE"}),
    ("crossvalidation", {"TEST": ..., "SCHEME": 1, "FOLDS": 3}, {"SCHEME", "FOLDS"}),
    ("variogram", {"AZIMUTHS": "0; 90", "ANGLE_TOLERANCE": 40, "BANDWIDTH": 50}, set()),
    ("gradetonnage", {"DILUTION": 0.1, "DILUTION_GRADE": 1}, set()),
    ("gradetonnage", {"PRICE": 3, "FIXED_COST": 9, "STRIPPING_RATIO": 2}, {"STRIPPING_RATIO"}),
    ("gradetonnage", {"THICKNESS": 2, "THICKNESS_RASTER": ...}, {"THICKNESS"}),
]


@pytest.mark.parametrize(("name", "together", "overruled"), TOGETHER)
def test_only_the_settings_that_another_overrules_are_called_unused(name, together, overruled):
    usual = changes.usual_changes(is_deep=False)
    given = {key: usual[key] if value is ... else value for key, value in together.items()}
    found = outcome(algorithms()[name.split()[0]], changes.cases()[name].settings | given)
    assert found.result and called_unused(found.messages) == overruled


def test_a_tolerance_is_used_on_a_large_raster():
    layer = points(placed(data.smooth_table(900)))
    settings = {"INPUT": layer, "FIELD": "z", "PIXEL_SIZE": 3, "VARIOGRAM": changes.MODEL}
    exact, quick = (
        outcome(algorithms()["kriging"], settings | {"TOLERANCE": share}) for share in (0, 0.1)
    )
    assert quick.result != exact.result and not called_unused(quick.messages | exact.messages)

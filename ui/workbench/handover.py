"""Between the workbench's settings and those of the algorithms that use its model."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...algorithms.compat import plain
from ...algorithms.parameters import secondaries
from ...algorithms.parameters.depth import Dimensions
from ...algorithms.parameters.variogram import ModelOf
from ...algorithms.tools import blockmodel, crossvalidation, disjunctive
from ...core.base.messages import InputError, tr
from ...core.estimators.cokriging import Variant
from ...core.variogram.variable import Transform, Variable
from ...workflows.methods.cokriging import Cokriging
from ...workflows.methods.indicators import IndicatorCokriging
from ...workflows.methods.kriging import Kriging, KrigingKind
from ...workflows.methods.method import Method
from ...workflows.methods.probability import ProbabilityMethod
from ...workflows.methods.registry import METHODS
from . import memory

CLEANING = (
    "DUPLICATES",
    "NODATA_VALUE",
    "BELOW_LIMIT",
    "DETECTION_LIMIT",
    "NEGATIVE_LIMITS",
    "DECIMAL_MARK",
)
# The parameters that decide which samples are read.
READING = ("INPUT", "FIELD", "USE_Z", *CLEANING, "DIMENSIONS", "CAP")
SECONDARIES = secondaries.KEYS

_WITH_A_DRIFT = (KrigingKind.UNIVERSAL, KrigingKind.EXTERNAL_DRIFT, KrigingKind.LOCAL_MEANS)

Values = Mapping[str, Any]  # of an algorithm's parameters


class ChosenModel(NamedTuple):
    """A ChosenModel is what the workbench hands over: a model, and the variable it describes."""

    values: Values  # with the model as VARIOGRAM, and for a joint one its secondaries
    variable: Variable
    is_joint: bool


def wants_joint_model(values: Values, subject: ModelOf) -> bool:
    """Return whether an algorithm with these values takes a joint model of several variables."""
    if isinstance(_method(values, subject), Cokriging):
        return values.get("COKRIGING") != Variant.COLLOCATED
    return subject is ModelOf.SEVERAL and values.get("METHOD") != Variant.COLLOCATED


def to_workbench(values: Values, subject: ModelOf) -> dict[str, Any]:
    """Translate the values in an algorithm's dialog into the workbench's settings."""
    values = {name: plain(value) for name, value in values.items()}
    if _kind(values, subject) is KrigingKind.UNIVERSAL:
        values.pop("DRIFT_RASTERS", None)
    values["DIMENSIONS"] = int(_dimensions_taken(values, subject))
    return values | {"TRANSFORM": int(_transform_taken(values, subject))}


def remembered_for(values: Values, subject: ModelOf, layer: Any) -> dict[str, Any]:
    """Return the settings that give a dialog the model stored for its layer and field, if any."""
    taken, field = _transform_taken(values, subject), plain(values.get("FIELD")) or ""
    field = "" if values.get("USE_Z") else field
    if wants_joint_model(values, subject):
        return {}
    if text := memory.recall(layer, field, taken.name.lower()):
        return {"VARIOGRAM": text}
    other = Transform.of(not taken.has_logarithm, taken.has_drift)
    text = memory.recall(layer, field, other.name.lower())
    if text and isinstance(_kind(values, subject), KrigingKind):
        return {"VARIOGRAM": text, "TRANSFORM": int(other.has_logarithm)}
    return {}


def to_estimator(chosen: ChosenModel) -> tuple[str, dict[str, Any]]:
    """Return the name of the algorithm that takes this model, and its settings."""
    names = (
        *READING,
        *SECONDARIES,
        "WEIGHT_FIELD",
        "HOLE_FIELD",
        "DRIFT_DEGREE",
        "DRIFT_RASTERS",
        "TERMS",
        "VARIOGRAM",
    )
    settings = {name: chosen.values[name] for name in names if chosen.values.get(name) is not None}
    variable = chosen.variable
    if variable.samples.space.has_depth:
        return "blockmodel", settings | _as_block_model(chosen)
    if "CAP" in settings:
        raise _no_cap()
    if chosen.is_joint:
        return "cokriging", settings | {"TRANSFORM": int(variable.transform.has_logarithm)}
    if variable.transform is Transform.NORMAL_SCORES:
        return "disjunctivekriging", settings
    if variable.transform is Transform.INDICATOR:
        return "disjunctivekriging", settings | _as_indicator_kriging(variable)
    return "kriging", settings | _as_kriging(variable, KrigingKind.ORDINARY)


def to_dialog(chosen: ChosenModel, values: Values, subject: ModelOf) -> dict[str, Any]:
    """Return the settings with which a dialog uses the model as it is meant, or refuse it."""
    settings = {name: chosen.values[name] for name in (*READING, "VARIOGRAM")}
    variable, kind = chosen.variable, _kind(values, subject)
    dimensions = Dimensions.THREE if variable.samples.space.has_depth else Dimensions.TWO
    if "DIMENSIONS" in values:
        settings["DIMENSIONS"] = int(dimensions)
    elif dimensions is not _dimensions_taken(values, subject):
        raise InputError(
            tr(
                "This algorithm has another number of dimensions. Change DIMENSIONS, under "
                "Settings."
            )
        )
    if settings["CAP"] is not None and "CAP" not in values:
        raise _no_cap()
    if subject is ModelOf.BLOCKS and variable.transform is not _transform_taken(values, subject):
        return settings | _as_block_model(chosen)
    if chosen.is_joint != wants_joint_model(values, subject):
        raise InputError(
            tr(
                "Only cokriging takes the joint model of the Cokriging tab, and it takes no other. "
                "Change the tab, or the method in the algorithm's dialog."
            )
        )
    if chosen.is_joint:
        settings["TRANSFORM"] = int(variable.transform.has_logarithm)
        return settings | {name: chosen.values.get(name) for name in SECONDARIES}
    if subject is ModelOf.TRANSFORM:
        return settings | {
            name: chosen.values[name] for name in ("TRANSFORM", "THRESHOLD", "DRIFT_DEGREE")
        }
    is_kriged = variable.transform not in (Transform.NORMAL_SCORES, Transform.INDICATOR)
    if isinstance(kind, KrigingKind) and is_kriged and subject is not ModelOf.BLOCKS:
        return settings | _as_kriging(variable, kind)
    taken = _transform_taken(values, subject)
    if variable.transform is Transform.INDICATOR and "OUTPUT_ESTIMATE" in values:
        return settings | _as_indicator_kriging(variable)  # only that algorithm has this output
    if variable.transform is not taken:
        raise InputError(
            tr(
                'This algorithm takes a variogram of "{taken}", and this one is of "{given}". '
                'Change "Variogram of", and use that model.'
            ).format(taken=taken.label, given=variable.transform.label)
        )
    return settings


def _method(values: Values, subject: ModelOf) -> Method | None:
    """Return the method that a dialog has chosen, if it has a choice among several."""
    lists = {ModelOf.METHOD: crossvalidation.METHOD_NAMES, ModelOf.BLOCKS: blockmodel.METHOD_NAMES}
    return METHODS[lists[subject][plain(values.get("METHOD")) or 0]] if subject in lists else None


def _kind(values: Values, subject: ModelOf) -> KrigingKind | None:
    """Return the kind of kriging that a dialog has chosen, if it has."""
    method = _method(values, subject)
    return method.kind if isinstance(method, Kriging) else None


def _dimensions_taken(values: Values, subject: ModelOf) -> Dimensions:
    if subject is ModelOf.BLOCKS:
        return Dimensions.THREE
    return Dimensions(values.get("DIMENSIONS", Dimensions.TWO) or 0)


def _as_block_model(chosen: ChosenModel) -> dict[str, Any]:
    variable, names = chosen.variable, blockmodel.METHOD_NAMES
    if chosen.is_joint or variable.drift:
        raise InputError(
            tr("A block model takes no drift and no cokriging. Use a model of the values instead.")
        )
    if variable.transform is Transform.NORMAL_SCORES:
        return {"METHOD": names.index("disjunctive")}
    if variable.transform is Transform.INDICATOR:
        return _as_indicator_kriging(variable) | {"METHOD": names.index("indicator")}
    return _as_kriging(variable, KrigingKind.ORDINARY)


def _transform_taken(values: Values, subject: ModelOf) -> Transform:
    method, given = _method(values, subject), plain(values.get("TRANSFORM")) or 0
    if subject is ModelOf.TRANSFORM:
        return Transform(given)
    if subject is ModelOf.SCORES or isinstance(method, (ProbabilityMethod, IndicatorCokriging)):
        return Transform.NORMAL_SCORES
    takes_logarithms = "TRANSFORM" in method.takes if method else subject is ModelOf.SEVERAL
    return Transform.of(bool(given) and takes_logarithms, _kind(values, subject) in _WITH_A_DRIFT)


def _as_kriging(variable: Variable, kind: KrigingKind) -> dict[str, Any]:
    """Return kriging's settings for this variable, keeping `kind` if it suits the drift."""
    settings = {"TRANSFORM": int(variable.transform.has_logarithm)}
    if variable.drift.covariates:
        kind = kind if kind.needs_covariates else KrigingKind.EXTERNAL_DRIFT
    elif variable.drift:
        kind, settings["DRIFT_DEGREE"] = KrigingKind.UNIVERSAL, variable.drift.degree
    elif kind in _WITH_A_DRIFT:
        kind = KrigingKind.ORDINARY
    return settings | {"METHOD": int(kind)}


def _as_indicator_kriging(variable: Variable) -> dict[str, Any]:
    return {
        "METHOD": disjunctive.METHOD_NAMES.index("indicator"),
        "CUTOFFS": str(variable.threshold),
    }


def _no_cap() -> InputError:
    return InputError(tr("The algorithm has no grade cap. Clear CAP, under Settings."))

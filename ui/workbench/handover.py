"""Between the workbench's settings and those of the algorithms that use its model."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...algorithms.compat import plain
from ...algorithms.inputs.model import ModelOf
from ...algorithms.methods import PROBABILITY_METHODS, Method
from ...core.estimators.cokriging import Variant
from ...core.variogram.variable import Transform, Variable

# The parameters that decide which samples are read.
READING = ("INPUT", "FIELD", "USE_Z", "DUPLICATES", "NODATA_VALUE", "BELOW_LIMIT", "DECIMAL_MARK")
SECONDARIES = ("SECONDARY_FIELDS", "SECONDARY", "SECONDARY_FIELD", "SECONDARY_RASTERS")


def wants_joint_model(values: Mapping[str, Any], subject: ModelOf) -> bool:
    if subject is ModelOf.METHOD and values.get("METHOD") == Method.COKRIGING:
        return values.get("COKRIGING") != Variant.COLLOCATED
    return subject is ModelOf.SEVERAL and values.get("METHOD") != Variant.COLLOCATED


def to_workbench(values: Mapping[str, Any], subject: ModelOf) -> dict[str, Any]:
    """From the values in an algorithm's dialog."""
    values = {name: plain(value) for name, value in values.items()}
    if subject is ModelOf.TRANSFORM:
        return values
    method = Method(values.get("METHOD") or 0) if subject is ModelOf.METHOD else None
    logarithm = bool(values.get("TRANSFORM"))
    if subject is ModelOf.SCORES or method in PROBABILITY_METHODS:
        transform = Transform.NORMAL_SCORES
    elif method in (Method.UNIVERSAL, Method.EXTERNAL_DRIFT, Method.LOCAL_MEANS):
        transform = Transform.LOGARITHM_RESIDUALS if logarithm else Transform.RESIDUALS
    else:
        transform = Transform.LOGARITHM if logarithm else Transform.NONE
    if method is Method.UNIVERSAL:
        values.pop("DRIFT_RASTERS", None)
    return values | {"TRANSFORM": int(transform)}


def to_estimator(values: Mapping[str, Any], variable: Variable) -> tuple[str, dict[str, Any]]:
    """The algorithm that takes a model of this variable, and its settings."""
    shared = (*READING, "WEIGHT_FIELD", "DRIFT_DEGREE", "DRIFT_RASTERS", "TERMS", "VARIOGRAM")
    settings = {name: values[name] for name in shared if values.get(name) is not None}
    if variable.transform is Transform.NORMAL_SCORES:
        return "disjunctivekriging", settings
    if variable.transform is Transform.INDICATOR:
        method = PROBABILITY_METHODS.index(Method.INDICATOR)
        return "disjunctivekriging", settings | {
            "METHOD": method,
            "CUTOFFS": str(variable.threshold),
        }
    if variable.drift:
        method = Method.EXTERNAL_DRIFT if variable.drift.covariates else Method.UNIVERSAL
        settings["METHOD"] = int(method)
    return "kriging", settings | {"TRANSFORM": int(variable.transform.has_logarithm)}

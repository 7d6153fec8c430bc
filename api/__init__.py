"""Jazida's public Python interface. It needs no QGIS.

The names in `__all__`, as docs/python.md describes them, keep working in every later release.
Every other module is private.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.base.dask import dask_workers
from ..core.base.messages import Cancelled, Feedback, InputError
from ..core.base.workers import Workers
from ..core.mining.economics import Mining
from ..core.samples.samples import Duplicates, Samples
from ..core.search.neighbourhood import Neighbourhood
from ..core.variogram.drift import Drift
from ..core.variogram.model import Model, Structure
from ..core.variogram.text import parse_model
from ..workflows.data.dataset import Dataset
from ..workflows.data.sample_data import sample_files
from ..workflows.exploration.declustering import Declustering, decluster
from ..workflows.exploration.description import Description, describe
from ..workflows.methods.automatic import Automatic
from ..workflows.methods.classes import Classes
from ..workflows.methods.cokriging import Cokriging
from ..workflows.methods.deterministic import InverseDistance, Multiquadric, Nearest
from ..workflows.methods.indicators import IndicatorCokriging, MultipleIndicatorKriging
from ..workflows.methods.kriging import Kriging
from ..workflows.methods.probability import (
    ConditionalExpectation,
    DisjunctiveKriging,
    IndicatorKriging,
)
from ..workflows.methods.simulation import Simulation
from ..workflows.mining.classification import Classification, classify
from ..workflows.mining.desurveying import Desurveying, desurvey
from ..workflows.mining.global_estimate import GlobalEstimate, global_estimate
from ..workflows.mining.grade_tonnage import GradeTonnage, grade_tonnage
from ..workflows.mining.reconciliation import Reconciliation, reconcile
from ..workflows.mining.reserves import Reserves, recoverable_reserves
from ..workflows.mining.statement import Statement, resource_statement
from ..workflows.planning.next_samples import next_samples, unsampled
from ..workflows.planning.proposal import NextSamples
from ..workflows.products.block_model import BlockModel, block_model
from ..workflows.products.contours import Contours, contours
from ..workflows.products.fitted import Fitted, fit
from ..workflows.products.section import Section, section
from ..workflows.products.series import Series, map_series
from ..workflows.products.shortcuts import estimate, fit_scores_variogram, fit_variogram, write_map
from ..workflows.products.zonal_means import ZonalMeans, zonal_means
from ..workflows.validation.class_validation import ClassValidation
from ..workflows.validation.quantity_validation import Validation
from ..workflows.validation.verdict import Verdict

if TYPE_CHECKING:
    from ..workflows.products.regressor import Regressor

__all__ = [
    "Automatic",
    "BlockModel",
    "Cancelled",
    "ClassValidation",
    "Classes",
    "Classification",
    "Cokriging",
    "ConditionalExpectation",
    "Contours",
    "Dataset",
    "Declustering",
    "Description",
    "Desurveying",
    "DisjunctiveKriging",
    "Drift",
    "Duplicates",
    "Feedback",
    "Fitted",
    "GlobalEstimate",
    "GradeTonnage",
    "IndicatorCokriging",
    "IndicatorKriging",
    "InputError",
    "InverseDistance",
    "Kriging",
    "Mining",
    "Model",
    "MultipleIndicatorKriging",
    "Multiquadric",
    "Nearest",
    "Neighbourhood",
    "NextSamples",
    "Reconciliation",
    "Regressor",
    "Reserves",
    "Samples",
    "Section",
    "Series",
    "Simulation",
    "Statement",
    "Structure",
    "Validation",
    "Verdict",
    "Workers",
    "ZonalMeans",
    "block_model",
    "classify",
    "contours",
    "dask_workers",
    "decluster",
    "describe",
    "desurvey",
    "estimate",
    "fit",
    "fit_scores_variogram",
    "fit_variogram",
    "global_estimate",
    "grade_tonnage",
    "map_series",
    "next_samples",
    "parse_model",
    "reconcile",
    "recoverable_reserves",
    "resource_statement",
    "sample_files",
    "section",
    "unsampled",
    "write_map",
    "zonal_means",
]


def __getattr__(name: str) -> Any:
    if name != "Regressor":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from ..workflows.products.regressor import Regressor  # scikit-learn takes a second to import

    return Regressor

"""jazida:crossvalidation"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Ints
from ...core.driver import Interpolator, Support
from ...core.estimators.base import Output, Results
from ...core.estimators.cokriging import Variant
from ...core.messages import tr
from ...core.samples import Samples
from ...core.validation.folds import CrossValidation
from ...core.validation.scores import Errors, brier_scores
from ...formats import naming
from ...formats.reports.validation import add_probabilities, validation_report
from .. import methods
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs import secondaries
from ..inputs.features import require_points
from ..inputs.folds import fold_parameters, read_folds, require_estimates
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import (
    SampleLayer,
    read_samples,
    sample_parameters,
    value_field,
    weight_parameter,
)
from ..inputs.search import neighbourhood_parameters, read_neighbourhood
from ..inputs.workers import read_workers, worker_parameters
from ..method_parameters import (
    cutoffs_parameter,
    kriging_parameters,
    multiquadric_parameters,
    power_parameter,
    terms_parameter,
)
from ..methods import KRIGINGS, PROBABILITY_METHODS, Method, Recipe
from ..outputs import styles
from ..outputs.features import write_points
from ..parameters import Parameter
from ..run import Run


class _HeldOut(NamedTuple):
    source: Any
    samples: Samples
    results: Results
    folds: Ints | None = None


class CrossValidationAlgorithm(Algorithm):
    key = "crossvalidation"
    section = Group.VALIDATION
    returns_model = True

    def about(self) -> About:
        return About(
            tr("Cross-validation"),
            tr(
                "Estimates each sample without using it, to show how wrong a method's map will "
                "be and whether its variance is honest. The variogram is fitted once, to all the "
                "samples, so a separate test layer is the strictest check."
            ),
            tr("accuracy, RMSE, leave one out, k-fold, residuals, error, Brier"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        help_text = tr("Its own settings are among the advanced parameters.")
        yield define.choice("METHOD", tr("Method"), help_text, [method.label for method in Method])
        yield variogram_parameter(ModelOf.METHOD, tr("Give the one that the method takes."))
        yield from fold_parameters()
        help_text = tr(
            "If set, its points are estimated from all the samples, and none is held out."
        )
        yield define.source("TEST", tr("Test layer"), help_text, define.POINTS)
        yield from kriging_parameters()
        yield from multiquadric_parameters()
        yield from define.advanced(
            define.field(
                "TEST_FIELD", tr("Test field"), tr("Unset, it is named as the value field."), "TEST"
            ),
            power_parameter(),
            cutoffs_parameter(tr("For the Brier score of the kriging methods.")),
            terms_parameter(),
            weight_parameter(),
            *secondaries.secondary_parameters(),
            secondaries.variant_parameter("COKRIGING"),
            secondaries.means_parameter(),
        )
        yield from neighbourhood_parameters()
        yield from worker_parameters()
        help_text = tr(
            "The samples with estimate, variance, residual (observed less estimate) and zscore, "
            "the residual in standard errors."
        )
        yield define.sink("OUTPUT", tr("Residuals"), help_text, define.POINTS)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {
            "RMSE": tr("RMSE"),
            "MAE": tr("Mean absolute error"),
            "BIAS": tr("Bias"),
            "MSSE": tr("Error² / variance (aim: 1)"),
            "COVERAGE": tr("In the 90% interval"),
            "BRIER": tr("Brier score"),
        }

    def compute(self, run: Run) -> Outputs:
        layer, method = read_samples(run), Method(run.choice("METHOD"))
        outputs = [Output.ESTIMATE, Output.VARIANCE]
        if method in PROBABILITY_METHODS or (method in KRIGINGS and run.is_set("CUTOFFS")):
            outputs.append(Output.PROBABILITY)
        recipe = _recipe(run, layer, method, set(outputs))
        held = _hold_out(run, layer, recipe, outputs)
        observed = held.samples.values
        errors = Errors(observed, *(held.results[output][0] for output in outputs[:2]))
        require_estimates(run, errors)
        chances, cutoffs = (
            held.results.get(Output.PROBABILITY),
            recipe.levels.get(Output.PROBABILITY, ()),
        )
        brier = math.nan if chances is None else np.mean(brier_scores(chances, cutoffs, observed))
        scores = errors.rmse, errors.mae, errors.bias, errors.msse, errors.coverage(), float(brier)
        numbers = dict(zip(self.numbers(), scores))

        _write_residuals(run, held, errors)
        if run.is_set("REPORT"):
            title = tr("{method} of {name}, validated").format(method=method.label, name=layer.name)
            report = validation_report(title, self.labelled(numbers), held.samples.points, errors)
            if recipe.model:
                report.code(str(recipe.model))
            if chances is not None:
                add_probabilities(report, chances, cutoffs, observed)
            run.write_report(report)
        return numbers | {"VARIOGRAM": str(recipe.model or "")}


def _recipe(run: Run, layer: SampleLayer, method: Method, wanted: set[Output]) -> Recipe:
    if method is Method.COKRIGING:
        variables = secondaries.read_variables(run, layer)
        return secondaries.cokriging(run, layer, variables, Variant(run.choice("COKRIGING")))
    return methods.recipe(run, layer, method, wanted)


def _hold_out(run: Run, layer: SampleLayer, recipe: Recipe, outputs: list[Output]) -> _HeldOut:
    samples, neighbourhood = recipe.samples, read_neighbourhood(run)
    with read_workers(run) as workers:
        if not run.is_set("TEST"):
            folds = read_folds(run, samples)
            validation = CrossValidation(folds, neighbourhood, workers, run.feedback)
            results = validation.run(samples, recipe.estimator, outputs)
            return _HeldOut(run.source("INPUT"), samples, results, folds)
        source, support = run.source("TEST"), Support(covariates=recipe.covariates)
        require_points(source, "TEST")
        test = layer.other_samples(source, run.text("TEST_FIELD") or value_field(run), run.feedback)
        fitted = Interpolator(
            samples, recipe.estimator, neighbourhood, run.feedback, workers, support
        )
        return _HeldOut(source, test, fitted.at_points(test.points, outputs))


def _write_residuals(run: Run, held: _HeldOut, errors: Errors) -> None:
    columns = naming.columns(held.results) | {
        "residual": errors.residuals,
        "zscore": errors.standardised,
    }
    if held.folds is not None:
        columns["fold"] = held.folds + 1
    run.ensure("OUTPUT")
    write_points(
        run, "OUTPUT", held.source, {k: held.samples.by_row(v) for k, v in columns.items()}
    )
    position = len(held.source.fields()) + list(columns).index("residual")
    largest = float(np.nanmax(np.abs(errors.residuals)))
    styles.style_on_load(run, "OUTPUT", styles.bubbles(position, largest))

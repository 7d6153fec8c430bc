"""The algorithm `jazida:crossvalidation`: scoring a method on held-out samples."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.base.messages import tr
from ...workflows.data.secondary_data import other_variable
from ...workflows.mapping.fitted_map import FittedMap
from ...workflows.mapping.unused_search import warn_of_unused_tolerance
from ...workflows.methods.registry import estimates_quantities, method_names
from ...workflows.validation import quantity_validation
from ...workflows.validation.verdict import validate
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POINTS, Form
from ..outputs import features, styles
from ..parameters import mapping, secondaries
from ..parameters.any_method import any_method
from ..parameters.holding_out import hold_out
from ..parameters.routes import routes_with_own_mask
from ..parameters.run_options import run_options_source
from ..parameters.samples import sample_source, weight_field
from ..parameters.variogram import ModelOf

# Its first five are those of the kriging algorithm.
METHOD_NAMES = method_names(
    estimates_quantities,
    first="kriging simple universal external_drift local_means multiquadric idw disjunctive "
    "conditional indicator cokriging automatic nearest",
)


class CrossValidationAlgorithm(Algorithm):
    """This algorithm scores any method on held-out samples, or on a test layer."""

    key = "crossvalidation"
    section = ToolboxGroup.VALIDATION
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Cross-validation"),
            tr(
                "Estimates each sample without using it, to show how wrong a method's map will "
                "be and whether its variance is honest. The variogram is fitted once, to all the "
                "samples, so a separate test layer is the strictest check."
            ),
            tr(
                "cross validation, validate, accuracy, RMSE, leave one out, k-fold, residuals, "
                "error, Brier"
            ),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return quantity_validation.score_labels()

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {**super().texts(), "CHOICE": tr("What was chosen"), "VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the samples, method and folds, and return the validation as a job."""
        samples = sample_source(form, may_be_uncertain=True).in_any_dimensions(form)
        advanced = form.advanced
        samples = samples.in_any_domains(form).with_cap(form)
        help_text = tr("The Brier score judges the probability of reaching each of these values.")
        chosen = any_method(form, METHOD_NAMES, ModelOf.METHOD, help_text, maps=False)
        chosen = chosen.with_more_covariates(form)
        held = hold_out(form)
        help_text = tr(
            "If set, its points are estimated from all the samples, and none is held out."
        )
        test = form.source("TEST", tr("Test layer"), help_text, POINTS)
        help_text = tr(
            "If left empty, the test layer's field has the same name as the value field."
        )
        test_field = advanced.field("TEST_FIELD", tr("Test field"), help_text, "TEST")
        weights, others = weight_field(advanced), secondaries.secondary_source(advanced)
        variant, means = secondaries.variant(advanced, "COKRIGING"), secondaries.means(form)
        routes = routes_with_own_mask(form)
        run_options = run_options_source(form, with_limits=False, has_depth=True)
        help_text = tr(
            "The samples with estimate, variance, residual (observed less estimate) and zscore, "
            "the residual in standard errors."
        )
        output = form.sink("OUTPUT", tr("Residuals"), help_text, POINTS).always()
        report = form.report()

        of_cokriging = form.given_among([*secondaries.KEYS, "COKRIGING", "MEANS"])

        def run(delivery: Delivery) -> Outputs:
            feedback, tested = delivery.feedback, None
            method = chosen.method(feedback)
            fields = [*others.fields, *chosen.drift_fields]
            data = samples.of_kind(chosen.kind).read(feedback, weights, fields)
            data = data.routed(routes.read(feedback), feedback)
            if "SECONDARY" in method.takes:
                joint = {"SECONDARY": others.read(data, feedback), "MEANS": means}
                method = method.with_settings(joint | {"COKRIGING": variant})
                data = data.with_covariates(others.rasters)
            else:
                method.warn_of_unused(of_cokriging, feedback)
                data = data.with_covariates(*chosen.all_covariates)
            if test:
                field = test_field or samples.value_field
                tested = other_variable(data, test.points([field], feedback), field, feedback)
            with run_options.opened(feedback) as options:
                fitted_map = FittedMap(data, method, method.usual_outputs, options)
                warn_of_unused_tolerance(options)
                found = validate(fitted_map, held, tested)
            columns = found.columns()
            largest = float(np.nanmax(np.abs(columns["residual"])))
            style = styles.bubbles(len(columns) - list(columns).index("residual"), largest)
            delivery.features(
                output, features.points(test or samples.source, columns, feedback), style
            )
            delivery.report(report, found.report)
            for sentence in found.sentences():
                feedback.info(sentence)
            texts = {"CHOICE": fitted_map.choice, "VERDICT": " ".join(found.sentences())}
            return found.numbers() | mapping.model_output(fitted_map) | texts

        return run

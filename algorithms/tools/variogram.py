"""The algorithm `jazida:variogram`: the experimental variogram and its model."""

from __future__ import annotations

from dataclasses import replace

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...core.variogram.least_squares import Weighting
from ...core.variogram.variable import Transform
from ...workflows.exploration.variogram_page import variogram_page
from ...workflows.exploration.variography import ModelChoice, Variography
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..parameters.routes import routes_with_own_mask
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text, variogram_source


class VariogramAlgorithm(Algorithm):
    """This algorithm measures an experimental variogram, and fits a model to it."""

    key = "variogram"
    section = ToolboxGroup.SAMPLES
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Variogram"),
            tr(
                "Measures how samples differ with distance and direction, and fits a model to "
                "that. In the modeler, pass its model to any estimator. To shape a model by hand, "
                "use the variogram workbench."
            ),
            tr("semivariogram, covariance, correlogram, anisotropy, nugget, sill, range, fit"),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples, lags and fit, and return the variography as a job."""
        samples, given = sample_source(form), variogram_source(form)
        samples = samples.in_any_dimensions(form).with_cap(form)
        help_text = tr("The cross-variogram measure pairs the value with this field.")
        second = form.advanced.field("SECONDARY_FIELD", tr("Second field"), help_text)
        settings = replace(given.settings, second_field=second)
        choice, routes = _model_choice(form.advanced), routes_with_own_mask(form)
        help_text = tr(
            "The distance, value and number of pairs of each lag. In three dimensions, the last "
            "are those down the holes."
        )
        output = form.sink("OUTPUT", tr("Lags"), help_text, TABLE).always()
        help_text = tr("The measure for each separation, around (0, 0). It has no CRS.")
        raster = form.raster_output("OUTPUT_MAP", tr("Variogram map"), help_text)
        help_text = tr("The model's text, which any VARIOGRAM parameter takes.")
        file = form.file_output("OUTPUT_MODEL", tr("Model file"), help_text, "TXT (*.txt)", False)
        report = form.report()
        if not (settings.azimuths or report):
            # The report always has four directions, which these shape too.
            reason = tr("It applies only to directions. Set AZIMUTHS.")
            form.set_aside(["ANGLE_TOLERANCE", "BANDWIDTH"], reason)
        if settings.transform not in (Transform.NORMAL_SCORES, Transform.INDICATOR):
            reason = tr("Weights count only in normal scores and in an indicator's median.")
            form.set_aside(["WEIGHT_FIELD"], reason)

        def run(delivery: Delivery) -> Outputs:
            data = samples.read(delivery.feedback, given.weight_field, [second])
            data = data.routed(routes.read(delivery.feedback), delivery.feedback)
            found = Variography(
                data.with_covariates(given.drift_rasters), settings, choice, delivery.feedback
            )
            delivery.table(output, found.columns())
            delivery.text(file, f"{found.model}\n")
            if raster:
                delivery.map(found.map(), {Output.SEPARATION: raster})
            delivery.report(report, lambda: variogram_page(found, delivery.feedback))
            return {"VARIOGRAM": str(found.model)}

        return run


def _model_choice(form: Form) -> ModelChoice:
    return ModelChoice(
        model_text(form, ModelOf.TRANSFORM, tr("With least squares, it is where the fit starts.")),
        form.choice(
            "FIT",
            tr("Fit"),
            tr(
                "The automatic fit uses the samples themselves, and usually predicts better. "
                "Least squares follows the lags; for anisotropy, give it three directions or "
                "more and a starting model with a minor axis."
            ),
            {None: tr("Automatic"), **{each: each.label for each in Weighting}},
        ),
        form.text(
            "LOCKED",
            tr("Locked numbers"),
            tr(
                "Least squares keeps these from the starting model, such as nugget; range 1; sill "
                "2. The number counts the structures after the nugget."
            ),
        ),
    )

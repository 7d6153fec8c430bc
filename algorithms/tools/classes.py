"""The algorithm `jazida:classes`: the map of classes."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.methods.classes import Classes
from ...workflows.validation import class_validation
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping
from ..parameters.samples import class_source


class ClassesAlgorithm(Algorithm):
    """This algorithm maps a field of classes, with the probability of each."""

    key = "classes"
    section = ToolboxGroup.FIRST

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Map of classes"),
            tr(
                "Maps a field of names or codes, such as soil types or rocks. It gives the "
                "likeliest class of each cell, the probability of every class, and the chance of "
                "being wrong. The report shows which classes are mistaken for which, on samples "
                "that were left out."
            ),
            tr(
                "categorical, categories, indicator, soil type, lithology, facies, confusion matrix"
            ),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return class_validation.score_labels()

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {"VARIOGRAM": tr("Variogram model"), "VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the samples, variogram and map, and return the mapping as a job."""
        samples = class_source(form)
        help_text = tr(
            "The model that the indicators of all the classes share. If left empty, it is fitted."
        )
        method = Classes(form.advanced.text("VARIOGRAM", tr("Variogram model"), help_text))
        request, report = (
            mapping.map_request(form, samples, 1, _rasters, with_limits=False),
            form.report(),
        )

        def run(delivery: Delivery) -> Outputs:
            data = samples.read(delivery.feedback)
            fitted_map, verdict = request.deliver_judged(delivery, data, method, report)
            scores = verdict.validation.numbers() if verdict.validation else {}
            return scores | mapping.model_output(fitted_map) | {"VERDICT": verdict.text}

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    return {
        Output.CLASS: form.raster_output(
            "OUTPUT",
            tr("Likeliest class"),
            tr("Whole numbers stay as they are. Names are numbered from 1, in alphabetical order."),
            True,
        ),
        Output.PROBABILITY: form.raster_output(
            "OUTPUT_PROBABILITY", tr("Probability"), tr("A band for each class. They sum to 1.")
        ),
        Output.UNCERTAINTY: form.raster_output(
            "OUTPUT_UNCERTAINTY",
            tr("Uncertainty"),
            tr("The chance that the class of a cell is not the one shown."),
        ),
    }

"""The algorithm `jazida:describe`: the statistics of the samples."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.exploration import description
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POINTS, TABLE, Form
from ..outputs import features
from ..parameters.methods import kind
from ..parameters.samples import sample_source, weight_field


class DescribeAlgorithm(Algorithm):
    """This algorithm gives the statistics, plots and outliers of the samples."""

    key = "describe"
    section = ToolboxGroup.SAMPLES

    def about(self) -> About:
        """Return its name, its help and its search tags."""
        return About(
            tr("Describe the samples"),
            tr(
                "Gives the statistics and plots to look at before mapping, and finds outliers. "
                "With domains, it plots the value across their boundaries. The variance divides by "
                "the number of samples, or by their total weight."
            ),
            tr(
                "statistics, histogram, box plot, outlier, correlation, regression, contact plot, "
                "normality, t-test"
            ),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each number that it outputs."""
        return description.number_labels()

    def read(self, form: Form) -> Job:
        """Declare or read the parameters, and return the job that they describe."""
        samples = sample_source(form).of_kind(kind(form.advanced))
        help_text = tr(
            "The field with the weights that Decluster gives. If left empty, all samples count "
            "alike."
        )
        weights = weight_field(form, help_text)
        help_text = tr("This adds the correlation, and the regression of the value on this field.")
        second = form.field("SECONDARY_FIELD", tr("Second field"), help_text)
        questions = _questions(form.advanced, second)
        samples = samples.in_any_dimensions(form).in_any_domains(form)
        help_text = tr("It has all the numbers in one row.")
        output = form.sink("OUTPUT", tr("Statistics"), help_text, TABLE).always()
        help_text = tr("The samples more than 1.5 interquartile ranges beyond the quartiles.")
        outliers = form.sink("OUTLIERS", tr("Outliers"), help_text, POINTS)
        help_text = tr(
            "The coefficient of each regression field, with its standard error and p-value."
        )
        terms = form.sink("OUTPUT_REGRESSION", tr("Multiple regression"), help_text, TABLE, False)
        report = form.report(alone_shows=["DOMAINS", "DOMAIN_FIELD", "SAMPLE_DOMAIN_FIELD"])
        if questions.regression_fields:
            terms.along_with(output)

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            data = samples.read(feedback, weights, [second, *questions.regression_fields])
            found = description.Description(data, questions, feedback)
            if found.regression:
                delivery.table(terms, found.regression)
            delivery.table(output, {name.lower(): [value] for name, value in found.numbers.items()})
            rows, columns = found.outliers()
            delivery.features(outliers, features.points(samples.source, columns, feedback, rows))
            delivery.report(report, found.report)
            return found.numbers

        return run


def _questions(form: Form, second_field: str) -> description.Questions:
    return description.Questions(
        second_field,
        form.fields(
            "REGRESSION_FIELDS",
            tr("Regression fields"),
            tr("The value is regressed on all of these at once."),
        ),
        form.number(
            "CONFIDENCE",
            tr("Confidence, from 0 to 1"),
            tr("The chance that the interval holds the true mean."),
            0.95,
        ),
        form.optional_number(
            "TEST_MEAN",
            tr("Supposed mean"),
            tr("Student's test says whether the samples can have this mean."),
        ),
    )

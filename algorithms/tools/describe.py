"""jazida:describe"""

from __future__ import annotations

from collections.abc import Mapping

from ...core.messages import tr
from ...workflows.jobs import description
from ..base import About, Algorithm, Group, Job, Outputs
from ..form import POINTS, TABLE, Form
from ..outputs import features
from ..outputs.delivery import Delivery
from ..parameters.samples import sample_source, weight_field


class DescribeAlgorithm(Algorithm):
    key = "describe"
    section = Group.SAMPLES

    def about(self) -> About:
        return About(
            tr("Describe the samples"),
            tr(
                "Gives the statistics and plots to look at before mapping, and finds outliers. "
                "The variance divides by the number of samples, or by their total weight."
            ),
            tr("statistics, histogram, box plot, outlier, correlation, regression, explore"),
        )

    def numbers(self) -> Mapping[str, str]:
        return description.number_labels()

    def read(self, form: Form) -> Job:
        samples = sample_source(form)
        help_text = tr(
            "The field with the weights that Decluster gives. If left empty, all samples count "
            "alike."
        )
        weights = weight_field(form, help_text)
        help_text = tr("This adds the correlation, and the regression of the value on this field.")
        second = form.field("SECONDARY_FIELD", tr("Second field"), help_text)
        help_text = tr("It has all the numbers in one row.")
        output = form.sink("OUTPUT", tr("Statistics"), help_text, TABLE).always()
        help_text = tr("The samples more than 1.5 interquartile ranges beyond the quartiles.")
        outliers, report = form.sink("OUTLIERS", tr("Outliers"), help_text, POINTS), form.report()

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            found = description.Description(
                samples.read(feedback, weights, [second]), second, feedback
            )
            delivery.table(output, {name.lower(): [value] for name, value in found.numbers.items()})
            rows, columns = found.outliers()
            delivery.features(outliers, features.points(samples.source, columns, feedback, rows))
            delivery.report(report, found.report)
            return found.numbers

        return run

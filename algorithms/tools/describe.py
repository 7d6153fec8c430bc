"""jazida:describe"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np

from ...core.messages import tr
from ...core.statistics import Line, Summary
from ...formats.reports.samples import add_relation, description_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.samples import read_samples, sample_parameters, weight_parameter
from ..outputs.features import write_points, write_table
from ..parameters import Parameter
from ..run import Run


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

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        yield weight_parameter(tr("From Decluster. Unset, all samples count alike."))
        help_text = tr("Adds the correlation, and the regression of the value on this field.")
        yield define.field("SECONDARY_FIELD", tr("Second field"), help_text)
        yield define.sink(
            "OUTPUT", tr("Statistics"), tr("All the numbers, as one row."), define.TABLE
        )
        help_text = tr("The samples more than 1.5 interquartile ranges beyond the quartiles.")
        yield define.sink("OUTLIERS", tr("Outliers"), help_text, define.POINTS)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {
            "COUNT": tr("Samples"),
            "MINIMUM": tr("Minimum"),
            "Q1": tr("Lower quartile"),
            "MEDIAN": tr("Median"),
            "Q3": tr("Upper quartile"),
            "MAXIMUM": tr("Maximum"),
            "MEAN": tr("Mean"),
            "VARIANCE": tr("Variance"),
            "SKEWNESS": tr("Skewness"),
            "STD_DEV": tr("Standard deviation"),
            "CV": tr("Coefficient of variation"),
            "OUTLIER_COUNT": tr("Outliers"),
            "SLOPE": tr("Slope"),
            "INTERCEPT": tr("Intercept"),
            "CORRELATION": tr("Correlation"),
        }

    def compute(self, run: Run) -> Outputs:
        second = run.text("SECONDARY_FIELD")
        layer = read_samples(run, [second])
        samples, values = layer.samples, layer.samples.values
        weights = np.ones(len(samples)) if samples.weights is None else samples.weights
        summary, line = Summary.of(values, weights), Line(math.nan, math.nan, math.nan)
        outliers = summary.outliers(values)
        if second:
            both = samples.with_weights(weights).with_covariates(
                layer.other_field(second, run.feedback)[None], run.feedback
            )
            related = both.covariates[0], both.values, weights[np.isin(samples.rows, both.rows)]
            line = Line.through(*related)
        found = (*summary, summary.deviation, summary.variation, int(outliers.sum()), *line)
        numbers = dict(zip(self.numbers(), found))

        run.ensure("OUTPUT")
        write_table(run, "OUTPUT", {name.lower(): [value] for name, value in numbers.items()})
        columns = {"outlier": np.where(layer.values > summary.median, "high", "low")}
        write_points(run, "OUTLIERS", run.source("INPUT"), columns, samples.by_row(outliers) > 0)
        if run.is_set("REPORT"):
            report = description_report(layer.name, values, weights, self.labelled(numbers))
            if second:
                add_relation(report, *related, (second, layer.name))
            run.write_report(report)
        return numbers

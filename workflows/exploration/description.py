"""The statistics to look at before mapping."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.base.arrays import Bools
from ...core.base.messages import Feedback, for_caller, tr
from ...core.samples.circular import Resultant
from ...core.samples.inference import MeanTest, MultipleRegression, normality
from ...core.samples.kinds import Kind
from ...core.samples.statistics import Line, Summary
from ...formats.reports.other_kinds import direction_report
from ...formats.reports.page import Report, labelled
from ...formats.reports.samples import add_regression, add_relation, add_tests, description_report
from ..data.arguments import require_confidence
from ..data.at_samples import mean_of_field
from ..data.dataset import Dataset
from .contacts import add_domains, domain_summaries
from .suitability import require_quantities, warn_of_unused_soft_boundary

# The names of the fields of a Summary and of a MeanTest, in their order.
_SUMMARY = ("COUNT", "MINIMUM", "Q1", "MEDIAN", "Q3", "MAXIMUM", "MEAN", "VARIANCE", "SKEWNESS")
_TEST = ("MEAN_LOW", "MEAN_HIGH", "MEAN_P")


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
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
        "MEAN_LOW": tr("Lower limit of the mean"),
        "MEAN_HIGH": tr("Upper limit of the mean"),
        "MEAN_P": tr("p-value of the supposed mean"),
        "NORMALITY_P": tr("p-value of normality"),
        "R_SQUARED": tr("R² of the multiple regression"),
        "RESULTANT_LENGTH": tr("Agreement of the directions, from 0 to 1"),
    }


@dataclass(frozen=True)
class Questions:
    """Questions holds what a description is asked beyond the usual statistics."""

    second_field: str = ""
    regression_fields: Sequence[str] = ()
    confidence: float = 0.95
    test_mean: float | None = None

    def __post_init__(self) -> None:
        require_confidence(self.confidence)


def describe(
    data: Dataset,
    second_field: str | None = None,
    *,
    regression_fields: Sequence[str] = (),
    confidence: float = 0.95,
    test_mean: float | None = None,
    feedback: Feedback | None = None,
) -> Description:
    """Compute the statistics of the samples, with their weights if they have any.

    The interval and the tests take the samples as independent. For an area, use `zonal_means`.

    Directions get circular statistics. Their mean is that of unit vectors, whose length R is
    "RESULTANT_LENGTH", and their standard deviation is √(−2 ln R), in degrees. The minimum, the
    quartiles, the maximum and the mean's limits run clockwise, and may pass north.

    Parameters
    ----------
    data
        The samples, which are quantities or directions. If they have domains, each is described
        too, and the report has contact plots.
    second_field
        A column to correlate them with.
    regression_fields
        Columns to regress them on, all at once.
    confidence, test_mean
        The chance for the mean's interval, and a supposed mean for Student's test.
    feedback
        Receives the messages.
    """
    questions = Questions(second_field or "", regression_fields, confidence, test_mean)
    return Description(data, questions, for_caller(feedback))


class Description:
    """A Description is the result of `describe`.

    Attributes
    ----------
    numbers
        The statistics of all the samples, by the names that Processing gives them.
    groups
        Columns with the statistics of each domain, if there are any.
    regression
        Columns with each term's coefficient, standard error and p-value, if there are any.
    """

    def __init__(self, data: Dataset, questions: Questions, feedback: Feedback) -> None:
        self._data, self._questions, weights = data, questions, data.samples.weights
        self._weights = np.ones(len(data)) if weights is None else weights
        self._are_directions = data.reading.kind is Kind.DIRECTION
        if not self._are_directions:
            require_quantities(data, tr("A description"), feedback)
        elif questions.second_field or questions.regression_fields:
            require_quantities(data, tr("A regression"), feedback)
        warn_of_unused_soft_boundary(data, feedback)
        self.regression: dict[str, Any] = {}
        found = (
            self._of_directions(feedback) if self._are_directions else self._of_quantities(feedback)
        )
        found["OUTLIER_COUNT"] = int(self._are_outliers.sum())
        self.numbers = dict.fromkeys(number_labels(), math.nan) | found
        self.groups: dict[str, Any] = {}
        if summaries := domain_summaries(data, self._weights):
            columns = zip(map(str.lower, _SUMMARY), map(np.array, zip(*summaries.values())))
            self.groups = {"domain": np.array(list(summaries)), **dict(columns)}

    def outliers(self) -> tuple[Bools, dict[str, Any]]:
        """Return which rows of the input are outliers, and a column that says on which side.

        For directions, "high" is clockwise of the others.
        """
        are_outliers = self._data.samples.by_row(self._are_outliers) > 0
        offsets = self._data.row_values - self.numbers["MEDIAN"]
        if self._are_directions:
            offsets = Resultant.of(self._data.values, self._weights).turns(self._data.row_values)
        return are_outliers, {"outlier": np.where(offsets > 0, "high", "low")}

    def report(self) -> Report:
        """Return a page with the figures and plots. Its `html()` is the text of a file."""
        data, questions = self._data, self._questions
        facts = labelled(number_labels(), self.numbers)
        if self._are_directions:
            return self._direction_report(facts)
        report = description_report(data.name, data.values, self._weights, facts)
        add_tests(report, self.numbers, questions.confidence, questions.test_mean)
        if questions.second_field:
            add_relation(report, *self._related, (questions.second_field, data.name))
        if self.regression:
            add_regression(report, self.regression)
        add_domains(report, data)
        return report

    def _direction_report(self, facts: dict[str, Any]) -> Report:
        data = self._data
        title = tr("Statistics of {name}").format(name=data.name)
        report = direction_report(
            title, data.values, {data.name: self._weights}, self.numbers["MEAN"]
        )
        report.facts(facts)
        report.paragraph(
            tr(
                "These are circular statistics. The minimum, the quartiles, the maximum and the "
                "limits of the mean run clockwise, and may pass north."
            )
        )
        if self.groups:
            report.heading(tr("Domains"))
            titles = {"domain": tr("Domain"), "count": tr("Samples")}
            titles |= {"mean": tr("Mean"), "median": tr("Median")}
            report.table({title: self.groups[name].tolist() for name, title in titles.items()})
        return report

    def _of_quantities(self, feedback: Feedback) -> dict[str, float]:
        data, questions = self._data, self._questions
        summary = Summary.of(data.values, self._weights)
        self._are_outliers = summary.outliers(data.values)
        test = MeanTest.of(summary, self._weights, questions.confidence, questions.test_mean)
        found = dict(zip((*_SUMMARY, *_TEST), (*summary, *test)))
        found |= {"STD_DEV": summary.deviation, "CV": summary.variation}
        found["NORMALITY_P"] = normality(data.values)
        if questions.second_field:
            second = mean_of_field(data, questions.second_field, feedback)
            both = data.samples.with_covariates(second[None], feedback)
            self._related = both.covariates[0], both.values, self._weights[np.isfinite(second)]
            found |= dict(zip(("SLOPE", "INTERCEPT", "CORRELATION"), Line.through(*self._related)))
        if questions.regression_fields:
            found["R_SQUARED"] = self._regress(questions.regression_fields, feedback)
        return found

    def _of_directions(self, feedback: Feedback) -> dict[str, float]:
        weighted, questions = (self._data.values, self._weights), self._questions
        resultant = Resultant.of(*weighted)
        self._are_outliers = resultant.outliers(*weighted)
        test = resultant.test(*weighted, questions.confidence, questions.test_mean)
        if math.isnan(test.low) and np.ptp(self._data.values):
            feedback.warn(tr("The directions scatter so widely that they have no clear mean."))
        found = dict(zip((*_SUMMARY, *_TEST), (*resultant.summary(*weighted), *test)))
        return found | {"STD_DEV": resultant.deviation, "RESULTANT_LENGTH": resultant.length}

    def _regress(self, fields: Sequence[str], feedback: Feedback) -> float:
        columns = np.array([mean_of_field(self._data, name, feedback) for name in fields])
        known = self._data.samples.with_covariates(columns, feedback)
        weights = self._weights[np.isfinite(columns).all(axis=0)]
        found = MultipleRegression.of(known.covariates, known.values, weights)
        terms = {"term": [tr("Intercept"), *fields]}
        self.regression = terms | dict(zip(("value", "std_error", "p_value"), found))
        return found.r_squared

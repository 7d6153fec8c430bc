"""The statistics to look at before mapping."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.base.arrays import Bools
from ...core.base.messages import Feedback, for_caller, tr
from ...core.samples.inference import MeanTest, MultipleRegression, normality
from ...core.samples.statistics import Line, Summary
from ...formats.reports.page import Report, labelled
from ...formats.reports.samples import add_regression, add_relation, add_tests, description_report
from ..data.arguments import require_confidence
from ..data.at_samples import mean_of_field
from ..data.dataset import Dataset
from .contacts import add_domains


def number_labels() -> dict[str, str]:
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
    }


@dataclass(frozen=True)
class Questions:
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
    """The statistics of the samples, with their weights if they have any.

    The interval and the tests take the samples as independent. For an area, use `zonal_means`.

    Parameters
    ----------
    data
        The samples. If they have domains, the report has contact plots.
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
    """The result of `describe`.

    Attributes
    ----------
    numbers
        By the names that Processing gives them.
    regression
        Columns with each term's coefficient, standard error and p-value, if there are any.
    """

    def __init__(self, data: Dataset, questions: Questions, feedback: Feedback) -> None:
        self._data, self._questions, samples = data, questions, data.samples
        second_field = questions.second_field
        self._weights = np.ones(len(data)) if samples.weights is None else samples.weights
        self._summary = summary = Summary.of(data.values, self._weights)
        line = Line(math.nan, math.nan, math.nan)
        if second_field:
            second = mean_of_field(data, second_field, feedback)
            both = samples.with_covariates(second[None], feedback)
            self._related = both.covariates[0], both.values, self._weights[np.isfinite(second)]
            line = Line.through(*self._related)
        outliers = int(summary.outliers(data.values).sum())
        found = (*summary, summary.deviation, summary.variation, outliers, *line)
        test = MeanTest.of(summary, self._weights, questions.confidence, questions.test_mean)
        self.regression: dict[str, Any] = {}
        explained = (
            self._regress(questions.regression_fields, feedback)
            if questions.regression_fields
            else math.nan
        )
        self.numbers = dict(
            zip(number_labels(), (*found, *test, normality(data.values), explained))
        )

    def outliers(self) -> tuple[Bools, dict[str, Any]]:
        """Which rows of the input are outliers, and a column that says on which side."""
        are_outliers = self._data.samples.by_row(self._summary.outliers(self._data.values)) > 0
        sides = np.where(self._data.row_values > self._summary.median, "high", "low")
        return are_outliers, {"outlier": sides}

    def report(self) -> Report:
        """A page with the figures and plots. Its `html()` is the text of a file."""
        data = self._data
        facts = labelled(number_labels(), self.numbers)
        questions = self._questions
        report = description_report(data.name, data.values, self._weights, facts)
        add_tests(report, self.numbers, questions.confidence, questions.test_mean)
        if questions.second_field:
            add_relation(report, *self._related, (questions.second_field, data.name))
        if self.regression:
            add_regression(report, self.regression)
        add_domains(report, data)
        return report

    def _regress(self, fields: Sequence[str], feedback: Feedback) -> float:
        columns = np.array([mean_of_field(self._data, name, feedback) for name in fields])
        known = self._data.samples.with_covariates(columns, feedback)
        weights = self._weights[np.isfinite(columns).all(axis=0)]
        found = MultipleRegression.of(known.covariates, known.values, weights)
        terms = {"term": [tr("Intercept"), *fields]}
        self.regression = terms | dict(zip(("value", "std_error", "p_value"), found))
        return found.r_squared

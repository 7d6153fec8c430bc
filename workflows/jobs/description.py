"""The statistics to look at before mapping."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.arrays import Bools
from ...core.messages import Feedback, tr
from ...core.statistics import Line, Summary
from ...formats.reports.page import Report, labelled
from ...formats.reports.samples import add_relation, description_report
from ..data.dataset import Dataset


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
    }


class Description:
    def __init__(self, data: Dataset, second_field: str, feedback: Feedback) -> None:
        self._data, self._second_field, samples = data, second_field, data.samples
        self._weights = np.ones(len(data)) if samples.weights is None else samples.weights
        self._summary = summary = Summary.of(data.values, self._weights)
        line = Line(math.nan, math.nan, math.nan)
        if second_field:
            second = data.mean_of_field(second_field, feedback)
            both = samples.with_covariates(second[None], feedback)
            self._related = both.covariates[0], both.values, self._weights[np.isfinite(second)]
            line = Line.through(*self._related)
        outliers = int(summary.outliers(data.values).sum())
        found = (*summary, summary.deviation, summary.variation, outliers, *line)
        self.numbers = dict(zip(number_labels(), found))

    def outliers(self) -> tuple[Bools, dict[str, Any]]:
        """Which rows of the input are outliers, and a column that says on which side."""
        are_outliers = self._data.samples.by_row(self._summary.outliers(self._data.values)) > 0
        sides = np.where(self._data.row_values > self._summary.median, "high", "low")
        return are_outliers, {"outlier": sides}

    def report(self) -> Report:
        data, facts = self._data, labelled(number_labels(), self.numbers)
        report = description_report(data.name, data.values, self._weights, facts)
        if self._second_field:
            add_relation(report, *self._related, (self._second_field, data.name))
        return report

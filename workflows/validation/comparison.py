"""Ranking several methods on the same held-out samples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...core.validation.scores import rank
from ...formats.reports.page import Report
from ...formats.reports.validation import comparison_report
from ..data.dataset import Dataset
from ..mapping.fit_checks import without_unused_weights
from ..mapping.fitted_map import FittedMap
from ..mapping.suspects import Screening
from ..methods.method import Method
from ..methods.run_options import RunOptions
from .holding_out import HoldOut, hold_out_all
from .quantity_validation import Validation


class Comparison:
    """A Comparison ranks methods by their errors on the same held-out samples.

    Its `best` is the fit with the lowest RMSE.
    """

    def __init__(
        self, data: Dataset, methods: Sequence[Method], hold_out: HoldOut, options: RunOptions
    ) -> None:
        hold_out.folds_of(data.samples)  # bad settings are refused before any model is fitted
        hold_out.warn_of_unused(options.feedback)
        hold_out.warn_if_it_flatters(data.samples, options.feedback)
        data, options = Screening.of(data, options).used, replace(options, outliers=None)
        fits = [
            FittedMap(without_unused_weights(data, method), method, [Output.ESTIMATE], options)
            for method in methods
        ]
        self._name = data.name
        self._ranked = rank([Validation(hold_out_all(each, hold_out)).errors for each in fits])
        self._methods = [methods[each.position] for each in self._ranked]
        self.best = fits[self._ranked[0].position]
        options.feedback.info(self.verdict)

    @property
    def verdict(self) -> str:
        """A sentence that names the best method, and those within noise of it."""
        best, *tied = (
            m.label for m, each in zip(self._methods, self._ranked) if each.is_within_noise
        )
        if not tied:
            return tr("{best} is clearly the best.").format(best=best)
        return tr("{best} has the lowest RMSE, but these are within noise of it: {others}.").format(
            best=best, others=", ".join(tied)
        )

    def columns(self) -> dict[str, Any]:
        """Return a table with a row for each method, the best first."""
        scores = {
            name: [getattr(each.errors, name) for each in self._ranked]
            for name in ("rmse", "mae", "bias")
        }
        return {
            "rank": np.arange(len(self._ranked)) + 1,
            "method": [method.algorithm for method in self._methods],
            **scores,
            "tied": [int(each.is_within_noise) for each in self._ranked],
        }

    def report(self) -> Report:
        """Return a page with the verdict and the ranking."""
        ranking = {method.label: each for method, each in zip(self._methods, self._ranked)}
        return comparison_report(self._name, self.verdict, ranking)

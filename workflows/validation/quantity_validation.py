"""How wrong a method was on samples that it hadn't seen."""

from __future__ import annotations

import math

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.estimators.base import Output, Results
from ...core.samples.kinds import Kind
from ...core.validation import verdict
from ...core.validation.scores import Errors, brier_scores, require_estimates
from ...formats import naming
from ...formats.reports.page import Report, labelled
from ...formats.reports.validation import add_choice, add_probabilities, validation_report
from ..exploration.contacts import add_domains
from .covariate_effects import add_effects
from .holding_out import HeldOut
from .matched import MatchedTest
from .scores import Scores


def score_labels() -> dict[str, str]:
    """Return the label of each score of a cross-validation, by its name in Processing."""
    return {
        "RMSE": tr("RMSE"),
        "MAE": tr("Mean absolute error"),
        "BIAS": tr("Bias"),
        "MSSE": tr("Error² / variance (aim: 1)"),
        "COVERAGE": tr("In the 90% interval"),
        "BRIER": tr("Brier score"),
    }


class Validation(Scores):
    """A Validation holds the scores of a cross-validation, from `Fitted.cross_validate`.

    Attributes
    ----------
    rmse, mae
        The root mean squared error and the mean absolute error.
    typical_error
        The verdict's number. In a cross-validation it is the `rmse`.
    bias
        It is above 0 if the estimates are too high.
    msse
        The mean of error² / variance, which is near 1 if the variance is honest.
    coverage
        The share of the samples within their 90 % interval.
    brier
        The mean Brier score of the probabilities, or NaN without cutoffs.
    """

    _stricter: Validation | None

    def __init__(self, test: HeldOut | MatchedTest, stricter: MatchedTest | None = None) -> None:
        super().__init__(test, stricter)
        held = self._held
        fitted_map, samples, results = held.fitted_map, held.samples, held.results
        self._fitted_map, self._samples = fitted_map, samples
        limits, points = fitted_map.options.limits, samples.space.to_points(samples.points)
        local = limits.at(points, fitted_map.data.crs)
        limits.apply(results, fitted_map.cutoffs, local and local.admitting(samples.values))
        self._results: Results = {k: v for k, v in results.items() if k is not Output.INTERVALS}
        (estimate,) = results[Output.ESTIMATE]
        (variance,) = results.get(Output.VARIANCE, [0 * samples.values])
        errors = Errors(samples.values, estimate, variance, results.get(Output.INTERVALS))
        if samples.errors is not None:  # a sample misses the truth too
            errors = Errors(samples.values, estimate, variance + samples.errors**2)
        is_direction = fitted_map.method.reads is Kind.DIRECTION
        self.errors = errors = errors.as_directions() if is_direction else errors
        require_estimates(errors.estimate)
        self.rmse, self.mae, self.bias = errors.rmse, errors.mae, errors.bias
        self.typical_error = errors.rmse * math.sqrt(self._ease)
        # Whatever made the trials hard by chance made them as hard for the mean alone.
        luck = test.luck if isinstance(test, MatchedTest) else 1.0
        of_mean = errors.rmse_of_the_mean**2 + errors.rmse**2 * (1 / luck - 1)
        self.error_of_the_mean = math.sqrt(max(of_mean, errors.rmse_of_the_mean**2 / max(luck, 1)))
        self.msse, self.coverage, self.brier = errors.msse, errors.coverage(), math.nan
        self._cutoffs = fitted_map.cutoffs
        if Output.PROBABILITY in results:
            self.brier = float(
                np.mean(brier_scores(results[Output.PROBABILITY], self._cutoffs, samples.values))
            )

    def _sentences(self) -> list[str]:
        found = [verdict.on_accuracy(self.typical_error, self.error_of_the_mean)]
        if not self.errors.rmse_of_the_mean:
            return found
        fitted_map = self._fitted_map
        # Suspects come early, since one mistake can account for everything that follows.
        found.append(fitted_map.screening.sentences())
        if factor := verdict.on_factor(self.errors, self._ease):
            found += [factor, fitted_map.advice]
        found.append(self._test.how(self.rmse))
        if fitted_map.method.has_error_variance and Output.VARIANCE in self._results:
            found.append(verdict.on_intervals(self.errors, self._held.distinct_count))
        return list(filter(None, found))

    def numbers(self) -> dict[str, float]:
        """Return the scores, by the names that Processing gives them."""
        return {name: getattr(self, name.lower()) for name in score_labels()}

    def columns(self) -> dict[str, Floats]:
        """Return the estimate, variance, residual and z-score for each row of the input."""
        columns = naming.columns(self._results)
        errors = {"residual": self.errors.residuals, "zscore": self.errors.standardised}
        return self._held.by_row(columns | errors)

    def table(self) -> dict[str, Floats]:
        """Return `columns`, after each row's coordinates and observed value."""
        data = self._held.data
        places = dict(zip("xyz", data.reading.points(data.table).T))
        return {**places, "observed": data.row_values, **self.columns()}

    def report(self) -> Report:
        """Return a page with the scores and plots. Its `html()` is the text of a file."""
        facts = labelled(score_labels(), self.numbers())
        report = validation_report(
            self._title(),
            self.sentences(),
            facts,
            self._samples.space.to_points(self._samples.points)[:, :2],
            self.errors,
            (self._stricter or self).typical_error,
        )
        add_choice(report, self._fitted_map.reasons, self._fitted_map.text)
        add_effects(report, self._fitted_map)
        add_domains(report, self._fitted_map.data)
        if Output.PROBABILITY in self._results:
            add_probabilities(
                report, self._results[Output.PROBABILITY], self._cutoffs, self._samples.values
            )
        return report

    def __repr__(self) -> str:
        scores = (f"{k.lower()}={v:.4g}" for k, v in self.numbers().items() if not math.isnan(v))
        return f"<Validation: {', '.join(scores)}>"

    def _repr_html_(self) -> str:
        report = Report(self._title())
        report.verdict(self.sentences())
        report.facts(labelled(score_labels(), self.numbers()))
        return report.fragment()

"""Cross-validation: how wrong a method is on samples that it hasn't seen."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.estimators.base import Output, Results
from ...core.messages import Feedback, InputError, tr
from ...core.options import option
from ...core.samples import Samples
from ...core.validation import verdict
from ...core.validation.folds import CrossValidation, block_folds, random_folds
from ...core.validation.scores import Errors, brier_scores
from ...formats import naming
from ...formats.reports.page import Report, labelled
from ...formats.reports.validation import add_choice, add_probabilities, validation_report
from ..data.dataset import Dataset
from ..exports import to_frame
from ..interpolation import Interpolation

_SCORED = (Output.ESTIMATE, Output.VARIANCE, Output.PROBABILITY)


class Scheme(IntEnum):
    LEAVE_ONE_OUT = 0
    RANDOM_FOLDS = 1
    SPATIAL_BLOCKS = 2


@dataclass(frozen=True)
class HoldOut:
    scheme: Scheme | str = Scheme.LEAVE_ONE_OUT
    folds: int = 10
    block_size: float | None = None
    seed: int = 1

    def folds_of(self, samples: Samples) -> Ints | None:
        scheme = option(Scheme, self.scheme, "SCHEME")
        if scheme is Scheme.SPATIAL_BLOCKS:
            return block_folds(samples, self.folds, self.seed, self.block_size)
        return random_folds(samples, self.folds, self.seed) if scheme else None


def score_labels() -> dict[str, str]:
    return {
        "RMSE": tr("RMSE"),
        "MAE": tr("Mean absolute error"),
        "BIAS": tr("Bias"),
        "MSSE": tr("Error² / variance (aim: 1)"),
        "COVERAGE": tr("In the 90% interval"),
        "BRIER": tr("Brier score"),
    }


class Validation:
    """The scores of a cross-validation, as `Fitted.cross_validate` returns them.

    Attributes
    ----------
    rmse, mae
        The root mean squared error and the mean absolute error.
    bias
        It is above 0 if the estimates are too high.
    msse
        The mean of error² / variance, which is near 1 if the variance is honest.
    coverage
        The share of the samples within their 90 % interval.
    brier
        The mean Brier score of the probabilities, or NaN without cutoffs.
    """

    def __init__(
        self,
        interpolation: Interpolation,
        held: Dataset,
        samples: Samples,
        results: Results,
        folds: Ints | None,
    ) -> None:
        self._interpolation, self._held, self._samples = interpolation, held, samples
        interpolation.setup.limits.apply(results)
        self._results = {output: results[output] for output in _SCORED if output in results}
        self._folds = folds
        (estimate,), (variance,) = (
            results[Output.ESTIMATE],
            results.get(Output.VARIANCE, [0 * samples.values]),
        )
        self.errors = errors = Errors(
            samples.values, estimate, variance, results.get(Output.INTERVALS)
        )
        if errors.count_ < 2:
            raise InputError(
                tr("Too few samples could be estimated. Raise RADIUS, or lower MIN_POINTS.")
            )
        self.rmse, self.mae, self.bias = errors.rmse, errors.mae, errors.bias
        self.msse, self.coverage, self.brier = errors.msse, errors.coverage(), math.nan
        self._cutoffs = interpolation.plan.levels.get(Output.PROBABILITY, ())
        if Output.PROBABILITY in results:
            self.brier = float(
                np.mean(brier_scores(results[Output.PROBABILITY], self._cutoffs, samples.values))
            )

    @property
    def verdict(self) -> str:
        """In plain words: how good the map is, whether its intervals hold, and suspect samples."""
        return " ".join(self.sentences())

    def sentences(self) -> list[str]:
        """The parts of the `verdict`, from the most important."""
        found = [verdict.on_accuracy(self.errors)]
        if not self.errors.rmse_of_the_mean:
            return found
        found.append(
            tr("That was measured on {count} samples, each estimated without itself.").format(
                count=self.errors.count_
            )
        )
        if self._interpolation.method.has_error_variance and Output.VARIANCE in self._results:
            found += [
                verdict.on_intervals(self.errors),
                verdict.on_suspects(self.errors, self._place),
            ]
        return list(filter(None, found))

    def numbers(self) -> dict[str, float]:
        """The scores, by the names that Processing gives them."""
        return {name: getattr(self, name.lower()) for name in score_labels()}

    def columns(self) -> dict[str, Floats]:
        """The estimate, variance, residual and z-score for each row of the input."""
        columns = naming.columns(self._results)
        columns |= {"residual": self.errors.residuals, "zscore": self.errors.standardised}
        if self._folds is not None:
            columns["fold"] = self._folds + 1
        return {name: self._samples.by_row(values) for name, values in columns.items()}

    def table(self) -> dict[str, Floats]:
        """`columns`, after each row's coordinates and observed value."""
        x, y = self._held.table.points.T
        return {"x": x, "y": y, "observed": self._held.row_values, **self.columns()}

    def to_frame(self) -> Any:
        """`table` as a pandas frame."""
        return to_frame(self.table())

    def report(self) -> Report:
        """A page with the scores and plots. Its `html()` is the text of a file."""
        plan, facts = self._interpolation.plan, labelled(score_labels(), self.numbers())
        report = validation_report(
            self._title(), self.sentences(), facts, self._samples.points, self.errors
        )
        add_choice(report, plan.reasons, plan.choice or str(plan.model or ""))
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

    def _place(self, sample: int) -> str:
        x, y = self._held.table.points[self._samples.rows[sample]]
        return f"({x:.9g}, {y:.9g})"

    def _title(self) -> str:
        method, data = self._interpolation.method, self._interpolation.data
        return tr("{method} of {name}, validated").format(method=method.label, name=data.name)


def validate(
    interpolation: Interpolation, hold_out: HoldOut, test: Dataset | None = None
) -> Validation:
    data, plan, feedback = interpolation.data, interpolation.plan, interpolation.setup.feedback
    outputs = [output for output in _SCORED if output in interpolation.wanted]
    if not len(plan.samples):
        raise InputError(
            tr("An unconditional simulation ignores the samples, so it can't be validated.")
        )
    if test is None:
        folds, tested = hold_out.folds_of(plan.samples), np.arange(len(plan.samples))
        found = held_out(interpolation, outputs, folds, tested, feedback)
    else:
        held, covariates = data.aligned(test, feedback), None
        if held.covariate_fields and len(plan.samples.covariates):
            covariates = interpolation.used(held.covariates_at_samples(feedback))
        outputs = _with_intervals(interpolation, outputs)
        results = interpolation.interpolator.at_points(held.points, outputs, covariates)
        found = Validation(interpolation, held, held.samples, results, None)
    if missing := len(found.errors.observed) - found.errors.count_:
        feedback.warn(
            tr(
                "Samples left out of the scores, for lack of neighbours or raster data: {count}."
            ).format(count=missing)
        )
    return found


def held_out(
    interpolation: Interpolation,
    outputs: Sequence[Output],
    folds: Ints | None,
    tested: Ints,
    feedback: Feedback,
) -> Validation:
    """Scores the `tested` samples, each without its fold or, if there are none, without itself."""
    plan, outputs = interpolation.plan, _with_intervals(interpolation, outputs)
    if folds is None:
        results = interpolation.interpolator.leave_one_out(outputs, tested, feedback)
    else:
        rules, workers = interpolation.neighbourhood, interpolation.setup.workers
        validation = CrossValidation(folds, rules, workers, feedback)
        results, folds = (
            validation.run(plan.samples, plan.estimator, outputs, tested),
            folds[tested],
        )
    return Validation(
        interpolation, interpolation.data, plan.samples.subset(tested), results, folds
    )


def _with_intervals(interpolation: Interpolation, outputs: Sequence[Output]) -> list[Output]:
    is_wanted = Output.VARIANCE in outputs and interpolation.method.has_intervals
    return [*outputs, *[Output.INTERVALS] * is_wanted]

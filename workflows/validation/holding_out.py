"""Estimating samples without using them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.options import option
from ...core.base.unused import given_keys, warn_of_unused
from ...core.base.workers import Workers
from ...core.estimators.base import Output, Results
from ...core.samples.samples import Samples
from ...core.validation.folds import CrossValidation, block_folds, hole_folds, random_folds
from ...core.validation.scores import require_estimates
from ..data.at_samples import covariates_at_samples
from ..data.dataset import Dataset
from ..data.secondary_data import aligned
from ..mapping.fitted_map import FittedMap
from ..methods.domain_fit import DomainFit

_SCORED = (Output.ESTIMATE, Output.VARIANCE, Output.CLASS, Output.UNCERTAINTY, Output.PROBABILITY)
_MOST_TESTED = 5000
_MOST_TESTED_IN_FOLDS = 2000
_FEW = 300  # up to this many samples, a smaller share is held out at a time
_STRETCH_FOLDS, _MOST_REFITTED = 10, 15_000  # the second is in samples, over all the folds
_MOST_REFITTED_IN_HOLES = 500_000  # more, since one fold has only a few holes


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
        return random_folds(samples, self.folds, self.seed) if scheme else hole_folds(samples)

    @property
    def given(self) -> list[str]:
        """The keys of the settings that were given."""
        scheme = option(Scheme, self.scheme, "SCHEME") or None
        settings = {"SCHEME": scheme, "FOLDS": self.folds, "BLOCK_SIZE": self.block_size}
        return given_keys(
            settings | {"SEED": self.seed}, {"FOLDS": HoldOut.folds, "SEED": HoldOut.seed}
        )

    def warn_of_unused(self, feedback: Feedback, has_test: bool = False) -> None:
        """Warn of the given settings that its scheme, or a set of test samples, has no use for."""
        scheme, given = option(Scheme, self.scheme, "SCHEME"), self.given
        if has_test:
            warn_of_unused(given, tr("With test samples, none is held out."), feedback)
        elif scheme is Scheme.LEAVE_ONE_OUT:
            reason = tr("Samples are held out one at a time. To use it, change SCHEME.")
            warn_of_unused(given, reason, feedback)
        elif scheme is Scheme.RANDOM_FOLDS and self.block_size is not None:
            reason = tr("It applies only if SCHEME is spatial blocks.")
            warn_of_unused(["BLOCK_SIZE"], reason, feedback)

    def warn_if_it_flatters(self, samples: Samples, feedback: Feedback) -> bool:
        """By leaving each sample the close neighbours that the map's cells don't have."""
        is_by_blocks = option(Scheme, self.scheme, "SCHEME") is Scheme.SPATIAL_BLOCKS
        if flatters := not is_by_blocks and samples.holes is None and samples.stretch > 0:
            feedback.warn(
                tr(
                    "The samples lie along lines or in clusters, so each has a far closer "
                    "neighbour than the map's cells do, and these scores flatter the map. For fair "
                    "ones, set SCHEME to spatial blocks, with a BLOCK_SIZE of about {size:.2g}."
                ).format(size=samples.stretch)
            )
        return flatters


class HeldOut(NamedTuple):
    fitted_map: FittedMap
    data: Dataset  # that the samples are of
    samples: Samples
    results: Results  # each (bands, samples)
    tested: Ints | None = (
        None  # their positions among the fitted map's samples, if they are of those
    )
    folds: Ints | None = None  # of all the fitted map's samples
    stretch: float = 0.0  # the side of the blocks that were held out, to match the gaps

    def by_row(self, columns: dict[str, Floats]) -> dict[str, Floats]:
        """Values for each sample as values for each row of the input, and with its fold."""
        if self.folds is not None:
            columns = {**columns, "fold": self.folds[self.tested] + 1}
        return {name: self.samples.by_row(values) for name, values in columns.items()}

    def how(self, count: int) -> str:
        if self.folds is not None and self.samples.holes is not None:
            return tr(
                "That was measured on {count} samples, each estimated without its hole."
            ).format(count=count)
        if self.stretch:
            return tr(
                "That was measured on {count} samples, held out in whole stretches of {size:.3g}, "
                "since one at a time would flatter samples this close together."
            ).format(count=count, size=self.stretch)
        return tr("That was measured on {count} samples, each estimated without itself.").format(
            count=count
        )


def hold_out_all(fitted_map: FittedMap, hold_out: HoldOut) -> HeldOut:
    samples, feedback = fitted_map.samples, fitted_map.options.feedback
    if not len(samples):
        raise InputError(
            tr("An unconditional simulation ignores the samples, so it can't be validated.")
        )
    folds, tested = hold_out.folds_of(samples), np.arange(len(samples))
    return _held_out(fitted_map, _scored(fitted_map), folds, tested, feedback)


def hold_out_test(fitted_map: FittedMap, test: Dataset) -> HeldOut:
    data, feedback = fitted_map.data, fitted_map.options.feedback
    held, covariates = aligned(data, test.of_kind(data.reading.kind, feedback), feedback), None
    if held.covariates.fields and fitted_map.uses_covariates:
        covariates = covariates_at_samples(held, feedback)
    results = fitted_map.unchecked_at(held.points, _scored(fitted_map), None, covariates)
    return HeldOut(fitted_map, held, held.samples, results)


def hold_out_some(fitted_map: FittedMap) -> HeldOut:
    """For a verdict: quickly, and as strictly as the method and the sampling need."""
    samples, method = fitted_map.samples, fitted_map.method
    count, stretch, folds = len(samples), samples.stretch, None
    takes_all = fitted_map.largest_fit.driver.neighbourhood.takes_all(count)
    if samples.holes is not None:
        folds, stretch = random_folds(samples, min(_STRETCH_FOLDS, count), seed=1), 0.0
        tested = np.flatnonzero(folds < max(_MOST_REFITTED_IN_HOLES // count, 1))
        tested = tested[:: len(tested) // _MOST_TESTED + 1]
    elif stretch:
        stretch = min(stretch, float(np.ptp(samples.points, axis=0).max()) / 4)
        folds = block_folds(samples, min(_STRETCH_FOLDS, count), 1, stretch)
        tested = np.flatnonzero(folds < max(_MOST_REFITTED // count, 1))
        tested = tested[:: len(tested) // _MOST_TESTED + 1]
    elif method.learns_from_errors:
        fold_count = min(count, 10) if count <= _FEW else max(5, -(-count // _MOST_TESTED))
        folds = random_folds(samples, fold_count, seed=1)
        # Whole folds, since each costs a fit.
        most = _MOST_TESTED_IN_FOLDS // (2 if takes_all else 1)
        tested = np.flatnonzero(folds < max(fold_count * most // count, 1))
    else:
        tested = samples.some(_MOST_TESTED)
    outputs = _with_intervals(fitted_map, method.usual_outputs[:2])
    found = _held_out(fitted_map, outputs, folds, tested, Quiet(fitted_map.options.feedback))
    return found._replace(stretch=stretch)


def _held_out(
    fitted_map: FittedMap,
    outputs: list[Output],
    folds: Ints | None,
    tested: Ints,
    feedback: Feedback,
) -> HeldOut:
    """The `tested` samples, each without its fold or, if there are none, without itself."""
    every, results = fitted_map.samples, dict[Output, Floats]()
    fitted_map.announce_search()
    workers = fitted_map.options.workers
    for domain, fit in fitted_map.fits.items():
        is_own = fitted_map.owners[tested] == domain
        try:
            found = _in_domain(fit, outputs, every, folds, tested[is_own], workers, feedback)
        except InputError:
            if len(fitted_map.fits) == 1:
                raise
            continue  # a small domain has nothing left without one fold, and is counted as missing
        for output, bands in found.items():
            results.setdefault(output, np.full((len(bands), len(tested)), np.nan))[:, is_own] = (
                bands
            )
    require_estimates(next(iter(results.values()), np.empty(0)))
    return HeldOut(fitted_map, fitted_map.data, every.subset(tested), results, tested, folds)


def _in_domain(
    fit: DomainFit,
    outputs: list[Output],
    every: Samples,
    folds: Ints | None,
    tested: Ints,
    workers: Workers,
    feedback: Feedback,
) -> Results:
    """Estimate the tested samples of one domain. `folds` and `tested` count `every` sample."""
    samples, by_row = fit.samples, np.full(fit.samples.rows.max() + 1, -1, np.intp)
    by_row[samples.rows] = np.arange(len(samples))
    positions = by_row[every.rows[tested]]
    if folds is None:
        return fit.driver.leave_one_out(outputs, positions, feedback)
    fold_of_row = np.full(max(len(by_row), every.rows.max() + 1), -1, np.intp)
    fold_of_row[every.rows] = folds
    rules = fit.driver.neighbourhood
    validation = CrossValidation(fold_of_row[samples.rows], rules, workers, feedback)
    return validation.run(samples, fit.driver.estimator, outputs, positions)


def _scored(fitted_map: FittedMap) -> list[Output]:
    return _with_intervals(fitted_map, [each for each in _SCORED if each in fitted_map.wanted])


def _with_intervals(fitted_map: FittedMap, outputs: list[Output]) -> list[Output]:
    is_wanted = Output.VARIANCE in outputs and fitted_map.method.has_intervals
    return [*outputs, *[Output.INTERVALS] * is_wanted]

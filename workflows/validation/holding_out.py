"""Estimating samples without using them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import readable
from ...core.base.options import option
from ...core.base.unused import given_keys, warn_of_unused
from ...core.estimators.base import Output, Results
from ...core.samples.samples import Samples
from ...core.samples.trials import Hiding, Trials
from ...core.solvers.neighbours import Targets
from ...core.validation.folds import CrossValidation, block_folds, hole_folds, random_folds
from ...core.validation.scores import require_estimates
from ..data.at_samples import covariates_at_samples
from ..data.dataset import Dataset
from ..data.secondary_data import aligned
from ..mapping.fitted_map import FittedMap
from ..methods.domain_fit import DomainFit

_SCORED = (Output.ESTIMATE, Output.VARIANCE, Output.CLASS, Output.UNCERTAINTY, Output.PROBABILITY)


class Scheme(IntEnum):
    """A Scheme says whether samples are held out singly, in random folds or in spatial blocks."""

    LEAVE_ONE_OUT = 0
    RANDOM_FOLDS = 1
    SPATIAL_BLOCKS = 2


@dataclass(frozen=True)
class HoldOut:
    """A HoldOut holds the settings of a cross-validation."""

    scheme: Scheme | str = Scheme.LEAVE_ONE_OUT
    folds: int = 10
    block_size: float | None = None
    seed: int = 1

    def folds_of(self, samples: Samples) -> Ints | None:
        """Return each sample's fold, or None if each is held out by itself."""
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
        """Return whether samples keep closer neighbours than cells have, and warn if they do."""
        is_by_blocks = option(Scheme, self.scheme, "SCHEME") is Scheme.SPATIAL_BLOCKS
        if flatters := not is_by_blocks and samples.holes is None and samples.stretch > 0:
            feedback.warn(
                tr(
                    "The samples lie along lines or in clusters, so each has a far closer "
                    "neighbour than the map's cells do, and these scores flatter the map. For fair "
                    "ones, set SCHEME to spatial blocks, with a BLOCK_SIZE of about {size}."
                ).format(size=readable(float(f"{samples.stretch:.2g}")))
            )
        return flatters


class HeldOut(NamedTuple):
    """A HeldOut holds estimates of samples that were made without them."""

    fitted_map: FittedMap
    data: Dataset  # that the samples are of
    samples: Samples
    results: Results  # each (bands, samples)
    hiding: Hiding | None = None  # None if they are not among the fitted map's own samples

    @property
    def distinct_count(self) -> int:
        """How many different samples got an estimate."""
        known = np.isfinite(self.results[self.fitted_map.method.usual_outputs[0]][0])
        return len(np.unique(self.samples.rows[known]))

    def by_row(self, columns: dict[str, Floats]) -> dict[str, Floats]:
        """Turn values for each sample into values for each row of the input, with its fold."""
        if self.hiding and self.hiding.folds is not None:
            columns = {**columns, "fold": self.hiding.folds + 1}
        return {name: self.samples.by_row(values) for name, values in columns.items()}

    def how(self, rmse: float | None = None) -> str:
        """Say in a sentence how the samples were held out, whatever `rmse` they gave."""
        if not self.hiding:
            text = tr("That was measured on {count} other samples.")
        elif self.hiding.folds is None:
            text = tr("That was measured on {count} samples, each estimated without itself.")
        elif self.samples.holes is None:
            text = tr("That was measured on {count} samples, each estimated without its fold.")
        else:
            text = tr("That was measured on {count} samples, each estimated without its hole.")
        return text.format(count=self.distinct_count)


def hold_out_all(fitted_map: FittedMap, hold_out: HoldOut) -> HeldOut:
    """Estimate every measured sample without itself or its fold, as the user asked."""
    samples, feedback = fitted_map.samples, fitted_map.options.feedback
    if not len(samples):
        raise InputError(
            tr("An unconditional simulation ignores the samples, so it can't be validated.")
        )
    folds, tested = hold_out.folds_of(samples), np.flatnonzero(samples.is_measured)
    hiding = Hiding(samples.points[tested], np.zeros(len(tested)))
    if folds is not None:
        fold_of_row = np.full(len(samples.merged_into), -1, np.intp)
        fold_of_row[samples.rows] = folds
        hiding = Hiding(hiding.places, None, folds[tested], fold_of_row)
    return _held_out(fitted_map, _scored(fitted_map), tested, hiding, feedback)


def hold_out_trials(fitted_map: FittedMap, trials: Trials, outputs: Sequence[Output]) -> HeldOut:
    """Estimate the sample of each trial without those within its clearance, and say nothing."""
    hiding = Hiding(fitted_map.samples.points[trials.samples], trials.clearances)
    outputs, quiet = _with_intervals(fitted_map, outputs), Quiet(fitted_map.options.feedback)
    return _held_out(fitted_map, outputs, trials.samples, hiding, quiet)


def hold_out_test(fitted_map: FittedMap, test: Dataset) -> HeldOut:
    """Estimate the samples of another data set from all of the map's."""
    data, feedback = fitted_map.data, fitted_map.options.feedback
    held, covariates = aligned(data, test.of_kind(data.reading.kind, feedback), feedback), None
    if held.covariates.fields and fitted_map.uses_covariates:
        covariates = covariates_at_samples(held, feedback)
    results = fitted_map.unchecked_at(held.points, _scored(fitted_map), None, covariates)
    return HeldOut(fitted_map, held, held.samples, results)


def all_covariates(fitted_map: FittedMap) -> Floats:
    """Return all of the data set's covariates (covariates, samples) at the map's own samples."""
    data = fitted_map.data
    if not data.covariates.names:  # any are those of bare samples
        return fitted_map.samples.covariates
    known = covariates_at_samples(data, Quiet(fitted_map.options.feedback))
    return known[:, np.isin(data.samples.rows, fitted_map.samples.rows)]


def _held_out(
    fitted_map: FittedMap,
    outputs: Sequence[Output],
    tested: Ints,
    hiding: Hiding,
    feedback: Feedback,
) -> HeldOut:
    """Estimate the `tested` samples, which are in rising order, without those hidden from each."""
    fitted_map.announce_search()
    samples, domains = fitted_map.samples.subset(tested), fitted_map.data.domains
    # A cell's domain is guessed from the samples that it can see, and so must a held-out one's be.
    owners = fitted_map.owners[tested]
    if domains and (guess := domains.guess):
        points = samples.space.to_points(samples.points)
        owners = domains.of_guesses(guess.domains(samples.points, hiding), points)
    covariates = all_covariates(fitted_map)[:, tested] if fitted_map.uses_covariates else None
    computed, results = fitted_map.with_moments(outputs), dict[Output, Floats]()
    for domain, fit in fitted_map.fits.items():
        here = np.flatnonzero(owners == domain)
        known = np.empty((0, len(here)))
        if covariates is not None and len(fit.samples.covariates):
            known = covariates[slice(None) if fit.covariates is None else list(fit.covariates)][
                :, here
            ]
        targets = Targets(samples.points[here], np.empty(0, np.intp), known)
        try:
            if hiding.folds is None:
                clearances = np.asarray(hiding.clearances)[here]
                found = _by_trials(fit, computed, targets, samples.rows[here], clearances, feedback)
            else:
                folds, rules = (
                    np.asarray(hiding.fold_of_row)[fit.samples.rows],
                    fit.driver.neighbourhood,
                )
                validation = CrossValidation(folds, rules, fitted_map.options.workers, feedback)
                found = validation.run(
                    fit.samples, fit.driver.estimator, computed, targets, hiding.folds[here]
                )
        except InputError:
            if len(fitted_map.fits) == 1:
                raise
            continue  # a small domain has nothing left without one fold, and is counted as missing
        for output, bands in found.items():
            results.setdefault(output, np.full((len(bands), len(tested)), np.nan))[:, here] = bands
    require_estimates(next(iter(results.values()), np.empty(0)))
    fitted_map.widen(results, samples.space.to_points(samples.points), hiding)
    return HeldOut(fitted_map, fitted_map.data, samples, results, hiding)


def _by_trials(
    fit: DomainFit,
    outputs: set[Output],
    targets: Targets,
    rows: Ints,
    clearances: Floats,
    feedback: Feedback,
) -> Results:
    """Estimate samples from one domain's, among which they may or may not be themselves."""
    position_of_row = np.full(len(fit.samples.merged_into), -1, np.intp)
    position_of_row[fit.samples.rows] = np.arange(len(fit.samples))
    positions = position_of_row[rows]
    results = {out: np.full((fit.driver.bands(out), len(rows)), np.nan) for out in outputs}
    if (own := positions >= 0).any():
        found = fit.driver.hold_out(Trials(positions[own], clearances[own]), outputs, feedback)
        for output, bands in found.items():
            results[output][:, own] = bands
    if not own.all():
        others = targets._replace(
            places=targets.places[~own], covariates=targets.covariates[:, ~own]
        )
        for output, bands in fit.driver.at_places(others, outputs).items():
            results[output][:, ~own] = bands
    return results


def _scored(fitted_map: FittedMap) -> list[Output]:
    return _with_intervals(fitted_map, [each for each in _SCORED if each in fitted_map.wanted])


def _with_intervals(fitted_map: FittedMap, outputs: Sequence[Output]) -> list[Output]:
    is_wanted = Output.VARIANCE in outputs and fitted_map.method.has_intervals
    return [*outputs, *[Output.INTERVALS] * is_wanted]

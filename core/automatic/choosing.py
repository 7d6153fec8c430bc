"""Choosing the transform, the drift, the model and the neighbours, by their left-out errors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback, Quiet, tr
from ..base.workers import Workers
from ..driver.driver import Driver
from ..driver.solver_choice import thinning_sizes
from ..estimators.base import Output
from ..estimators.columns import Columns
from ..samples.samples import Samples
from ..samples.trials import one_at_a_time
from ..search.neighbourhood import ALL_KRIGED_UP_TO, DEFAULT_MAX_POINTS, Neighbourhood
from ..variogram.automatic import fit_automatically, warn_of_nugget
from ..variogram.drift import Drift
from .box_cox import POWERS, BoxCoxPower, BoxCoxTransform
from .choice import Choice
from .floor import Floor

MOST_COVARIATES = 30
_MOST_TRIED = 2000  # samples that are left out in a trial
# The deviance that a lone covariate must gain to be kept, and the same for a transform. A useless
# covariate passes about three times in a hundred.
_WORTH_A_TERM, _WORTH_A_BEND = 5.0, 2.0
_WORTH_MORE_NEIGHBOURS = 0.03  # deviance per sample, which is 1.5 % of the error
_HARMLESS = 2.0  # a loss of deviance that is only chance
_SAMPLES_FOR_A_TERM = 8
# A plane is tried only if it explains this share of the variance; kriging follows a weaker one well
# enough by itself.
_TREND_EXPLAINS = 0.5
_MOST_MISSING = 0.1  # the share of the samples at which the covariates may have no data


class Chosen(NamedTuple):
    """A `Choice`, with the sentences that explain it to the user."""

    choice: Choice
    reasons: list[str]


class _Trial(NamedTuple):
    """A candidate choice, scored by how well it predicts left-out samples."""

    choice: Choice  # holds the best of the powers that were tried
    deviance: float  # −2 log likelihood of the left-out values
    tested: int

    def share_saved(self, gain: float) -> float:
        """Return the share by which a gain in deviance lowers the typical error.

        With n samples tested, that is 1 − exp(−gain / 2n).
        """
        return -math.expm1(-gain / (2 * self.tested))


def search_of(choice: Choice, rules: Neighbourhood) -> Neighbourhood:
    """Return the search rules with the choice's number of neighbours, unless the user set one.

    Neighbours that we choose fade out with distance, which leaves no steps in the map.
    """
    return replace(rules, max_points=choice.neighbours, fade=True) if rules.is_open else rules


class Chooser:
    """The search for the automatic map's settings, which tries each on left-out samples."""

    def __init__(
        self,
        rules: Neighbourhood,
        workers: Workers,
        feedback: Feedback,
        bends: Sequence[BoxCoxPower] = POWERS,
        is_cut_off: bool = False,
    ) -> None:
        """Prepare to choose among the `bends`, for values that may be cut off at a low limit."""
        self._is_cut_off = is_cut_off
        self._rules, self._workers, self._feedback, self._bends = rules, workers, feedback, bends
        self._quiet = Quiet(feedback)
        self._reasons: list[str] = []

    def choose(self, samples: Samples, covariates: Floats, names: Sequence[str]) -> Chosen:
        """Choose the transform, the drift, the variogram and the number of neighbours.

        `covariates` is (covariates, samples) and may hold NaN. `names` labels them in messages.
        """
        # The transform and the drift are chosen with the samples' own errors taken as a nugget.
        given, samples = samples, replace(samples, errors=None)
        # Ranks give the same first model whichever way the values are skewed.
        first = fit_automatically(samples, None, self._quiet, roughly=True)
        if not np.ptp(samples.values):
            self._feedback.warn(tr("All the values are equal, so the map is constant."))
            return Chosen(Choice(first.scaled(1 / first.sill).rounded()), [])
        best = self._trial(samples, Choice(first))
        best = self._with_drift(samples, covariates, names, best)
        samples = with_chosen(given, covariates, best.choice, self._quiet)
        if len(self._bends) > 1:
            self._explain_bend(best.choice.bend)
        choice = self._with_neighbours(samples, self._with_model(samples, best.choice, False))
        warn_of_nugget(choice.model, samples, self._feedback)
        return Chosen(choice, self._reasons)

    def _with_model(self, samples: Samples, choice: Choice, roughly: bool) -> Choice:
        """Fit a variogram with a sill of 1 to the choice's transformed values and drift."""
        warp = BoxCoxTransform.of(samples.values, choice.bend, self._is_cut_off)
        warped = warp.applied_to(samples)
        model = fit_automatically(
            warped, choice.drift, self._quiet, by_ranks=False, roughly=roughly
        )
        return replace(choice, model=model.scaled(1 / model.sill).rounded())

    def _trial(self, samples: Samples, choice: Choice, bends: Sequence[BoxCoxPower] = ()) -> _Trial:
        """Score a choice by leave-one-out kriging, under the best of the Box–Cox powers.

        With errors e and kriging variances σ² of n transformed values y:

            deviance = n ln mean(e² / σ²) + Σ ln σ² − 2 Σ ln(dy/du)

        All the powers share one set of kriging weights, so together they cost no more than one.
        """
        bends = bends or self._bends
        warps = [BoxCoxTransform.of(samples.values, bend, self._is_cut_off) for bend in bends]
        trials = one_at_a_time(samples, _MOST_TRIED)
        some = trials.samples
        columns = np.array([warp.forward(samples.values) for warp in warps])
        model = choice.model.scaled(1 / choice.model.sill)
        found = Driver(
            samples,
            Columns(model, columns, choice.drift),
            search_of(choice, self._rules),
            self._quiet,
            self._workers,
        ).hold_out(trials, [Output.ESTIMATE, Output.VARIANCE])
        # Values on a floor have no probability density, so they are left out of the score.
        floor, (variances,) = Floor.of(samples), found[Output.VARIANCE]
        counted = np.isfinite(variances) & (
            samples.values[some] > (floor.value if floor else -np.inf)
        )
        if counted.sum() < 3:
            return _Trial(choice, math.inf, 1)
        some, variances = some[counted], np.maximum(variances[counted], 1e-14)
        squares = (columns[:, some] - found[Output.ESTIMATE][:, counted]) ** 2 / variances
        deviances = len(some) * np.log(squares.mean(axis=1) + 1e-20) + np.log(variances).sum()
        deviances -= [2 * warp.log_slope(samples.values[some]).sum() for warp in warps]
        best = int(np.argmin(deviances.round(4) + [_WORTH_A_BEND * (b.power < 1) for b in bends]))
        return _Trial(replace(choice, bend=bends[best]), deviances[best], len(some))

    def _with_drift(
        self, samples: Samples, covariates: Floats, names: Sequence[str], best: _Trial
    ) -> _Trial:
        """Add the covariates, and the plane, that improve the left-out predictions.

        Each term is first tried alone. From the best down, each is then kept if it still helps
        beside those already kept. A term is a covariate's position, or None for the plane.
        """
        usable = self._usable(covariates, names)
        known = np.flatnonzero(np.isfinite(covariates[usable]).all(axis=0))
        samples, covariates = samples.subset(known), covariates[:, known]
        terms: list[int | None] = [*usable, *[None] * _has_trend(samples, best.choice.bend)]
        if not terms:
            return best

        def tried(choice: Choice, *added: int | None) -> _Trial:
            positions = sorted([*choice.covariates, *(each for each in added if each is not None)])
            choice = replace(
                choice, covariates=tuple(positions), trend=choice.trend or int(None in added)
            )
            used = replace(samples, covariates=covariates[positions])
            return self._trial(used, self._with_model(used, choice, True))

        # Among many useless covariates, one is likelier to help by chance.
        worth = _WORTH_A_TERM + math.log(max(len(usable), 1))
        best = bare = tried(best.choice)
        alone = {term: tried(bare.choice, term) for term in terms}
        for term in sorted(terms, key=lambda term: round(alone[term].deviance, 4)):
            size = len(best.choice.covariates) + 2 * best.choice.trend + (2 if term is None else 1)
            trial = alone[term]
            if best is not bare and trial.deviance < bare.deviance:
                trial = tried(best.choice, term)
            gain = best.deviance - trial.deviance
            # A trend that explains so much needs no more proof than that it does no harm.
            needed = -_HARMLESS if term is None else worth
            helps = gain > needed and size * _SAMPLES_FOR_A_TERM <= len(samples)
            self._explain_term(
                None if term is None else names[term], helps and best.share_saved(gain)
            )
            best = trial if helps else best
        return best

    def _usable(self, covariates: Floats, names: Sequence[str]) -> list[int]:
        """Return the positions of the covariates with few enough gaps, and warn of the rest."""
        usable, lacking = [], np.zeros(covariates.shape[1], bool)
        gaps = ~np.isfinite(covariates)
        for position in np.argsort(gaps.sum(axis=1), kind="stable").tolist():
            if (lacking | gaps[position]).mean() <= _MOST_MISSING:
                usable.append(position)
                lacking |= gaps[position]
            else:
                self._feedback.warn(
                    tr(
                        '"{name}" was not tried, since it has no data at {share:.0%} of the '
                        "samples. Check its extent and CRS, or fill its gaps."
                    ).format(name=names[position], share=gaps[position].mean())
                )
        return sorted(usable)

    def _with_neighbours(self, samples: Samples, choice: Choice) -> Choice:
        """Choose between 32 and 64 neighbours, if nothing else settles their number."""
        if not self._rules.is_open or len(samples) <= ALL_KRIGED_UP_TO:
            return choice
        if samples.from_lines or thinning_sizes(samples, self._rules):  # the driver chooses
            return choice
        few, many = (
            self._trial(samples, replace(choice, neighbours=count), [choice.bend])
            for count in (DEFAULT_MAX_POINTS, 2 * DEFAULT_MAX_POINTS)
        )
        gain = few.deviance - many.deviance
        if gain > _WORTH_MORE_NEIGHBOURS * few.tested:
            text = tr("It uses the {many} nearest samples, which predict better than {few} do.")
            choice = many.choice
        else:
            text = tr("It uses the {few} nearest samples, since {many} predict no better.")
            choice = few.choice
        self._reasons.append(text.format(few=few.choice.neighbours, many=many.choice.neighbours))
        return choice

    def _explain_bend(self, bend: BoxCoxPower) -> None:
        if bend.power == 1:
            text = tr("It maps the values as they are, since no transform predicts them better.")
        elif bend.low_tail:
            text = tr("The values have a long low tail, and are predicted best with {transform}.")
        else:
            text = tr("The values have a long high tail, and are predicted best with {transform}.")
        name = (
            tr("the power {power:g}").format(power=bend.power) if bend.power else tr("logarithms")
        )
        self._reasons.insert(0, text.format(transform=name))

    def _explain_term(self, covariate: str | None, saved: float) -> None:
        name = tr("a tilted plane") if covariate is None else f'"{covariate}"'
        if saved < 0:
            text = tr("It follows {name}, which explains most of the variation.")
        elif saved:
            text = tr("It follows {name}, which makes the left-out errors {share:.0%} smaller.")
        else:
            text = tr("It does not follow {name}, which would not make the map clearly better.")
        self._reasons.append(text.format(name=name, share=max(saved, 0.01)))


def with_chosen(
    samples: Samples, covariates: Floats, choice: Choice, feedback: Feedback
) -> Samples:
    """Attach the chosen covariates to the samples, and drop the samples that lack one."""
    return samples.with_covariates(covariates[list(choice.covariates)], feedback)


def _has_trend(samples: Samples, bend: BoxCoxPower) -> bool:
    warped = samples.with_values(BoxCoxTransform.of(samples.values, bend).forward(samples.values))
    return bool(Drift(1).residuals(warped).var() < (1 - _TREND_EXPLAINS) * warped.values.var())

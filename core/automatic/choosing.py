"""Choosing the transform, the drift, the model and the neighbours, by their left-out errors."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.machine import run_linear_algebra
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
from .dependence import Dependence
from .dependence_fitting import balanced, fit_dependence
from .dependent_columns import LearntRelation
from .effects import sizes_of
from .floor import Floor

MOST_COVARIATES = 100
_MOST_TRIED = 2000  # samples that are left out in a trial
# The deviance that the covariates must gain together to be kept, and the same for a transform.
_WORTH_COVARIATES, _WORTH_A_BEND = 1.0, 2.0
_WORTH_ANOTHER_FIT = 6.0  # the deviance that another transform must gain, beside covariates
# A covariate is dropped if its variance, summed over the samples, is under this many errors'. The
# second limit is for one that also does less than the given share of what they all do.
_LEAST_EFFECT, _LEAST_MINOR_EFFECT, _MINOR_SHARE = 1.5, 10.0, 0.01
_MOST_FOR_A_LOOK = 1000  # samples that a relation is learnt from, while it is only being tried
_MOST_NAMED = 10  # covariates that get a sentence each
_WORTH_MORE_NEIGHBOURS = 0.03  # deviance per sample, which is 1.5 % of the error
_HARMLESS = 2.0  # a loss of deviance that is only chance
_SAMPLES_FOR_A_TERM = 8
# A plane is tried only if it explains this share of the variance; kriging follows a weaker one well
# enough by itself.
_TREND_EXPLAINS = 0.5
_MOST_MISSING = 0.1  # the share of the samples at which the covariates may have no data


class Chosen(NamedTuple):
    """A Chosen is a `Choice`, with the sentences that explain it to the user."""

    choice: Choice
    reasons: list[str]


class _Trial(NamedTuple):
    """A _Trial is a candidate choice, scored by how well it predicts left-out samples."""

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
    """A Chooser finds the automatic map's settings, by trying each on left-out samples."""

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

    def choose(
        self,
        samples: Samples,
        covariates: Floats,
        names: Sequence[str],
        are_classes: Sequence[bool] = (),
    ) -> Chosen:
        """Choose the transform, the drift, the variogram and the number of neighbours.

        `covariates` is (covariates, samples) and may hold NaN. `names` labels them in messages, and
        `are_classes` says which hold codes.
        """
        # The transform and the drift are chosen with the samples' own errors taken as a nugget.
        given, samples = samples, replace(samples, errors=None)
        # Ranks give the same first model whichever way the values are skewed.
        first = fit_automatically(samples, None, self._quiet, roughly=True)
        if not np.ptp(samples.values):
            self._feedback.warn(tr("All the values are equal, so the map is constant."))
            return Chosen(Choice(first.scaled(1 / first.sill).rounded()), [])
        choice = self._with_plane(samples, self._trial(samples, Choice(first))).choice
        if usable := self._usable(covariates, names):
            kinds = are_classes or [False] * len(names)
            offered = replace(samples, covariates=covariates)
            choice = run_linear_algebra(
                lambda: self._with_covariates(offered, usable, kinds, names, choice)
            )
        samples = with_chosen(given, covariates, choice, self._quiet)
        if len(self._bends) > 1:
            self._explain_bend(choice.bend)
        if dependence := choice.dependence:
            finish = partial(self._with_model_of_the_rest, samples, choice, dependence)
            return Chosen(run_linear_algebra(finish), self._reasons)
        choice = self._with_neighbours(samples, self._with_model(samples, choice, False))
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
        trials = one_at_a_time(samples, _MOST_TRIED)
        columns = self._columns(samples, choice, bends)
        found = Driver(
            samples, columns, search_of(choice, self._rules), self._quiet, self._workers
        ).hold_out(trials, [Output.ESTIMATE, Output.VARIANCE])
        errors = columns.columns[:, trials.samples] - found[Output.ESTIMATE]
        return self._scored(
            samples, choice, bends, trials.samples, errors, found[Output.VARIANCE][0]
        )

    def _columns(self, samples: Samples, choice: Choice, bends: Sequence[BoxCoxPower]) -> Columns:
        columns = np.array([self._warp(samples, bend).forward(samples.values) for bend in bends])
        return Columns(choice.model.scaled(1 / choice.model.sill), columns, choice.drift)

    def _warp(self, samples: Samples, bend: BoxCoxPower) -> BoxCoxTransform:
        return BoxCoxTransform.of(samples.values, bend, self._is_cut_off)

    def _scored(
        self,
        samples: Samples,
        choice: Choice,
        bends: Sequence[BoxCoxPower],
        some: Ints,
        errors: Floats,
        variances: Floats,
    ) -> _Trial:
        """Score the left-out `errors` (powers, some samples), and keep the best power."""
        # Values on a floor have no probability density, so they are left out of the score.
        floor = Floor.of(samples)
        counted = np.isfinite(variances) & (
            samples.values[some] > (floor.value if floor else -np.inf)
        )
        if counted.sum() < 3:
            return _Trial(choice, math.inf, 1)
        some, variances = some[counted], np.maximum(variances[counted], 1e-14)
        squares = errors[:, counted] ** 2 / variances
        deviances = len(some) * np.log(squares.mean(axis=1) + 1e-20) + np.log(variances).sum()
        deviances -= [
            2 * self._warp(samples, bend).log_slope(samples.values[some]).sum() for bend in bends
        ]
        best = int(np.argmin(deviances.round(4) + [_WORTH_A_BEND * (b.power < 1) for b in bends]))
        return _Trial(replace(choice, bend=bends[best]), deviances[best], len(some))

    def _with_plane(self, samples: Samples, best: _Trial) -> _Trial:
        """Add a tilted plane, if it explains much of the variance and does no harm."""
        if not _has_trend(samples, best.choice.bend):
            return best
        bare = self._trial(samples, self._with_model(samples, best.choice, True))
        tilted = self._trial(
            samples, self._with_model(samples, replace(bare.choice, trend=1), True)
        )
        gain = bare.deviance - tilted.deviance
        # A trend that explains so much needs no more proof than that it does no harm.
        helps = gain > -_HARMLESS and len(samples) >= 2 * _SAMPLES_FOR_A_TERM
        self._explain_term(tr("a tilted plane"), helps and bare.share_saved(gain))
        return tilted if helps else bare

    def _with_covariates(
        self,
        samples: Samples,
        usable: list[int],
        are_classes: Sequence[bool],
        names: Sequence[str],
        bare: Choice,
    ) -> Choice:
        """Add a dependence on the usable covariates, if it is clearly likelier than none.

        All are fitted at once, and those that then do next to nothing are dropped.
        """
        known = np.flatnonzero(np.isfinite(samples.covariates[usable]).all(axis=0))
        varying = [n for n in usable if np.ptp(samples.covariates[n, known])]
        samples = replace(samples, covariates=samples.covariates[varying])
        samples, choice, sizes = samples.subset(known).without_boundary(), bare, {}
        if varying and len(samples) >= _SAMPLES_FOR_A_TERM:
            kinds = [are_classes[n] for n in varying]
            choice, effects = self._with_dependence(samples, kinds, bare)
            effects *= min(len(samples), _MOST_TRIED)
            least = np.clip(_MINOR_SHARE * effects.sum(), _LEAST_EFFECT, _LEAST_MINOR_EFFECT)
            kept = np.flatnonzero(effects > least)
            sizes = {varying[n]: effects[n] for n in kept}
        if sizes and choice.dependence:
            choice = replace(
                choice, covariates=tuple(sizes), dependence=choice.dependence.of_some(kept)
            )
        self._explain_covariates({n: names[n] for n in usable}, sizes)
        return choice if sizes else bare

    def _with_dependence(
        self, samples: Samples, are_classes: Sequence[bool], choice: Choice, may_refit: bool = True
    ) -> tuple[Choice, Floats]:
        """Fit the dependence on all the samples' covariates, and return the size of each's effect.

        A skew may be the covariates' own, so the transform is chosen again beside them.
        """
        warped = self._warp(samples, choice.bend).applied_to(samples)
        found = fit_dependence(warped, are_classes, choice.drift, self._feedback)
        if found.gain < _WORTH_COVARIATES:
            return choice, np.zeros(len(are_classes))
        choice = replace(choice, model=found.model, dependence=found.dependence)
        bends = [choice.bend, *(each for each in self._bends if each != choice.bend)]
        relation = self._relation(samples, choice, found.dependence, bends)
        scores = relation.teachers, relation.errors, relation.variances
        best = self._scored(samples, choice, bends, *scores)
        same = self._scored(samples, choice, bends[:1], scores[0], scores[1][:1], scores[2])
        if may_refit and same.deviance - best.deviance > _WORTH_ANOTHER_FIT:
            return self._with_dependence(samples, are_classes, best.choice, False)
        return best.choice, sizes_of(relation, samples)

    def _relation(
        self, samples: Samples, choice: Choice, dependence: Dependence, bends: Sequence[BoxCoxPower]
    ) -> LearntRelation:
        system = self._columns(samples, choice, bends).system(samples)
        return LearntRelation(dependence, system, samples, choice.drift, _MOST_FOR_A_LOOK)

    def _rest(self, samples: Samples, choice: Choice, dependence: Dependence) -> Samples:
        """Return the samples with what the covariates leave of their transformed values."""
        warped = self._warp(samples, choice.bend).applied_to(samples)
        relation = self._relation(samples, choice, dependence, [choice.bend])
        return warped.with_values(warped.values - relation.at(samples.covariates)[0][0])

    def _with_model_of_the_rest(
        self, samples: Samples, choice: Choice, dependence: Dependence
    ) -> Choice:
        """Fit the variogram to what the covariates leave, and balance it with their dependence."""
        rest = self._rest(samples, choice, dependence)
        model = fit_automatically(rest, choice.drift, self._quiet, by_ranks=False)
        model = model.scaled(1 / model.sill) if model.structures else choice.model
        if samples.errors is None:  # or else they would end up in the nugget
            warped = self._warp(samples, choice.bend).applied_to(samples).without_boundary()
            dependence, model = balanced(warped, dependence, model, choice.drift, self._feedback)
        plain = self._with_neighbours(rest, Choice(model.rounded(), trend=choice.trend))
        return replace(
            choice, model=plain.model, neighbours=plain.neighbours, dependence=dependence.rounded()
        )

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

    def _explain_covariates(self, names: Mapping[int, str], sizes: Mapping[int, float]) -> None:
        """Say which covariates it follows, from the one that does most, and which it doesn't."""
        ranked = sorted(sizes, key=lambda position: -sizes[position])
        for position in ranked[:_MOST_NAMED]:
            text = tr('It follows "{name}", which does {share:.0%} of what the covariates do.')
            share = max(sizes[position] / sum(sizes.values()), 0.01)
            self._reasons.append(text.format(name=names[position], share=share))
        if lesser := [f'"{names[position]}"' for position in ranked[_MOST_NAMED:]]:
            self._reasons.append(tr("It also follows {names}.").format(names=", ".join(lesser)))
        if idle := [f'"{name}"' for position, name in names.items() if position not in sizes]:
            self._explain_term(", ".join(idle), 0)

    def _explain_term(self, name: str, saved: float) -> None:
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

"""The model used when none is given: an average of the likeliest of several forms."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.machine import run_linear_algebra
from ..base.messages import Feedback, tr
from ..samples.anamorphosis import Anamorphosis
from ..samples.declustering import weights_of
from ..samples.samples import Samples
from ..space.ellipse import Ellipsoid, unit_vector
from .barren import with_barren_values_level
from .drift import Drift
from .families import valid_kinds
from .likelihood import (
    EXACT_UP_TO,
    GROUP_SIZE,
    FittedForm,
    Likelihood,
    ModelForm,
    groups_along_holes,
    likelihood_groups,
    to_model,
)
from .metric import LAYERED, PLANE
from .model import Model, Structure, main_proportions
from .orientation import orientation

_KINDS = ("exponential", "spherical", "matern 1.5", "matern 2.5")
_ROUGH_KINDS = ("exponential", "matern 1.5")
_FEWEST_FOR_ANISOTROPY, _FEWEST_FOR_NESTING = 25, 60
# Each structure costs time at every cell, and makes the text harder to read.
_MOST_STRUCTURES, _LEAST_WEIGHT = 4, 0.1
_MANY, _MOST_FOR_MANY = 500, 2  # so many samples tell the forms apart, and need no average
# The deviance charged for each parameter, and the excess of deviance that makes a weight 1/e.
_PENALTY, _TEMPERATURE = 1.5, 6.0
_NEARLY_NORMAL = 0.97  # the squared correlation of values with their normal scores
NO_VARIATION = Model(1e-30)


def fit_automatically(
    samples: Samples,
    drift: Drift | None = None,
    feedback: Feedback | None = None,
    *,
    by_ranks: bool = True,
    roughly: bool = False,
) -> Model:
    """Fit a variogram model to the values, or to what a drift leaves of them, deterministically.

    Unless `by_ranks` is off, skewed values give way to their ranks. `roughly` tries only two forms.
    """
    feedback, drift = feedback or Feedback(), drift or Drift()
    samples = samples.without_boundary()
    residuals = drift.residuals(samples)
    spread = float(residuals.std())
    if spread <= 1e-13 * np.abs(samples.values).max():
        feedback.warn(
            tr("The drift explains the values exactly, so there is no variation left to model.")
            # Averaging leaves equal values a rounding apart.
            if drift and np.ptp(samples.values) > 1e-11 * np.abs(samples.values).max()
            else tr("All the values are equal, so the map is constant.")
        )
        return NO_VARIATION
    by_ranks = by_ranks and samples.errors is None  # which are in the values' own units
    if by_ranks and samples.space.has_depth and not drift:
        residuals = with_barren_values_level(residuals)
    standard = _scores_if_skewed(residuals / spread, feedback) if by_ranks else residuals / spread
    errors = None if samples.errors is None else np.square(samples.errors / spread).round(9)
    model = _fit(samples, standard[:, None], drift, spread**2, feedback, roughly, errors=errors)
    _warn_of_trend(samples, drift, model, feedback)
    return model


def fit_scores_automatically(samples: Samples, feedback: Feedback) -> Model:
    """Fit a model with a sill of 1 to the declustered normal scores."""
    scores = normal_scores(samples, feedback)
    if not np.ptp(scores.values):
        feedback.warn(tr("All the values are equal, so the map is constant."))
        return Model(1.0)
    # Ties leave the scores less than the whole variance.
    spread = math.sqrt(weights_of(scores, feedback) @ scores.values**2)
    model = _fit(scores, scores.values[:, None] / spread, None, 1.0, feedback)
    return model.scaled(1 / model.sill).rounded()


def fit_columns_automatically(samples: Samples, columns: Floats, feedback: Feedback) -> Model:
    """Fit one model, with a sill of 1, to several columns (columns, samples) that vary."""
    centred = columns.T - columns.mean(axis=1)
    model = _fit(samples, centred / math.sqrt(centred.var(axis=0).sum()), Drift(), 1.0, feedback)
    return model.scaled(1 / model.sill).rounded()


def fit_shared_automatically(surveys: Sequence[Samples], feedback: Feedback) -> Model:
    """Fit one shape, with a sill of 1, to surveys that each have their own mean and spread."""
    kept = [each.subset(each.some(GROUP_SIZE)) for each in surveys[:: len(surveys) // 40 + 1]]
    standard = np.concatenate(
        [(each.values - each.values.mean()) / each.values.std() for each in kept]
    )
    points, count = np.vstack([each.points for each in kept]), len(standard)
    pooled = replace(kept[0], points=points, values=standard, covariates=np.empty((0, count)))
    groups = np.split(np.arange(count), np.cumsum([len(each) for each in kept])[:-1])
    model = _fit(pooled, standard[:, None], Drift(), 1.0, feedback, groups=groups)
    return model.scaled(1 / model.sill).rounded()


def normal_scores(samples: Samples, feedback: Feedback) -> Samples:
    """Return the samples with their declustered normal scores as values, and those weights."""
    weights = weights_of(samples, feedback)
    scores = Anamorphosis.of(samples.values, weights).scores(samples.values)
    return replace(samples, values=scores, weights=weights)


def _scores_if_skewed(standard: Floats, feedback: Feedback) -> Floats:
    """Return the normal scores of standardised values far from normal, or else the values.

    A few extreme values would otherwise rule the likelihood.
    """
    standard = standard.round(7)  # so that rounding can't break a tie
    scores = Anamorphosis.of(standard).scores(standard)
    scores /= scores.std()
    if np.mean(scores * standard) ** 2 > _NEARLY_NORMAL:
        return standard
    feedback.info(
        tr("The values are far from normal, so the model's shape is taken from their ranks.")
    )
    return scores


def _fit(
    samples: Samples,
    standard: Floats,
    drift: Drift | None,
    variance: float,
    feedback: Feedback,
    roughly: bool = False,
    groups: list[Ints] | None = None,
    errors: Floats | None = None,
) -> Model:
    """Fit the candidate forms to `standard` (samples, columns), and average the likeliest.

    The sills are multiplied by `variance`. Without a drift, the mean is 0 and the sill is fixed.
    """
    design = np.empty((len(samples), 0)) if drift is None else drift.design(samples)
    places = samples.points - samples.points.min(axis=0)
    has_depth = samples.space.has_depth
    turn = None
    if has_depth and len(samples) >= _FEWEST_FOR_NESTING:
        turn = run_linear_algebra(lambda: orientation(samples, standard, design, feedback))
    if turn:  # the forms are then level layers in its frame
        places = turn.to_unit(places.T).T
    # Rounding makes the same data in other units the very same numbers.
    length = float(np.linalg.norm(np.ptp(places, axis=0)))
    points, values = (places / length).round(9), standard.round(7)
    metric, may_turn = (LAYERED, False) if has_depth else (PLANE, samples.space.has_azimuths)
    groups = groups or (
        groups_along_holes(points)
        if has_depth
        else likelihood_groups(points, EXACT_UP_TO, GROUP_SIZE)
    )

    def fit_all() -> list[FittedForm]:
        likelihood = Likelihood(points, values, design, groups, metric, feedback, errors)
        if roughly:
            return _singles(likelihood, _ROUGH_KINDS)
        return list(_candidates(likelihood, len(samples), may_turn, points.shape[1]))

    candidates = run_linear_algebra(fit_all)
    chosen = _weigh(candidates, _MOST_STRUCTURES if len(samples) <= _MANY else _MOST_FOR_MANY)
    parts = [to_model(fit, metric, length, variance).scaled(weight) for fit, weight in chosen]
    model = Model(
        sum(part.nugget for part in parts),
        _tidied([_turned(each, turn) for part in parts for each in part.structures]),
    )
    if model.nugget < 1e-4 * variance and not model.is_smooth:
        model = replace(model, nugget=0.0)
    model = model.rounded()
    _explain(chosen, len(candidates), samples, feedback)
    warn_of_doubtful(model, samples, feedback)
    return model


def _turned(part: Structure, turn: Ellipsoid | None) -> Structure:
    if turn is None:
        return part
    major, minor, vertical = np.multiply(part.ellipsoid.lengths, turn.lengths).tolist()
    ranges = replace(turn, major=major, minor=minor, vertical=vertical)
    return Structure.within(ranges, part.kind, part.sill, part.shape)


def _tidied(parts: Sequence[Structure]) -> tuple[Structure, ...]:
    """Merge each structure that is tiny, or nearly the same as a larger one, into a larger one."""
    kept: list[Structure] = []
    for part in sorted(parts, key=lambda part: -part.sill):
        twin = next((n for n, other in enumerate(kept) if _alike(part, other)), None)
        if twin is None and not (kept and _is_tiny(part, kept[0])):
            kept.append(part)
        else:
            kept[twin or 0] = replace(kept[twin or 0], sill=kept[twin or 0].sill + part.sill)
    return tuple(sorted(kept, key=lambda part: part.range))


def _is_tiny(part: Structure, largest: Structure) -> bool:
    """Return whether a sill is under 0.5 % of the largest structure's γ at its own range.

    It is judged at its own scale because, beside a trend, a small sill can be all that varies
    between samples.
    """
    at_its_range = Model(0, (largest,)).along(
        np.array([part.minor or part.range]), largest.azimuth, largest.dip
    )
    return bool(part.sill < 0.005 * at_its_range[0])


def _alike(one: Structure, other: Structure) -> bool:
    ways = [unit_vector(azimuth) * one.range for azimuth in range(0, 180, 30)]
    ways += [one.ellipsoid.axes[2] * one.vertical] if one.vertical else []
    steps = np.multiply.outer(np.transpose(ways), [0.1, 0.3, 0.7])
    a, b = (replace(part, sill=1.0).covariance(steps, 0 * steps) for part in (one, other))
    return bool(np.abs(a - b).max() < 0.02)


def _singles(likelihood: Likelihood, kinds: Sequence[str]) -> list[FittedForm]:
    start, singles = likelihood.scan(ModelForm((kinds[0],))), []
    for kind in kinds:
        singles.append(likelihood.fit(ModelForm((kind,)), start))
        # Smoother families want a shorter range and more nugget.
        start = singles[-1].numbers.copy()
        start[:, :2] = np.minimum(start[:, :2] - [0, 0.3], [4, 0])
    return singles


def _candidates(
    likelihood: Likelihood, count: int, may_turn: bool, dimensions: int
) -> Iterator[FittedForm]:
    tried = _KINDS if count >= _FEWEST_FOR_ANISOTROPY else _KINDS[:3]
    singles = _singles(likelihood, valid_kinds(tried, dimensions))
    yield from singles
    if count < _FEWEST_FOR_ANISOTROPY:
        return

    plain, turned = singles[0].numbers.shape[1], list[FittedForm]()
    unturned = np.zeros((1, len(likelihood.metric.stretches) + 2 - plain))
    for single in sorted(singles, key=lambda fit: fit.deviance)[: 3 * may_turn]:
        axes = turned[-1].numbers[:, 2:] if turned else np.c_[single.numbers[:, 2:], unturned]
        start = np.c_[single.numbers[:, :2], axes]
        turned.append(likelihood.fit(ModelForm(single.form.kinds, True), start))
    yield from turned
    if count < _FEWEST_FOR_NESTING:
        return

    best = min(turned or singles, key=lambda fit: fit.deviance)
    share, size, *axes_of_best = best.numbers[0]
    start = np.array([[min(share, 4) - 1, min(size, 0) - 1.2], [min(share, 4), min(size + 0.3, 1)]])
    kinds = best.form.kinds[0], "matern 2.5"
    nested = likelihood.fit(ModelForm(kinds), np.c_[start, [axes_of_best[: plain - 2]] * 2])
    yield nested
    if may_turn:
        yield likelihood.fit(
            ModelForm(kinds, True), np.c_[nested.numbers[:, :2], [axes_of_best] * 2]
        )


def _weigh(candidates: Sequence[FittedForm], room: int) -> list[tuple[FittedForm, float]]:
    """Return the likeliest forms, up to `room` structures in all, with weights that sum to 1.

        weight ∝ exp(−(deviance + 1.5 × parameters) / 6)

    Averaging several forms is safer than trusting one.
    """
    scores = np.array([fit.deviance + _PENALTY * fit.numbers.size for fit in candidates])
    weights = np.exp((scores.min() - scores) / _TEMPERATURE)
    kept = []
    for index in np.argsort(scores.round(3), kind="stable"):
        if weights[index] >= _LEAST_WEIGHT and len(candidates[index].numbers) <= room:
            kept.append(index)
            room -= len(candidates[index].numbers)
    return [(candidates[index], float(weights[index] / weights[kept].sum())) for index in kept]


def _explain(
    chosen: Sequence[tuple[FittedForm, float]], tried: int, samples: Samples, feedback: Feedback
) -> None:
    def describe(form: ModelForm) -> str:
        is_anisotropic = form.anisotropic or samples.space.has_depth
        text = tr("anisotropic {kinds}") if is_anisotropic else tr("isotropic {kinds}")
        return text.format(kinds=" + ".join(form.kinds))

    feedback.info(
        tr(
            "Fitted {tried} forms of variogram by restricted maximum likelihood. The model is the "
            "weighted average of those that explain the samples best for their size: {chosen}."
        ).format(
            tried=tried,
            chosen="; ".join(f"{describe(fit.form)} ({weight:.0%})" for fit, weight in chosen),
        )
    )
    if len(samples) > EXACT_UP_TO:
        feedback.info(tr("The likelihood was summed over seeded groups of the samples."))


def is_nearly_nugget(model: Model, samples: Samples) -> bool:
    """Return whether neighbouring samples are hardly more alike than distant ones, by a model."""
    # How much of the variation across the data is already there between neighbours.
    spacing = samples.diagonal / math.sqrt(2 * len(samples))
    ways = [(azimuth, 0.0) for azimuth in (0.0, 45.0, 90.0, 135.0)]
    if samples.space.has_depth:
        main = main_proportions(model.structures)
        spacing, ways = 2 * samples.sampling.gap, [*ways, (main.azimuth, main.dip)]
    near, far = np.transpose(
        [model.along(np.array([spacing / 2, samples.diagonal / 2]), *way) for way in ways]
    )
    return bool(near.min() > 0.85 * far.max())


def warn_of_nugget(model: Model, samples: Samples, feedback: Feedback) -> bool:
    """Warn if the model is nearly pure nugget, and return whether it is."""
    if is_nugget := is_nearly_nugget(model, samples):
        feedback.warn(
            tr(
                "The variogram is nearly pure nugget: neighbouring samples are hardly more alike "
                "than distant ones, so the map will be close to their mean. Look for outliers, or "
                "sample more densely."
            )
        )
    return is_nugget


def warn_of_doubtful(model: Model, samples: Samples, feedback: Feedback) -> None:
    """Warn if the model is nearly pure nugget, or has a large structure beyond the data's size."""
    if not warn_of_nugget(model, samples, feedback) and any(
        part.range > samples.diagonal and part.sill > 0.25 * model.sill and part.family.has_sill
        for part in model.structures
    ):
        feedback.warn(
            tr(
                "The variogram's range is beyond the extent of the data, so its sill is poorly "
                "known. Ordinary kriging is little affected; simple kriging and probabilities are."
            )
        )


def _warn_of_trend(samples: Samples, drift: Drift, model: Model, feedback: Feedback) -> None:
    if drift or len(samples) < 10:
        return
    explained = 1 - Drift(1).residuals(samples).var() / samples.values.var()
    if explained > 0.4 and max(part.range for part in model.structures) > samples.diagonal / 2:
        feedback.warn(
            tr(
                "The values have a trend: a tilted plane explains {share:.0%} of their variance. "
                "Universal kriging may do better, above all near the edges."
            ).format(share=explained)
        )

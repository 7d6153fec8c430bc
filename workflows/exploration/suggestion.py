"""The model that the workbench opens with: the simplest that predicts about as well as any."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...core.base.messages import Feedback, InputError, Quiet
from ...core.variogram.experimental import Lags
from ...core.variogram.least_squares import (
    Weighting,
    fit_least_squares,
    misfit_of,
    starting_structure,
)
from ...core.variogram.model import Model, Structure, main_proportions
from .study import Study, left_out_errors

DIGITS = 4
_ABOUT_AS_WELL = 1.03  # a model predicts about as well up to this many times the least error
# A model may lie further from the dots than the closest one by this share of the highest lag.
_FOLLOWS = 0.03
_KINDS = ("spherical", "exponential", "matern")


class Scored(NamedTuple):
    """A Scored is a variogram model with its root mean square error on left-out samples."""

    model: Model
    rmse: float


class Suggestion(NamedTuple):
    """A Suggestion holds the simple model that the workbench offers, and its rivals' errors."""

    simple: Scored
    average: Scored  # the average of several forms, which is what the algorithms fit
    rmse_of_the_mean: float

    @classmethod
    def of(cls, study: Study, feedback: Feedback) -> Suggestion:
        """Fit several models, and pick the simplest that follows the lags and predicts well."""
        quiet = Quiet(feedback)

        def scored(model: Model) -> Scored:
            return Scored(model, left_out_errors(study.variable, model, quiet).rmse)

        model = study.variable.automatic_model(quiet).rounded(DIGITS)
        errors = left_out_errors(study.variable, model, quiet)
        average = Scored(model, errors.rmse)
        lags, directional, downwards = study.semivariogram(quiet)
        try:
            fits = [scored(each) for each in _fits(lags, directional, downwards, model, quiet)]
        except InputError:  # the values are all equal
            return cls(average, average, errors.rmse_of_the_mean)
        shown = [each for each in (lags, *downwards) if each.values.any()]
        misfits = [max(misfit_of(fit.model, each) for each in shown) for fit in fits]
        fits = [fit for fit, misfit in zip(fits, misfits) if misfit <= min(misfits) + _FOLLOWS]
        good = _ABOUT_AS_WELL * max(average.rmse, min(each.rmse for each in fits))
        simple = min(fits, key=lambda each: (each.rmse > good, _size(each.model), each.rmse))
        return cls(simple, average, errors.rmse_of_the_mean)


def _size(model: Model) -> int:
    """Count the numbers that a model's structures have."""
    return sum(3 if part.minor else 2 for part in model.structures)


def _fits(
    lags: Lags, directional: list[Lags], downwards: list[Lags], average: Model, feedback: Feedback
) -> Iterator[Model]:
    """Yield least-squares fits of each kind: with one structure, with axes, and with two."""
    height, reach = lags.values.max() or 1.0, lags.distances.max()

    def shaped(part: Structure) -> Structure:
        """Give a structure in three dimensions the average's ellipsoid, which few lags can tell."""
        if not downwards:
            return part
        shape = main_proportions(average.structures)
        major, minor, vertical = (part.range * each for each in shape.lengths)
        ranges = replace(shape, major=major, minor=minor, vertical=vertical)
        found = Structure.within(ranges, part.kind, part.sill, part.shape)
        return replace(found, minor=None) if minor == major else found

    def fitted(parts: list[Structure], to: list[Lags], weighting: Weighting) -> Model:
        # A Matérn's smoothness and its nugget can stand for each other, so the first is kept.
        locked = {(0, "shape")} if parts[0].kind == "matern" else set()
        start = Model(0.1 * height, tuple(map(shaped, parts)))
        return fit_least_squares(
            start, [*to, *downwards], weighting, locked, feedback, DIGITS, True
        )

    main = max(average.structures, key=lambda part: part.sill, default=None)
    for kind in _KINDS:
        single = starting_structure(kind, 0.8 * height, reach / 2)
        for weighting in (Weighting.PAIRS_OVER_DISTANCE, Weighting.PAIRS_OVER_MODEL):
            yield fitted([single], [lags], weighting)
        if main and main.minor and not downwards:
            turned = replace(single, minor=reach / 3, azimuth=main.azimuth)
            yield fitted([turned], directional, Weighting.PAIRS_OVER_DISTANCE)
        short, long = (
            starting_structure(k, height / 2, r * reach) for k, r in ((kind, 0.2), ("spherical", 1))
        )
        yield fitted([short, long], [lags], Weighting.PAIRS_OVER_DISTANCE)

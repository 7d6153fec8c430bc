"""What a variogram is of: the values, or one of their transforms."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback, InputError, tr
from ..samples.samples import Samples
from .automatic import fit_automatically, fit_scores_automatically, normal_scores
from .drift import Drift
from .model import Model


class Transform(IntEnum):
    """A Transform is what is done to the values before a variogram describes them."""

    NONE = 0
    LOGARITHM = 1
    NORMAL_SCORES = 2
    INDICATOR = 3
    RESIDUALS = 4
    LOGARITHM_RESIDUALS = 5

    @classmethod
    def of(cls, logarithm: bool, drift: Drift | bool) -> Transform:
        """Return the transform for values or their logarithms, with or without a drift."""
        if drift:
            return cls.LOGARITHM_RESIDUALS if logarithm else cls.RESIDUALS
        return cls.LOGARITHM if logarithm else cls.NONE

    @property
    def label(self) -> str:
        """The transform's name, as the user sees it."""
        return (
            tr("Raw values"),
            tr("Logarithms"),
            tr("Normal scores"),
            tr("Indicators"),
            tr("Drift residuals"),
            tr("Drift residuals of the logarithms"),
        )[self]

    @property
    def has_drift(self) -> bool:
        """Whether a drift is taken off the values."""
        return self in (Transform.RESIDUALS, Transform.LOGARITHM_RESIDUALS)

    @property
    def has_logarithm(self) -> bool:
        """Whether logarithms are taken."""
        return self in (Transform.LOGARITHM, Transform.LOGARITHM_RESIDUALS)


@dataclass(frozen=True, eq=False)
class Variable:
    """A Variable holds the transformed samples that a variogram is computed from, and any drift."""

    samples: Samples  # transformed, but with the drift still in
    transform: Transform = Transform.NONE
    drift: Drift = field(default_factory=Drift)
    threshold: float = 0.0  # of an indicator

    @classmethod
    def of(
        cls,
        samples: Samples,
        transform: Transform,
        feedback: Feedback,
        drift: Drift,
        threshold: float = 0.0,
    ) -> Variable:
        """Apply a transform to the samples. An indicator is 1 where they reach `threshold`."""
        if transform.has_logarithm:
            samples = samples.transformed(logarithms(samples.values), 1 / samples.values)
        elif transform is Transform.NORMAL_SCORES:
            samples = normal_scores(samples, feedback)
        elif transform is Transform.INDICATOR:
            reached = samples.values >= threshold
            if reached.all() or not reached.any():
                raise InputError(
                    tr(
                        "All samples are on one side of {threshold:g}. Set THRESHOLD between "
                        "{low:g} and {high:g}."
                    ).format(
                        threshold=threshold, low=samples.values.min(), high=samples.values.max()
                    )
                )
            samples = samples.with_values(reached.astype(float))
        return cls(samples, transform, drift, threshold)

    @property
    def residuals(self) -> Samples:
        """The samples less any drift, which the experimental variogram is computed on."""
        if not self.drift:
            return self.samples
        return self.samples.with_values(self.drift.residuals(self.samples))

    def automatic_model(self, feedback: Feedback) -> Model:
        """Fit the automatic variogram, which for normal scores has a sill of 1."""
        if self.transform is Transform.NORMAL_SCORES:
            return fit_scores_automatically(self.samples, feedback)
        return fit_automatically(self.samples, self.drift, feedback)


def logarithms(values: Floats) -> Floats:
    """Return the natural logarithms of the values, which must all be above 0."""
    if values.min() <= 0:
        raise InputError(
            tr(
                "Logarithms need values above 0, and some are 0 or less ({count} of {total}). Work "
                "on the raw values, or use disjunctive kriging, which suits skewed data with zeros."
            ).format(count=np.count_nonzero(values <= 0), total=len(values))
        )
    return np.log(values)

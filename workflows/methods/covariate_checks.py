"""What the automatic map checks of its covariates: their number, and which hold codes."""

from __future__ import annotations

import numpy as np

from ...core.automatic.choice import Choice
from ...core.automatic.choosing import MOST_COVARIATES
from ...core.automatic.dependence import MOST_CLASSES
from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ..data.covariates import Covariates

_MOST_CLASSES_IN_ALL = 1000
# Whole numbers look like codes if they take at most this many values, each at this many samples.
_MOST_LIKE_CODES, _SAMPLES_OF_A_CODE = 30, 4


def require_few_enough(covariates: Covariates) -> None:
    """Refuse more covariates than the automatic map takes."""
    if len(covariates.names) > MOST_COVARIATES:
        raise InputError(
            tr("DRIFT_RASTERS and CLASS_RASTERS have {count} entries. Give at most {most}.").format(
                count=len(covariates.names), most=MOST_COVARIATES
            )
        )


def check_codes(covariates: Covariates, at_samples: Floats, feedback: Feedback) -> None:
    """Warn of a quantity that looks like codes, and refuse classes that have too many."""
    total = 0
    for name, is_class, row in zip(covariates.names, covariates.are_classes, at_samples):
        known = row[np.isfinite(row)]
        count = len(np.unique(known))
        total += count * is_class
        if is_class and (count > MOST_CLASSES or total > _MOST_CLASSES_IN_ALL):
            raise InputError(
                tr(
                    '"{name}" has {count} classes at the samples. The limit is {most}, and '
                    "{in_all} in all. Merge some, or give it in DRIFT_RASTERS if it is a quantity."
                ).format(name=name, count=count, most=MOST_CLASSES, in_all=_MOST_CLASSES_IN_ALL)
            )
        # Two codes are the same as a quantity, however they are numbered.
        are_few = 2 < count <= min(_MOST_LIKE_CODES, len(known) / _SAMPLES_OF_A_CODE)
        if not is_class and are_few and (known == known.round()).all():
            feedback.warn(
                tr(
                    '"{name}" has only {count} whole numbers at the samples, and is taken as a '
                    "quantity. If those are the codes of classes, give it in CLASS_RASTERS instead."
                ).format(name=name, count=count)
            )


def require_same_kinds(choice: Choice, covariates: Covariates) -> None:
    """Refuse a choice that takes a covariate for classes when it is a quantity, or the reverse."""
    chosen = choice.dependence.are_classes if choice.dependence else [False] * MOST_COVARIATES
    for position, is_class in zip(choice.covariates, chosen):
        if is_class != covariates.are_classes[position]:
            raise InputError(
                tr(
                    'CHOICE was made with another kind of covariate than "{name}" in that place. '
                    "Give the same DRIFT_RASTERS and CLASS_RASTERS as then, in the same order."
                ).format(name=covariates.names[position])
            )

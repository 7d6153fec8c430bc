"""The check that a map gets without being asked: quick, and as strict as its method needs."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Ints
from ...core.estimators.base import Output
from ...core.messages import InputError, Quiet, tr
from ...core.validation.folds import random_folds
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ..interpolation import Interpolation
from .validation import Validation, held_out

_MOST_TESTED = 5000
_MOST_TESTED_AGAINST_ALL = 1000  # where each is kriged from all the others, which costs far more
_FEW = 300  # up to this many samples, a smaller share is held out at a time


class Verdict:
    """It never fails a map: where it can't be given, it says why."""

    def __init__(self, interpolation: Interpolation) -> None:
        self._interpolation = interpolation
        self.validation: Validation | None = None
        outputs, quiet = [Output.ESTIMATE, Output.VARIANCE], Quiet(interpolation.setup.feedback)
        try:
            self.validation = held_out(interpolation, outputs, *_test_of(interpolation), quiet)
            self.sentences = self.validation.sentences()
        except InputError:
            self.sentences = [
                tr("The map could not be judged, since too few samples can be held out.")
            ]

    def __str__(self) -> str:
        return " ".join(self.sentences)

    def announce(self) -> Verdict:
        for sentence in self.sentences:
            self._interpolation.setup.feedback.info(sentence)
        return self

    def report(self) -> Report:
        if self.validation:
            return self.validation.report()
        plan, report = self._interpolation.plan, Report(self._interpolation.method.label)
        report.verdict(self.sentences)
        add_choice(report, plan.reasons, plan.choice or str(plan.model or ""))
        return report


def _test_of(interpolation: Interpolation) -> tuple[Ints | None, Ints]:
    """The fold of each sample, if there are to be folds, and the samples to estimate."""
    samples = interpolation.plan.samples
    count = len(samples)
    if not interpolation.method.learns_from_errors:
        takes_all = interpolation.neighbourhood.takes_all(count)
        return None, samples.some(_MOST_TESTED_AGAINST_ALL if takes_all else _MOST_TESTED)
    fold_count = min(count, 10) if count <= _FEW else max(5, -(-count // _MOST_TESTED))
    folds = random_folds(samples, fold_count, seed=1)
    # Whole folds, since each costs a fit.
    return folds, np.flatnonzero(folds < max(fold_count * _MOST_TESTED // count, 1))

"""Judging a method on held-out samples: as the user asks, or quickly and without being asked."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from ...core.kinds import Kind
from ...core.messages import InputError, tr
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ..data.dataset import Dataset
from ..interpolation import Interpolation
from .class_validation import ClassValidation
from .holding_out import HeldOut, HoldOut, hold_out_all, hold_out_some, hold_out_test
from .validation import Validation


def validate(interpolation: Interpolation, hold_out: HoldOut, test: Dataset | None = None) -> Any:
    """A `Validation`, or for classes a `ClassValidation`."""
    feedback, stricter = interpolation.setup.feedback, None
    held = (
        hold_out_all(interpolation, hold_out)
        if test is None
        else hold_out_test(interpolation, test)
    )
    if test is None and hold_out.warn_if_it_flatters(held.samples, feedback):
        with suppress(InputError):  # too few are left beside a stretch
            stricter = hold_out_some(interpolation)
    found = _scored(held, stricter)
    if missing := np.count_nonzero(np.isnan(held.results[interpolation.method.usual_outputs[0]])):
        feedback.warn(
            tr(
                "Samples left out of the scores, for lack of neighbours or raster data: {count}."
            ).format(count=missing)
        )
    return found


def _scored(held: HeldOut, stricter: HeldOut | None = None) -> Validation | ClassValidation:
    is_class = held.interpolation.method.reads is Kind.CLASS
    return (ClassValidation if is_class else Validation)(held, stricter)


class Verdict:
    """It never fails a map: where it can't be given, it says why."""

    def __init__(self, interpolation: Interpolation) -> None:
        self._interpolation = interpolation
        self.validation: Validation | ClassValidation | None = None
        try:
            self.validation = _scored(hold_out_some(interpolation))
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
        add_choice(report, plan.reasons, plan.text)
        return report

"""Judging a method on held-out samples: as the user asks, or quickly and without being asked."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from ...core.base.messages import InputError, tr
from ...core.samples.kinds import Kind
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from .class_validation import ClassValidation
from .holding_out import HeldOut, HoldOut, hold_out_all, hold_out_some, hold_out_test
from .quantity_validation import Validation


def validate(fitted_map: FittedMap, hold_out: HoldOut, test: Dataset | None = None) -> Any:
    """A `Validation`, or for classes a `ClassValidation`."""
    feedback, stricter = fitted_map.options.feedback, None
    hold_out.warn_of_unused(feedback, has_test=test is not None)
    held = hold_out_all(fitted_map, hold_out) if test is None else hold_out_test(fitted_map, test)
    if test is None and hold_out.warn_if_it_flatters(held.samples, feedback):
        with suppress(InputError):  # too few are left beside a stretch
            stricter = hold_out_some(fitted_map)
    found = _scored(held, stricter)
    if missing := np.count_nonzero(np.isnan(held.results[fitted_map.method.usual_outputs[0]])):
        feedback.warn(
            tr(
                "Samples left out of the scores, for lack of neighbours or raster data: {count}."
            ).format(count=missing)
        )
    return found


def _scored(held: HeldOut, stricter: HeldOut | None = None) -> Validation | ClassValidation:
    is_class = held.fitted_map.method.reads is Kind.CLASS
    return (ClassValidation if is_class else Validation)(held, stricter)


class Verdict:
    """It never fails a map: where it can't be given, it says why."""

    def __init__(self, fitted_map: FittedMap) -> None:
        self._fitted_map = fitted_map
        self.validation: Validation | ClassValidation | None = None
        try:
            self.validation = _scored(hold_out_some(fitted_map))
            self.sentences = self.validation.sentences()
        except InputError:
            self.sentences = [
                tr("The map could not be judged, since too few samples can be held out.")
            ]

    def __str__(self) -> str:
        return " ".join(self.sentences)

    def announce(self) -> Verdict:
        for sentence in self.sentences:
            self._fitted_map.options.feedback.info(sentence)
        return self

    def report(self) -> Report:
        if self.validation:
            return self.validation.report()
        report = Report(self._fitted_map.method.label)
        report.verdict(self.sentences)
        add_choice(report, self._fitted_map.reasons, self._fitted_map.text)
        return report

"""Judging a method on held-out samples: as the user asks, or quickly and without being asked."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.base.setting_names import in_python_terms
from ...core.base.unused import warn_of_unused
from ...core.samples.kinds import Kind
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from .class_validation import ClassValidation
from .holding_out import HeldOut, HoldOut, hold_out_all, hold_out_test
from .matched import MatchedTest, cells_of, hold_out_like
from .quantity_validation import Validation


def validate(fitted_map: FittedMap, hold_out: HoldOut, test: Dataset | None = None) -> Any:
    """Score a map as the user asked, as a `Validation` or for classes a `ClassValidation`."""
    feedback, stricter = fitted_map.options.feedback, None
    hold_out.warn_of_unused(feedback, has_test=test is not None)
    if fitted_map.method.gives_below:
        warn_of_unused(
            ["BELOW"], tr("Validation scores the chance of reaching a cutoff."), feedback
        )
    held = hold_out_all(fitted_map, hold_out) if test is None else hold_out_test(fitted_map, test)
    if test is None and hold_out.warn_if_it_flatters(held.samples, feedback):
        with suppress(InputError):  # too few are left beside the hidden ones
            stricter = hold_out_like(
                fitted_map, cells_of(fitted_map.data, None, fitted_map.options)
            )
    found = _scored(held, stricter)
    if missing := np.count_nonzero(np.isnan(held.results[fitted_map.method.usual_outputs[0]])):
        feedback.warn(
            tr(
                "Samples left out of the scores, for lack of neighbours or raster data: {count}."
            ).format(count=missing)
        )
    return found


def _scored(
    test: HeldOut | MatchedTest, stricter: MatchedTest | None = None
) -> Validation | ClassValidation:
    held = test.held if isinstance(test, MatchedTest) else test
    is_class = held.fitted_map.method.reads is Kind.CLASS
    return (ClassValidation if is_class else Validation)(test, stricter)


class Verdict:
    """A Verdict says how far a map can be trusted. Its text is all its sentences.

    It never fails a map: where it can't be given, it says why.

    Attributes
    ----------
    typical_error
        The root mean squared error to expect over the mapped area, or NaN for classes.
    untested
        The share of that area which lies farther from the samples than anything that was tested, or
        beyond their range of a covariate.
    sentences
        The verdict in plain words, from the most important.
    validation
        The scores of the held-out samples, or None if too few could be held out.
    """

    def __init__(
        self,
        fitted_map: FittedMap,
        where: BaseGeometry | Floats | None = None,
        of_blocks: bool = False,
        gain: float = 1.0,
    ) -> None:
        """Judge a map over `where`, which is its area or points in it, or by default the hull.

        If other maps improve this one, `gain` is the share of its squared error that they leave.
        """
        self._fitted_map, self.typical_error, self.untested = fitted_map, math.nan, math.nan
        self.validation: Validation | ClassValidation | None = None
        # It is above the typical error if that is only for the ground among the samples.
        self.error_over_all = math.nan
        try:
            test = hold_out_like(fitted_map, cells_of(fitted_map.data, where, fitted_map.options))
            test = test._replace(of_blocks=of_blocks, ease=test.ease * gain)
            self.validation, self.untested = _scored(test), max(test.untested, test.beyond[1])
            self.typical_error = getattr(self.validation, "typical_error", math.nan)
            self.error_over_all = self.typical_error
            if test.counted < 1:
                self.error_over_all *= math.sqrt(test.ease_of_all * gain / test.ease)
            self.sentences = self.validation.sentences()
        except InputError:
            self.sentences = [
                tr("The map could not be judged, since too few samples can be held out.")
            ]

    @property
    def text(self) -> str:
        """The whole verdict with the keys of its settings, as Processing names them."""
        return " ".join(self.sentences)

    def __str__(self) -> str:
        return in_python_terms(self.text)

    def announce(self) -> Verdict:
        """Write its sentences to the run's log, and return it."""
        warned_of = self._fitted_map.screening.sentences()
        for sentence in self.sentences:
            if sentence != warned_of:
                self._fitted_map.options.feedback.info(sentence)
        return self

    def report(self) -> Report:
        """Return a page with the verdict and its plots. Its `html()` is the text of a file."""
        if self.validation:
            return self.validation.report()
        report = Report(self._fitted_map.method.label)
        report.verdict(self.sentences)
        add_choice(report, self._fitted_map.reasons, self._fitted_map.text)
        return report

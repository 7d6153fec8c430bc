"""How often a map of classes was right on samples that it hadn't seen."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...core.samples.trials import nearest_shown
from ...core.validation import verdict
from ...core.validation.scores import require_estimates
from ...formats import naming
from ...formats.reports.classes import classes_report
from ...formats.reports.page import Report, labelled
from ...formats.reports.validation import add_choice
from .holding_out import HeldOut
from .matched import MatchedTest
from .scores import Scores


def score_labels() -> dict[str, str]:
    """Return the label of each score of a map of classes, by its name in Processing."""
    return {
        "ACCURACY": tr("Share right"),
        "NEAREST_ACCURACY": tr("Share right from the nearest sample"),
    }


class ClassValidation(Scores):
    """A ClassValidation holds the scores of a map of classes, from `Fitted.cross_validate`.

    Attributes
    ----------
    accuracy, nearest_accuracy
        The share of the samples whose class it got right, and that which the nearest sample did.
    names
        The classes, in the order of the rows and the columns of `confusion`.
    confusion
        How many samples of each class (rows) were taken for each class (columns).
    """

    def __init__(self, test: HeldOut | MatchedTest, stricter: MatchedTest | None = None) -> None:
        super().__init__(test, stricter)
        held = self._held
        self._legend = legend = held.fitted_map.data.classes
        self._mapped = held.results[Output.CLASS][0]
        self._known = known = np.isfinite(self._mapped)
        require_estimates(self._mapped)
        observed = legend.codes_of(held.data.classes, held.samples.values)
        self._is_right, self.names = self._mapped == observed, list(legend.names.values())
        truths, guesses = (
            np.equal.outer(list(legend.names), each[known]) for each in (observed, self._mapped)
        )
        self.confusion = truths.astype(np.int64) @ guesses.T
        self.accuracy = self._eased(self._is_right[known].mean())
        self.nearest_accuracy = self._eased((_nearest_classes(held) == observed)[known].mean())

    def _eased(self, right: float) -> float:
        """Turn the share of the trials that were right into that of the map's cells."""
        return float(max(1 - (1 - right) * self._ease, 0))

    def _sentences(self) -> list[str]:
        count = int(self._known.sum())
        commonest = self.confusion.sum(axis=1).max() / count
        expected = self._eased(1 - self._held.results[Output.UNCERTAINTY][0, self._known].mean())
        return [
            verdict.on_classes(self.accuracy, commonest, self.nearest_accuracy),
            self._test.how(),
            tr("By its own probabilities, it expected to get {share:.0%} right.").format(
                share=expected
            ),
        ]

    def numbers(self) -> dict[str, float]:
        """Return the scores, by the names that Processing gives them."""
        return {name: getattr(self, name.lower()) for name in score_labels()}

    def table(self) -> dict[str, Any]:
        """Return each input row's coordinates, its class, and what the map made of it."""
        data, columns = self._held.data, self._held.by_row(naming.columns(self._held.results))
        columns[Output.CLASS.value] = self._legend.cells(columns[Output.CLASS.value])
        x, y = data.table.points.T
        return {"x": x, "y": y, "observed": data.classes.cells(data.row_values), **columns}

    def hits(self) -> tuple[Floats, Bools]:
        """Return where the samples are, and whether the map got each right."""
        samples = self._held.samples
        return samples.space.to_points(samples.points)[self._known, :2], self._is_right[self._known]

    def report(self) -> Report:
        """Return a page with the scores and the confusion matrix. Its `html()` is a file's text."""
        fitted_map = self._held.fitted_map
        report = classes_report(
            self._title(),
            self.sentences(),
            labelled(score_labels(), self.numbers()),
            dict(zip(self.names, self.confusion)),
            *self.hits(),
        )
        add_choice(report, fitted_map.reasons, fitted_map.text)
        return report

    def __repr__(self) -> str:
        scores = (f"{name.lower()}={value:.4g}" for name, value in self.numbers().items())
        return f"<ClassValidation: {', '.join(scores)}>"


def _nearest_classes(held: HeldOut) -> Floats:
    """Return the class of the nearest among the same samples that the map had."""
    known = held.fitted_map.samples
    return known.values[
        nearest_shown(known, known.tree, held.samples.points, 1, held.hiding)[1][:, 0]
    ]

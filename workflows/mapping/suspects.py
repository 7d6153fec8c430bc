"""Screening a data set for mistakes before a method is fitted, and telling the user of them."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import InputError, tr
from ...core.base.numbers import readable
from ...core.validation.screening import Suspects, find_suspects
from ..data.dataset import Dataset
from ..methods.run_options import Outliers, RunOptions

_NAMED = 8  # suspects in a message


@dataclass(frozen=True, eq=False)
class Screening:
    """The samples of a data set that their neighbours contradict, and what became of them."""

    data: Dataset  # with all its samples
    suspects: Suspects
    are_left_out: bool

    @classmethod
    def of(cls, data: Dataset, options: RunOptions) -> Screening:
        """Screen each domain's samples among themselves, and tell the user what was found."""
        if options.outliers is None:
            return cls(data, Suspects.none(), False)
        found = [Suspects.none()]
        for own in _samples_by_domain(data):
            with suppress(InputError):  # a domain with too few samples is reported by its fit
                samples = data.samples.subset(own)
                its = find_suspects(
                    samples, data.reading.kind, options.feedback, samples.is_measured
                )
                found.append(Suspects(own[its.positions], its.expected, its.scores))
        positions, expected, scores = (
            np.concatenate([getattr(each, name) for each in found])
            for name in ("positions", "expected", "scores")
        )
        order = np.argsort(-scores, kind="stable")
        suspects = Suspects(positions[order], expected[order], scores[order])
        screening = cls(data, suspects, options.outliers is Outliers.LEAVE_OUT)
        if len(suspects):
            options.feedback.warn(screening.sentences())
        elif screening.are_left_out:
            options.feedback.info(tr("No sample looks like a mistake, so OUTLIERS left none out."))
        return screening

    @property
    def used(self) -> Dataset:
        """The data set to fit a method to."""
        if not (self.are_left_out and len(self.suspects)):
            return self.data
        return self.data.subset(np.setdiff1d(np.arange(len(self.data)), self.suspects.positions))

    def sentences(self) -> str:
        """Count the suspects and name the worst, or return nothing if there are none."""
        if not len(self.suspects):
            return ""
        named = (
            tr("{observed:.6g} at {place}, where {estimate} was expected").format(
                observed=self.data.values[position],
                place=f"({', '.join(f'{each:.9g}' for each in self.data.points[position])})",
                estimate=readable(expected),
            )
            for position, expected in zip(self.suspects.positions[:_NAMED], self.suspects.expected)
        )
        text = (
            tr(
                "Samples that their neighbours contradict, left out as likely mistakes: {count}. "
                "Check that they are no true extremes: {samples}."
            )
            if self.are_left_out
            else tr(
                "Samples that their neighbours contradict, and that may be mistakes: {count}. They "
                "were kept, and one mistake can spoil a whole map. Check these first: {samples}. "
                "Correct them, or set OUTLIERS to leave them out."
            )
        )
        return text.format(count=len(self.suspects), samples="; ".join(named))

    def by_row(self) -> dict[str, Floats]:
        """Return each input row's value, what was expected and its score; NaN unless suspect."""
        positions, columns = self.suspects.positions, np.full((3, len(self.data)), np.nan)
        columns[:, positions] = (
            self.data.values[positions],
            self.suspects.expected,
            self.suspects.scores,
        )
        by_row = map(self.data.samples.by_row, columns)
        return dict(zip(("observed", "expected", "score"), by_row))

    def table(self) -> dict[str, np.ndarray]:
        """Return the suspects, the worst first, with their input rows from 0 and their places."""
        positions = self.suspects.positions
        return {
            "row": self.data.samples.rows[positions],
            **dict(zip("xyz", self.data.points[positions].T)),
            "observed": self.data.values[positions],
            "expected": self.suspects.expected,
            "score": self.suspects.scores,
        }


def _samples_by_domain(data: Dataset) -> list[Ints]:
    """Return the positions of each domain's samples. Across a boundary, values may well jump."""
    if not (data.domains and len(data)):
        return [np.arange(len(data))]
    owners = data.domains.owners(data.samples, data.points)
    return [np.flatnonzero(owners == owner) for owner in np.unique(owners)]

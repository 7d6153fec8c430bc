"""Screening a data set for mistakes before a method is fitted, and telling the user of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.base.numbers import readable
from ...core.samples.kinds import Kind
from ...core.samples.samples import FEWEST_SAMPLES, Duplicates, Samples
from ...core.validation.screening import find_suspects
from ..data.dataset import Dataset
from ..methods.run_options import Outliers, RunOptions

_NAMED = 8  # suspects in a message
_WHOLE_PLACE = -1


class Findings(NamedTuple):
    """Findings are the suspects of a data set: whole samples, or single rows among repeats."""

    positions: Ints  # among the samples
    rows: Ints  # of the input, or `_WHOLE_PLACE` for all the rows that make up the sample
    observed: Floats
    expected: Floats
    scores: Floats

    @classmethod
    def of(cls, parts: Sequence[Findings]) -> Findings:
        """Join several, with the worst first."""
        empty = cls(*np.empty((2, 0), np.intp), *np.empty((3, 0)))
        joined = cls(*map(np.concatenate, zip(empty, *parts)))
        return cls(*(each[np.argsort(-joined.scores, kind="stable")] for each in joined))


@dataclass(frozen=True, eq=False)
class Screening:
    """The samples of a data set that their neighbours contradict, and what became of them."""

    data: Dataset  # with all its samples
    found: Findings
    are_left_out: bool

    @classmethod
    def of(cls, data: Dataset, options: RunOptions) -> Screening:
        """Screen each domain's samples among themselves, and tell the user what was found."""
        if options.outliers is None:
            return cls(data, Findings.of([]), False)
        domains, feedback = _samples_by_domain(data), options.feedback
        repeats = Findings.of([_among_repeats(data, own, feedback) for own in domains])
        mended = _without_rows(data, repeats.rows)
        places = [_among_places(mended, own, feedback) for own in domains]
        screening = cls(
            data, Findings.of([repeats, *places]), options.outliers is Outliers.LEAVE_OUT
        )
        if len(screening.suspects):
            feedback.warn(screening.sentences())
        elif screening.are_left_out:
            feedback.info(tr("No sample looks like a mistake, so OUTLIERS left none out."))
        return screening

    @property
    def suspects(self) -> Ints:
        """The positions of the samples that are suspect, or that have a suspect row."""
        return self.found.positions

    @property
    def used(self) -> Dataset:
        """The data set to fit a method to."""
        if not (self.are_left_out and len(self.suspects)):
            return self.data
        is_whole = self.found.rows == _WHOLE_PLACE
        kept = np.setdiff1d(np.arange(len(self.data)), self.suspects[is_whole])
        return _without_rows(self.data, self.found.rows[~is_whole]).subset(kept)

    def sentences(self) -> str:
        """Count the suspects and name the worst, or return nothing if there are none."""
        if not len(self.suspects):
            return ""
        named = (
            tr("{observed:.6g} at {place}, where {estimate} was expected").format(
                observed=observed,
                place=f"({', '.join(f'{each:.9g}' for each in self.data.points[position])})",
                estimate=readable(expected),
            )
            for position, _, observed, expected, _ in islice(zip(*self.found), _NAMED)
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
        found, columns = self.found, {}
        is_whole = found.rows == _WHOLE_PLACE
        for name, numbers in zip(("observed", "expected", "score"), found[2:]):
            by_sample = np.full(len(self.data), np.nan)
            by_sample[found.positions[is_whole]] = numbers[is_whole]
            columns[name] = self.data.samples.by_row(by_sample)
            columns[name][found.rows[~is_whole]] = numbers[~is_whole]
        return columns

    def table(self) -> dict[str, np.ndarray]:
        """Return the suspects, the worst first, with their input rows from 0 and their places."""
        positions, rows, observed, expected, scores = self.found
        return {
            "row": np.where(rows == _WHOLE_PLACE, self.data.samples.rows[positions], rows),
            **dict(zip("xyz", self.data.points[positions].T)),
            "observed": observed,
            "expected": expected,
            "score": scores,
        }


def _among_places(data: Dataset, own: Ints, feedback: Feedback) -> Findings:
    """Screen the samples at these positions."""
    if len(own) < FEWEST_SAMPLES:  # the domain's fit reports that
        return Findings.of([])
    samples = data.samples.subset(own)
    found = find_suspects(samples, data.reading.kind, feedback, samples.is_measured)
    rows, observed = np.full(len(found), _WHOLE_PLACE), samples.values[found.positions]
    return Findings(own[found.positions], rows, observed, found.expected, found.scores)


def _among_repeats(data: Dataset, own: Ints, feedback: Feedback) -> Findings:
    """Screen the rows that were averaged into these samples, since a mean waters a mistake down.

    A place whose rows are all suspect is left to the screening of the samples.
    """
    samples, reading = data.samples, data.reading
    is_averaged = reading.duplicates is Duplicates.MEAN and reading.kind is Kind.QUANTITY
    if not is_averaged or len(data.row_values) != len(samples.merged_into) or samples.from_lines:
        return Findings.of([])
    position_of_row = samples.by_row(np.arange(len(samples), dtype=float))
    (rows,) = np.nonzero(np.isin(position_of_row, own) & _are_values(data))
    positions = position_of_row[rows].astype(np.intp)
    counts = np.bincount(positions, minlength=len(samples))
    if counts.max(initial=0) < 2:
        return Findings.of([])
    # The screening needs every row at a place of its own, so each is moved by a hair.
    hair = (
        1e-5 * samples.diagonal * np.random.default_rng(0).random(samples.points[positions].shape)
    )
    errors, numbers = data.row_facts.errors, np.arange(len(rows))
    apart = Samples(
        *(samples.points[positions] + hair, data.row_values[rows], numbers, numbers),
        covariates=np.empty((0, len(rows))),
        errors=None if errors is None else errors[rows],
    )
    found = find_suspects(apart, reading.kind, feedback)
    at = positions[found.positions]
    is_outvoted = np.bincount(at, minlength=len(samples))[at] < counts[at]
    every = at, rows[found.positions], apart.values[found.positions], found.expected, found.scores
    return Findings(*(each[is_outvoted] for each in every))


def _are_values(data: Dataset) -> Bools:
    """Say which rows hold a value, and not a bound."""
    bounds = data.row_facts.bounds
    return np.isfinite(data.row_values) & (True if bounds is None else bounds == 0)


def _without_rows(data: Dataset, rows: Ints) -> Dataset:
    """Return the data set with these rows left out of the means at their places."""
    if not len(rows):
        return data
    samples, weights = data.samples, data.row_facts.precisions(len(data.row_values))
    weights[rows] = 0
    weights[~_are_values(data)] = 0
    is_changed = np.isin(samples.rows, samples.merged_into[rows])
    sums, totals = (
        samples.sum_by_sample(weights * each)[is_changed]
        for each in (np.nan_to_num(data.row_values), 1.0)
    )
    values = samples.values.copy()
    values[is_changed] = sums / totals
    return data.with_samples(samples.with_values(values))


def _samples_by_domain(data: Dataset) -> list[Ints]:
    """Return the positions of each domain's samples. Across a boundary, values may well jump."""
    if not (data.domains and len(data)):
        return [np.arange(len(data))]
    owners = data.domains.owners(data.samples, data.points)
    return [np.flatnonzero(owners == owner) for owner in np.unique(owners)]

"""Parting rows that were merged at one place, since a barrier runs between them."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, Quiet
from ...core.samples.samples import Duplicates, Samples
from .reading import Reading
from .row_facts import RowFacts


class Repeats(NamedTuple):
    """Repeats hold a data set's rows, and the rules by which those at one place were merged."""

    values: Floats  # of each row
    facts: RowFacts
    reading: Reading

    def of(self, samples: Samples, positions: Ints) -> list[Ints]:
        """Return the rows of each of these samples, or none for one that is a single row."""
        merged_into = samples.merged_into
        is_known = len(self.values) == len(merged_into)
        counts = np.bincount(merged_into[merged_into >= 0], minlength=len(merged_into))
        return [
            np.flatnonzero(merged_into == row) if is_known and counts[row] > 1 else merged_into[:0]
            for row in samples.rows[positions]
        ]

    def parted(
        self, samples: Samples, halves: dict[int, tuple[Ints, Ints]], feedback: Feedback
    ) -> tuple[Samples, Ints]:
        """Make two samples of each of some, given the rows of its two halves by its position.

        The position that each sample had before comes with them.
        """
        before = np.sort(np.r_[np.arange(len(samples)), list(halves)])
        every, merged_into = samples.subset(before), samples.merged_into.copy()
        for position, both in halves.items():
            for now, rows in enumerate(both, start=int(np.searchsorted(before, position))):
                every.values[now] = self._merged(self.values[rows])
                every.rows[now] = merged_into[rows] = rows[0]
                if every.weights is not None:
                    every.weights[now] *= len(rows) / sum(map(len, both))
        every, rule = replace(every, merged_into=merged_into), self.reading.duplicates
        return self.facts.given_to(every, self.values, rule, Quiet(feedback)), before

    def _merged(self, values: Floats) -> float:
        rule = self.reading.duplicates
        if rule is Duplicates.MEAN:
            return float(self.reading.kind.averages(values, np.zeros(len(values), np.intp))[0])
        others = {Duplicates.MAXIMUM: values.max(), Duplicates.MINIMUM: values.min()}
        return float(others.get(rule, values[0]))

"""What is known of each row besides its value: its error, and whether it is a bound."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader, readable
from ...core.samples.samples import FEWEST_SAMPLES, Duplicates, Samples
from ...formats.tables.table import PointTable

_EXACT = 1e-9  # of the largest error: what stands for an error of 0 among weights


class RowFacts(NamedTuple):
    """RowFacts hold each row's error, and whether it is a bound or lies on a boundary.

    `Samples` has the same facts about each sample. One that no row has is None.
    """

    errors: Floats | None = None
    bounds: Ints | None = None
    on_boundary: Bools | None = None

    def of_rows(self, rows: Ints) -> RowFacts:
        """Return the facts of only these rows."""
        errors, bounds, on_boundary = self
        return RowFacts(
            None if errors is None else errors[rows],
            None if bounds is None else bounds[rows],
            None if on_boundary is None else on_boundary[rows],
        )

    def followed_by(self, count: int, more: RowFacts, more_count: int) -> RowFacts:
        """Return the facts of a table of `count` rows with those of a second after them."""

        def joined(first: np.ndarray | None, second: np.ndarray | None) -> np.ndarray | None:
            if (known := second if first is None else first) is None:
                return None
            return np.concatenate(
                [
                    np.zeros(size, known.dtype) if each is None else each
                    for each, size in ((first, count), (second, more_count))
                ]
            )

        return RowFacts(*map(joined, self, more))

    def given_to(
        self, samples: Samples, row_values: Floats, rule: Duplicates, feedback: Feedback
    ) -> Samples:
        """Return the samples with these facts, which are merged as their rows were."""
        rows = samples.rows
        if rule in (Duplicates.MAXIMUM, Duplicates.MINIMUM):
            (holders,) = np.nonzero(samples.by_row(samples.values) == row_values)
            holder_of = np.arange(len(row_values))
            holder_of[samples.merged_into[holders]] = holders
            rows = holder_of[rows]
        samples = replace(
            samples,
            errors=None if self.errors is None else self.errors[rows],
            bounds=None if self.bounds is None else self.bounds[rows],
            on_boundary=None if self.on_boundary is None else self.on_boundary[rows],
        )
        is_merged = np.count_nonzero(samples.merged_into >= 0) > len(samples)
        if is_merged and rule is Duplicates.MEAN:
            samples = self._averaged(samples, row_values, feedback)
        if samples.bounds is not None and not samples.bounds.any():
            samples = replace(samples, bounds=None)
        if samples.bounds is not None and np.count_nonzero(samples.bounds == 0) < FEWEST_SAMPLES:
            raise InputError(
                tr(
                    "Nearly all the samples are bounds, and at least {fewest} must be measured "
                    "values. Set BELOW_LIMIT to use the limit, or map them as classes."
                ).format(fewest=FEWEST_SAMPLES)
            )
        return samples

    def precisions(self, count: int) -> Floats:
        """Return the weight of each of `count` rows in a mean: 1 / error², or all the same."""
        if self.errors is None:
            return np.ones(count)
        return np.maximum(self.errors / self.errors.max(), _EXACT) ** -2.0

    def _averaged(self, samples: Samples, row_values: Floats, feedback: Feedback) -> Samples:
        """Weigh the rows at one place by their precision, and prefer values to bounds."""
        if self.errors is None and self.bounds is None:
            return samples
        weights = self.precisions(len(row_values))
        if self.errors is not None:
            feedback.info(tr("In the mean at one place, a sample with less error counts for more."))
        if self.bounds is not None:
            has_value = samples.sum_by_sample((self.bounds == 0) * 1.0) > 0
            is_idle = (self.bounds != 0) & (samples.by_row(has_value * 1.0) > 0)
            if is_idle.any():
                feedback.info(
                    tr("Bounds that give way to a value at the same place: {count}.").format(
                        count=np.count_nonzero(is_idle)
                    )
                )
            weights[is_idle] = 0
            sides = samples.sum_by_sample(self.bounds * weights) / samples.sum_by_sample(weights)
            # Bounds on both sides leave the mean of their limits, as a value.
            samples = replace(
                samples, bounds=np.where(np.abs(sides) == 1, sides, 0).astype(np.intp)
            )
        totals = samples.sum_by_sample(weights)
        if self.errors is not None:
            squares = samples.sum_by_sample(np.square(weights * self.errors))
            samples = replace(samples, errors=np.sqrt(squares) / totals)
        is_alone = samples.sum_by_sample(np.ones(len(weights))) == 1
        means = samples.sum_by_sample(weights * row_values) / totals
        return samples.with_values(np.where(is_alone, samples.values, means))


def read_errors(
    table: PointTable, field: str, values: Floats, numbers: NumberReader, feedback: Feedback
) -> Floats | None:
    """Return the standard deviation of each row's error, or None if all the rows are exact."""
    errors = numbers.plain_column(field, table.column(field), feedback)
    if numbers.no_data is not None:
        errors[errors == numbers.no_data] = np.nan
    is_used = np.isfinite(values)
    if (is_bad := is_used & ((errors < 0) | np.isinf(errors))).any():
        raise InputError(
            tr(
                'The field "{name}" has errors that are negative or infinite, such as {error:g} '
                "({count} in all). ERROR_FIELD must hold each sample's standard deviation."
            ).format(name=field, error=errors[is_bad][0], count=np.count_nonzero(is_bad))
        )
    if missing := np.count_nonzero(is_used & np.isnan(errors)):
        feedback.warn(
            tr(
                'Samples without an error in "{name}", which count as exact: {count}. If they are '
                "not, fill it in."
            ).format(name=field, count=missing)
        )
    errors = np.where(is_used & np.isfinite(errors), errors, 0.0)
    if not errors.any():
        feedback.warn(tr("No sample has an error above 0, so ERROR_FIELD changes nothing."))
        return None
    spread = float(values[is_used].std())
    if np.median(errors[is_used]) > 1.5 * spread > 0:
        feedback.warn(
            tr(
                'The errors in "{name}" are mostly larger than the spread of the values, {spread}. '
                "ERROR_FIELD must hold standard deviations in the unit of the values, not "
                "percentages or variances."
            ).format(name=field, spread=readable(spread))
        )
    return errors

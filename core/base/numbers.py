"""Reading a table's column as numbers, and writing numbers for people."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any, Union

import numpy as np

from .arrays import Floats, Ints
from .laboratory import Finding, LabResult, read_result
from .messages import Feedback, InputError, tr
from .number_text import (
    MISSING,
    PATTERNS,
    DecimalMark,
    decimal_mark_of,
    tidy,
    to_float,
    without_spaced_thousands,
)

Cells = Union[Sequence[Any], np.ndarray]  # one column of a table

_NO_DATA_CODES = (-99, -999, -9999, -99999, -999999, -999.25, -32768, 999, 9999, 99999, 999999)
_DECIMAL = re.compile(r"\d+\.\d+(e[-+]?\d+)?")
_SIDES = {Finding.BELOW: -1, Finding.ABOVE: 1}
_NEXT_TO_NOTHING = 1e-200
_UNSTATED_LIMIT = LabResult(Finding.BELOW, "")


class BelowLimit(IntEnum):
    """A BelowLimit says what becomes of a value such as `<0.5`."""

    STOP = 0
    LIMIT = 1
    HALF = 2
    SKIP = 3
    BOUND = 4  # all that is known is which side of the limit the truth is on


@dataclass(frozen=True)
class NumberReader:
    """A NumberReader holds the user's rules for turning a column's cells into numbers."""

    decimal_mark: DecimalMark = DecimalMark.DETECT
    below_limit: BelowLimit = BelowLimit.STOP
    no_data: float | None = None
    negative_limits: bool = False  # whether −25 stands for "<25"
    detection_limit: float | None = None  # for results that don't state theirs, such as "ND"
    offers_bounds: bool = True  # whether the user can choose `BelowLimit.BOUND`, and be told to

    def __post_init__(self) -> None:
        if self.detection_limit is not None and not 0 < self.detection_limit < math.inf:
            raise InputError(tr("{name} must be above 0.").format(name="DETECTION_LIMIT"))

    def column(self, name: str, cells: Cells, feedback: Feedback) -> Floats:
        """Return the measured values in the cells, with NaN for those to skip. None is NULL.

        The limit stands for a bound, since nothing here would say that it is one.
        """
        is_bound = self.below_limit is BelowLimit.BOUND
        rule = BelowLimit.LIMIT if is_bound else self.below_limit
        reader = replace(self, below_limit=rule, offers_bounds=False)
        return reader.values_and_bounds(name, cells, feedback)[0]

    def values_and_bounds(
        self, name: str, cells: Cells, feedback: Feedback
    ) -> tuple[Floats, Ints | None]:
        """Return the values, and if any is a bound, −1 for each "<", 1 for each ">" and else 0."""
        numbers, texts = _numbers_and_texts(cells)
        results = [read_result(tidy(text)) for text in texts.values()]
        sides = np.zeros(len(numbers), np.intp)
        sides[list(texts)] = [_SIDES.get(each.finding, 0) for each in results]
        if texts:
            written, others = list(texts.values()), np.isfinite(numbers).sum()
            numbers[list(texts)] = self._values(name, written, results, others, feedback)
        if self.detection_limit is not None:
            count = 0 if self.below_limit is BelowLimit.SKIP else results.count(_UNSTATED_LIMIT)
            feedback.info(
                tr('Values of "{name}" whose limit is DETECTION_LIMIT: {count}.').format(
                    name=name, count=count
                )
            )
        self._drop_no_data(name, numbers, feedback)
        if self.negative_limits:
            sides[numbers < 0] = -1
            self._read_negative_limits(name, numbers, feedback)
        else:
            _warn_of_negative_limits(name, numbers, feedback)
        return numbers, sides if self.below_limit is BelowLimit.BOUND and sides.any() else None

    def plain_column(self, name: str, cells: Cells, feedback: Feedback) -> Floats:
        """Return coordinates, depths or weights, among which nothing is a code or a limit."""
        numbers, texts = _numbers_and_texts(cells)
        if texts:
            written, others = list(map(tidy, texts.values())), np.isfinite(numbers).sum()
            numbers[list(texts)] = self._parse(name, written, others, feedback)
        return numbers

    def _parse(self, name: str, texts: list[str], others: int, feedback: Feedback) -> list[float]:
        """Return the number in each text. The column has this many `others` that are numbers."""
        texts = list(map(without_spaced_thousands, texts))
        mark = decimal_mark_of(name, texts, self.decimal_mark, len(texts) + others, feedback)
        feedback.info(
            tr(
                'Numbers read from the text in "{name}": {count}, with "{mark}" for decimals.'
            ).format(name=name, count=len(texts), mark="." if mark is DecimalMark.POINT else ",")
        )
        return [to_float(text, mark) for text in texts]

    def _values(
        self, name: str, texts: list[str], results: list[LabResult], others: int, feedback: Feedback
    ) -> Floats:
        """Return the value that stands for each of a laboratory's results."""
        findings = np.array([each.finding for each in results])
        is_below, is_rejected = findings == Finding.BELOW, findings == Finding.REJECTED
        is_limit = is_below | (findings == Finding.ABOVE)
        is_stated = np.array([bool(each.number) for each in results])
        is_used = ~is_rejected & ~(is_limit & (self.below_limit is BelowLimit.SKIP))
        # Words are refused first, since a column of names may well hold a "U" or an "ND".
        values, rows = np.full(len(texts), np.nan), np.flatnonzero(is_stated & is_used)
        values[rows] = self._parse(name, [results[row].number for row in rows], others, feedback)

        lacks_limit = is_used & ~is_stated & ~(is_below & (self.detection_limit is not None))
        if lacks_limit.any():
            first = lacks_limit.argmax()
            raise _limit_is_not_stated(
                name, texts[first][:40], lacks_limit.sum(), is_below[first], self.offers_bounds
            )
        if is_limit.any():
            if self.below_limit is BelowLimit.STOP:
                raise _limits_need_a_rule(
                    name, texts[is_limit.argmax()][:40], is_limit.sum(), self.offers_bounds
                )
            values[is_used & ~is_stated] = self.detection_limit
            if self.below_limit is BelowLimit.HALF:
                values[is_below] /= 2
            self._report_limits(is_limit.sum(), feedback)
        _warn_of_qualifiers(name, texts, findings, feedback)
        return values

    def _read_negative_limits(self, name: str, numbers: Floats, feedback: Feedback) -> None:
        coded = numbers < 0
        if coded.any():
            if self.below_limit is BelowLimit.STOP:
                raise _limits_need_a_rule(
                    name, f"{numbers[coded][0]:g}", coded.sum(), self.offers_bounds
                )
            factors = {BelowLimit.HALF: -0.5, BelowLimit.SKIP: np.nan}
            numbers[coded] *= factors.get(self.below_limit, -1)
            self._report_limits(coded.sum(), feedback)

    def _report_limits(self, count: int, feedback: Feedback) -> None:
        done = {
            BelowLimit.LIMIT: tr("Values beyond a detection limit, set to it: {count}."),
            BelowLimit.HALF: tr(
                "Values beyond a detection limit, set to half of a lower one or to an upper "
                "one: {count}."
            ),
            BelowLimit.SKIP: tr("Values beyond a detection limit, skipped: {count}."),
            BelowLimit.BOUND: tr(
                "Values beyond a detection limit, kept as bounds: {count}. The automatic map and "
                "kriging use them so, and all else takes the limit for the value."
            ),
        }
        feedback.info(done[self.below_limit].format(count=count))

    def _drop_no_data(self, name: str, numbers: Floats, feedback: Feedback) -> None:
        if self.no_data is not None:
            # Loosely, since the field may have kept the code in single precision.
            coded = np.isclose(numbers, self.no_data, rtol=1e-7, atol=0)
            numbers[coded] = np.nan
            feedback.info(
                tr('Values of "{name}" equal to NODATA_VALUE, skipped: {count}.').format(
                    name=name, count=coded.sum()
                )
            )
        finite = numbers[np.isfinite(numbers)]
        for extreme in {finite.min(), finite.max()} if len(finite) else ():
            others = finite[finite != extreme]
            if (extreme in _NO_DATA_CODES or abs(extreme) >= 1e30) and _stands_apart(
                extreme, others
            ):
                feedback.warn(
                    tr(
                        'The field "{name}" has the value {code:g}, far from the others (in '
                        "{count} of {total} rows). If it means no data, set NODATA_VALUE to "
                        "{code:g}."
                    ).format(
                        name=name, code=extreme, count=len(finite) - len(others), total=len(finite)
                    )
                )


def _numbers_and_texts(cells: Cells) -> tuple[Floats, dict[int, str]]:
    """Return the cells that are numbers already, with NaN for the rest, and each text by row."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "fiub":
        return cells.astype(float), {}
    numbers, texts = np.full(len(cells), np.nan), {}
    for row, cell in enumerate(cells):
        if isinstance(cell, (int, float, np.number)):
            numbers[row] = cell
        elif cell is not None and tidy(text := str(cell)) not in MISSING:
            texts[row] = text
    return numbers, texts


def _warn_of_qualifiers(
    name: str, texts: list[str], findings: np.ndarray, feedback: Feedback
) -> None:
    messages = {
        Finding.QUALIFIED: tr(
            'Values of "{name}" with a laboratory\'s qualifier, such as "{text}", used as they '
            "are: {count}."
        ),
        Finding.REJECTED: tr(
            'Values of "{name}" that the laboratory rejected, such as "{text}", skipped: {count}.'
        ),
    }
    for finding, message in messages.items():
        if len(rows := np.flatnonzero(findings == finding)):
            feedback.warn(message.format(name=name, text=texts[rows[0]][:40], count=len(rows)))


def _limit_is_not_stated(
    name: str, example: str, count: int, is_below: bool, offers_bounds: bool
) -> InputError:
    if is_below and offers_bounds:
        text = tr(
            'The field "{name}" has values below a detection limit that they don\'t state, such as '
            '"{text}" ({count} in all). Set DETECTION_LIMIT to the laboratory\'s limit, and '
            "BELOW_LIMIT to keep them as bounds, which is best. It can also use that limit, use "
            "half of it, or skip them."
        )
    elif is_below:
        text = tr(
            'The field "{name}" has values below a detection limit that they don\'t state, such as '
            '"{text}" ({count} in all). Set DETECTION_LIMIT to the laboratory\'s limit, and '
            "BELOW_LIMIT to use that or half of it. Or set BELOW_LIMIT to skip them."
        )
    else:
        text = tr(
            'The field "{name}" has values above a limit that they don\'t state, such as "{text}". '
            'Write the limit in each, as in ">500", or set BELOW_LIMIT to skip them.'
        )
    return InputError(text.format(name=name, text=example, count=count))


def _limits_need_a_rule(name: str, example: str, count: int, offers_bounds: bool) -> InputError:
    if offers_bounds:
        text = tr(
            'The field "{name}" has values beyond a detection limit, such as "{text}" ({count} in '
            "all). Set BELOW_LIMIT to keep them as bounds, which is best for the automatic map and "
            "kriging. It can also use the limit, use half of it, or skip them."
        )
    else:
        text = tr(
            'The field "{name}" has values beyond a detection limit, such as "{text}" ({count} in '
            "all). Set BELOW_LIMIT to use the limit, to use half of it, or to skip them. The "
            "automatic map and kriging can also take them as bounds, which is best."
        )
    return InputError(text.format(name=name, count=count, text=example))


def _warn_of_negative_limits(name: str, numbers: Floats, feedback: Feedback) -> None:
    """Warn if negative values look like a laboratory's codes for "below the limit".

    Such codes repeat, and the measured values start only at about the lowest limit.
    """
    coded, measured = numbers[numbers < 0], numbers[numbers >= 0]
    codes, counts = np.unique(coded[~np.isin(coded, _NO_DATA_CODES)], return_counts=True)
    if not (len(codes) and len(measured)) or len(codes) > min(5, counts.sum() / 2):
        return
    if np.quantile(measured, 0.05) >= 0.9 * -codes[-1] and -codes[-1] <= measured.max():
        feedback.warn(
            tr(
                'The field "{name}" repeats a few negative values, such as {code:g} ({count} in '
                'all). Laboratories write "below {limit:g}" that way. If so here, turn '
                "NEGATIVE_LIMITS on and set BELOW_LIMIT; if they mean no data, set NODATA_VALUE."
            ).format(name=name, code=codes[-1], limit=-codes[-1], count=counts.sum())
        )


def format_number(number: float) -> str:
    """Return the shortest text that reads back as exactly this number."""
    return repr(float(number)).removesuffix(".0")


def significant(number: float, digits: int) -> float:
    """Round a number to this many significant digits."""
    return float(f"{number:.{digits}g}")


def readable(number: float) -> str:
    """Write a number in the one style of messages and reports.

    It gets three significant digits, but keeps all those before the decimal mark. A number that has
    only five digits or fewer is not rounded, unless it is 10,000 or more.
    """
    if 1e4 <= abs(number) < 1e12:
        # A space groups the thousands, since many readers take a comma for a decimal mark.
        return f"{number:,.0f}".replace(",", "\N{NO-BREAK SPACE}")
    if 100 <= abs(number) < 1e4 and significant(number, 5) != number:
        return f"{number:.0f}"
    shown = number if significant(number, 5) == number else significant(number, 3)
    return f"{shown:.12g}" if abs(shown) < 1e12 else f"{shown:.3g}"


def with_few_digits(text: str) -> str:
    """Round the decimal numbers in a text, such as a model's, to four significant digits."""
    return _DECIMAL.sub(lambda found: format_number(significant(float(found[0]), 4)), text)


def are_alike(low: float, high: float) -> bool:
    """Return whether two numbers differ by so little that a picture would show only rounding."""
    return high - low <= max(1e-9 * max(abs(low), abs(high)), _NEXT_TO_NOTHING)


def round_span(low: float, high: float) -> tuple[float, float]:
    """Widen a range a little, so that its ends are round numbers that suit a legend."""
    if not low <= high:
        return 0.0, 1.0
    width = abs(low) if are_alike(low, high) else high - low
    step = 10.0 ** math.floor(math.log10((width if width > _NEXT_TO_NOTHING else 1) / 4))
    first = math.floor(low / step)
    return significant(first * step, 12), significant(
        max(math.ceil(high / step), first + 1) * step, 12
    )


def parse_typed(text: str, usual: DecimalMark) -> float | None:
    """Return the number that was typed in a dialog, or None if the text is empty.

    Where both decimal marks would fit, the `usual` one is taken.
    """
    text = without_spaced_thousands(tidy(text))
    for mark in (usual, *PATTERNS):
        if PATTERNS[mark].fullmatch(text):
            return to_float(text, mark)
    if text:
        raise InputError(tr('"{text}" is not a number, so the old one stays.').format(text=text))
    return None


def _stands_apart(code: float, others: Floats) -> bool:
    if not len(others):
        return False
    return bool(code < 0 <= others.min() or np.abs(others - code).min() > np.ptp(others))

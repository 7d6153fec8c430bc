"""Numbers as people type them: decimal commas, thousands separators, detection limits."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Union

import numpy as np

from .arrays import Floats
from .messages import Feedback, InputError, tr

Cells = Union[Sequence[Any], np.ndarray]  # one column of a table

_MISSING = {"", "na", "n/a", "#n/a", "#n/d", "null", "none", "nan", "-", "--", "\\n", "inf", "-inf"}
_UNDETECTED = {"nd", "n.d.", "bdl", "lod", "loq", "dl", "ld", "lq"}
_NO_DATA_CODES = (-99, -999, -9999, -99999, -999999, -999.25, -32768, 999, 9999, 99999, 999999)
_LIMIT = re.compile(r"([<>≤≥])=?\s*(.*)")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")


class DecimalMark(IntEnum):
    DETECT = 0
    POINT = 1
    COMMA = 2


class BelowLimit(IntEnum):
    """What to do with a value such as `<0.5`."""

    STOP = 0
    LIMIT = 1
    HALF = 2
    SKIP = 3


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:{group}\d{{3}})+|\d+)"
    return re.compile(rf"[+-]?(?:{whole}(?:{mark}\d*)?|{mark}\d+)(?:e[+-]?\d+)?", re.ASCII)


_PATTERNS = {DecimalMark.POINT: _pattern(r"\.", ","), DecimalMark.COMMA: _pattern(",", r"\.")}


@dataclass(frozen=True)
class NumberReader:
    decimal_mark: DecimalMark = DecimalMark.DETECT
    below_limit: BelowLimit = BelowLimit.STOP
    no_data: float | None = None
    negative_limits: bool = False  # whether −25 stands for "<25"

    def column(self, name: str, cells: Cells, feedback: Feedback) -> Floats:
        """The cells' numbers, with NaN for those to skip. None is NULL."""
        numbers = self.plain_column(name, cells, feedback)
        self._drop_no_data(name, numbers, feedback)
        if self.negative_limits:
            self._read_negative_limits(name, numbers, feedback)
        else:
            _warn_of_negative_limits(name, numbers, feedback)
        return numbers

    def plain_column(self, name: str, cells: Cells, feedback: Feedback) -> Floats:
        """The same for coordinates, depths and weights, among which no number is a code."""
        if isinstance(cells, np.ndarray) and cells.dtype.kind in "fiub":
            return cells.astype(float)
        numbers = np.full(len(cells), np.nan)
        texts = {}
        for row, cell in enumerate(cells):
            if isinstance(cell, (int, float, np.number)):
                numbers[row] = cell
            elif cell is not None and (text := _tidy(str(cell))) not in _MISSING:
                texts[row] = text
        if texts:
            numbers[list(texts)] = self._parse(name, list(texts.values()), feedback)
        return numbers

    def _parse(self, name: str, texts: list[str], feedback: Feedback) -> Floats:
        signs, digits = zip(*map(_split_limit, texts))
        limited = np.array([bool(sign) for sign in signs])
        skipped = limited & (self.below_limit is BelowLimit.SKIP)
        for text, sign, number in zip(texts, signs, digits):
            if (
                sign
                and self.below_limit is not BelowLimit.SKIP
                and not (self.below_limit and number)
            ):
                raise _limits_need_a_rule(name, text[:40], limited.sum())
        kept = [number for number, skip in zip(digits, skipped) if not skip]
        mark = _decimal_mark(name, kept, self.decimal_mark, feedback)
        numbers = np.full(len(texts), np.nan)
        numbers[~skipped] = [_to_float(number, mark) for number in kept]
        feedback.info(
            tr(
                'Numbers read from the text in "{name}": {count}, with "{mark}" for decimals.'
            ).format(name=name, count=len(kept), mark="." if mark is DecimalMark.POINT else ",")
        )
        if limited.any():
            if self.below_limit is BelowLimit.HALF:
                numbers[[sign == "<" for sign in signs]] /= 2
            self._report_limits(limited.sum(), feedback)
        return numbers

    def _read_negative_limits(self, name: str, numbers: Floats, feedback: Feedback) -> None:
        coded = numbers < 0
        if coded.any():
            if self.below_limit is BelowLimit.STOP:
                raise _limits_need_a_rule(name, f"{numbers[coded][0]:g}", coded.sum())
            numbers[coded] *= {BelowLimit.LIMIT: -1, BelowLimit.HALF: -0.5}.get(
                self.below_limit, np.nan
            )
            self._report_limits(coded.sum(), feedback)

    def _report_limits(self, count: int, feedback: Feedback) -> None:
        done = {
            BelowLimit.LIMIT: tr("Values beyond a detection limit, set to it: {count}."),
            BelowLimit.HALF: tr(
                "Values beyond a detection limit, set to half of a lower one or to an upper "
                "one: {count}."
            ),
            BelowLimit.SKIP: tr("Values beyond a detection limit, skipped: {count}."),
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


def _limits_need_a_rule(name: str, example: str, count: int) -> InputError:
    return InputError(
        tr(
            'The field "{name}" has values beyond a detection limit, such as "{text}" ({count} in '
            "all). Set BELOW_LIMIT to use the limit, to use half of it (both need the limit as a "
            "number), or to skip them."
        ).format(name=name, count=count, text=example)
    )


def _warn_of_negative_limits(name: str, numbers: Floats, feedback: Feedback) -> None:
    """Such codes repeat, and measurements start only about where the lowest limit is."""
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


def parse_list(name: str, text: str) -> tuple[float, ...]:
    """Numbers between semicolons, such as `300; 500` or `0,5; 1,5`."""
    numbers = []
    for item in filter(None, re.split(r"\s*;\s*|,\s+|\n", _tidy(text).strip("[]"))):
        mark = DecimalMark.COMMA if "," in item else DecimalMark.POINT
        # 300,500 could be one number or two, and 1,500 either of two numbers.
        unclear = "," in item and (_PATTERNS[DecimalMark.POINT].fullmatch(item) or "." in item)
        if unclear or not _PATTERNS[mark].fullmatch(item) or math.isinf(_to_float(item, mark)):
            raise InputError(
                tr(
                    '{name} has "{item}", which is not clearly one number. Put semicolons between '
                    "numbers, and no thousands separators: 0.5; 300; 1500"
                ).format(name=name, item=item[:40])
            )
        numbers.append(_to_float(item, mark))
    return tuple(numbers)


def format_number(number: float) -> str:
    """The shortest text that reads back as exactly this number."""
    return repr(float(number)).removesuffix(".0")


def significant(number: float, digits: int) -> float:
    """Rounded so that it prints with at most this many digits."""
    return float(f"{number:.{digits}g}")


def readable(number: float) -> str:
    """The one style of numbers for people: three digits, but whole numbers and short ones whole."""
    if 1e4 <= abs(number) < 1e12:
        # A space groups the thousands, since many readers take a comma for a decimal mark.
        return f"{number:,.0f}".replace(",", "\N{NO-BREAK SPACE}")
    if 100 <= abs(number) < 1e4 and significant(number, 5) != number:
        return f"{number:.0f}"
    shown = number if significant(number, 5) == number else significant(number, 3)
    return f"{shown:.12g}" if abs(shown) < 1e12 else f"{shown:.3g}"


def round_span(low: float, high: float) -> tuple[float, float]:
    """A little wider, with ends that read well in a legend."""
    if not low <= high:
        return 0.0, 1.0
    step = 10.0 ** math.floor(math.log10((high - low or abs(low) or 1) / 4))
    first = math.floor(low / step)
    return significant(first * step, 12), significant(
        max(math.ceil(high / step), first + 1) * step, 12
    )


def parse_typed(text: str, usual: DecimalMark) -> float | None:
    """A number from a dialog, or None if it is empty. Where both marks fit, the usual wins."""
    text = _SPACED_THOUSANDS.sub("", _tidy(text))
    for mark in (usual, *_PATTERNS):
        if _PATTERNS[mark].fullmatch(text):
            return _to_float(text, mark)
    if text:
        raise InputError(tr('"{text}" is not a number, so the old one stays.').format(text=text))
    return None


def _tidy(text: str) -> str:
    if not text.isascii():
        # Unusual spaces and digits become plain ones; raised digits would change the number.
        text = "".join(c if c in "⁰¹²³⁴⁵⁶⁷⁸⁹" else unicodedata.normalize("NFKC", c) for c in text)
        text = re.sub("[−–—]", "-", re.sub("[\ufeff\u200b]", "", text))
    return text.strip().lstrip("'").lower()


def _split_limit(text: str) -> tuple[str, str]:
    """The side of a detection limit, if any, and the number, which may be empty for a limit."""
    limit = _LIMIT.fullmatch(text)
    sign, number = ("<" if limit[1] in "<≤" else ">", limit[2]) if limit else ("", text)
    return ("<", "") if number in _UNDETECTED else (sign, _SPACED_THOUSANDS.sub("", number))


def _to_float(text: str, mark: DecimalMark) -> float:
    if mark is DecimalMark.COMMA:
        return float(text.replace(".", "").replace(",", "."))
    return float(text.replace(",", ""))


def _decimal_mark(
    name: str, texts: list[str], given: DecimalMark, feedback: Feedback
) -> DecimalMark:
    """The one mark with which the whole column can be read."""
    misfits = {
        mark: next((text for text in texts if not pattern.fullmatch(text)), None)
        for mark, pattern in _PATTERNS.items()
        if given in (mark, DecimalMark.DETECT)
    }
    possible = [mark for mark, misfit in misfits.items() if misfit is None]
    if not possible:
        patterns = [_PATTERNS[mark] for mark in misfits]
        words = [text for text in texts if not any(each.fullmatch(text) for each in patterns)]
        if words:
            raise InputError(
                tr(
                    'The field "{name}" has values that are not numbers, such as "{text}" '
                    "({count} in all). Correct or empty them, filter them out, or choose another "
                    "field. For names, such as soil types, make a map of classes."
                ).format(name=name, count=len(words), text=words[0][:40])
            )
        raise InputError(
            tr(
                'The field "{name}" is ambiguous: it mixes decimal commas, as in "{0}", with '
                'decimal points, as in "{1}". Rewrite it with one of them.'
            ).format(*misfits.values(), name=name)
        )
    marked = [text for text in texts if "." in text or "," in text]
    if len(possible) == 1 or not marked:
        return possible[0]

    # Every mark has three digits after it. Points on all values are decimals, as QGIS reads them.
    if len(marked) == len(texts) and not any("," in text for text in marked):
        feedback.warn(
            tr(
                'In "{name}", the point in values such as "{text}" was read as a decimal mark. If '
                "it marks thousands, set DECIMAL_MARK to comma."
            ).format(name=name, text=marked[0])
        )
        return DecimalMark.POINT
    raise InputError(
        tr(
            'The field "{name}" is ambiguous: in "{text}" the separator could mark decimals or '
            "thousands. Set DECIMAL_MARK to point or comma."
        ).format(name=name, text=marked[0])
    )


def _stands_apart(code: float, others: Floats) -> bool:
    if not len(others):
        return False
    return bool(code < 0 <= others.min() or np.abs(others - code).min() > np.ptp(others))

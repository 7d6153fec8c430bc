"""Lists of numbers that users type, where a comma may mark decimals or separate two numbers."""

from __future__ import annotations

import math
import re

from .messages import Feedback, InputError, for_caller, tr
from .number_text import PATTERNS, DecimalMark, tidy, to_float

_POINT, _COMMA = PATTERNS[DecimalMark.POINT], PATTERNS[DecimalMark.COMMA]
# Nobody means 500.1 by "500,1000", or 50.1 by "50,1000".
_TWO_WHOLE_NUMBERS = re.compile(r"[+-]?[1-9](\d\d+,[1-9]\d\d+|\d,[1-9]\d+0)")
_LEADING_ZERO = re.compile(r",0\d")
_ROUND_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d\d0")


def parse_list(name: str, text: str, feedback: Feedback | None = None) -> tuple[float, ...]:
    """Return the numbers in a text such as `300; 500`, `0,5; 1,5` or `25,25,10`.

    Where the text could mean other numbers, a warning says how it was read. Without a `feedback`,
    that goes to the `jazida` logger.
    """
    items = list(filter(None, re.split(r"\s*;\s*|,\s+|\n", tidy(text).strip("[]"))))
    read = [_numbers_in(name, item) for item in items]
    numbers = tuple(number for each in read for number in each)
    if any(_is_doubtful(item, len(its), ";" in text) for item, its in zip(items, read)):
        for_caller(feedback).warn(
            tr(
                '{name} "{text}" was read as {numbers}. If you meant something else, put '
                "semicolons between numbers, and no thousands separators: 0.5; 300; 1500"
            ).format(name=name, text=text[:80], numbers="; ".join(f"{n:.15g}" for n in numbers))
        )
    return numbers


def _numbers_in(name: str, item: str) -> list[float]:
    """Return the one number of an item, or several if its commas separate them."""
    parts, numbers = item.split(","), []
    if len(parts) == 1:
        numbers = [float(item)] if _POINT.fullmatch(item) else []
    elif _POINT.fullmatch(item) or ("." in item and _COMMA.fullmatch(item)):
        pass  # 300,500 could be two numbers, or either of two single ones
    elif _COMMA.fullmatch(item) and not _TWO_WHOLE_NUMBERS.fullmatch(item):
        numbers = [to_float(item, DecimalMark.COMMA)]
    elif all(map(_POINT.fullmatch, parts)) and not _LEADING_ZERO.search(item):
        numbers = list(map(float, parts))
    if not numbers or any(map(math.isinf, numbers)):
        raise InputError(
            tr(
                '{name} has "{item}", which is not clearly one number. Put semicolons between '
                "numbers, and no thousands separators: 0.5; 300; 1500"
            ).format(name=name, item=item[:40])
        )
    return numbers


def _is_doubtful(item: str, count: int, has_semicolons: bool) -> bool:
    if "," not in item:
        return bool(_ROUND_THOUSANDS.fullmatch(item))
    if count > 1:
        return not all("." in part for part in item.split(","))
    # Whoever separates with semicolons means decimals by a comma, and 05 is no number of its own.
    return not (has_semicolons or _LEADING_ZERO.search(item))

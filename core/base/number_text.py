"""The text of a number, with a decimal point or comma, and perhaps thousands separators."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum

from .messages import Feedback, InputError, tr

# What people and programs write in a cell that has no value, as `tidy` leaves it.
MISSING = frozenset(
    {"", "-", "--", "---", "?", "\\n", "inf", "-inf", "null", "none", "nan", "nat", "<na>"}
    | {"na", "n/a", "n.a.", "#n/a", "#n/d", "ns", "n/s", "n.s.", "no data", "missing"}
    | {"not sampled", "not analysed", "not analyzed", "not measured"}
)
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")


class DecimalMark(IntEnum):
    """A DecimalMark says which sign comes before the decimals in text."""

    DETECT = 0
    POINT = 1
    COMMA = 2


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:{group}\d{{3}})+|\d+)"
    return re.compile(rf"[+-]?(?:{whole}(?:{mark}\d*)?|{mark}\d+)(?:e[+-]?\d+)?", re.ASCII)


PATTERNS = {DecimalMark.POINT: _pattern(r"\.", ","), DecimalMark.COMMA: _pattern(",", r"\.")}


def tidy(text: str) -> str:
    """Return the text in lower case, with plain spaces, digits and minus signs."""
    if not text.isascii():
        # Raised digits are kept, since plain ones would change the number.
        text = "".join(c if c in "⁰¹²³⁴⁵⁶⁷⁸⁹" else unicodedata.normalize("NFKC", c) for c in text)
        text = re.sub("[−–—]", "-", re.sub("[\ufeff\u200b]", "", text))
    return text.strip().lstrip("'").lower()


def without_spaced_thousands(text: str) -> str:
    """Return "1 234" or "1'234" as "1234"."""
    return _SPACED_THOUSANDS.sub("", text)


def to_float(text: str, mark: DecimalMark) -> float:
    """Return the number in a text that fits the mark's pattern."""
    if mark is DecimalMark.COMMA:
        return float(text.replace(".", "").replace(",", "."))
    return float(text.replace(",", ""))


def decimal_mark_of(
    name: str, texts: list[str], given: DecimalMark, filled: int, feedback: Feedback
) -> DecimalMark:
    """Return the one mark that fits all of a column's texts. `filled` counts its numbers too."""
    misfits = {
        mark: next((text for text in texts if not pattern.fullmatch(text)), None)
        for mark, pattern in PATTERNS.items()
        if given in (mark, DecimalMark.DETECT)
    }
    possible = [mark for mark, misfit in misfits.items() if misfit is None]
    if not possible:
        patterns = [PATTERNS[mark] for mark in misfits]
        words = [text for text in texts if not any(each.fullmatch(text) for each in patterns)]
        if words:
            raise _not_numbers(name, words, filled)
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


def _not_numbers(name: str, words: list[str], total: int) -> InputError:
    if len(words) > total / 2:
        text = tr(
            'The field "{name}" has values that are not numbers, such as "{text}" '
            "({count} in all). Correct or empty them, filter them out, or choose another "
            "field. For names, such as soil types, make a map of classes."
        )
    else:
        text = tr(
            'The field "{name}" has values that are not numbers, such as "{text}" '
            "({count} in all). Correct or empty them, or filter them out."
        )
    return InputError(text.format(name=name, count=len(words), text=words[0][:40]))

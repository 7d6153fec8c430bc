"""Latitudes and longitudes as people write them, such as 22°30'15"S or W 47 12.5."""

from __future__ import annotations

import re
from typing import NamedTuple

from .number_text import tidy

# Portuguese has L for east and O for west.
_SIGNS = {"n": 1, "s": -1, "e": 1, "w": -1, "l": 1, "o": -1}
_WORDS = {"north": "n", "south": "s", "east": "e", "west": "w"}
_WORDS |= {"norte": "n", "sul": "s", "sur": "s", "leste": "e", "este": "e", "oeste": "w"}
_WORD = re.compile(rf"(?<![a-z])({'|'.join(_WORDS)})(?![a-z])")
# Keyboards lack the true signs, so people type their look-alikes.
_PLAIN_MARKS = str.maketrans("º˚′’‘´`″”“", "°°'''''\"\"\"")
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_SIDE = r" ?([nsewlo]?) ?"
_FORMS = [
    re.compile(rf"{_SIDE}([+-]?) ?{body}{_SIDE}", re.ASCII)
    for body in (
        rf"{_PART}(?:(?: ?[°:-] ?| ){_PART}(?:(?: ?[':-] ?| ){_PART} ?\"?| ?')?| ?°)?",
        rf"{_PART} ?(?:d|deg) ?(?:{_PART} ?(?:m|min|') ?(?:{_PART} ?(?:s|sec|\"))?)?",
    )
]


class Angle(NamedTuple):
    """An Angle is a latitude or a longitude that was read from text."""

    degrees: float  # negative to the south and the west
    side: str  # the hemisphere's letter in lower case, or "-" or "+", or empty

    @property
    def axis(self) -> int | None:
        """Return 0 for a longitude and 1 for a latitude, or None if no letter says which."""
        return int(self.side in "ns") if self.side.isalpha() else None


def read_angle(text: str) -> Angle | None:
    """Return the angle in a text, or None if it is a plain number or no possible angle."""
    text = " ".join(tidy(text.translate(_PLAIN_MARKS)).replace("''", '"').split())
    is_spelt_out = bool(_WORD.search(text))
    text = _WORD.sub(lambda word: _WORDS[word[0]], text)
    found = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if not found:
        return None
    before, sign, *written, after = found.groups()
    parts = [float(each.replace(",", ".")) for each in written if each]
    letter = before or after
    # "22 300" is a number with spaced thousands, and "22 030" too.
    is_plain = not re.search(r"[^\d.,+-]", re.sub(r" (?=\d{3})", "", text)) and "-" not in text[1:]
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    if (
        is_plain
        or (before and after)
        or (is_spelt_out and not letter)  # its "s" was taken for seconds
        or (sign == "-" and _SIGNS.get(letter) == 1)
        or any(part % 1 for part in parts[:-1])
        or any(part >= 60 for part in parts[1:2])
        or any(part > 60 for part in parts[2:])  # rounding leaves 60 seconds
        or degrees > (90 if letter in ("n", "s") else 360)
    ):
        return None
    return Angle(degrees * (-1 if sign == "-" else _SIGNS.get(letter, 1)), letter or sign)

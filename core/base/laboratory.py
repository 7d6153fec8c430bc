"""Results as laboratories write them: with a detection limit, or with a qualifier's letters."""

from __future__ import annotations

import re
from enum import Enum
from typing import NamedTuple


class Finding(Enum):
    """A Finding is what a laboratory's text says of its number."""

    MEASURED = "measured"
    QUALIFIED = "qualified"  # a value with a remark, such as J for "estimated"
    BELOW = "below"
    ABOVE = "above"
    REJECTED = "rejected"


class LabResult(NamedTuple):
    """A LabResult is a finding with the text of its number, which a bare "ND" leaves empty."""

    finding: Finding
    number: str


_LIMIT_NAME = (
    r"(?:l?lo[dqr]|l\.?[dq]\.?[mi]?|lmd|[mrie]?dl|d\.l\.?|m?rl|[pem]?ql"
    r"|(?:detection|reporting|quantification) limit|limit of (?:detection|quantification)"
    r"|limite de (?:detecção|quantificação))"
)
_NOT_DETECTED = (
    r"(?:n[./]? ?d\.?|b\.?[dq]\.?l\.?|bl[dq]|blo[dq]|brl|u|tr\.?|traces?|traços?"
    rf"|no[nt][ -]?detect(?:ed)?|undetected|não detectado|(?:below )?{_LIMIT_NAME})"
)
_NUMBER = r"(?P<number>[+-]?[.,]?\d(?:[\d.,'’]| (?=\d))*(?:e[+-]?\d+)?)"
_LESS, _MORE = r"(?:<=?|≤|less than)", r"(?:>=?|≥|greater than)"
# The qualifiers are those of the US EPA. U is "not detected" and R is "rejected". J is "estimated",
# B "also in the blank", D "diluted" and E "above the calibration".
_UNDETECTED_LETTERS = r"(?:u[jbd]?|ju)\*?"
# B, D and E need a space before them, since "2B" is likelier the name of a class.
_VALUE_LETTERS = r"(?: ?(?:n?j[+-]?|j[nbd]|[bd]j|\*)| [bde])"
_FORMS = [
    (finding, re.compile(pattern))
    for finding, pattern in (
        (
            Finding.BELOW,
            rf"(?:{_NOT_DETECTED}[ ,;:]*)?{_LESS} ?{_NUMBER}"
            rf"(?: ?(?:{_NOT_DETECTED}|{_UNDETECTED_LETTERS})|{_VALUE_LETTERS})?",
        ),
        (Finding.BELOW, rf"(?:{_LESS} ?)?{_NOT_DETECTED}(?: ?[=:@] ?| at | ){_NUMBER}"),
        (Finding.BELOW, rf"{_NUMBER} ?(?:{_UNDETECTED_LETTERS}|nd|bdl)"),
        (Finding.BELOW, rf"(?:{_NOT_DETECTED} ?)?{_LESS} ?(?:{_NOT_DETECTED})?|{_NOT_DETECTED}"),
        (Finding.ABOVE, rf"{_MORE} ?{_NUMBER}{_VALUE_LETTERS}?"),
        (Finding.ABOVE, rf"{_MORE} ?(?:u?{_LIMIT_NAME}|ul|range|max)?"),
        (Finding.QUALIFIED, rf"{_NUMBER}{_VALUE_LETTERS}"),
        (Finding.REJECTED, rf"{_NUMBER} (?:r|ur)"),
    )
]
_ONLY_A_NUMBER = re.compile(r"[\d.,+-]+")
_BRACKETS = str.maketrans("()[]", "    ")


def read_result(text: str) -> LabResult:
    """Split a text in lower case, such as "nd (<10)" or "12 j", into its finding and its number.

    Any other text comes back whole, as a measured value.
    """
    if not _ONLY_A_NUMBER.fullmatch(text):
        bare = " ".join(text.translate(_BRACKETS).split())
        for finding, form in _FORMS:
            if found := form.fullmatch(bare):
                return LabResult(finding, found.groupdict().get("number", ""))
    return LabResult(Finding.MEASURED, text)

"""What a report says of the units of its totals."""

from __future__ import annotations

from typing import NamedTuple


class Units(NamedTuple):
    """Units are the words in which a report names what the cells of a map add up to."""

    amount: str  # an area, a volume or a tonnage
    statement: str  # a sentence on its units
    are_tonnes: bool = False
    doubt: str = ""  # why the amounts can't be right, if they can't

    def headline(self, sentence: str) -> str:
        """Return a page's leading sentence, behind any doubt about its amounts."""
        return f"{self.doubt} {sentence}".strip()

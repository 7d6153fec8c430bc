"""Keeping text from being run as a formula when a table is opened in a spreadsheet."""

from __future__ import annotations

import re
from typing import Any

from ..core.base.messages import Feedback, tr

# A spreadsheet may trim spaces first, and East Asian ones also take the full-width signs.
_LIKE_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
# These start with a sign but compute nothing: numbers in any locale, angles, and dashes for blanks.
_HARMLESS = re.compile(r"""\s*([+-][\d.,\s'"°º′″]*([eE][+-]?\d+)?\s*%?|-+)\s*""")
# Workbooks mark each cell as text, but GDAL writes text that starts like this as an ODS formula.
_ODS_FORMULA = "of:="


class FormulaGuard:
    """A FormulaGuard puts an apostrophe before the cells of one table that would be formulas.

    `driver` is GDAL's name for the table's format. Most formats need no such care.
    """

    def __init__(self, driver: str) -> None:
        self._driver = driver
        self._count, self._first = 0, ""

    @property
    def is_needed(self) -> bool:
        """Whether the format can turn any text into a formula."""
        return self._driver in ("CSV", "ODS")

    def as_text(self, cell: Any) -> Any:
        """Return the cell as it can safely be written. Only text is ever changed."""
        if not (isinstance(cell, str) and self._is_formula(cell)):
            return cell
        self._count, self._first = self._count + 1, self._first or cell
        return f"'{cell}"

    def report(self, place: object, feedback: Feedback) -> None:
        """Warn of the cells that were changed, if there are any."""
        if self._count:
            feedback.warn(
                tr(
                    'A spreadsheet would run text such as "{text}" as a formula, so in {path} it '
                    "has an apostrophe before it. Cells changed: {count}. A GeoPackage or an "
                    ".xlsx file keeps such text as it is."
                ).format(text=self._first[:40], path=place, count=self._count)
            )

    def _is_formula(self, text: str) -> bool:
        if self._driver == "CSV":
            return bool(_LIKE_A_FORMULA.match(text)) and not _HARMLESS.fullmatch(text)
        return self._driver == "ODS" and text.startswith(_ODS_FORMULA)

"""A workbook's sheet that is loaded as a layer, whose titles and units QGIS takes for features."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from qgis.core import QgsFields, QgsProviderRegistry

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...formats.tables import workbooks, xlsx
from ...formats.tables.finding import find_table
from ..compat import plain


@dataclass(frozen=True)
class Sheet:
    """A Sheet holds what must be put right in a layer. For any other layer, that is nothing."""

    names: list[str] = field(default_factory=list)  # in its true header
    skipped: frozenset[int] = frozenset()  # the ids of the features that aren't rows of its table
    date_offset: timedelta = timedelta()

    @classmethod
    def of(cls, layer: Any) -> Sheet:
        """Find the table in a layer, on the main thread."""
        if layer is None or layer.providerType() != "ogr":
            return cls()
        path = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("path", ""))
        if path.suffix.lower() not in workbooks.SUFFIXES:
            return cls()
        offset = timedelta()
        if path.suffix.lower() in xlsx.SUFFIXES and path.is_file():
            with xlsx.opened_workbook(path) as book:
                offset = book.date_offset
        cells = {each.id(): list(map(plain, each.attributes())) for each in layer.getFeatures()}
        rows = workbooks.rows_of_layer(layer.fields().names(), cells.items())
        try:
            table = find_table(rows, Quiet(Feedback()))
        except InputError:  # a filter may hide its header, so the layer is taken as it is
            return cls(date_offset=offset)
        return cls(table.names, frozenset(cells) - {row.line for row in table.rows}, offset)

    def renamed(self, fields: Any) -> Any:
        """Return the layer's fields under the names in the sheet's header."""
        fields = QgsFields(fields)
        for index, name in enumerate(self.names):
            fields.rename(index, name)
        return fields

    def cell(self, value: Any) -> Any:
        """Return an attribute as Python's own value, with a date in its true year."""
        value = plain(value)
        if not self.date_offset:
            return value
        if isinstance(value, str) and (moment := workbooks.date_in_layer(value)):
            value = moment
        return value + self.date_offset if isinstance(value, date) else value

    def report(self, name: str, feedback: Feedback) -> None:
        """Say how what is read differs from the layer's attribute table."""
        if self.skipped:
            feedback.info(
                tr("Rows of {name} that are titles, units or notes, skipped: {count}.").format(
                    name=name, count=len(self.skipped)
                )
            )
        if self.date_offset:
            feedback.warn(
                tr(
                    "The workbook of {name} counts its dates from 1904, so QGIS shows them four "
                    "years early. They were read as Excel shows them."
                ).format(name=name)
            )

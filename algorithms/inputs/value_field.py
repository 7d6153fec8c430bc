"""The FIELD parameter."""

from __future__ import annotations

import re
from typing import Any, Callable, ClassVar

from qgis.core import QgsProcessingParameterField

from ...workflows.data.fields import ranked_fields
from ..compat import plain


def likeliest_field(layer: Any) -> str | None:
    """Guess which field of a layer is to be mapped, or return None if it has none.

    Only the fields' names and types count, since reading a remote layer could take long.
    """
    if not hasattr(layer, "fields"):
        return None
    is_numeric = {each.name(): each.isNumeric() for each in layer.fields()}
    return next(iter(ranked_fields(is_numeric)), None)


def split_fields(text: str, names: list[str]) -> list[str]:
    """Split a list at its semicolons, but for those within one of the layer's field names."""
    whole = [re.escape(name) for name in sorted(names, key=len, reverse=True) if ";" in name]
    return re.findall(f"({'|'.join([*whole, '[^;]+'])})(?:; ?|$)", text)


class ValueField(QgsProcessingParameterField):
    """A ValueField is the FIELD parameter, which a dialog starts on a likely field.

    The dialog shows it as required, though with USE_Z it may be empty.
    """

    active_layer: ClassVar[Callable[[], Any] | None] = None  # set while there is a desktop

    def __init__(self, label: str) -> None:
        super().__init__("FIELD", label, None, "INPUT")
        if field := likeliest_field(ValueField.active_layer and ValueField.active_layer()):
            self.setGuiDefaultValueOverride(field)

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """Accept an empty value as well as those that QGIS accepts."""
        return not plain(value) or super().checkValueIsAcceptable(value, context)

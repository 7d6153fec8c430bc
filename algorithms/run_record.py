"""The input and the settings of a run, in words for its report."""

from __future__ import annotations

from typing import Any

from ..core.base.messages import tr
from ..core.base.numbers import format_number
from .form import Form


def input_facts(form: Form) -> dict[str, str]:
    """Return the name and the CRS of the layer INPUT. It is for the main thread."""
    if (layer := form.layers.get("INPUT")) is None:
        return {}
    crs = crs_name(layer.crs()) if layer.crs().isValid() else tr("None")
    return {tr("Layer"): layer.name(), tr("CRS"): crs}


def crs_name(crs: Any) -> str:
    """Return a CRS for people, such as "EPSG:28992 – Amersfoort / RD New"."""
    return " – ".join(filter(None, (crs.authid(), crs.description()))) or crs.toProj()


def changed_settings(form: Form) -> dict[str, str]:
    """Return each setting that was given, by its label. A layer shows only its name."""
    found = {}
    for name in form.given:
        definition = form.definitions[name]
        if name != "INPUT" and not definition.isDestination() and name in form.shown:
            label = f"{definition.description().split(tr(', such as'))[0]} ({name})"
            found[label] = _in_words(definition, form.shown[name])
    return found


def _in_words(definition: Any, value: Any) -> str:
    if definition.type() == "enum":
        return str(definition.options()[value])
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return format_number(value) if isinstance(value, float) else str(value)

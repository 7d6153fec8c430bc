"""The parameters that say how a map is coloured, and what its legend says."""

from __future__ import annotations

from ...core.base.messages import tr
from ...formats.colours import LegendSettings
from ..form import Form


def legend_settings(form: Form) -> LegendSettings:
    """Declare UNIT and BREAKS among the advanced parameters."""
    help_text = tr("It is written in the legend and on a map sheet. No value is converted.")
    unit = form.advanced.text("UNIT", tr("Unit of the values, such as mg/kg"), help_text)
    help_text = tr(
        "The values at which the map's colours change, such as legal limits. If left empty, round "
        "numbers are chosen from the map."
    )
    breaks = form.advanced.numbers("BREAKS", tr("Colour breaks, such as 140; 720"), help_text)
    return LegendSettings(tuple(sorted(set(breaks))), unit.strip())

"""What a report shows of the run behind it: its map, its input and its settings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...core.space.grid import Bounds
from ..plots.maps import draw_cells
from ..plots.style import new_figure
from .page import Report

Picture = tuple[str, Output, Floats, Bounds]  # a map's name, content, cells and box


def add_maps(
    report: Report,
    pictures: Sequence[Picture],
    samples: Floats,
    classes: Mapping[int, str],
    in_degrees: bool,
    breaks: Sequence[float],
    unit: str,
) -> None:
    """Put one or two maps side by side, with their samples, ahead of the report's other parts."""
    figure, panels = new_figure(len(pictures), height=4.6)
    for axes, picture in zip(panels, pictures):
        draw_cells(axes, *picture, classes, samples, in_degrees, breaks, unit)
    maps = Report("")
    maps.figure(figure, tr("The dots are the samples. North is at the top."))
    report.start_with(maps)


def add_record(report: Report, facts: Mapping[str, str], settings: Mapping[str, Any]) -> None:
    """End a report with these facts of its input, the date, and the settings that were changed."""
    report.heading(tr("How this was made"))
    report.facts({**facts, tr("Date"): f"{datetime.now():%Y-%m-%d %H:%M}", **settings})
    report.paragraph(tr("All the other settings were left at their defaults."))

"""The reports on a block model and on a section through it."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.base.messages import tr
from ..naming import resource_classes
from ..plots.slices import Slice, draw_classes, draw_slices
from ..plots.style import new_figure, new_panels
from .page import Report


def add_plans(report: Report, name: str, plans: Sequence[Slice]) -> None:
    """Add a figure with plans of a block model's values, and the samples on them."""
    figure, panels = new_panels(len(plans), 3.4 if len(plans) > 1 else 5)
    draw_slices(figure, panels, plans, name)
    report.figure(figure, tr("Plans. The dots are the samples there, in the same colours."))


def add_classes(report: Report, plans: Sequence[Slice]) -> None:
    """Add a figure with plans of a block model's resource classes."""
    figure, panels = new_panels(len(plans), 3.4 if len(plans) > 1 else 5)
    draw_classes(figure, panels, plans, resource_classes())
    report.figure(figure, tr("The classes in plan. The dots are the samples there."))


def add_sections(report: Report, name: str, sections: Sequence[Slice]) -> None:
    """Add a figure with vertical sections of a block model, one above the other."""
    figure, panels = new_figure(1, len(sections), 3.6)
    figure.set_figwidth(9)
    draw_slices(figure, panels, sections, name)
    report.figure(
        figure,
        tr(
            "The blocks should follow the samples beside them. Rich blocks far from any rich "
            "sample call for a cap, for domains, or for a shorter distance."
        ),
    )

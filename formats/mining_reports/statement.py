"""The parts of a resource statement that no other report has."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ..naming import resource_classes
from ..reports.page import Report
from ..reports.units import Units
from ..reports.zones import add_intervals

_DIGITS = 3  # more would claim a precision that no resource has


def statement_report(
    name: str, by_class: Mapping[str, Any], cutoff: float, units: Units, verdict: Sequence[str]
) -> Report:
    """Start a resource statement's page, with the rounded totals by class at one cutoff."""
    report, names = Report(tr("Resource statement of {name}").format(name=name)), resource_classes()
    leads = [tr("Measured and indicated"), names[3]]
    sentences = []
    for lead, classes in zip(leads, ([names[1], names[2]], [names[3]])):
        rows = np.isin(by_class["class"], classes) & (by_class["cutoff"] == cutoff)
        tonnage, metal = (float(by_class[column][rows].sum()) for column in ("tonnage", "metal"))
        text = (
            tr(
                "{classes}, at a cutoff of {cutoff}: {amount} {tonnage}, with a mean grade of "
                "{grade}."
            )
            if tonnage
            else tr("{classes}, at a cutoff of {cutoff}: nothing.")
        )
        numbers = {"tonnage": tonnage, "grade": metal / (tonnage or 1)}
        shown = {key: readable(significant(each, _DIGITS)) for key, each in numbers.items()}
        sentences.append(
            text.format(classes=lead, cutoff=readable(cutoff), amount=units.amount.lower(), **shown)
        )
    report.verdict([*sentences, *verdict])
    report.paragraph(units.statement)
    report.paragraph(
        tr(
            "Kriged blocks are smoother than the truth, so the tonnage is overstated at low "
            "cutoffs and understated at high ones. Recoverable reserves allow for that."
        )
    )
    return report


def add_errors(
    report: Report, classes: Sequence[str], columns: Mapping[str, Floats], units: Units
) -> None:
    """Add the table of each resource class's mean, with its 90% interval."""
    report.heading(tr("The error of the mean"))
    report.paragraph(
        tr(
            "Each class was also kriged as one block, without a cutoff, which gives a 90% interval "
            "for its mean. Its outline and its tonnage are taken as exact."
        )
    )
    add_intervals(report, {tr("Class"): classes}, columns, units)

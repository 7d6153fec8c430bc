"""The parts of a resource statement that no other report has."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ...core.mining.grade_units import GradeUnit
from ..naming import resource_classes
from ..reports.page import Report
from ..reports.units import Units
from .reserves import DIGITS, rounded, with_unit


def statement_report(
    name: str,
    by_class: Mapping[str, Any],
    cutoff: float,
    units: Units,
    grade_unit: GradeUnit,
    caveats: Sequence[str],
) -> Report:
    """Start a resource statement's page, with the rounded totals by class at one cutoff."""
    report, names = Report(tr("Resource statement of {name}").format(name=name)), resource_classes()
    leads = {tr("Measured and indicated"): [names[1], names[2]], names[3]: [names[3]]}
    sentences = []
    for lead, classes in leads.items():
        rows = np.isin(by_class["class"], classes) & (by_class["cutoff"] == cutoff)
        tonnage, metal = (float(by_class[column][rows].sum()) for column in ("tonnage", "metal"))
        sentences.append(totals_in_words(lead, cutoff, tonnage, metal, units, grade_unit))
    report.verdict([units.headline(sentences[0]), *sentences[1:], *caveats])
    report.paragraph(units.statement)
    if not grade_unit:
        report.paragraph(
            tr(
                "The unit of the grade was not stated, so the metal is {amount} × grade, and not a "
                "mass. For grades in per cent, it is a hundred times the tonnes of metal."
            ).format(amount=units.amount.lower())
        )
    report.paragraph(
        tr(
            "Kriged blocks are smoother than the truth, so the tonnage is overstated at low "
            "cutoffs and understated at high ones. Recoverable reserves allow for that."
        )
    )
    report.paragraph(tr("Figures are rounded to three digits, so they may not add up exactly."))
    return report


def totals_in_words(
    lead: str, cutoff: float, tonnage: float, metal: float, units: Units, grade_unit: GradeUnit
) -> str:
    """Return a sentence with the rounded tonnage, grade and metal that reach a cutoff."""
    of_grade, of_metal = grade_unit.symbols
    of_tonnage = "t" if grade_unit and units.are_tonnes else ""
    if not tonnage:
        text = tr("{classes}, at a cutoff of {cutoff}: nothing.")
    elif grade_unit:
        text = tr(
            "{classes}, at a cutoff of {cutoff}: {amount} {tonnage}, with a mean grade of {grade}, "
            "which holds {metal} of metal."
        )
    else:
        text = tr(
            "{classes}, at a cutoff of {cutoff}: {amount} {tonnage}, with a mean grade of {grade}."
        )
    return text.format(
        classes=lead,
        cutoff=f"{readable(cutoff)} {of_grade}".strip(),
        amount=units.amount.lower(),
        tonnage=_figure(tonnage, of_tonnage),
        grade=_figure(metal / grade_unit.metal_in_a_tonne / (tonnage or 1), of_grade),
        metal=_figure(metal, of_metal),
    )


def add_errors(
    report: Report,
    classes: Sequence[str],
    columns: Mapping[str, Floats],
    units: Units,
    grade_unit: GradeUnit,
) -> None:
    """Add the table of each resource class's mean, with its 90% interval."""
    report.heading(tr("The error of the mean"))
    report.paragraph(
        tr(
            "This is the mean of all the blocks of each class, without a cutoff, and its 90% "
            "interval, from kriging the class as one block. Its outline and its tonnage are taken "
            "as exact."
        )
    )
    titles = {"mean": tr("Mean"), "std_error": tr("Standard error")}
    titles |= {"low": tr("From"), "high": tr("To")}
    grades = {
        with_unit(title, grade_unit.symbols[0]): rounded(columns[key])
        for key, title in titles.items()
    }
    report.table({tr("Class"): classes, units.amount: rounded(columns["amount"]), **grades})


def add_means(report: Report, means: Mapping[str, float], grade_unit: GradeUnit) -> None:
    """Add each mean grade that the page shows, with what it is the mean of."""
    report.heading(tr("Why the means differ"))
    report.paragraph(
        tr(
            "Each mean on this page is of other rock, or weighs it otherwise. A cutoff leaves out "
            "the poor blocks, and holes crowd where the ore is rich."
        )
    )
    report.facts({what: _figure(mean, grade_unit.symbols[0]) for what, mean in means.items()})


def _figure(number: float, symbol: str) -> str:
    return f"{readable(significant(number, DIGITS))} {symbol}".strip()

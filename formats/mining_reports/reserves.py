"""The reports on resources and reserves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ...core.mining.curve import Curve
from ...core.mining.economics import Mining
from ...core.mining.grade_units import GradeUnit
from ...core.samples.dispersion import Dispersion
from ..plots.style import BLUE, GREY, ORANGE, RED, label, legend, literal, new_figure
from ..reports.page import Report
from ..reports.units import Units

_MOST_BARS = 30
DIGITS = 3  # more would claim a precision that no resource has
_GRADES, _METALS = ("cutoff", "grade", "m_grade"), ("metal", "benefit", "m_metal")


def curve_report(
    title: str,
    curve: Curve,
    units: Units,
    mining: Mining,
    points: Curve | None = None,
    rounds: bool = False,
) -> Report:
    """Return a page with the plots and the table of a grade–tonnage curve.

    `points` is the same curve without a change of support, which is drawn for comparison. If it
    `rounds`, the table has three significant digits.
    """
    report, pays = Report(title), np.flatnonzero(curve.cutoffs == mining.break_even)
    middle = pays[0] if len(pays) else len(curve.cutoffs) // 2
    row = {name: readable(cells[middle]) for name, cells in curve.columns().items()}
    if not curve.tonnage[middle]:
        text = tr("Nothing reaches a cutoff of {cutoff}.")
    elif np.isnan(curve.total):
        text = tr(
            "At a cutoff of {cutoff}, the ore comes to {tonnage}, with a mean grade of {grade}."
        )
    else:
        text = tr(
            "At a cutoff of {cutoff}, {part:.0%} of the whole is ore, with a mean grade of {grade}."
        )
    sentences = [text.format(part=curve.share[middle], **row)]
    if mining.price:
        sentences.append(
            tr("The break-even cutoff is {cutoff}.").format(cutoff=readable(mining.break_even))
        )
    report.verdict([units.headline(sentences[0]), *sentences[1:]])
    report.paragraph(units.statement)
    titles = _titles(units, mining.unit)
    figure, axes = new_figure(2, 2, 3)
    order = np.argsort(curve.cutoffs)
    for each, name in zip(axes, ("tonnage", "grade", "metal", "benefit")):
        each.plot(
            curve.cutoffs[order],
            mining.columns(curve)[name][order],
            ".-",
            color=BLUE,
            label=tr("Blocks"),
        )
        if points:
            each.plot(
                curve.cutoffs[order],
                mining.columns(points)[name][order],
                "--",
                color=GREY,
                label=tr("Points"),
            )
        label(each, titles["cutoff"], titles[name])
    if points:
        legend(axes[0])
    report.figure(
        figure,
        tr(
            "What reaches each cutoff. Benefit is the metal that is left after paying for the ore "
            "with the cutoff grade."
        )
        if mining.unit
        else tr(
            "What reaches each cutoff. Metal is {amount} × grade, in the field's units. Benefit "
            "is the metal that is left after paying for the ore with the cutoff grade."
        ).format(amount=units.amount.lower()),
    )
    _add_table(report, mining.columns(curve), units, mining.unit, rounds)
    return report


def add_groups(
    report: Report,
    columns: Mapping[str, Any],
    units: Units,
    grade_unit: GradeUnit = GradeUnit.NOT_STATED,
    rounds: bool = False,
) -> None:
    """Add the table of tonnages and grades by resource class, by domain, or by both."""
    titles = {
        (True, True): tr("By class and domain"),
        (True, False): tr("By class"),
        (False, True): tr("By domain"),
    }
    report.heading(titles["class" in columns, "domain" in columns])
    if "class" in columns:
        report.note(whose_judgement())
    _add_table(
        report,
        {k: v for k, v in columns.items() if k not in ("share", "benefit")},
        units,
        grade_unit,
        rounds,
    )


def whose_judgement() -> str:
    """Return the caveat that resource classes don't replace a competent person's judgement."""
    return tr(
        "The classes only support a competent person's judgement, and don't replace it. They say "
        "nothing of the quality of the assays or the geology, or of whether mining would pay."
    )


def rounded(cells: Any) -> list[float]:
    """Return numbers with as many digits as a resource is known to."""
    return [significant(each, DIGITS) for each in cells]


def with_unit(title: str, symbol: str) -> str:
    """Return a column's title with the symbol of its unit, if it has one."""
    return f"{title} ({symbol})" if symbol else title


def _titles(units: Units, grade_unit: GradeUnit = GradeUnit.NOT_STATED) -> dict[str, str]:
    grade, metal = grade_unit.symbols
    symbols = dict.fromkeys(_GRADES, grade) | dict.fromkeys(_METALS, metal)
    if grade_unit and units.are_tonnes:
        symbols |= {"tonnage": "t", "m_tonnage": "t"}
    titles = {
        "class": tr("Class"),
        "domain": tr("Domain"),
        "cutoff": tr("Cutoff"),
        "tonnage": units.amount,
        "share": tr("Share"),
        "grade": tr("Mean grade"),
        "metal": tr("Metal"),
        "benefit": tr("Benefit"),
        "co_grade": tr("Grade of the co-product"),
        "co_metal": tr("Co-product"),
        "m_tonnage": tr("{amount} as mined").format(amount=units.amount),
        "m_grade": tr("Grade as mined"),
        "m_metal": tr("Metal as mined"),
        "mean": tr("Mean"),
        "quantity": tr("Quantity"),
        "within": tr("Variance within blocks"),
        "between": tr("Variance between blocks"),
        "variance": tr("Variance"),
    }
    return {name: with_unit(title, symbols.get(name, "")) for name, title in titles.items()}


def _add_table(
    report: Report, columns: Mapping[str, Any], units: Units, grade_unit: GradeUnit, rounds: bool
) -> None:
    shown, titles = dict(columns), _titles(units, grade_unit)
    if rounds:
        figures = set(shown) - {"class", "domain", "cutoff", "share"}
        shown |= {name: rounded(shown[name]) for name in figures}
    if "share" in shown:
        shown["share"] = [None if np.isnan(each) else f"{each:.1%}" for each in shown["share"]]
    report.table({titles[name]: cells for name, cells in shown.items()})


def add_reconciliation(report: Report, zones: Sequence[str], columns: Mapping[str, Any]) -> None:
    """Add the table of each zone's actual production over its estimate."""
    report.heading(tr("Reconciliation"))
    report.paragraph(tr("Actual production over the estimate. Below 1, the estimate was too high."))
    titles = {"f_tonnage": tr("Tonnage"), "f_grade": tr("Mean grade"), "f_metal": tr("Metal")}
    report.table({tr("Zone"): zones, **{title: columns[name] for name, title in titles.items()}})


def global_headline(whole: Dispersion, units: Units, value_unit: str) -> str:
    """Return a sentence with the mean and the quantity of the whole, and any units of theirs."""
    symbols = units.of_sums(value_unit)
    text = (
        tr("The mean is {mean}, which makes a volume of {quantity}.")
        if symbols.is_volume
        else tr("The mean is {mean}, which makes a quantity of {quantity}.")
    )
    return text.format(
        mean=f"{readable(whole.mean)} {symbols.mean}".strip(),
        quantity=f"{readable(whole.quantity)} {symbols.quantity}".strip(),
    )


def global_titles(units: Units, value_unit: str) -> dict[str, str]:
    """Return the titles of the amount, the mean and the quantity, each with any unit."""
    symbols = units.of_sums(value_unit)
    quantity = tr("Volume") if symbols.is_volume else tr("Quantity")
    titles = {"tonnage": units.amount, "mean": tr("Mean"), "quantity": quantity}
    return {
        key: f"{title} ({symbol})" if symbol else title
        for (key, title), symbol in zip(titles.items(), symbols[:3])
    }


def global_report(
    name: str,
    whole: Dispersion,
    facts: Mapping[str, float],
    units: Units,
    value_unit: str,
    zones: Mapping[str, Dispersion],
) -> Report:
    """Return a page with the mean, the quantity and the variances of the whole and each zone."""
    report = Report(tr("Global estimate of {name}").format(name=name))
    report.verdict([units.headline(global_headline(whole, units, value_unit))])
    report.paragraph(units.statement)
    report.facts(facts)
    every = _titles(units) | global_titles(units, value_unit)
    titles = {key: every[key] for key in ("mean", "quantity", "within", "between")}
    columns = {title: [getattr(z, key) for z in zones.values()] for key, title in titles.items()}
    shown = {title: np.nan_to_num(cells[:_MOST_BARS]) for title, cells in columns.items()}
    names = [literal(zone) for zone in zones][:_MOST_BARS]
    figure, (quantities, variances) = new_figure(2, height=1.8 + 0.22 * len(names))
    quantities.barh(names, shown[titles["quantity"]], color=BLUE)
    within = shown[titles["within"]]
    variances.barh(names, within, color=ORANGE, label=titles["within"])
    variances.barh(names, shown[titles["between"]], left=within, color=RED, label=titles["between"])
    label(quantities, titles["quantity"], "")
    label(variances, tr("Variance"), "")
    variances.locator_params(axis="x", nbins=4)
    legend(variances, loc="lower left", bbox_to_anchor=(0, 1))
    report.figure(
        figure, tr("The variance says how much the values vary. It is not the error of the mean.")
    )
    if len(zones) > 1:
        report.table({tr("Zone"): list(zones), **columns})
    return report

"""The reports on resources and reserves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.messages import tr
from ...core.numbers import readable
from ...core.reserves.curve import Curve
from ...core.reserves.dispersion import Dispersion
from ..plots.style import BLUE, GREY, ORANGE, RED, label, legend, literal, new_figure
from .page import Report

_MOST_BARS = 30


class Units(NamedTuple):
    amount: str  # what the sum of the cells is: an area, a volume or a tonnage
    statement: str  # a sentence on its units


def curve_report(title: str, curve: Curve, units: Units, points: Curve | None = None) -> Report:
    """`points` is the same without a change of support, to compare with."""
    report, middle = Report(title), len(curve.cutoffs) // 2
    row = {name: readable(cells[middle]) for name, cells in curve.columns().items()}
    text = tr(
        "At a cutoff of {cutoff}, {part:.0%} of the whole is ore, with a mean grade of {grade}."
    )
    share = np.nan_to_num(curve.columns()["share"][middle])
    report.verdict(
        [
            text.format(part=share, **row)
            if share
            else tr("Nothing reaches a cutoff of {cutoff}.").format(**row)
        ]
    )
    report.paragraph(units.statement)
    titles = {"cutoff": tr("Cutoff"), "tonnage": units.amount, "share": tr("Share")}
    titles |= {"grade": tr("Mean grade"), "metal": tr("Metal"), "benefit": tr("Benefit")}
    figure, axes = new_figure(2, 2, 3)
    order = np.argsort(curve.cutoffs)
    for each, name in zip(axes, ("tonnage", "grade", "metal", "benefit")):
        each.plot(
            curve.cutoffs[order], curve.columns()[name][order], ".-", color=BLUE, label=tr("Blocks")
        )
        if points:
            each.plot(
                curve.cutoffs[order],
                points.columns()[name][order],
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
            "What reaches each cutoff. Metal is {amount} × grade, in the field's units. Benefit "
            "is the metal that is left after paying for the ore with the cutoff grade."
        ).format(amount=units.amount.lower()),
    )
    report.table({titles[name]: cells for name, cells in curve.columns().items()})
    return report


def add_reconciliation(report: Report, zones: Sequence[str], columns: Mapping[str, Any]) -> None:
    report.heading(tr("Reconciliation"))
    report.paragraph(tr("Actual production over the estimate. Below 1, the estimate was too high."))
    titles = {"f_tonnage": tr("Tonnage"), "f_grade": tr("Mean grade"), "f_metal": tr("Metal")}
    report.table({tr("Zone"): zones, **{title: columns[name] for name, title in titles.items()}})


def global_report(
    name: str,
    whole: Dispersion,
    facts: Mapping[str, float],
    units: Units,
    zones: Mapping[str, Dispersion],
) -> Report:
    report = Report(tr("Global estimate of {name}").format(name=name))
    text = tr("The mean is {mean}, which makes a quantity of {quantity}.")
    report.verdict([text.format(mean=readable(whole.mean), quantity=readable(whole.quantity))])
    report.paragraph(units.statement)
    report.facts(facts)
    titles = {"mean": tr("Mean"), "quantity": tr("Quantity")}
    titles |= {"within": tr("Variance within blocks"), "between": tr("Variance between blocks")}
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
        figure, tr("The variance says how much the grade varies. It is not the error of the mean.")
    )
    if len(zones) > 1:
        report.table({tr("Zone"): list(zones), **columns})
    return report

"""The report on the means of zones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ..plots.style import BLUE, label, literal, new_figure
from .page import Report
from .units import Units

_MOST_PLOTTED, _MOST_LISTED = 30, 500


def zones_report(
    name: str,
    whole: Mapping[str, Floats],
    zones: Sequence[str],
    columns: Mapping[str, Floats],
    confidence: float,
    units: Units,
) -> Report:
    """Return a page with each zone's mean and its interval, as a plot and as a table."""
    report = Report(tr("Zonal means of {name}").format(name=name))
    report.verdict([give_or_take(whole, confidence)])
    report.paragraph(units.statement)
    shown = slice(_MOST_PLOTTED)
    figure, (axes,) = new_figure(height=1.4 + 0.25 * len(zones[shown]))
    margins, rows = (columns["high"] - columns["mean"])[shown], np.arange(len(zones[shown]))
    known = np.isfinite(margins)
    axes.errorbar(
        columns["mean"][shown][known],
        rows[known],
        xerr=margins[known],
        fmt="o",
        color=BLUE,
        capsize=3,
    )
    axes.set_yticks(rows)
    axes.set_yticklabels([literal(zone) for zone in zones[shown]])
    axes.set_ylim(len(rows) - 0.5, -0.5)
    label(axes, name, "")
    report.figure(
        figure,
        tr(
            "Each mean with its {confidence:.0%} interval. That holds if the variogram is right, "
            "and is too narrow where a few samples are far richer than the rest."
        ).format(confidence=confidence),
    )
    listed = {key: cells[:_MOST_LISTED] for key, cells in columns.items()}
    add_intervals(report, {tr("Zone"): zones[:_MOST_LISTED]}, listed, units)
    if len(zones) > _MOST_LISTED:
        report.paragraph(tr("The layer has the rest."))
    return report


def give_or_take(whole: Mapping[str, Floats], confidence: float) -> str:
    """Return a sentence with the mean and the total of the whole, and their margins."""
    (mean,), (total,) = whole["mean"], whole["total"]
    numbers = mean, whole["high"][0] - mean, total, whole["total_high"][0] - total
    return tr(
        "The mean is {0}, give or take {1}, and the total {2}, give or take {3}, with {4:.0%} "
        "confidence."
    ).format(*(readable(significant(each, 3)) for each in numbers), confidence)


def add_intervals(
    report: Report, names: Mapping[str, Sequence[str]], columns: Mapping[str, Floats], units: Units
) -> None:
    """Add a table of means and totals, with their standard errors and intervals."""
    titles = {"amount": units.amount, "mean": tr("Mean"), "std_error": tr("Standard error")}
    titles |= {"low": tr("From"), "high": tr("To"), "total": tr("Total")}
    titles["total_err"] = tr("Standard error of the total")
    report.table({**names, **{title: columns[key] for key, title in titles.items()}})

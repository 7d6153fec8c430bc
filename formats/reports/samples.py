"""The reports on samples: their statistics, their declustering and their composites."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable
from ...core.samples.declustering import CellScan
from ...core.samples.samples import Samples
from ...core.samples.statistics import Line, Summary, quantiles
from ..plots import distribution as plots
from ..plots.style import BLUE, GREY, RED, label, legend, new_figure
from .page import Report

_LEVELS = (0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)
_MOST_FLAWS = 200


def description_report(
    name: str, values: Floats, weights: Floats, facts: Mapping[str, float]
) -> Report:
    """Return a page with the statistics of a quantity, and four plots of its distribution."""
    report = Report(tr("Statistics of {name}").format(name=name))
    found = quantiles(values, weights, _LEVELS)
    text = tr("Half of the values are below {1}, and nine in ten lie from {0} to {2}.")
    report.verdict([text.format(*map(readable, found[[1, 4, 7]]))])
    report.facts(facts)
    report.table({f"{level:.0%}": [value] for level, value in zip(_LEVELS, found)})
    summary = Summary.of(values, weights)
    figure, (histogram, box, probability, normal) = new_figure(2, 2, 3)
    plots.draw_histogram(histogram, values, weights, name)
    plots.draw_box(box, values, summary, name)
    plots.draw_probability(probability, values, weights, name)
    plots.draw_against_normal(normal, values, weights, summary)
    report.figure(
        figure,
        tr(
            "Histogram, box plot, probability plot and P–P plot. In the last two, normal values "
            "lie "
            "on a line, and a kink suggests two populations. An outlier may be a mistake, or the "
            "best sample."
        ),
    )
    return report


def add_tests(
    report: Report, numbers: Mapping[str, float], confidence: float, supposed: float | None
) -> None:
    """Add a paragraph on the interval of the mean and on the tests, if the values vary."""
    if np.isnan(numbers["MEAN_LOW"]):
        return
    limits = map(readable, (numbers["MEAN_LOW"], numbers["MEAN_HIGH"]))
    sentences = [
        tr("With {0:.0%} confidence, the mean lies from {1} to {2}.").format(confidence, *limits)
    ]
    if supposed is not None:
        is_rejected = numbers["MEAN_P"] < 1 - confidence
        text = (
            tr("That rules out a mean of {0}.") if is_rejected else tr("A mean of {0} is possible.")
        )
        sentences.append(text.format(readable(supposed)))
    is_normal = numbers["NORMALITY_P"] >= 1 - confidence
    sentences.append(
        tr("The values may be normal.") if is_normal else tr("The values are not normal.")
    )
    sentences.append(
        tr(
            "These tests take the samples as independent, which neighbours are not. For the mean "
            "of an area, use Zonal means."
        )
    )
    report.paragraph(" ".join(sentences))


def add_regression(report: Report, columns: Mapping[str, Any]) -> None:
    """Add the table of a multiple regression's terms."""
    report.heading(tr("Multiple regression"))
    titles = tr("Term"), tr("Coefficient"), tr("Standard error"), tr("p-value")
    report.table(dict(zip(titles, columns.values())))


def add_relation(
    report: Report, x: Floats, y: Floats, weights: Floats, names: tuple[str, str]
) -> None:
    """Add the scatter plot and the Q–Q plot of two fields."""
    report.heading(tr("{1} against {0}").format(*names))
    figure, (scatter, shapes) = new_figure(2)
    plots.draw_scatter(scatter, x, y, Line.through(x, y, weights), names)
    plots.draw_quantiles(shapes, x, y, weights, names)
    report.figure(
        figure,
        tr(
            "The scatter with its regression line, and the Q–Q plot, which is straight if the two "
            "distributions have the same shape."
        ),
    )


def declustering_report(
    name: str, samples: Samples, weights: Floats, scan: CellScan, facts: Mapping[str, float]
) -> Report:
    """Return a page that compares the histogram and the mean with the weights and without."""
    report = Report(tr("Declustering of {name}").format(name=name))
    text = tr("The mean of the area is about {0}, where the plain mean of the samples is {1}.")
    report.verdict(
        [text.format(readable(weights @ samples.values), readable(samples.values.mean()))]
    )
    report.facts(facts)
    figure, (histograms, means) = new_figure(2)
    naive, declustered = tr("As sampled"), tr("Declustered")
    plots.draw_histogram(histograms, samples.values, weights, name, label=declustered)
    look = {"histtype": "step", "color": RED, "label": naive}
    plots.draw_histogram(histograms, samples.values, None, name, **look)
    means.semilogx(scan.sizes, scan.means, ".-", color=GREY, label=tr("By cells"))
    means.axhline(samples.values.mean(), color=RED, label=naive)
    means.axhline(weights @ samples.values, color=BLUE, label=declustered)
    label(means, tr("Cell size"), tr("Mean"))
    for axes in (histograms, means):
        legend(axes)
    report.figure(
        figure,
        tr(
            "Samples in clusters get less weight. If the means differ much, the sampling favoured "
            "high or low values, and the declustered one is the better estimate."
        ),
    )
    return report


def composite_report(
    name: str,
    intervals: tuple[Floats, Floats],  # lengths and grades
    composites: tuple[Floats, Floats],
    flaws: Mapping[str, Sequence[Any]],
    facts: Mapping[str, float],
) -> Report:
    """Return a page that compares intervals with their composites, and lists gaps and overlaps."""
    report = Report(tr("Composites of {name}").format(name=name))
    text = tr("{0} intervals became {1} composites. Gaps and overlaps: {2}.")
    report.verdict([text.format(len(intervals[0]), len(composites[0]), len(flaws["hole"]))])
    report.facts(facts)
    figure, axes = new_figure(2)
    titles = tr("Intervals"), tr("Composites")
    for each, (lengths, grades), title in zip(axes, (intervals, composites), titles):
        plots.draw_histogram(each, grades, lengths, name)
        mean = np.average(grades, weights=lengths)
        each.set_title(
            tr("{title}, with a mean of {mean}").format(title=title, mean=readable(mean)),
            fontsize="medium",
        )
    axes[1].set_xlim(axes[0].get_xlim())
    report.figure(
        figure, tr("Weighted by length. The spread narrows, and only overlaps can move the mean.")
    )
    if len(flaws["hole"]):
        report.heading(tr("Gaps and overlaps"))
        kinds = [tr("Gap") if kind == "gap" else tr("Overlap") for kind in flaws["kind"]]
        columns = {
            tr("Hole"): flaws["hole"],
            "": kinds,
            tr("From"): flaws["from"],
            tr("To"): flaws["to"],
        }
        report.table({title: cells[:_MOST_FLAWS] for title, cells in columns.items()})
        if len(kinds) > _MOST_FLAWS:
            report.paragraph(tr("The table of gaps and overlaps has the rest."))
    return report

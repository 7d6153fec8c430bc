"""The report on the reconciliation factors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ..plots.style import COLOURS, GREY, label, legend, literal, new_figure
from ..reports.page import Report

# The two stages that each factor compares, as the later over the earlier. The last two factors span
# several stages.
FACTORS = {"f1": (0, 1), "f2": (1, 2), "f3": (2, 3), "f4": (3, 4), "long": (0, 4), "short": (1, 4)}
MEASURES = ("tonnage", "grade", "metal")
_MOST_TICKS, _MOST_LISTED = 12, 500


def reconciliation_report(
    axis: str, periods: Sequence[str], factors: Floats, overall: Floats
) -> Report:
    """Return a page that shows the reconciliation factors, overall and period by period.

    `factors` is (factors, measures, periods), and `overall` is (factors, measures).
    """
    names = ["F1", "F2", "F3", "F4", tr("Long-term factor"), tr("Short-term factor")]
    meanings = [
        tr("Short-term plan over long-term model"),
        tr("Grade control over short-term plan"),
        tr("Mine over grade control"),
        tr("Plant over mine"),
        tr("Plant over long-term model"),
        tr("Plant over short-term plan"),
    ]
    measures = [tr("Tonnage"), tr("Mean grade"), tr("Metal")]
    known = np.flatnonzero(np.isfinite(overall[:, 0]))
    report, shown = Report(tr("Reconciliation")), 2 if np.isfinite(overall[:, 2]).any() else 0
    steps = [n for n in known if n < 4 and np.isfinite(overall[n, shown])] or list(known)
    worst = max(steps, key=lambda n: np.nan_to_num(abs(overall[n, shown] - 1)))
    text = tr("The largest gap is in {factor} ({meaning}): {value:.2f} of the {measure}.")
    report.verdict(
        [
            text.format(
                factor=names[worst],
                meaning=meanings[worst].lower(),
                value=overall[worst, shown],
                measure=measures[shown].lower(),
            )
        ]
    )
    titles = {tr("Factor"): [names[n] for n in known], "": [meanings[n] for n in known]}
    report.table(titles | dict(zip(measures, overall[known].T.round(3))))
    figure, panels = new_figure(1, 3, 2.4)
    ticks = np.arange(0, len(periods), (len(periods) - 1) // _MOST_TICKS + 1)
    for axes, measure, lines in zip(panels, measures, factors.swapaxes(0, 1)):
        axes.axhline(1, color=GREY, linewidth=1)
        for n in known:
            look = (
                {"color": COLOURS[n]}
                if n < 4
                else {"color": "black", "linestyle": ("-", "--")[n - 4]}
            )
            axes.plot(lines[n], marker=".", label=names[n], **look)
        axes.set_xticks(ticks)
        axes.set_xticklabels(
            [literal(periods[n][:20]) for n in ticks if axes is panels[-1]], rotation=30, ha="right"
        )
        label(axes, axis if axes is panels[-1] else "", measure)
    legend(panels[0], loc="lower left", bbox_to_anchor=(0, 1), ncol=3)
    report.figure(
        figure,
        tr(
            "Below 1, a stage found less than the one before. A lasting gap is a bias, and a "
            "passing one is noise."
        ),
    )
    for position, measure in enumerate(measures):
        report.heading(measure)
        columns = {names[n]: factors[n, position, :_MOST_LISTED].round(3) for n in known}
        report.table({axis or tr("Row"): periods[:_MOST_LISTED], **columns})
    return report

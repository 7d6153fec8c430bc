"""The report on a map of classes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints, ratio
from ...core.base.messages import tr
from ..plots.style import new_figure
from ..plots.validation import draw_hits
from .page import Report


def classes_report(
    title: str,
    verdict: Sequence[str],
    facts: Mapping[str, float],
    confusion: Mapping[str, Ints],
    points: Floats,
    is_right: Bools,
) -> Report:
    """Return a page on a map of classes, with its confusion matrix and a map of its mistakes."""
    report = Report(title)
    report.verdict(verdict)
    report.facts(facts)
    report.heading(tr("Confusion matrix"))
    report.paragraph(
        tr("Each row has the samples of one class, and each column what the map took them for.")
    )
    counts = np.array(list(confusion.values()))
    found = ratio(np.diag(counts) * 1.0, counts.sum(axis=1) * 1.0)
    columns = {f"→ {name}": each for name, each in zip(confusion, counts.T)}
    report.table({tr("Observed"): list(confusion), **columns, tr("Share right"): found})
    figure, (axes,) = new_figure()
    draw_hits(axes, points, is_right)
    report.figure(
        figure,
        tr(
            "Mistakes along the borders of classes are to be expected. One within a patch may be a "
            "wrong label."
        ),
    )
    return report

"""The part of a report that is about domains."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.samples.statistics import Summary
from ..plots.style import BLUE, GREY, RED, label, new_panels
from .page import Report


class Contact(NamedTuple):
    """A Contact is the mean of the samples at each distance from two domains' boundary."""

    names: tuple[str, str]
    distances: Floats  # below 0 in the first domain
    means: Floats
    counts: Floats


def add_domain_table(report: Report, summaries: Mapping[str, Summary]) -> None:
    """Add a table of the statistics of each domain's samples."""
    report.heading(tr("Domains"))
    titles = {"count_": tr("Samples"), "mean": tr("Mean"), "median": tr("Median")}
    titles |= {"maximum": tr("Maximum"), "variation": tr("Coefficient of variation")}
    columns = {
        title: [getattr(each, key) for each in summaries.values()] for key, title in titles.items()
    }
    report.table({tr("Domain"): list(summaries), **columns})


def add_contacts(report: Report, name: str, contacts: Sequence[Contact]) -> None:
    """Add a contact plot for each pair of neighbouring domains, if there are any."""
    if not contacts:
        return
    figure, panels = new_panels(len(contacts))
    for axes, (names, distances, means, counts) in zip(panels, contacts):
        for side, colour in ((np.signbit(distances), BLUE), (~np.signbit(distances), RED)):
            axes.plot(distances[side], means[side], color=colour)
            axes.scatter(distances[side], means[side], 8 + 50 * counts[side] / counts.max(), colour)
        axes.axvline(0, color=GREY)
        label(axes, tr("Distance to the boundary"), name, " | ".join(names))
    report.figure(
        figure,
        tr(
            "Contact plots: the mean of the samples at each distance from a boundary. A jump calls "
            "for a hard boundary. Where the change is gradual, set a soft boundary about as wide."
        ),
    )

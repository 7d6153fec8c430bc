"""The reports on samples that are no quantities: directions, and the weights of classes."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable
from ..plots.style import BLUE, RED, literal, new_figure
from .page import Report

_PETALS = 24


def direction_report(
    title: str, degrees: Floats, weights: Mapping[str, Floats], mean: float
) -> Report:
    """Return a page with the mean direction, and a rose for each named set of weights."""
    report = Report(title)
    if math.isnan(mean):
        report.verdict([tr("The directions cancel each other, so they have no mean.")])
    else:
        report.verdict([tr("The mean direction is {0} degrees.").format(readable(mean))])
    figure, flat_axes = new_figure(len(weights))
    # Each petal is centred on its direction, so that north is not split in two.
    petals = np.round(degrees / 360 * _PETALS).astype(np.intp) % _PETALS
    width = 2 * np.pi / _PETALS
    for flat, (name, each), colour in zip(flat_axes, weights.items(), (BLUE, RED)):
        axes = figure.add_subplot(flat.get_subplotspec(), projection="polar")
        flat.remove()
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
        shares = 100 * np.bincount(petals, each, _PETALS) / each.sum()
        axes.bar(np.arange(_PETALS) * width, shares, width, color=colour)
        axes.set_title(literal(name), fontsize="medium")
    report.figure(
        figure,
        tr(
            "The rose shows the share of the samples in each direction, in per cent. If it has "
            "two opposite lobes, as strikes do, the mean direction says little."
        ),
    )
    return report


def class_weights_report(
    title: str, names: Mapping[int, str], codes: Floats, weights: Floats
) -> Report:
    """Return a page with each class's share of the samples, and of their weight."""
    report, members = Report(title), [codes == code for code in names]
    report.table(
        {
            tr("Class"): list(names.values()),
            tr("As sampled"): [f"{own.mean():.1%}" for own in members],
            tr("Declustered"): [f"{weights[own].sum():.1%}" for own in members],
        }
    )
    return report

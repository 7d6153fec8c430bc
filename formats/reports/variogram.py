"""The report on a variogram."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ...core.variogram.coregionalisation.experimental import JointLags
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.experimental import Lags, VariogramMap
from ...core.variogram.measures import Measure
from ...core.variogram.model import Model
from ...core.variogram.reach import distances_of_rise
from ..plots import variogram as plots
from ..plots.style import new_figure, new_panels
from .page import Report


def variogram_report(
    name: str,
    measure: Measure,
    model: Model,
    lags: tuple[Sequence[Lags], Sequence[Lags]],  # all directions as one, and each on its own
    found: VariogramMap,
    follower: Model | None = None,
) -> Report:
    """Return a page with the experimental variograms and their map, under the model.

    A `follower` is another model that keeps closer to the dots, and so describes the samples.
    """
    report = Report(tr("Variogram of {name}").format(name=name))
    report.verdict([_in_words(follower or model)])
    if follower:
        report.paragraph(tr("That is by this model, which follows the dots:"))
        report.model(str(follower))
        report.paragraph(
            tr(
                "The maps use the model below, which is dashed in the plot. It is fitted to the "
                "samples themselves, and counts most at short distances, so farther out it may "
                "leave the dots."
            )
        )
    report.model(str(model))
    (overall, (all_round,)), (by_direction, (directional, mapped)) = new_figure(), new_figure(2)
    for axes, each in zip((all_round, directional), lags):
        _draw(axes, each, measure, follower or model)
    if follower and measure.estimates_semivariance:
        plots.draw_other_model(all_round, model)
    report.figure(
        overall,
        tr(
            "Each dot sums up the pairs of samples at about that distance, and shows their "
            "number. The short distances matter most for a map."
        ),
    )
    report.heading(tr("Directions"))
    by_direction.colorbar(plots.draw_map(mapped, found), ax=mapped)
    plots.draw_ellipses(mapped, follower or model)
    report.figure(
        by_direction,
        tr(
            "Where the directions differ, the values are more continuous along the one that rises "
            "slowest. The ellipses are the model's ranges; a dashed one is shrunk to fit."
        ),
    )
    return report


def add_depth(
    report: Report, measure: Measure, model: Model, downwards: Lags, along_axes: Sequence[Lags]
) -> None:
    """Add the variograms down the holes and along the model's three axes."""
    report.heading(tr("In three dimensions"))
    figure, panels = new_figure(2, 2, 3)
    for axes, lags in zip(panels, [downwards, *along_axes]):
        _draw(axes, [lags], measure, model)
    report.figure(
        figure,
        tr(
            "Down the holes, which shows the nugget best, and along the three axes of the model. "
            "The plots before these are of pairs that are nearly level, unless they name a dip."
        ),
    )


def _draw(axes: Any, lags: Sequence[Lags], measure: Measure, model: Model) -> None:
    plots.draw_lags(axes, lags, measure.label)
    if measure.estimates_semivariance:
        plots.draw_model(axes, model, lags)


def cokriging_report(
    names: Sequence[str], model: Coregionalisation | Model, lags: Sequence[JointLags]
) -> Report:
    """Return a page with the direct and cross variograms, and the model over them.

    A plain `Model` is that of the primary variable alone.
    """
    report = Report(tr("Cokriging of {name}").format(name=names[0]))
    report.verdict([_in_words(model.direct(0) if isinstance(model, Coregionalisation) else model)])
    report.model(str(model))
    figure, axes = new_panels(len(lags))
    for each, joint in zip(axes, lags):
        plots.draw_joint_lags(each, joint, names)
        if isinstance(model, Coregionalisation):
            plots.draw_joint_model(each, joint, model)
        elif not joint.other:
            plots.draw_model(each, model, [joint.lags])
    report.figure(
        figure,
        tr(
            "Direct and cross variograms. A secondary variable helps if its cross variogram is far "
            "from 0, and most where it is sampled more densely than the primary."
        ),
    )
    return report


def _in_words(model: Model) -> str:
    if not model.structures:
        return tr("Neighbouring samples are no more alike than distant ones.")
    reach = max(part.range for part in model.structures)
    if not model.has_sill or reach == math.inf:
        return tr("The samples differ ever more with distance, and the model never levels off.")
    if len(model.structures) > 1:  # the longest may be only a small part of the sill
        (reach,) = distances_of_rise(model, [0.95], 2 * reach)
    return tr(
        "Samples stop being alike at about {reach}, and {share:.0%} of their variation is already "
        "there between the closest."
    ).format(reach=readable(significant(reach, 2)), share=model.nugget / model.sill)

"""Experimental variograms, and models over them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.samples.anamorphosis import Anamorphosis
from ...core.variogram.coregionalisation.experimental import JointLags
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.experimental import Lags, VariogramMap
from ...core.variogram.least_squares import model_at
from ...core.variogram.model import Model
from .style import BLUE, COLOURS, GREY, RED, ink, label, legend

_MOST_COUNTS = 25


def draw_lags(
    axes: Any, lags: Sequence[Lags], measure: str, title: str = "", counts: bool = True
) -> None:
    """Draw an experimental variogram, in one colour for each direction.

    Larger dots stand for more pairs. With a single direction, their number is also written.
    """
    most = max(each.pairs.max(initial=1) for each in lags)
    for each, colour in zip(lags, cycle(COLOURS)):
        sizes = 8 + 40 * np.sqrt(each.pairs / most)
        axes.scatter(each.distances, each.values, sizes, colour, label=_way_of(each), zorder=3)
    if counts and len(lags) == 1 and len(lags[0].pairs) <= _MOST_COUNTS:
        look = {"textcoords": "offset points", "ha": "center", "fontsize": 7, "color": ink(axes)}
        for distance, value, pairs in zip(*lags[0][:3]):
            count = f"{pairs / 1000:.0f}k" if pairs > 99_999 else str(pairs)
            axes.annotate(count, (distance, value), (0, 7), **look)
    if lags[0].azimuth is not None:
        legend(axes, loc="lower right", ncol=2)
    label(axes, tr("Distance"), measure, title)
    distances, values = (np.concatenate([each[column] for each in lags]) for column in (0, 1))
    low, high = values.min(initial=0), values.max(initial=0)
    axes.set_xlim(0, 1.06 * distances.max(initial=0) or 1)
    axes.set_ylim(1.25 * low, 1.25 * high or -0.1 * low or 1)


def _way_of(lags: Lags) -> str:
    if lags.in_holes:
        return tr("Down the holes")
    if lags.dip:
        return tr("{azimuth:.0f}°, dip {dip:.0f}°").format(azimuth=lags.azimuth, dip=lags.dip)
    return "" if lags.azimuth is None else f"{lags.azimuth:.4g}°"


def curve_distances(axes: Any) -> Floats:
    """Return the distances at which to compute a curve that spans the plot."""
    return np.linspace(1e-6, 1, 150) * axes.get_xlim()[1]


def draw_model(axes: Any, model: Model, lags: Sequence[Lags]) -> list[Any]:
    """Draw the model's curve in each direction, and return the lines for a dialog to replace.

    The vertical axis is set so that both the curves and the dots fit.
    """
    distances, colours = curve_distances(axes), cycle(COLOURS if len(lags) > 1 else [RED])
    curves = [model_at(model, distances, each.azimuth, each.dip) for each in lags]
    highest = max(each.values.max(initial=0) for each in lags)
    axes.set_ylim(top=max(1.25 * highest, 1.05 * np.max(curves)) or 1)
    return [axes.plot(distances, curve, color=colour)[0] for curve, colour in zip(curves, colours)]


def draw_map(axes: Any, found: VariogramMap) -> Any:
    """Draw a variogram map, and return its image for a colour bar."""
    reach = found.reach
    image = axes.imshow(found.values, extent=(-reach, reach, -reach, reach))
    label(axes, tr("Separation to the east"), tr("Separation to the north"))
    axes.grid(False)
    axes.locator_params(nbins=5)
    axes.set_autoscale_on(False)
    return image


def draw_ellipses(axes: Any, model: Model) -> list[Any]:
    """Draw each structure's horizontal ranges as an ellipse, and return the lines.

    An ellipse that is too large for the plot is shrunk, and dashed.
    """
    turn, lines, reach = np.linspace(0, 2 * np.pi, 720), [], axes.get_xlim()[1]
    ways = np.array([np.sin(turn), np.cos(turn)])
    for part in model.structures:
        steps = np.linalg.norm(part.ellipsoid.to_unit(ways), axis=0)
        radii = 1 / np.maximum(steps, steps.max() / 100 or 1e-3 / reach)
        fits = part.family.has_range and radii.min() <= reach
        size = 1 if fits else 0.9 * reach / radii.max()
        lines += axes.plot(*(size * radii * ways), color=RED, linestyle="-" if fits else "--")
    return lines


def draw_anamorphosis(axes: Any, anamorphosis: Anamorphosis, terms: int, name: str) -> None:
    """Draw the values against their normal scores, with the Hermite series through them."""
    shown = anamorphosis.coarser(500)
    scores = shown.scores(shown.values)
    axes.plot(scores, shown.values, ".", color=BLUE, label=tr("Samples"))
    y = np.linspace(scores[0], scores[-1], 200)
    axes.plot(y, anamorphosis.series(y, terms), color=RED, label=tr("Hermite series"))
    label(axes, tr("Normal score"), name)
    legend(axes, loc="upper left")


def draw_normality_check(axes: Any, check: Lags) -> None:
    """Draw the madogram over the variogram's root, with its value for bivariate normality."""
    axes.plot(check.distances, check.values, "o", color=BLUE, markersize=4)
    axes.axhline(1 / math.sqrt(math.pi), color=RED, label=tr("Bivariate normal"))
    label(axes, tr("Distance"), tr("Madogram / √variogram"))
    axes.set(xlim=(0, None), ylim=(0.3, 0.75))
    legend(axes, loc="lower right")


def draw_joint_lags(axes: Any, joint: JointLags, names: Sequence[str]) -> None:
    """Draw the direct or cross variogram of one pair of variables."""
    title = " × ".join(dict.fromkeys((names[joint.one], names[joint.other])))
    draw_lags(axes, [joint.lags], joint.measure.label, title, counts=False)


def draw_joint_model(axes: Any, joint: JointLags, model: Coregionalisation) -> list[Any]:
    """Draw a coregionalisation's curve for one pair of variables, and return the lines."""
    distances = curve_distances(axes)
    return axes.plot(distances, joint.modelled(model, distances), color=RED)


def draw_other_model(axes: Any, model: Model) -> None:
    """Dash a second model, averaged over all directions, without moving the plot's limits."""
    limits = axes.get_xlim(), axes.get_ylim()
    distances = np.linspace(0, limits[0][1], 200)[1:]
    axes.plot(distances, model_at(model, distances, None), "--", color=GREY, linewidth=1)
    axes.set(xlim=limits[0], ylim=limits[1])

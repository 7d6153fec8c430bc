"""The top and the bottom of a block model: the rock that was drilled, and the topography."""

from __future__ import annotations

import math

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, tr
from ...core.base.numbers import readable, significant
from ...core.space.envelope import Outline, roof_over
from ...core.space.solid import Limits, hull_limits
from ..data.dataset import Dataset
from ..data.hole_tables import FOOT
from ..data.raster import Raster

_UPSIDE_DOWN = np.array([1, 1, -1])
# Another unit of height is believed if it leaves less than this share of the collars' misfit.
_FAR_BETTER = 0.05
_LARGE_MISFIT = 0.2  # of the vertical extent of the drilling


def drilled_limits(data: Dataset, buffer: float, follows_collars: bool) -> list[Limits]:
    """Return the limits of the drilled rock: the core's hull, the holes' ends and their collars.

    The buffer moves the hull and the bottom outwards, but never lifts the top into the air.
    """
    drilling, gap = data.drilling, data.samples.sampling.gap
    hull, outline = hull_limits(drilling.outline, buffer), Outline(drilling.outline[:, :2])

    def within_hull(plan: Floats) -> tuple[Floats, Floats]:
        # Where a mask reaches beyond the hull, the limits of the hull's edge go on.
        return hull(plan if buffer > 0 else outline.nearest(plan)[0])

    ends = drilling.hole_ends or drilling.sampled_ends
    if ends is None or not gap:
        return [within_hull]
    goes_down = ends[0][:, 2:] >= ends[1][:, 2:]
    upper, lower = np.where(goes_down, *ends), np.where(goes_down, *ends[::-1])
    roof = roof_over(upper, data.points, gap, math.inf) if follows_collars else None
    # A short hole does lift the bottom, unless a deeper one passes close by.
    floor = roof_over(lower * _UPSIDE_DOWN, data.points * _UPSIDE_DOWN, gap, gap)

    def between_ends(plan: Floats) -> tuple[Floats, Floats]:
        high = roof.at(plan) if roof else np.full(len(plan), np.inf)
        # A centre that is exactly on the surface is out, or both faces would add half a bench.
        return (-floor.at(plan) - buffer).round(6), high.round(6) - 1e-7

    return [within_hull, between_ends]


def topography_limits(surface: Raster, data: Dataset, feedback: Feedback) -> Limits:
    """Return the limits of the ground below a raster of the surface, in the samples' unit."""
    factor = height_factor(surface, data, feedback)

    def below_surface(plan: Floats) -> tuple[Floats, Floats]:
        heights = factor * surface.at(plan, data.crs)
        if np.isnan(heights).any():
            feedback.warn(
                tr("Where TOPOGRAPHY has no data, there are no blocks. Check its extent and CRS.")
            )
        return np.full(len(plan), -np.inf), heights

    return below_surface


def height_factor(surface: Raster, data: Dataset, feedback: Feedback) -> float:
    """Return what brings a raster's heights to the samples' unit, judging by the collars.

    A raster doesn't say what its heights are in. They are converted between metres and feet only
    if that makes them meet the collars. Any other large misfit gets a warning.
    """
    drilling = data.drilling
    collars = (drilling.hole_ends or drilling.sampled_ends or [data.points])[0]
    heights = surface.at(collars, data.crs)
    if not (known := np.isfinite(heights)).any():
        return 1.0
    misfits = {
        factor: float(np.median(factor * heights[known] - collars[known, 2]))
        for factor in (1.0, FOOT, 1 / FOOT)
    }
    best = min(misfits, key=lambda factor: abs(misfits[factor]))
    units = [each.length_unit for each in (surface.crs, data.crs)]
    of_crs = units[0].metres / units[1].metres if units[0] and units[1] else 1.0
    # Less proof is needed for the factor that the two CRSs suggest.
    needed = 0.5 if math.isclose(best, of_crs, rel_tol=1e-3) else _FAR_BETTER
    is_large = abs(misfits[1.0]) > _LARGE_MISFIT * np.ptp(data.points[:, 2])
    if best != 1 and abs(misfits[best]) < needed * abs(misfits[1.0]):
        feedback.warn(
            tr(
                "The heights of TOPOGRAPHY meet the holes only if they are converted between "
                "metres and feet, so they were multiplied by {factor:.5g}."
            ).format(factor=best)
        )
        return best
    if is_large and (drilling.hole_ends or misfits[1.0] < 0):
        text = (
            tr("TOPOGRAPHY is typically {distance} above the collars.")
            if misfits[1.0] > 0
            else tr("TOPOGRAPHY is typically {distance} below the collars.")
        ).format(distance=readable(significant(abs(misfits[1.0]), 2)))
        advice = tr(
            "That is right for a pit or for holes drilled underground. Otherwise check the unit "
            "and the datum of its heights."
        )
        feedback.warn(f"{text} {advice}")
    return 1.0

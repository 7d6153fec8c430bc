"""What a sampling plan would buy, in plain sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ...core.samples.samples import FEW_SAMPLES
from ...formats.crs import Crs
from ..mapping.fitted_map import FittedMap
from .plan import Plan

_MOSTLY = 0.5  # of the squared error
_LITTLE = 0.03  # of the error, as a gain
# Two samples are close if they are this share as far apart as a cell usually is from a sample.
_CLOSE, _MOST_MEASURED = 0.5, 5000
_ENOUGH_CLOSE = 30  # samples in close pairs, which are enough to measure a nugget
_FEWEST_CLOSE = 0.03  # of the samples; a grid has fewer, and scattered samples five times more
_SURE_FROM = 50  # samples, with which a variogram is known well enough to foretell a gain


def of_infill(plan: Plan, fitted_map: FittedMap) -> Iterator[str]:
    """Yield the sentences on more samples for a map, from the most important."""
    count, errors, samples = len(plan.sites), plan.errors, fitted_map.samples
    if errors is None or not errors[0] > 1e-14:
        yield tr("All the values are equal, so the map has no error for new samples to lower.")
        return
    gain, wrong = 1 - errors[count] / errors[0], plan.wrong_shares
    fall = {"now": _short(errors[0]), "then": _short(errors[count])}
    if wrong is None:
        yield tr(
            "With {count} more, the typical error is expected to fall from {now} to {then}, which "
            "is {gain} less."
        ).format(count=count, gain=_per_cent(gain), **fall)
        yield from _on_other_counts(errors, count, _short)
    else:
        yield tr(
            "With {count} more, the area on the wrong side of {cutoff} is expected to fall from "
            "{now} to {then} of the map."
        ).format(
            count=count,
            cutoff=readable(fitted_map.method.given_cutoffs[0]),
            now=_per_cent(wrong[0]),
            then=_per_cent(wrong[count]),
        )
        yield from _on_other_counts(wrong, count, _per_cent)
        yield tr("The typical error would go from {now} to {then}.").format(**fall)
    yield from filter(None, [fitted_map.screening.sentences()])
    # Only samples that lie close together show the nugget, and the gain hangs on that.
    nearest = samples.tree.query(samples.points[samples.some(_MOST_MEASURED)], [2])[0]
    close = nearest < _CLOSE * samples.sampling.gap
    if plan.nugget_share > _MOSTLY:
        yield _on_the_nugget(errors[0] * math.sqrt(plan.nugget_share), close.sum() >= _ENOUGH_CLOSE)
    elif wrong is None and gain < _LITTLE:
        yield tr("That is hardly worth a trip: so few add little to the samples that there are.")
    if len(samples) < _SURE_FROM:
        yield tr(
            "With so few samples the variogram is unsure, and so is this forecast. Plan again "
            "once some of the new ones are in."
        )
    elif close.mean() >= _FEWEST_CLOSE:
        yield tr("These are averages: one survey gains more or less, by what its samples find.")
    else:
        yield tr(
            "Hardly any two samples lie close together, so the nugget is a guess, and this "
            "forecast is rough."
        )


def _on_the_nugget(floor: float, is_known: bool) -> str:
    if is_known:
        return tr(
            "More samples will help little. The error is mostly nugget, which is noise in the "
            "measurements or variation over very short distances, and that alone leaves about "
            "{floor}. To lower it, measure more precisely, or mix several cores into each sample."
        ).format(floor=_short(floor))
    return tr(
        "More samples may help little, since the error seems to be mostly nugget, which is noise "
        "in the measurements or variation over very short distances. But too few samples lie close "
        "together to be sure. Before you give up, repeat about fifteen a short way off, and plan "
        "again."
    )


def of_first_survey(plan: Plan, crs: Crs) -> Iterator[str]:
    """Yield the sentences on the samples of an area that has none yet."""
    count, unit = len(plan.sites), crs.length_unit
    distance = f"{_short(plan.farthest * unit.metres)} m" if unit else _short(plan.farthest)
    yield tr("No ground lies over {distance} from a site of this plan, which has {count}.").format(
        count=count, distance=distance
    )
    if plan.pairs:
        yield tr(
            "From rank {rank} on, each site lies close to another, to show how much the values "
            "vary over short distances."
        ).format(rank=count - plan.pairs + 1)
    if plan.errors is None:
        yield tr(
            "The map's error can't be foretold yet. Map these, and then plan again; or give the "
            "VARIOGRAM of a similar survey."
        )
    elif math.isfinite(plan.errors[count]):
        yield tr("If the variogram holds here, the map's typical error will be {error}.").format(
            error=_short(plan.errors[count])
        )
    if count < FEW_SAMPLES:
        yield tr("Under {count} samples give only a rough map.").format(count=FEW_SAMPLES)


def _on_other_counts(values: Floats, count: int, write: Callable[[float], str]) -> Iterator[str]:
    half, most = count // 2, len(values) - 1
    if half and most > count:
        yield tr("With {half} it would be {fewer}, and with {most} it would be {more}.").format(
            half=half, fewer=write(values[half]), most=most, more=write(values[most])
        )


def _short(number: float) -> str:
    return readable(significant(float(number), 3))


def _per_cent(share: float) -> str:
    return f"{share:.1%}" if share >= 0.005 else f"{share:.2%}"

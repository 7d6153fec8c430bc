"""What a sampling plan would buy, in plain sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable, significant
from ...core.samples.samples import FEW_SAMPLES, Samples
from .plan import Plan

_MOSTLY = 0.5  # of the squared error
_LITTLE = 0.03  # of the error, as a gain
_FEWEST_CLOSE = 0.05  # of the samples, in close pairs, from which a nugget can be told
_SURE_FROM = 50  # samples, with which a variogram is known well enough to foretell a gain


def of_infill(plan: Plan, cutoff: float | None, samples: Samples) -> Iterator[str]:
    """Yield the sentences on more samples for a map, from the most important."""
    count, errors = len(plan.sites), plan.errors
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
            cutoff=readable(cutoff or 0.0),
            now=_per_cent(wrong[0]),
            then=_per_cent(wrong[count]),
        )
        yield from _on_other_counts(wrong, count, _per_cent)
        yield tr("The typical error would go from {now} to {then}.").format(**fall)
    if plan.nugget_share > _MOSTLY:
        yield tr(
            "More samples will help little. The error is mostly nugget, which is noise in the "
            "measurements or variation over very short distances, so no number of them brings it "
            "below about {floor}. To lower that, measure more precisely, or mix several cores "
            "into each sample."
        ).format(floor=_short(errors[0] * math.sqrt(plan.nugget_share)))
    elif wrong is None and gain < _LITTLE:
        yield tr("That is hardly worth a trip: so few add little to the samples that there are.")
    if len(samples) < _SURE_FROM:
        yield tr(
            "With so few samples the variogram is unsure, and so is this forecast. Plan again "
            "once some of the new ones are in."
        )
    elif _has_close_pairs(samples):
        yield tr("These are averages: one survey gains more or less, by what its samples find.")
    else:
        yield tr(
            "But hardly any two samples lie close together, so the nugget is a guess, and the real "
            "gain may well be twice this. Repeat about ten samples a short way off, and plan again."
        )


def _has_close_pairs(samples: Samples) -> bool:
    """Say whether some samples are closer to the next than most of the map is to a sample."""
    nearest = samples.tree.query(samples.points[samples.some(2000)], [2])[0]
    return bool(np.mean(nearest < samples.sampling.gap) >= _FEWEST_CLOSE)


def of_first_survey(plan: Plan) -> Iterator[str]:
    """Yield the sentences on the samples of an area that has none yet."""
    count = len(plan.sites)
    yield tr("With these samples ({count}), no ground lies over {distance} from one.").format(
        count=count, distance=_short(plan.farthest)
    )
    if plan.pairs:
        yield tr(
            "The last of them ({count}) each lie close to another, to show how much the values "
            "vary over short distances."
        ).format(count=plan.pairs)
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
        yield tr("A map needs at least {count} samples, and 100 make its variogram sure.").format(
            count=FEW_SAMPLES
        )


def _on_other_counts(values: Floats, count: int, write: Callable[[float], str]) -> Iterator[str]:
    half, most = count // 2, len(values) - 1
    if half and most > count:
        yield tr("With {half} it would be {fewer}, and with {most} it would be {more}.").format(
            half=half, fewer=write(values[half]), most=most, more=write(values[most])
        )


def _short(number: float) -> str:
    return readable(significant(float(number), 3))


def _per_cent(share: float) -> str:
    return f"{share:.0%}" if share >= 0.0995 else f"{share:.1%}"

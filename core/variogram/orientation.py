"""Which way a deposit runs: the shape of its ellipsoid, from what its holes have in common.

The composites themselves would mislead. Most of their pairs lie within one hole, and a hole that
happens to be smoother, or was assayed in longer pieces, would pass for a direction of continuity.
So the shape is fitted to the means of runs of composites.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback
from ..samples.samples import Samples
from ..space.ellipse import Ellipsoid
from .likelihood import EXACT_UP_TO, Likelihood, ModelForm
from .metric import FREE
from .pairs import compact_groups

# A run's side in gaps between samples, and the fewest runs across a thin deposit.
_RUN_IN_GAPS, _RUNS_ACROSS = 0.6, 12
_GROUP_SIZE, _MOST_GROUPS = 250, 24
_WORTH_A_TURN = 12.0  # in deviance, for four more numbers


def orientation(
    samples: Samples, values: Floats, design: Floats, feedback: Feedback
) -> Ellipsoid | None:
    """Fit the deposit's ellipsoid, with a longest axis of 1; None if level layers do as well.

    `values` is (samples, columns), and `design` is (samples, functions).
    """
    runs, counts = _runs(samples)
    points, means, functions = (
        np.transpose([np.bincount(runs, column) / counts for column in each.T]).reshape(
            len(counts), -1
        )
        for each in (
            (samples.points - samples.points.min(axis=0)) / samples.diagonal,
            values,
            design,
        )
    )
    groups = [np.arange(len(points))]
    if len(points) > EXACT_UP_TO:
        groups = compact_groups(points, _GROUP_SIZE)
        groups = groups[:: -(-len(groups) // _MOST_GROUPS)]
    functions = functions if functions.size else np.ones((len(points), 1))
    likelihood = Likelihood(points.round(9), means.round(7), functions, groups, FREE, feedback)
    plain = ModelForm(("exponential",))
    level = likelihood.fit(plain, likelihood.scan(plain))
    turned = likelihood.fit(ModelForm(plain.kinds, True), np.c_[level.numbers, np.zeros((1, 4))])
    if level.deviance - turned.deviance < _WORTH_A_TURN:
        return None
    return FREE.ranges(turned.numbers[0, 1:], 1).proportions()


def _runs(samples: Samples) -> tuple[Floats, Floats]:
    """Return the number of the small cube that each sample is in, and the count in each cube."""
    centred = samples.points - samples.points.mean(axis=0)
    thickness = np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1][:, 0])
    side = min(_RUN_IN_GAPS * samples.sampling.gap, thickness / _RUNS_ACROSS)
    # The shift keeps the borders off the round numbers where gridded samples lie.
    cubes = np.floor(centred / max(side, 1e-6 * samples.diagonal) + 0.4142)
    _, runs, counts = np.unique(cubes, axis=0, return_inverse=True, return_counts=True)
    return runs.ravel(), counts

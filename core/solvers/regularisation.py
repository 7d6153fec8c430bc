"""The least regularisation that keeps a very smooth kernel from giving wild values.

It is judged at probes that depend on the samples alone, so the grid can't change a result.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import takewhile
from typing import Callable, Optional

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.messages import Feedback, tr
from ..samples.samples import Samples
from .cholesky import Singular
from .system import Mean, System

# The ridges that are tried, from the largest, as shares of the kernel's fall across the samples.
_RIDGES = 10.0 ** -np.arange(13)
# How far outside the data's range, in spans of it, an estimate counts as wild, and how far it may
# lie once regularised.
_WILD, _TAME = 1.0, 0.25
# A ridge works if it predicts left-out samples within this factor of the best one's error.
_NEARLY_BEST = 1.1
_PROBED_SAMPLES = 150
_SAFE_NUGGET = 0.005  # a nugget above this share of the kernel's fall needs no trial

# The first column's estimates at places, optionally without a sample each; NaN for none.
Estimate = Callable[[System, Floats, Optional[Ints]], Floats]


def regularised(
    system: System, samples: Samples, estimate: Estimate, remedy: str, feedback: Feedback
) -> System:
    """Return the system with the least ridge that stops wild estimates, if it needs one.

    A ridge is a nugget added to the diagonal. Of those that predict left-out samples within 10 % of
    the best, it takes the least that keeps the probes near the data's range, or else the largest,
    and warns of it. The `remedy`, if there is one, tells the user how to do without.
    """
    if not system.kernel.is_smooth:
        return system
    points = samples.points
    fall, size = _fall(system, points)
    if getattr(system.kernel, "nugget", 0.0) > _SAFE_NUGGET * fall:
        return system
    # A drift rightly leaves the data's span, and its rasters aren't known at the probes.
    bare = system if len(points) < system.values.shape[1] else replace(system, constraints=None)
    if system.kernel.headroom:  # Hardy's form leaves it too, far from the samples
        bare = replace(bare, mean=Mean.UNKNOWN)
    (probed, probes), values = probes_among(samples), system.values[0]
    low, high = values.min(), values.max()
    if bare.mean is Mean.ZERO:
        low, high = min(low, 0), max(high, 0)
    span = high - low or abs(high) or 1.0

    def overshoot(ridge: float) -> float:
        """Return how many spans outside the data the worst probe is; infinite if unsolvable."""
        try:
            found = estimate(replace(bare, ridge=ridge), probes, None)
            nudged = estimate(replace(bare, ridge=ridge + 1e-15 * size), probes, None)
        except Singular:
            return np.inf
        # If a change as small as rounding shows in the result, the result is rounding.
        if np.isinf([found, nudged]).any() or (np.abs(found - nudged) > 1e-5 * span).any():
            return np.inf
        return float(np.nan_to_num(np.abs(found - (low + high) / 2)).max()) / span - 0.5

    def error(ridge: float) -> float:
        found = estimate(replace(bare, ridge=ridge), points[probed], probed)
        return float(np.linalg.norm(np.nan_to_num(found - values[probed])))

    if overshoot(0.0) <= _WILD:
        return system
    trials = ((ridge, overshoot(ridge)) for ridge in _RIDGES * fall)
    usable = list(takewhile(lambda trial: trial[1] <= _WILD, trials)) or [(fall, 0.0)]
    errors = np.array([error(ridge) for ridge, _ in usable])
    good = [trial for trial, each in zip(usable, errors) if each <= _NEARLY_BEST * errors.min()]
    ridge = float(min((each for each, beyond in good if beyond <= _TAME), default=good[0][0]))
    text = tr(
        "The model is too smooth for samples this close, and would give wild values. The "
        "equations were regularised with a nugget of {ridge:.2g}, the least that works."
    )
    feedback.warn(f"{text.format(ridge=ridge)} {remedy}".strip())
    return replace(system, ridge=ridge)


def _fall(system: System, points: Floats) -> tuple[float, float]:
    """Return how much the kernel changes across the samples, and the size of its entries."""
    has_secondaries = len(points) < system.values.shape[1]
    steps = np.zeros((points.shape[1] + has_secondaries, points.shape[1]))
    np.fill_diagonal(steps, np.ptp(points, axis=0))
    lowest = float(system.kernel.covariance(steps, np.zeros_like(steps)).min())
    size = max(abs(system.kernel.sill), abs(lowest))
    return system.kernel.sill - lowest or size, size


def probes_among(samples: Samples) -> tuple[Ints, Floats]:
    """Choose where to test a system: some samples to leave out, and places to estimate.

    The samples are spread over the layer. The places (places, dimensions) lie near those, near the
    closest pairs, and between random pairs.
    """
    points = samples.points
    tree = cKDTree(points, balanced_tree=False)
    closest = np.argsort(tree.query(points, [2])[0][:, 0], kind="stable")[:_PROBED_SAMPLES]
    spread = np.arange(0, len(points), len(points) // _PROBED_SAMPLES + 1)
    chosen = points[np.union1d(closest, spread)]
    others = points[tree.query(chosen, [min(rank, tree.n) for rank in (3, 6, 12)])[1]]
    between = (0.6 * chosen[:, None] + 0.4 * others).reshape(-1, points.shape[1])
    # No probe lies beyond the hull, where a smooth model rightly follows a trend out of the data's
    # span.
    ends = points[np.random.default_rng(0).integers(len(points), size=(2, 400))]
    probes = np.vstack([between, 0.6 * ends[0] + 0.4 * ends[1]])
    # None lies between samples that are far apart on the globe, where the hull may not reach.
    places = samples.space.onto(probes)
    return spread, places[np.linalg.norm(places - probes, axis=1) < 0.02 * samples.diagonal]

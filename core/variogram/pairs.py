"""Pairs of samples within a distance, a batch at a time, so that memory stays small."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..base.arrays import Floats, Ints
from ..base.messages import Feedback, tr
from ..samples.samples import Samples

MOST_PAIRS = 30_000_000
_LEAF, _SMALLEST_GROUP = 250, 700


class Pairs(NamedTuple):
    """Pairs hold the positions of some pairs of samples, and the distance within each."""

    first: Ints
    second: Ints
    distances: Floats

    def steps(self, samples: Samples) -> Floats:
        """Return the steps (dimensions, pairs) from first to second sample, as on a map."""
        starts, ends = (np.array([axis[end] for axis in samples.points.T]) for end in self[:2])
        return samples.space.level(starts, ends - starts)


def pairs_within(
    points: Floats, cutoff: float, feedback: Feedback, most: int = MOST_PAIRS
) -> Iterator[Pairs]:
    """Yield each pair of points within the cutoff once, in batches.

    Beyond about `most` pairs, it yields only those within seeded random groups of the points.
    """
    random = np.random.default_rng(0)
    shuffled = random.permutation(len(points))
    trial = points[shuffled[:1000]]
    share = (np.count_nonzero(cdist(trial, trial) <= cutoff) - len(trial)) / len(trial) ** 2
    groups = max(1, math.ceil(share * len(points) ** 2 / 2 / most))
    if groups > 1:
        feedback.info(
            tr(
                "There are too many pairs to use all: a seeded random subsample of 1 pair in "
                "{groups} is used."
            ).format(groups=groups)
        )
    # Each group has a cost of its own, so where they would be tiny, fewer and larger ones serve.
    merged = math.ceil(_SMALLEST_GROUP * groups / len(points)) if groups > 1 else 1
    stride, count = math.ceil(groups / merged), math.ceil(groups / merged**2)
    for group in range(count):
        members = np.sort(shuffled[group::stride])
        for first, second, distances in _all_within(points[members], cutoff):
            feedback.check()
            yield Pairs(members[first], members[second], distances)
        feedback.progress((group + 1) / count)


def compact_groups(points: Floats, largest: int) -> list[Ints]:
    """Cut the points into near-equal groups that each lie close together."""
    groups, nodes = [], [cKDTree(points, leafsize=largest).tree]
    while nodes:
        node = nodes.pop()
        if node.split_dim < 0:
            groups.append(np.sort(node.indices))
        else:
            nodes += [node.greater, node.lesser]
    return groups


def _all_within(points: Floats, cutoff: float) -> Iterator[Pairs]:
    leaves = compact_groups(points, _LEAF)
    places = [points[leaf] for leaf in leaves]
    lows, highs = (np.array([edge(each, axis=0) for each in places]) for edge in (np.min, np.max))
    for one, leaf in enumerate(leaves):
        gaps = np.maximum(np.maximum(lows[one:] - highs[one], lows[one] - highs[one:]), 0)
        for other in one + np.flatnonzero(np.linalg.norm(gaps, axis=1) <= cutoff):
            distances = cdist(places[one], places[other])
            near = distances <= cutoff
            first, second = np.nonzero(np.triu(near, 1) if one == other else near)
            yield Pairs(leaf[first], leaves[other][second], distances[first, second])

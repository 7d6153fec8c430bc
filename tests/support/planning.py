"""Surveys of simulated fields that are sampled again, to hold a plan to what it really buys."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import box

from jazida import api

from . import surveys
from .log import Recorder
from .surveys import FIELDS, SIDE

AREA = box(0, 0, SIDE, SIDE)
CELLS = (np.indices((50, 50)).reshape(2, -1).T + 0.5) * SIDE / 50


class Case(NamedTuple):
    field: str
    places: object = surveys._scattered
    count: int = 40
    noise: float = 0.0  # the nugget's standard deviation
    level: float = None  # the quantile of the truth that is the cutoff


CASES = {
    "Smooth": Case("smooth"),
    "Rough": Case("rough"),
    "Skewed": Case("skewed"),
    "With a nugget": Case("smooth", noise=0.7),
    "Clusters": Case("rough", surveys._clusters),
    "A grid": Case("rough", surveys._grid),
    "A grid, with a nugget": Case("smooth", surveys._grid, noise=0.7),
    "Only 30 samples": Case("rough", lambda random: surveys._scattered(random, 30), 20),
    "Smooth, with a cutoff": Case("smooth", level=0.8),
    "Skewed, with a cutoff": Case("skewed", level=0.8),
}


class Gains(NamedTuple):
    """Each is the share by which the error, or the area on the wrong side, falls."""

    planned: float
    random: float
    regular: float
    promised: float


def regular_infill(points, count):
    """Return the nodes of a square grid that has a fifth more, less those closest to a sample."""
    side = int(np.ceil(np.sqrt(1.2 * count)))
    nodes = (np.indices((side, side)).reshape(2, -1).T + 0.5) * SIDE / side
    return nodes[np.argsort(-cKDTree(points).query(nodes)[0], kind="stable")[:count]]


def trial(case, seed, method=api.Automatic, rivals=True):
    """Return the real loss before, after each design, and the promised share that is left."""
    random, field = np.random.default_rng(seed), FIELDS[case.field](seed)
    quiet = {"workers": api.Workers(1), "feedback": Recorder()}

    def read(at):
        return field(at) + case.noise * random.normal(size=len(at))

    points, truth = case.places(random), read(CELLS)
    values, cutoff = read(points), case.level and float(np.quantile(truth, case.level))

    def loss(more):
        data = surveys.dataset(np.r_[points, more], np.r_[values, read(more)])
        found = api.fit(data, method(cutoffs=cutoff), **quiet).predict(CELLS)
        if cutoff:
            return np.mean((found["prob_1"] >= 0.5) != (truth >= cutoff))
        return np.sqrt(np.mean((found["estimate"] - truth) ** 2))

    data = surveys.dataset(points, values)
    plan = api.next_samples(data, case.count, method(), cutoff=cutoff, mask=AREA, **quiet)
    promised = plan.wrong_shares if cutoff else plan.errors
    designs = [surveys._scattered(random, case.count), regular_infill(points, case.count)]
    after = [loss(plan.points), *(loss(each) if rivals else np.nan for each in designs)]
    return loss(points[:0]), *after, promised[0], promised[case.count]


def gains(name, seeds, **settings):
    """Return the mean gains over the seeds."""
    found = np.array([trial(CASES[name], seed, **settings) for seed in seeds])
    real = 1 - found[:, 1:4].sum(axis=0) / found[:, 0].sum()
    return Gains(*real, 1 - found[:, 5].sum() / found[:, 4].sum())

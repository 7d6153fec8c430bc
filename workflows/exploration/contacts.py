"""How the grade changes across the boundaries between domains."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.samples.kinds import Kind
from ...core.samples.statistics import Summary
from ...formats.reports.domains import Contact, add_contacts, add_domain_table
from ...formats.reports.page import Report
from ..data.dataset import Dataset
from ..data.domains import Domains

_MOST_CONTACTS, _MOST_COMPARED, _STEPS = 6, 12, 6
_FEWEST = 3  # samples on each side


def add_domains(report: Report, data: Dataset) -> None:
    """If it has any."""
    if not (domains := data.domains) or data.reading.kind is not Kind.QUANTITY:
        return
    owners = domains.owners(data.samples, data.points)
    grades = {name: data.values[owners == n] for n, name in enumerate(domains.names)}
    add_domain_table(
        report, {name: Summary.of(each, 0 * each + 1) for name, each in grades.items() if len(each)}
    )
    add_contacts(report, data.name, contacts(data, domains, owners))


def contacts(data: Dataset, domains: Domains, owners: Ints) -> list[Contact]:
    """Of the pairs of domains that have the most samples near each other."""
    spacing = data.samples.sampling.spacing
    step = (2 if data.space.has_depth else 1.5) * spacing
    counts = np.bincount(owners[owners >= 0], minlength=len(domains.names))
    largest = sorted(n for n in np.argsort(-counts)[:_MOST_COMPARED].tolist() if counts[n])
    distances = {n: domains.distances(n, data.points) / step for n in largest}
    found = []
    for left, right in combinations(largest, 2):
        sides = [
            (sign * distances[other][near], data.values[near])
            for sign, own, other in ((-1, left, right), (1, right, left))
            for near in [(owners == own) & (distances[other] < _STEPS)]
        ]
        if all(len(steps) >= _FEWEST and np.abs(steps).min() < 2 for steps, _ in sides):
            names = domains.names[left], domains.names[right]
            found.append(Contact(names, *np.hstack([_binned(*side, step) for side in sides])))
    return sorted(found, key=lambda each: -each.counts.sum())[:_MOST_CONTACTS]


def _binned(steps: Floats, values: Floats, step: float) -> Floats:
    """The mean distance, mean value and count in each step."""
    _, bins, counts = np.unique(np.trunc(steps), return_inverse=True, return_counts=True)
    means = [np.bincount(bins, each) / counts for each in (steps * step, values)]
    return np.array([*means, counts])

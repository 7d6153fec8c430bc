"""How the grade changes across the boundaries between domains."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.samples.circular import Resultant
from ...core.samples.kinds import Kind
from ...core.samples.statistics import Summary
from ...formats.reports.domains import Contact, add_contacts, add_domain_table
from ...formats.reports.page import Report
from ..data.dataset import Dataset
from ..data.domains import Domains

_MOST_CONTACTS, _MOST_COMPARED, _STEPS = 6, 12, 6
_FEWEST = 3  # samples on each side


def domain_summaries(data: Dataset, weights: Floats) -> dict[str, Summary]:
    """Return the statistics of each domain whose samples have any weight, by its name."""
    if not (domains := data.domains):
        return {}
    owners, found = domains.owners(data.samples, data.points), {}
    for domain, name in enumerate(domains.names):
        values, own = data.values[owners == domain], weights[owners == domain]
        if own.sum() and data.reading.kind is Kind.DIRECTION:
            found[name] = Resultant.of(values, own).summary(values, own)
        elif own.sum():
            found[name] = Summary.of(values, own)
    return found


def add_domains(report: Report, data: Dataset) -> None:
    """Add the statistics of the domains and their contact plots, if the quantities have any."""
    if not (domains := data.domains) or data.reading.kind is not Kind.QUANTITY:
        return
    weights = np.ones(len(data)) if data.samples.weights is None else data.samples.weights
    add_domain_table(report, domain_summaries(data, weights))
    owners = domains.owners(data.samples, data.points)
    add_contacts(report, data.name, contacts(data, domains, owners))


def contacts(data: Dataset, domains: Domains, owners: Ints) -> list[Contact]:
    """Return the contacts of the pairs of domains that have the most samples near each other."""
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
    """Return the mean distance, the mean value and the count in each step."""
    _, bins, counts = np.unique(np.trunc(steps), return_inverse=True, return_counts=True)
    means = [np.bincount(bins, each) / counts for each in (steps * step, values)]
    return np.array([*means, counts])

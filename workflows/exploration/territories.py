"""The ground that each domain has within a polygon, and how its samples share that ground."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.samples.declustering import polygon_weights
from ...core.space.shapes import union
from ..data.dataset import Dataset
from ..data.domain_samples import warn_of_outsiders
from ..data.domains import Domains, PolygonDomains


class Territory(NamedTuple):
    """A Territory is the part of a polygon that lies in one domain."""

    members: Ints  # the positions of the domain's samples in the data set
    weights: Floats  # (members,): the share of the area that is nearest to each
    area: float
    frame: BaseGeometry  # holds it all, but also other ground if the samples name the domains


def territories(
    data: Dataset, domains: Domains, polygon: BaseGeometry, feedback: Feedback
) -> dict[int, Territory]:
    """Return the territory of each domain that has ground in the polygon, by its position.

    A sample's polygon of influence ends at the boundary of its domain.
    """
    owners, found = domains.owners(data.samples, data.points), {}
    members = [np.flatnonzero(owners == domain) for domain in range(len(domains.names))]
    if isinstance(domains, PolygonDomains):
        for domain, own in enumerate(members):
            shared = domains.ground_of(domain).intersection(polygon)
            ground = union(list(getattr(shared, "geoms", [shared])))
            if ground.area:
                weights = _weights(data, own, ground, feedback)
                found[domain] = Territory(own, weights, data.space.area(ground), ground)
        return found
    # A place is in the domain of its nearest sample, so the samples' polygons make up the domains.
    shares, known = np.zeros(len(data)), np.flatnonzero(owners >= 0)
    shares[known] = _weights(data, known, polygon, feedback)
    for domain, own in enumerate(members):
        if share := float(shares[own].sum()):
            area = share * data.space.area(polygon)
            found[domain] = Territory(own, shares[own] / share, area, polygon)
    return found


def warn_of_weightless(data: Dataset, domains: Domains, feedback: Feedback) -> None:
    """Warn of the samples that are in no domain, and so stand for no ground."""
    owners = domains.owners(data.samples, data.points)
    warn_of_outsiders(data, owners, tr("They get no weight."), feedback)


def _weights(data: Dataset, members: Ints, polygon: BaseGeometry, feedback: Feedback) -> Floats:
    if not len(members):
        return np.empty(0)
    # Unlike `subset`, this takes even one sample, which is enough to share out an area.
    own = replace(data.samples, points=data.samples.points[members], values=data.values[members])
    return polygon_weights(own, polygon, feedback)

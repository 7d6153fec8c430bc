"""The mean grade of each resource class, with the variance of its error."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Ints
from ...core.mining.classification import UNCLASSIFIED
from ...formats import naming
from ..products.block_parts import may_be_split
from ..products.zone_kriging import CELLS_FOR_A_NODE, ZoneKriging, ZoneMean
from .inventory import Inventory


def class_means(found: Inventory, codes: Ints, nodes: int) -> dict[str, ZoneMean]:
    """Return the mean of each class that has any rock, by its name. `codes` are of the parts.

    The mean is that of the class's blocks, as in the tables. Its variance is that of kriging the
    class as one block of so many `nodes`, plus the square of the difference between the two means.
    """
    zones, means = ZoneKriging(found.kriging), {}
    for code, name in naming.resource_classes().items():
        own = np.flatnonzero((codes == code) & (found.tonnages > 0))
        if code == UNCLASSIFIED or not len(own):
            continue
        # Points at changing places within their blocks, so that together they fill them.
        repeats = -(-CELLS_FOR_A_NODE * nodes // len(own))
        centres, tonnages = (
            np.repeat(each, repeats, 0)
            for each in (found.centres[own], found.tonnages[own] / repeats)
        )
        shifts = np.outer(np.arange(len(centres)), np.sqrt([2, 3, 5])[: centres.shape[1]]) % 1 - 0.5
        points = centres + shifts * found.layout.grid.sides
        whole = zones.mean_of(
            points, tonnages, nodes, None if may_be_split(found.kriging) else centres
        )
        mean = float(np.average(found.grades[own], weights=found.tonnages[own]))
        variance = whole.variance * _richness(found, own, mean) + (whole.mean - mean) ** 2
        means[name] = ZoneMean(float(found.tonnages[own].sum()), mean, variance)
    return means


def _richness(found: Inventory, parts: Ints, mean: float) -> float:
    """Return how many times more the grades vary in these parts than the variogram supposes.

    One variogram serves all of a domain, but rich ground varies more, and that is where the holes
    crowd and the classes are best. The factor is never below 1.
    """
    samples, grid = found.kriging.samples, found.layout.grid
    if not samples.space.has_depth or not samples.values.var():
        return 1.0
    inside, cells = grid.cells_of(samples.points)
    positions = np.ravel_multi_index(cells, grid.shape_of(grid.whole))
    own = samples.values[inside][np.isin(positions, found.cells[parts])]
    by_variance = own.var() / samples.values.var() if len(own) else 1.0
    # In skewed grades, the standard deviation goes with the mean.
    is_skewed = samples.values.min() >= 0 and samples.values.std() > samples.values.mean()
    return float(max(1.0, by_variance, (mean / samples.values.mean()) ** 2 if is_skewed else 1.0))

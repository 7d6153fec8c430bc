"""Blocks that lie partly in one domain and partly in another."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints, chunks
from ...core.driver.driver import Support
from ...core.estimators.base import Output
from ...core.samples.contacts import NearestDomain
from ...core.space.block import Block
from ...core.space.ellipse import in_units_of
from ...core.space.grid import Grid
from ..data.domains import FieldDomains
from ..mapping.fitted_map import FittedMap

# A lattice of points in the unit cube, no two of which share a level on any axis. So a thin layer
# is met however it lies.
_LATTICE = np.outer(np.arange(21), [1, 8, 5]) % 21 / 21
_BLOCKS_AT_ONCE = 10_000


class BlockParts(NamedTuple):
    """BlockParts hold a row for each part of a block that is in one domain."""

    cells: Ints  # the block's position in the flattened grid
    domains: Ints  # the domain's position among the data set's, or 0 if it has none
    shares: Floats  # of the block's volume
    grades: Floats

    def mixed(self, size: int) -> Floats:
        """Return the grade of each block of a flattened grid, as the mean of its parts."""
        volumes = np.bincount(self.cells, self.shares, size)
        metal = np.bincount(self.cells, self.shares * self.grades, size)
        return np.where(volumes > 0, metal / np.where(volumes > 0, volumes, 1), np.nan)


def may_be_split(fitted_map: FittedMap) -> bool:
    """Return whether there are domains in the ground whose contacts cut through blocks.

    That needs a shell, or the depths of the composites, which say where the contacts are.
    """
    data, domains = fitted_map.data, fitted_map.data.domains
    if not (data.space.has_depth and isinstance(domains, FieldDomains)):
        return False
    return len(domains.names) > 1 and (domains.is_shell or data.drilling.depths is not None)


def block_parts(
    fitted_map: FittedMap, grid: Grid, block: Block | None, estimates: Floats
) -> BlockParts:
    """Split the blocks by domain, and estimate each part from its own domain's samples.

    `estimates` has each block's grade in the domain of its centre. A part in a domain that could
    not be estimated is left out.
    """
    cells, domains = np.flatnonzero(np.isfinite(estimates)), fitted_map.data.domains
    centres, grades = _centres(grid, cells), estimates.ravel()[cells]
    if not (isinstance(domains, FieldDomains) and may_be_split(fitted_map)):
        owners = domains.locate(centres) if domains else np.zeros(len(cells), np.intp)
        return BlockParts(cells, owners, np.ones(len(cells)), grades)
    owners, is_split = domains.nearest.near_contacts(centres, grid.sides)
    is_split |= _beside_another_domain(estimates.shape, cells, owners)
    whole, (split,) = ~is_split, np.nonzero(is_split)
    inside = _domains_inside(domains.nearest, grid, cells[split], fitted_map)
    shares = {domain: (inside == domain).mean(axis=1) for domain in fitted_map.fits}
    parts = (
        BlockParts(cells[whole], owners[whole], np.ones(whole.sum()), grades[whole]),
        graded_parts(fitted_map, grid, block, cells[split], shares, (owners[split], grades[split])),
    )
    return BlockParts(*map(np.concatenate, zip(*parts)))


def graded_parts(
    fitted_map: FittedMap,
    grid: Grid,
    block: Block | None,
    cells: Ints,
    shares: Mapping[int, Floats],
    known: tuple[Ints, Floats],
) -> BlockParts:
    """Return the parts of some blocks, given each domain's share of each block.

    `known` has a domain for each block and its grade there, which need not be estimated again.
    """
    parts, centres = [], _centres(grid, cells)
    support = Support(block, by_points=not fitted_map.method.estimates_blocks)
    for domain, fit in fitted_map.fits.items():
        own = np.flatnonzero(shares[domain] > 0)
        found, is_new = known[1][own], known[0][own] != domain
        if is_new.any():
            driver = fit.driver.with_support(support)
            results = driver.at_points(centres[own[is_new]], [Output.ESTIMATE])
            fitted_map.options.limits.apply(results, ())
            found[is_new] = results[Output.ESTIMATE][0]
        own, found = own[np.isfinite(found)], found[np.isfinite(found)]
        parts.append(BlockParts(cells[own], np.full(len(own), domain), shares[domain][own], found))
    return BlockParts(*map(np.concatenate, zip(*parts)))


def lattice_in(cells: Ints) -> Floats:
    """Return points that fill each of these cells evenly, from 0 to 1, as (cells, points, 3)."""
    # Each cell shifts the lattice, so that the shares' rounding cancels over many cells.
    return (_LATTICE + np.outer(cells, np.sqrt([2, 3, 5]))[:, None]) % 1


def nearest_mean_of(parts: BlockParts, fitted_map: FittedMap, grid: Grid) -> float:
    """Return the blocks' mean if each part took the nearest sample of its own domain."""
    grades = parts.grades.copy()
    for domain, fit in fitted_map.fits.items():
        own, shape = parts.domains == domain, fit.driver.neighbourhood.ellipsoid
        centres = fit.samples.space.to_places(_centres(grid, parts.cells[own]))
        places, targets = in_units_of(shape, fit.samples.points.T, centres.T)
        grades[own] = fit.samples.values[cKDTree(places.T).query(targets.T)[1]]
    return float(np.average(grades, weights=parts.shares))


def _centres(grid: Grid, cells: Ints) -> Floats:
    return grid.centres(*np.unravel_index(cells, grid.shape_of(grid.whole)))


def _beside_another_domain(shape: tuple[int, ...], cells: Ints, owners: Ints) -> Floats:
    """Return whether each block touches one whose centre is in another domain."""
    highest, lowest = np.full(shape, -1, np.int16), np.full(shape, owners.max() + 1, np.int16)
    highest.flat[cells] = lowest.flat[cells] = owners
    return (ndimage.maximum_filter(highest, 3) != ndimage.minimum_filter(lowest, 3)).flat[cells]


def _domains_inside(nearest: NearestDomain, grid: Grid, cells: Ints, fitted_map: FittedMap) -> Ints:
    """Return the domain at each of some points in each block, as (blocks, points)."""
    found = np.empty((len(cells), len(_LATTICE)), np.int16)
    for part in chunks(len(cells), _BLOCKS_AT_ONCE):
        fitted_map.options.feedback.check()
        offsets = (lattice_in(cells[part]) - 0.5) * grid.sides
        points = _centres(grid, cells[part])[:, None] + offsets
        found[part] = nearest.domains(points.reshape(-1, 3)).reshape(-1, len(_LATTICE))
    return found

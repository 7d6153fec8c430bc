"""Solving a batch of patches. It is exact: the plain solve, in another order.

The targets of a patch share most of their neighbours. Those are eliminated once for the
patch, which leaves each target a small system in the few neighbours that are its own.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints, chunks
from ..base.caching import cached
from .batched import back_substitute, dot, eliminate
from .neighbours import Neighbours
from .plain import solve_one
from .system import Border, Products, Solution, System

_KERNEL_ENTRIES_AT_ONCE = 60_000
# Beyond this many samples in a patch, LAPACK on one target at a time is the safer cost.
_LARGEST_BATCHED = 800


@dataclass(eq=False)
class Patches(Neighbours):
    """Patches are groups of targets that share most of their neighbours, and so of the work."""

    shared: int  # every target uses its patch's first `shared` samples
    # (the other samples, targets, patches): an error of measurement that only that target sees in
    # the sample, as a multiple of the semivariance between the two.
    noise: Floats | None = None

    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        border = self.border(system)
        if len(self.index) > _LARGEST_BATCHED:
            stages = len(system.stage_columns)
            counts = len(system.values), stages, stages, len(self.index) * weights
            solution = Solution(*(np.full((n, *self.positions.shape), np.nan) for n in counts))
        else:
            with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
                solution = self._solve_batched(system, border, weights)
        failed = ~np.isfinite(solution.estimates).all(axis=0) & (self.on_sample < 0)
        for target, patch in np.argwhere(failed):
            self.feedback.check()
            noise = np.zeros(len(self.index))
            if self.noise is not None:
                noise[self.shared :] = self.noise[:, target, patch]
            for whole, one in zip(solution, solve_one(system, self, border, target, patch, noise)):
                whole[:, target, patch] = one[: len(whole)]
        return solution

    def _solve_batched(self, system: System, border: Border, weights: bool) -> Solution:
        count, size = len(self.index), len(self.positions)
        functions = border.at_samples.swapaxes(0, 1)
        values = system.values.take(self.index[:, 0], axis=1).swapaxes(0, 1)
        first_value = count + size + functions.shape[1]
        width = first_value + values[:, system.stage_columns[0]].shape[1]
        to_blocks = system.to_blocks(self.points, self.targets, self.block) if self.block else None
        within = system.within(self.block, len(self.points))

        stages = []
        for stage, rows in enumerate(system.stages(self._covariances(system, width), True)):
            self.feedback.check()
            rows[range(count), range(count)] = system.diagonal(self.index[:, 0])
            if to_blocks is not None:
                rows[:, count : count + size] = to_blocks[stage]
            errors = self._errors(system.kernel.sill, rows)
            lift: Floats | float = 0.0
            if system.kernel.headroom:
                lift = system.lift(rows.min(axis=(0, 1)))
                rows += lift
            rows[:, count + size : first_value] = functions
            rows[:, first_value:] = values[:, system.stage_columns[stage]]
            own, products = self._eliminate(rows, functions.shape[1], errors)
            solution, multipliers = system.combine(products, border.at_targets, within[stage], lift)
            if weights and not stage:
                solution = solution._replace(weights=self._weights(rows, own, multipliers))
            stages.append(solution)
        return Solution(*(np.concatenate(parts) for parts in zip(*stages)))

    def _covariances(self, system: System, width: int) -> Floats:
        """Return [K | c for each target | room for F and z], as (samples, columns, patches)."""
        places = self.points[:, None, :, 0]
        if self.block is None:
            places = np.concatenate([places, self.targets], axis=2)
        rows = np.zeros((len(self.index), width, self.positions.shape[1]))
        # Band by band, which skips most of the lower triangle and stays in the cache.
        between = system.among(places[:, 0])
        for band in chunks(len(rows), _KERNEL_ENTRIES_AT_ONCE // places[0].size):
            rows[band, band.start : places.shape[2]] = between(
                np.s_[:, band, None], np.s_[:, None, band.start :]
            )
        return rows

    def _errors(self, sill: float, rows: Floats) -> Floats | None:
        """Return the variances (own, targets, patches) that `noise` adds to the diagonals."""
        if self.noise is None:
            return None
        picks, real = self._picks
        to_targets = rows[self.shared :, len(rows) : len(rows) + len(self.positions)]
        return np.take_along_axis(self.noise * (sill - to_targets), picks - self.shared * real, 0)

    def _eliminate(
        self, rows: Floats, functions: int, errors: Floats | None
    ) -> tuple[Floats, Products]:
        """Eliminate the shared samples in `rows`, in place, and then each target's own.

        Returns the targets' own eliminated systems, and the products of both steps added up.
        """
        count, edge = len(rows), len(rows) + len(self.positions)
        eliminate(rows, self.shared)
        top = rows[: self.shared]
        shared_part = _products(top[:, count:edge], top[:, edge:, None], functions)

        own = self._own_systems(rows, edge)
        if errors is not None:
            own[range(len(own)), range(len(own))] += errors
        eliminate(own, len(own))
        own_part = _products(own[:, len(own)], own[:, len(own) + 1 :], functions)
        return own, Products(*(a + b for a, b in zip(shared_part, own_part)))

    def _weights(self, rows: Floats, own: Floats, multipliers: Floats) -> Floats:
        count, edge = len(rows), len(rows) + len(self.positions)
        top = rows[: self.shared]
        weights = np.zeros((count + 1, *self.positions.shape))  # the last row takes the padding
        weights[: self.shared], own_weights = top[:, count:edge], own[:, len(own)].copy()
        for function, multiplier in enumerate(multipliers):
            weights[: self.shared] += multiplier * top[:, edge + function, None]
            own_weights += multiplier * own[:, len(own) + 1 + function]
        back_substitute(own, own_weights)
        picks, real = self._picks
        np.put_along_axis(weights, np.where(real, picks, count), own_weights, axis=0)
        back_substitute(top[:, :, None], weights[:count])
        return weights[:count]

    @cached
    def _picks(self) -> tuple[Ints, Bools]:
        """The rows that each target adds, and which aren't padding, as (own, targets, patches)."""
        own = self.chosen[self.shared :].reshape(-1, self.positions.size)
        counts = own.sum(axis=0)
        real = np.arange(counts.max())[:, None] < counts
        picks = np.zeros(real.shape[::-1], np.intp)
        picks[real.T] = np.flatnonzero(own.T) % max(len(own), 1) + self.shared
        shape = (len(real), *self.positions.shape)
        return np.ascontiguousarray(picks.T).reshape(shape), real.reshape(shape)

    def _own_systems(self, rows: Floats, edge: int) -> Floats:
        """Gather each target's [K | c | F | z] from the Schur complement: (own, columns, ...)."""
        picks, real = self._picks
        own, size, batch = picks.shape
        columns = np.empty((own + 1 + rows.shape[1] - edge, size, batch), np.intp)
        columns[:own] = picks
        columns[own] = np.arange(edge - size, edge)[:, None]
        columns[own + 1 :] = np.arange(edge, rows.shape[1])[:, None, None]
        columns *= batch
        starts = picks * rows[0].size + np.arange(batch)

        systems = np.empty((own, *columns.shape), rows.dtype)
        for row in range(own):
            upper = systems[row, row:]
            rows.take(starts[row] + columns[row:], out=upper, mode="clip")
            if not real[row].all():
                # Padding becomes an equation on its own, whose solution is 0.
                upper[:, ~real[row]] = 0
                upper[0, ~real[row]] = 1
                systems[:row, row, ~real[row]] = 0
        return systems


def _products(c: Floats, border: Floats, functions: int) -> Products:
    """Return the `Products` of eliminated c (rows, ...) and [F | z] (rows, columns, ...)."""
    with_c = np.stack([dot(column, c) for column in border.swapaxes(0, 1)])
    with_border = np.stack([dot(border, border[:, [n]]) for n in range(functions)], axis=1)
    return Products(dot(c, c), with_c, with_border)

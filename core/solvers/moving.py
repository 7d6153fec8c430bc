"""The fast path for moving neighbourhoods. It is exact: the plain solve, in another order.

The targets of a patch share most of their neighbours. Those are eliminated once for the
patch, which leaves each target a small system in the few neighbours that are its own.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, chunks
from ..messages import Feedback
from ..search.finder import Finder, Selection
from ..search.neighbourhood import Neighbourhood
from .batched import back_substitute, dot, eliminate
from .plain import solve_one
from .system import Neighbours, Products, Solution, System

_ENTRIES_AT_ONCE = 1_000_000
_KERNEL_ENTRIES_AT_ONCE = 100_000
# Beyond this many samples in a patch, LAPACK on one target at a time is the safer cost.
_LARGEST_BATCHED = 800


class MovingSolver:
    """Cuts targets into batches of patches, each target with its own neighbours."""

    window_side = 256

    def __init__(self, points: Floats, rules: Neighbourhood) -> None:
        self._points = np.ascontiguousarray(points.T)
        self._finder = Finder(points, rules)
        self._min_points = rules.min_points

    def batches(self, targets: Floats, codes: Ints, feedback: Feedback) -> Iterator[Neighbours]:
        """Targets with too few neighbours are in none of them."""
        for selection in self._finder.select(targets, codes):
            selection = _without_starved(selection, self._min_points)
            users = np.einsum("ptc->pc", selection.chosen.view(np.uint8))  # at most 128 each
            size = selection.targets.shape[1]
            shared, used = (users == size).sum(axis=1), (users > 0).sum(axis=1)
            # Shared candidates first, then the others in use.
            ranks = np.argsort((users < size).view(np.int8) + (users == 0), axis=1, kind="stable")
            for batch in _alike(shared, used, size):
                feedback.check()
                columns = ranks[batch, : used[batch].max()]
                yield self._batch(selection, batch, columns, shared[batch].min(), targets, feedback)

    def _batch(
        self,
        selection: Selection,
        batch: Ints,
        columns: Ints,
        shared: int,
        targets: Floats,
        feedback: Feedback,
    ) -> Neighbours:
        positions = np.ascontiguousarray(selection.targets[batch].T)
        index = np.ascontiguousarray(selection.candidates[batch[:, None], columns].T)[:, None]
        chosen = np.ones((len(index), *positions.shape), bool)
        chosen[shared:] = selection.chosen[batch[:, None], :, columns[:, shared:]].transpose(1, 2, 0)
        # A local origin keeps the digits that large coordinates would lose.
        points = self._points.take(index, axis=1)
        origin = points[:, :1].copy()
        return Patches(
            positions=positions,
            targets=targets.T.take(positions[None], axis=1) - origin,
            index=index,
            points=points - origin,
            chosen=chosen,
            on_sample=selection.on_sample[batch].T,
            shared=int(shared),
            feedback=feedback,
        )


def _without_starved(selection: Selection, fewest: int) -> Selection:
    """Drop targets with too few neighbours; in a patch, a repeat of another takes the place."""
    fed = np.einsum("ptc->pt", selection.chosen.view(np.uint8), dtype=np.int32) >= fewest
    if fed.all():
        return selection
    patch = np.flatnonzero(fed.any(axis=1))
    kept = np.where(fed[patch], np.arange(fed.shape[1]), fed[patch].argmax(axis=1)[:, None])
    at = patch[:, None], kept
    return Selection(
        selection.targets[at],
        selection.candidates[patch],
        selection.chosen[at],
        selection.on_sample[at],
    )


def _alike(shared: Ints, used: Ints, size: int) -> Iterator[Ints]:
    """Batches of patches that share about as many samples, sized to stay in the CPU's cache."""
    order = np.lexsort((-used, shared))
    while len(order):
        widest = np.maximum.accumulate(used[order])
        own = widest - shared[order[0]]
        entries = np.maximum(widest * (widest + size), own * own * size // 4)
        fits = np.count_nonzero(entries * np.arange(1, len(order) + 1) <= _ENTRIES_AT_ONCE)
        count = next(chunks(len(order), fits)).stop
        yield order[:count]
        order = order[count:]


@dataclass(eq=False)
class Patches(Neighbours):
    shared: int  # every target uses its patch's first `shared` samples
    feedback: Feedback

    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        if len(self.index) > _LARGEST_BATCHED:
            stages = len(system.values) if system.rising_powers else 1
            counts = len(system.values), stages, len(self.index)
            solution = Solution(*(np.full((n, *self.positions.shape), np.nan) for n in counts))
        else:
            with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
                solution = self._solve_batched(system, weights)
        failed = ~np.isfinite(solution.estimates).all(axis=0) & (self.on_sample < 0)
        for target, patch in np.argwhere(failed):
            self._solve_plainly(system, solution, target, patch)
        return solution

    def _solve_plainly(self, system: System, solution: Solution, target: int, patch: int) -> None:
        self.feedback.check()
        used = self.chosen[:, target, patch]
        index, points = self.index[used, 0, patch], self.points[:, used, 0, patch]
        one = solve_one(system, index, points, self.targets[:, 0, target, patch])
        solution.estimates[:, target, patch] = one.estimates
        solution.variances[:, target, patch] = one.variances
        if len(solution.weights):
            solution.weights[:, target, patch] = 0
            solution.weights[used, target, patch] = one.weights

    def _solve_batched(self, system: System, weights: bool) -> Solution:
        values = system.values.take(self.index[:, 0], axis=1).swapaxes(0, 1)
        matrix = self._covariances(system, 1 if system.rising_powers else len(system.values))
        stages = []
        for columns, rows in system.stages(matrix):
            self.feedback.check()
            stages.append(self._solve_stage(system, rows, values[:, columns], weights))
            weights = False
        return Solution(*(np.concatenate(parts) for parts in zip(*stages)))

    def _covariances(self, system: System, value_columns: int) -> Floats:
        """[K | c for each target | room for ones and values], as (samples, columns, patches)."""
        count, (size, batch) = len(self.index), self.positions.shape
        places = np.concatenate([self.points[:, None, :, 0], self.targets], axis=2)
        rows = np.zeros((count, count + size + 1 + value_columns, batch))
        # Band by band, which skips most of the lower triangle and stays in the cache.
        for band in chunks(count, _KERNEL_ENTRIES_AT_ONCE // places[0].size):
            rows[band, band.start : count + size] = system.kernel.covariance(
                self.points[:, band], places[:, :, band.start :]
            )
        return rows

    def _solve_stage(self, system: System, rows: Floats, values: Floats, weights: bool) -> Solution:
        count, shared = len(self.index), self.shared
        ones = count + len(self.positions)  # the column after the targets'
        diagonal = np.arange(count)
        lift: Floats | float = 0.0
        rows[diagonal, diagonal] = system.kernel.sill + system.ridge
        if system.kernel.headroom:
            lift = system.lift(rows[:, :ones].min(axis=(0, 1)))
            rows += lift
        rows[:, ones] = 1
        rows[:, ones + 1 :] = values

        # Eliminate the shared samples, which leaves the Schur complement in the other rows.
        eliminate(rows, shared)
        top = rows[:shared]
        shared_part = _products(top[:, count:ones], top[:, ones:, None])

        picks, real = self._picks
        own = self._own_systems(rows, ones)
        eliminate(own, len(own))
        own_part = _products(own[:, len(own)], own[:, len(own) + 1 :])

        products = Products(*(a + b for a, b in zip(shared_part, own_part)))
        estimates, variance, multiplier = system.combine(products, lift)
        if not weights:
            return Solution(estimates, variance[None], np.empty((0, *variance.shape)))

        own_weights = own[:, len(own)] + multiplier * own[:, len(own) + 1]
        back_substitute(own, own_weights)
        all_weights = np.zeros((count + 1, *variance.shape))  # the last row takes the padding
        np.put_along_axis(all_weights, np.where(real, picks, count), own_weights, axis=0)
        all_weights[:shared] = top[:, count:ones] + multiplier * top[:, ones, None]
        back_substitute(top[:, :, None], all_weights[:count])
        return Solution(estimates, variance[None], all_weights[:count])

    @cached_property
    def _picks(self) -> tuple[Ints, Bools]:
        """(own, targets, patches): the rows that each target adds, and which aren't padding."""
        own = self.chosen[self.shared :].reshape(-1, self.positions.size)
        counts = own.sum(axis=0)
        real = np.arange(counts.max())[:, None] < counts
        picks = np.zeros(real.shape[::-1], int)
        picks[real.T] = np.flatnonzero(own.T) % max(len(own), 1) + self.shared
        shape = (len(real), *self.positions.shape)
        return np.ascontiguousarray(picks.T).reshape(shape), real.reshape(shape)

    def _own_systems(self, rows: Floats, ones: int) -> Floats:
        """Each target's [K | c | 1 | z] out of the Schur complement: (own, columns, ...)."""
        picks, real = self._picks
        own, size, batch = picks.shape
        columns = np.empty((own + 1 + rows.shape[1] - ones, size, batch), int)
        columns[:own] = picks
        columns[own] = np.arange(ones - size, ones)[:, None]
        columns[own + 1 :] = np.arange(ones, rows.shape[1])[:, None, None]
        columns *= batch
        starts = picks * rows[0].size + np.arange(batch)

        systems = np.empty((own, *columns.shape))
        for row in range(own):
            upper = systems[row, row:]
            rows.take(starts[row] + columns[row:], out=upper, mode="clip")
            if not real[row].all():
                # Padding becomes an equation on its own, whose solution is 0.
                upper[:, ~real[row]] = 0
                upper[0, ~real[row]] = 1
                systems[:row, row, ~real[row]] = 0
        return systems


def _products(c: Floats, border: Floats) -> Products:
    """From the eliminated columns c (rows, ...) and [1 | z] (rows, 1 + columns, ...)."""
    with_c = np.stack([dot(column, c) for column in border.swapaxes(0, 1)])
    with_one = dot(border, border[:, :1])
    return Products(dot(c, c), with_c[0], with_one[0], with_c[1:], with_one[1:])

"""What the driver hands to its workers: one window of cells, or one run of targets, at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints, chunks
from ..base.messages import Feedback
from ..base.workers import Workers
from ..estimators.base import Output, Predictor, Results
from ..search import patches
from ..solvers.chebyshev import TERMS, Frame
from ..solvers.neighbours import Solver, Targets
from ..space.block import Block
from ..space.grid import Grid, Window
from ..space.space import Space
from .tolerance import Tolerance

_VALUES_IN_A_WINDOW = 2_000_000
_PROBES_IN_A_WINDOW = 12


class Tile(NamedTuple):
    """A Tile holds the results for one window of a grid."""

    window: Window
    # Each (bands, rows, columns), with NaN for no data. A block model has a band for each bench,
    # and all of them again for each cutoff or other level.
    results: Results
    first_band: int = 0  # of a raster whose bands are computed apart


def _in_patch_order(targets: Targets, most: int) -> list[Ints]:
    """Split the targets that can be estimated into runs that each lie close together."""
    known = np.isfinite(targets.places).all(axis=1) & np.isfinite(targets.covariates).all(axis=0)
    order = np.flatnonzero(known)
    if len(order):
        order = order[patches.order_points(targets.places[order])]
    return [order[part] for part in chunks(len(order), most)]


def _take(targets: Targets, part: Ints) -> Targets:
    return targets._replace(
        places=targets.places[part],
        codes=np.arange(len(part)),
        frame=None,
        covariates=targets.covariates[:, part],
        left_out=None if targets.left_out is None else targets.left_out[part],
        clearances=None if targets.clearances is None else targets.clearances[part],
    )


class WindowJob(NamedTuple):
    """A WindowJob tells a worker which cells of one window to estimate."""

    grid: Grid
    window: Window
    mask: Bools
    covariates: Floats  # (covariates, ...), with the mask's axes
    space: Space
    block: Block | None
    steps: tuple[float, ...] = ()  # see `patches.order_cells`


class Shortcut(NamedTuple):
    """A Shortcut is the exact engine that a quick one is checked against, and the tolerance."""

    exact: Engine
    tolerance: Tolerance


@dataclass(frozen=True, eq=False)
class Engine:
    """An Engine estimates targets with a solver and a fitted predictor.

    It holds what all the jobs have in common, and so is all that a worker on another machine is
    sent beside its jobs.
    """

    solver: Solver
    predictor: Predictor
    outputs: frozenset[Output]
    shortcut: Shortcut | None = None
    by_points: bool = False  # see `Support.by_points`

    def window_side(self, layers: int = 1) -> int:
        """Return the side of a window, in cells.

        It is smaller with many bands or benches, so that memory doesn't grow with them.
        """
        side, bands = self.solver.window_side, self.predictor.values_per_target(self.outputs)
        # A block costs more than a cell, and the workers should still get many windows each.
        most = min(_VALUES_IN_A_WINDOW // (bands or 1), side * side // (4 if layers > 1 else 1))
        while side > 16 and side * side * layers > most:
            side //= 2
        return side

    def scattered(self, targets: Targets, workers: Workers, feedback: Feedback) -> Results:
        """Share out any targets among the workers, and return the results in their order."""
        results = self.no_data(len(targets.places))
        parts = _in_patch_order(targets, self.window_side() ** 2 // 4)
        jobs = (_take(targets, part) for part in parts)
        done = workers.map(Engine.estimate, self, jobs, len(parts), feedback)
        for found, part in zip(done, parts):
            for output in self.outputs:
                results[output][:, part] = found[output]
        return results

    def no_data(self, *shape: int) -> Results:
        """Return an array of NaN for each output, with its bands and then this shape."""
        return {out: np.full((self.predictor.bands(out), *shape), np.nan) for out in self.outputs}

    def estimate(self, targets: Targets, feedback: Feedback) -> Results:
        """Estimate the targets in this thread, and return each output as (bands, targets)."""
        if self.by_points and targets.block:
            return self._mean_of_sub_points(targets, targets.block, feedback)
        results = self.no_data(len(targets.places))
        for near in self.solver.batches(targets, feedback):
            found = self.predictor.predict(near, self.outputs)
            for output in self.outputs:
                results[output][:, near.positions] = found[output]
        return results

    def tile(self, job: WindowJob, feedback: Feedback) -> Tile:
        """Estimate the masked cells of one window, and leave NaN in the others."""
        results = self.no_data(*job.mask.shape)
        if job.mask.any():
            local, codes = patches.order_cells(job.mask, job.steps)
            cells, within = local.astype(np.intp), (slice(None), *local)
            cells[-2:] += [[job.window.row], [job.window.column]]
            places = job.space.to_places(job.grid.centres(*cells))
            targets = Targets(places, codes, job.covariates[within], job.block)
            if self.shortcut and len(codes) > 2 * TERMS and not job.grid.benches:
                targets = targets._replace(frame=Frame(job.grid, job.space, cells))
            for output, found in self._checked(targets, feedback).items():
                results[output][within] = found
        shape = -1, job.window.height, job.window.width
        return Tile(job.window, {out: each.reshape(shape) for out, each in results.items()})

    def _mean_of_sub_points(self, targets: Targets, block: Block, feedback: Feedback) -> Results:
        """Estimate each sub-point of the blocks from its own neighbours, and take their mean."""
        centres, totals = targets.places.T, self.no_data(len(targets.places))
        for total in totals.values():
            total.fill(0)
        for places in block.at(centres).around(centres):
            points = targets._replace(places=places.T, block=None, frame=None)
            for output, found in self.estimate(points, feedback).items():
                totals[output] += found
        return {output: total / block.count for output, total in totals.items()}

    def _checked(self, targets: Targets, feedback: Feedback) -> Results:
        """Estimate the targets, and do it again exactly if a shortcut fails at a few probes."""
        results = self.estimate(targets, feedback)
        if self.shortcut is None:
            return results
        exact, tolerance = self.shortcut
        spread = np.linspace(0, len(targets.places) - 1, _PROBES_IN_A_WINDOW).astype(np.intp)
        # An error is likeliest to show where a result is highest, or the variance lowest.
        extremes = [
            pick(np.nan_to_num(each[0], nan=np.nan_to_num(each[0, 0])))
            for each in results.values()
            for pick in (np.argmin, np.argmax)
        ]
        probes = np.unique(np.r_[spread, extremes])
        expected = exact.estimate(_take(targets, probes), feedback)
        agree = (tolerance.holds(out, results[out][:, probes], expected[out]) for out in results)
        return results if all(agree) else exact.estimate(targets, feedback)


def joined_tile(
    engines: Sequence[Engine], jobs: Mapping[int, WindowJob], feedback: Feedback
) -> Tile:
    """Compute one window whose cells are shared among several engines, and join the parts.

    `jobs` has each part under the position of its engine.
    """
    tiles = (engines[number].tile(job, feedback) for number, job in jobs.items())
    whole = next(tiles)
    for tile in tiles:
        for output, found in tile.results.items():
            np.copyto(whole.results[output], found, where=~np.isnan(found))
    return whole

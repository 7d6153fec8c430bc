"""The one driver: walks the targets, masks, searches, and hands out the work."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from itertools import zip_longest
from typing import Callable

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.machine import run_linear_algebra
from ..base.messages import Feedback, Quiet, tr
from ..base.workers import Workers
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..samples.samples import Samples
from ..search.neighbourhood import DEFAULT_MAX_POINTS, Neighbourhood
from ..solvers.dense import DenseSolver
from ..solvers.moving import MovingSolver
from ..solvers.neighbours import Neighbours, Solver, Targets
from ..solvers.regularisation import probes_among, regularised
from ..solvers.system import System
from ..solvers.tiled import TiledSolver
from ..space.block import Block
from ..space.footprint import Cover
from ..space.grid import Grid, Window
from .engine import Engine, Shortcut, Tile, WindowJob, joined_tile
from .solver_choice import solver_for
from .tolerance import Tolerance

_CLEARANCE_IN_GAPS = 4.0
_FEW_SAMPLES, _FEW_CELLS = 160, 15_000  # up to either, the exact solve is quick enough
_WINDOWS_ACROSS = 8  # fewer would have many near samples, and more would each cost a solve


@dataclass(frozen=True)
class Support:
    """What is estimated at a target's coordinates."""

    block: Block | None = None  # in the space's units; None is the point itself
    # (covariates, points) at points in the space. Only the caller's thread calls it.
    covariates: Callable[[Floats], Floats] | None = None

    def covariates_at(self, places: Floats) -> Floats:
        if self.covariates is None:
            return np.empty((0, len(places)))
        if self.block is None:
            return self.covariates(places)
        sub_points = self.block.at(places.T).around(places.T)
        total = sum(self.covariates(each.T) for each in sub_points)
        return np.divide(total, self.block.count)


class Driver:
    """An estimator fitted to samples, ready for any targets. Workers never change a result."""

    def __init__(
        self,
        samples: Samples,
        estimator: Estimator,
        neighbourhood: Neighbourhood | None = None,
        feedback: Feedback | None = None,
        workers: Workers | None = None,
        support: Support | None = None,
    ) -> None:
        self._samples = samples
        self._feedback = feedback or Feedback()
        self._workers = workers or Workers()
        self._support = support or Support()
        self._rules = neighbourhood or Neighbourhood()
        if samples.space.has_depth:
            self._rules = self._rules.following(estimator.anisotropy)
        self._solver = solver_for(samples, estimator, self._rules, self._feedback)
        fitting = Fitting(self._feedback, self._regularise, self._leave_out_for, self._try_out)
        self._predictor = run_linear_algebra(lambda: estimator.fit(samples, fitting))

    def with_support(self, support: Support) -> Driver:
        """The same fit, for other kinds of target."""
        other = copy(self)
        other._support = support
        return other

    def bands(self, output: Output) -> int:
        return self._predictor.bands(output)

    def window_side(self, grid: Grid, outputs: Collection[Output]) -> int:
        engine = Engine(self._grid_solver(grid), self._predictor, frozenset(outputs))
        return engine.window_side(grid.layers)

    def at_points(
        self, points: Floats, outputs: Collection[Output], covariates: Floats | None = None
    ) -> Results:
        """Each output as (bands, points), for points (points, dimensions).

        `covariates` (covariates, points) take the place of the support's.
        """
        places = self._samples.space.to_places(np.asarray(points, float))
        if covariates is None:
            covariates = self._support.covariates_at(places)
        return self.at_places(Targets(places, _NO_CODES, covariates, self._support.block), outputs)

    def leave_one_out(
        self,
        outputs: Collection[Output],
        some: Ints | None = None,
        feedback: Feedback | None = None,
    ) -> Results:
        """Each sample, or each of `some`, estimated from all the others, as (bands, samples)."""
        some = np.arange(len(self._samples)) if some is None else some
        engine = Engine(self._solver, self._predictor, frozenset(outputs))
        return engine.scattered(self._left_out(some), self._workers, feedback or self._feedback)

    def leave_stretches_out(self, some: Ints) -> Results:
        """The estimate and variance of these samples, without the next along a hole or line."""
        return self._leave_out_for(self._predictor, some)

    def at_places(self, targets: Targets, outputs: Collection[Output]) -> Results:
        """For targets that are already in the space, in any order."""
        engine = Engine(self._solver, self._predictor, frozenset(outputs))
        return engine.scattered(targets, self._workers, self._feedback)

    def over_grid(
        self, grid: Grid, outputs: Collection[Output], footprint: Cover | None = None
    ) -> Iterator[Tile]:
        return Mosaic([self]).over_grid(grid, outputs, footprint)

    def _tolerance_on(self, grid: Grid) -> float:
        cells = grid.layers * grid.rows * grid.columns
        is_worth_it = len(self._samples) > _FEW_SAMPLES and cells > _FEW_CELLS
        return (is_worth_it and self._rules.tolerance) or 0.0

    def _grid_solver(self, grid: Grid) -> Solver:
        if grid.benches or not (isinstance(self._solver, DenseSolver) and self._tolerance_on(grid)):
            return self._solver
        side = 2 ** round(math.log2(math.sqrt(grid.rows * grid.columns) / _WINDOWS_ACROSS))
        return TiledSolver(self._solver, self._tolerance_on(grid), min(max(side, 32), 256))

    def _grid_engine(self, grid: Grid, outputs: Collection[Output]) -> Engine:
        exact = Engine(self._solver, self._predictor, frozenset(outputs))
        if not (share := self._tolerance_on(grid)):
            return exact
        solver = self._grid_solver(grid)
        predictor = run_linear_algebra(lambda: self._predictor.approximated(share, self._trial))
        if solver is self._solver and predictor is self._predictor:
            return exact
        self._feedback.info(
            tr(
                "To save time, the raster may differ from the exact one by {share:g} of the "
                "samples' standard deviation. For exact results, set TOLERANCE to 0."
            ).format(share=share)
        )
        tolerance = Tolerance(share, float(self._samples.values.std()))
        return Engine(solver, predictor, exact.outputs, Shortcut(exact, tolerance))

    def _trial(self, system: System) -> tuple[Floats, Floats]:
        places = probes_among(self._samples)[1][::3]
        targets = Targets(places, _NO_CODES, np.empty((0, len(places))), self._support.block)
        engine = Engine(self._solver, _Bare(system), frozenset({Output.ESTIMATE, Output.VARIANCE}))
        found = engine.scattered(targets, self._workers, Quiet(self._feedback))
        return found[Output.ESTIMATE], found[Output.VARIANCE]

    def _window_job(self, grid: Grid, window: Window, mask: Bools) -> WindowJob:
        support, space = self._support, self._samples.space
        covariates = np.empty((0, *mask.shape))
        if support.covariates and mask.any():
            found = support.covariates_at(space.to_places(grid.centres_in(window, mask)))
            covariates = np.zeros((len(found), *mask.shape))
            covariates[:, mask] = found
            mask = mask & np.isfinite(covariates).all(axis=0)
        shape = self._rules.ellipsoid if grid.benches else None
        steps = np.linalg.norm(shape.to_unit(np.diag(grid.sides)), axis=0)[::-1] if shape else ()
        return WindowJob(grid, window, mask, covariates, space, support.block, tuple(steps))

    def _left_out(self, some: Ints) -> Targets:
        samples = self._samples
        return Targets(samples.points[some], _NO_CODES, samples.covariates[:, some], None, some)

    def _leave_out_for(self, predictor: Predictor, some: Ints) -> Results:
        samples, solver, targets = self._samples, self._solver, self._left_out(some)
        if (samples.from_lines or samples.holes is not None) and not self._rules.radius:
            # The next point along a contour or a hole gives the value away, so a stretch is left
            # out.
            gaps = _CLEARANCE_IN_GAPS if samples.from_lines else 1.0
            targets = targets._replace(clearance=gaps * samples.sampling.gap)
            if isinstance(solver, DenseSolver):
                solver = MovingSolver([samples.points], Neighbourhood(2 * DEFAULT_MAX_POINTS))
        engine = Engine(solver, predictor, frozenset({Output.ESTIMATE, Output.VARIANCE}))
        return engine.scattered(targets, self._workers, Quiet(self._feedback))

    def _try_out(self, predictor: Predictor, places: Floats, block: Block | None) -> Floats:
        targets = Targets(places, _NO_CODES, np.empty((0, len(places))), block)
        engine = Engine(self._solver, predictor, frozenset({Output.ESTIMATE}))
        return engine.scattered(targets, self._workers, Quiet(self._feedback))[Output.ESTIMATE]

    def _regularise(self, system: System) -> System:
        def estimate(trial: System, places: Floats, left_out: Ints | None) -> Floats:
            targets = Targets(places, _NO_CODES, np.empty((0, len(places))), None, left_out)
            probe = Engine(self._solver, _Probe(trial), frozenset({Output.ESTIMATE}))
            found = probe.scattered(targets, Workers(1), Quiet(self._feedback))
            if isinstance(self._solver, DenseSolver):
                self._solver.forget()
            return found[Output.ESTIMATE][0]

        return regularised(system, self._samples, estimate, self._feedback)


class Mosaic:
    """Interpolators that each estimate their own part of the ground, into one result."""

    def __init__(
        self, parts: Sequence[Driver], locate: Callable[[Floats], Ints] | None = None
    ) -> None:
        """`locate` gives the part that each point is in, or −1. Only this thread calls it."""
        self._parts, self._locate = parts, locate

    def window_side(self, grid: Grid, outputs: Collection[Output]) -> int:
        return min(part.window_side(grid, outputs) for part in self._parts)

    def at_points(
        self, points: Floats, outputs: Collection[Output], covariates: Sequence[Floats | None] = ()
    ) -> Results:
        """As an interpolator's, with the `covariates` of each part at all the points."""
        owners = self._locate(points) if self._locate else np.zeros(len(points), np.intp)
        results = {
            out: np.full((self._parts[0].bands(out), len(points)), np.nan) for out in outputs
        }
        for number, (part, known) in enumerate(zip_longest(self._parts, covariates)):
            if (own := owners == number).any():
                found = part.at_points(
                    points[own], outputs, None if known is None else known[:, own]
                )
                for output in results:
                    results[output][:, own] = found[output]
        return results

    def over_grid(
        self, grid: Grid, outputs: Collection[Output], footprint: Cover | None = None
    ) -> Iterator[Tile]:
        """The grid, window by window. Cells outside the footprint cost nothing."""
        first, side = self._parts[0], self.window_side(grid, outputs)
        engines = [part._grid_engine(grid, outputs) for part in self._parts]
        jobs = (self._jobs(grid, window, footprint) for window in grid.windows(side))
        count = grid.window_count(side)
        return first._workers.map(joined_tile, engines, jobs, count, first._feedback)

    def _jobs(self, grid: Grid, window: Window, footprint: Cover | None) -> dict[int, WindowJob]:
        """At least one, by the numbers of their parts."""
        mask = footprint.mask(window) if footprint else np.ones(grid.shape_of(window), bool)
        owners = np.where(mask, 0, -1)
        if self._locate and mask.any():
            owners[mask] = self._locate(grid.centres_in(window, mask))
        present = np.unique(owners[owners >= 0]).tolist() if self._locate else []
        return {n: self._parts[n]._window_job(grid, window, owners == n) for n in present or [0]}


_NO_CODES = np.empty(0, np.intp)


@dataclass(frozen=True)
class _Probe(Predictor):
    """A bare system's estimate, infinite where it is singular."""

    system: System

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        return {Output.ESTIMATE: np.nan_to_num(near.solve(self.system).estimates[0], nan=np.inf)}


@dataclass(frozen=True)
class _Bare(Predictor):
    """A system's estimate of each column, and its variance at each stage."""

    system: System

    def bands(self, output: Output) -> int:
        return len(self.system.values if output is Output.ESTIMATE else self.system.stage_columns)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        found = near.solve(self.system, variance=True)
        return {Output.ESTIMATE: found.estimates, Output.VARIANCE: found.variances}

"""The one driver: walks the targets, masks, searches, and hands out the work."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from copy import copy
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .arrays import Floats, Ints
from .engine import Engine, Shortcut, Tile, WindowJob
from .estimators.base import Estimator, Fitting, Output, Predictor, Results
from .machine import run_linear_algebra
from .messages import Feedback, Quiet, tr
from .samples import Samples
from .search.neighbourhood import ALL_SAMPLES_UP_TO, DEFAULT_MAX_POINTS, Neighbourhood
from .solvers.dense import DenseSolver
from .solvers.empty import EmptySolver
from .solvers.moving import MovingSolver
from .solvers.neighbours import Neighbours, Solver, Targets
from .solvers.regularisation import probes_among, regularised
from .solvers.system import System
from .solvers.tiled import TiledSolver
from .space.block import Block
from .space.footprint import Footprint
from .space.grid import Grid, Window
from .tolerance import Tolerance
from .workers import Workers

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


class Interpolator:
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
        self._solver = _solver(samples, estimator, self._rules, self._feedback)
        fitting = Fitting(self._feedback, self._regularise, self._leave_out_for)
        self._predictor = run_linear_algebra(lambda: estimator.fit(samples, fitting))

    def with_support(self, support: Support) -> Interpolator:
        """The same fit, for other kinds of target."""
        other = copy(self)
        other._support = support
        return other

    def bands(self, output: Output) -> int:
        return self._predictor.bands(output)

    def window_side(self, grid: Grid, outputs: Collection[Output]) -> int:
        return Engine(self._grid_solver(grid), self._predictor, frozenset(outputs)).window_side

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

    def at_places(self, targets: Targets, outputs: Collection[Output]) -> Results:
        """For targets that are already in the space, in any order."""
        engine = Engine(self._solver, self._predictor, frozenset(outputs))
        return engine.scattered(targets, self._workers, self._feedback)

    def over_grid(
        self, grid: Grid, outputs: Collection[Output], footprint: Footprint | None = None
    ) -> Iterator[Tile]:
        """The grid, window by window. Cells outside the footprint cost nothing."""
        engine = self._grid_engine(grid, outputs)
        side = engine.window_side
        jobs = (self._window_job(grid, window, footprint) for window in grid.windows(side))
        return self._workers.map(Engine.tile, engine, jobs, grid.window_count(side), self._feedback)

    def _tolerance_on(self, grid: Grid) -> float:
        is_worth_it = len(self._samples) > _FEW_SAMPLES and grid.rows * grid.columns > _FEW_CELLS
        return (is_worth_it and self._rules.tolerance) or 0.0

    def _grid_solver(self, grid: Grid) -> Solver:
        if not (isinstance(self._solver, DenseSolver) and self._tolerance_on(grid)):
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

    def _window_job(self, grid: Grid, window: Window, footprint: Footprint | None) -> WindowJob:
        shape = window.height, window.width
        mask = footprint.mask(window) if footprint else np.ones(shape, bool)
        support, space, covariates = self._support, self._samples.space, np.empty((0, *shape))
        if support.covariates and mask.any():
            found = support.covariates_at(space.to_places(grid.centres_in(window, mask)))
            covariates = np.zeros((len(found), *shape))
            covariates[:, mask] = found
            mask &= np.isfinite(covariates).all(axis=0)
        return WindowJob(grid, window, mask, covariates, space, support.block)

    def _left_out(self, some: Ints) -> Targets:
        samples = self._samples
        return Targets(samples.points[some], _NO_CODES, samples.covariates[:, some], None, some)

    def _leave_out_for(self, predictor: Predictor, some: Ints) -> Results:
        samples, solver, targets = self._samples, self._solver, self._left_out(some)
        if samples.from_lines and not self._rules.radius:
            # The next point along a contour gives the value away, so a stretch is left out.
            targets = targets._replace(clearance=_CLEARANCE_IN_GAPS * samples.sampling.gap)
            if isinstance(solver, DenseSolver):
                solver = MovingSolver([samples.points], Neighbourhood(2 * DEFAULT_MAX_POINTS))
        engine = Engine(solver, predictor, frozenset({Output.ESTIMATE, Output.VARIANCE}))
        return engine.scattered(targets, self._workers, Quiet(self._feedback))

    def _regularise(self, system: System) -> System:
        def estimate(trial: System, places: Floats, left_out: Ints | None) -> Floats:
            targets = Targets(places, _NO_CODES, np.empty((0, len(places))), None, left_out)
            probe = Engine(self._solver, _Probe(trial), frozenset({Output.ESTIMATE}))
            found = probe.scattered(targets, Workers(1), Quiet(self._feedback))
            if isinstance(self._solver, DenseSolver):
                self._solver.forget()
            return found[Output.ESTIMATE][0]

        return regularised(system, self._samples, estimate, self._feedback)


_NO_CODES = np.empty(0, np.intp)


def _solver(
    samples: Samples, estimator: Estimator, rules: Neighbourhood, feedback: Feedback
) -> Solver:
    if not len(samples):
        return EmptySolver()
    groups, matrices = (
        [each.points for each in (samples, *estimator.secondaries)],
        estimator.matrices,
    )
    # Only a method that solves equations can use far samples without being ruled by them.
    if matrices and len(groups) == 1 and (sizes := thinning_sizes(samples, rules)):
        feedback.info(
            tr(
                "The samples lie along lines or in clusters, with gaps of about {gap:.3g} between. "
                "So each place takes its nearest samples, and those of thinnings to one in every "
                "{sizes}. To use the nearest alone, set MAX_POINTS."
            ).format(
                gap=2 * samples.sampling.widest,
                sizes=", ".join(f"{size:.3g}" for size in sizes[::-1]),
            )
        )
        return MovingSolver(groups, rules, matrices, sizes)
    if samples.from_lines and matrices and rules.is_open and len(samples) > ALL_SAMPLES_UP_TO:
        # Fewer would often lie on one contour, and the map would crack between two.
        rules = replace(rules, max_points=2 * DEFAULT_MAX_POINTS, fade=True)
    is_unset = rules.max_points is None and not rules.max_per_sector
    if is_unset and max(map(len, groups)) > ALL_SAMPLES_UP_TO:
        # For every variable: one taken whole beside a moving one would make huge systems.
        rules = replace(rules, max_points=DEFAULT_MAX_POINTS)
    rules.require_memory([len(points) for points in groups], matrices)
    if all(rules.takes_all(len(points)) for points in groups):
        feedback.info(tr("Each place is estimated from all the samples."))
        return DenseSolver(groups)
    feedback.info(
        tr("Each place is estimated from up to {count} of the nearest samples.").format(
            count=rules.for_samples(len(samples)).max_points
        )
    )
    return MovingSolver(groups, rules, matrices)


def thinning_sizes(samples: Samples, rules: Neighbourhood) -> list[float]:
    """Empty, unless neighbours are to be taken at several scales."""
    is_ours_to_choose = rules.is_open and len(samples) > ALL_SAMPLES_UP_TO
    return samples.sampling.cell_sizes if is_ours_to_choose else []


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

"""The one driver: walks the targets, masks, searches, and hands out the work."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.machine import run_linear_algebra
from ..base.messages import Feedback, InputError, Quiet, tr
from ..base.workers import Workers
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..samples.samples import Samples
from ..samples.trials import Trials
from ..search.neighbourhood import Neighbourhood
from ..solvers.dense import DenseSolver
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

_MOST_HIDDEN = 2000  # samples in one trial, and never more than half of them
_FEW_SAMPLES, _FEW_CELLS = 160, 15_000  # up to either, the exact solve is quick enough
_WINDOWS_ACROSS = 8  # fewer would have many near samples, and more would each cost a solve
# The outputs whose mean over a block's points is right for the block, as a variance's is not.
_AVERAGED = {Output.ESTIMATE, Output.PROBABILITY, Output.REALISATION, Output.CORRECTED}


@dataclass(frozen=True)
class Support:
    """A Support is what is estimated at each target: a point or a block, with covariates."""

    block: Block | None = None  # in the space's units; None is the point itself
    # (covariates, points) at points in the space. Only the caller's thread calls it.
    covariates: Callable[[Floats], Floats] | None = None
    # Whether the predictor knows only points, so that a block is the mean of its sub-points.
    by_points: bool = False

    def covariates_at(self, places: Floats) -> Floats:
        """Return the covariates (covariates, places), as their means over each block."""
        if self.covariates is None:
            return np.empty((0, len(places)))
        if self.block is None:
            return self.covariates(places)
        sub_points = self.block.at(places.T).around(places.T)
        total = sum(self.covariates(each.T) for each in sub_points)
        return np.divide(total, self.block.count)


class Driver:
    """A Driver fits an estimator to samples, and then runs the fitted predictor on targets.

    It chooses the search and the solver, walks the targets, and hands them to the workers, who
    never change a result. So every method gets threads, Dask, progress and cancellation from it.
    """

    def __init__(
        self,
        samples: Samples,
        estimator: Estimator,
        neighbourhood: Neighbourhood | None = None,
        feedback: Feedback | None = None,
        workers: Workers | None = None,
        support: Support | None = None,
    ) -> None:
        self.samples, self.estimator = samples, estimator
        self._feedback = feedback or Feedback()
        self._workers = workers or Workers()
        self._support = support or Support()
        self.neighbourhood = neighbourhood or Neighbourhood()
        if samples.space.has_depth:
            self.neighbourhood = self.neighbourhood.following(estimator.anisotropy)
        self._search_notes = _Notes(self._feedback)
        self._solver = solver_for(samples, estimator, self.neighbourhood, self._search_notes)
        self.search_in_words = " ".join(self._search_notes.texts)
        fitting = Fitting(
            self._feedback, self._regularise, self._held_out, self._try_out, self.release
        )
        self._predictor = run_linear_algebra(lambda: estimator.fit(samples, fitting))

    def with_support(self, support: Support) -> Driver:
        """Return a driver with the same fit, for other kinds of target."""
        other = copy(self)
        other._support = support
        return other

    @property
    def predictor(self) -> Predictor:
        """The fitted mathematics that it runs."""
        return self._predictor

    def with_predictor(self, predictor: Predictor) -> Driver:
        """Return a driver that runs another predictor of the same samples."""
        other = copy(self)
        other._predictor = predictor
        return other

    def bands(self, output: Output) -> int:
        """Return how many bands an output has, such as one for each cutoff."""
        return self._predictor.bands(output)

    def announce_search(self) -> None:
        """Tell the user, the first time, which neighbours each place is estimated from."""
        while self._search_notes.texts:
            self._feedback.info(self._search_notes.texts.pop(0))

    def release(self) -> None:
        """Free the factored matrices of all the samples, which are made again if needed."""
        if isinstance(self._solver, DenseSolver):
            self._solver.forget()

    def at_points(
        self, points: Floats, outputs: Collection[Output], covariates: Floats | None = None
    ) -> Results:
        """Estimate at points (points, dimensions), and return each output as (bands, points).

        `covariates` (covariates, points) take the place of the support's.
        """
        places = self.samples.space.to_places(np.asarray(points, float))
        if covariates is None:
            covariates = self._support.covariates_at(places)
        return self.at_places(Targets(places, _NO_CODES, covariates, self._support.block), outputs)

    def hold_out(
        self, trials: Trials, outputs: Collection[Output], feedback: Feedback | None = None
    ) -> Results:
        """Estimate each trial's sample without those that it hides, as (bands, trials)."""
        return self._held_out(self._predictor, trials, outputs, feedback or self._feedback)

    def at_places(self, targets: Targets, outputs: Collection[Output]) -> Results:
        """Estimate at targets that are already places in the samples' space, in any order."""
        return self._exact_engine(outputs).scattered(targets, self._workers, self._feedback)

    def over_grid(
        self, grid: Grid, outputs: Collection[Output], footprint: Cover | None = None
    ) -> Iterator[Tile]:
        """Compute a grid window by window, within the footprint if there is one."""
        return tiles_over([self], grid, outputs, footprint)

    def approximates(self, grid: Grid, outputs: Collection[Output]) -> bool:
        """Say whether the tolerance lets it take any shortcut on this grid."""
        return self._grid_engine(grid, outputs).shortcut is not None

    def _tolerance_on(self, grid: Grid) -> float:
        cells = grid.layers * grid.rows * grid.columns
        is_worth_it = len(self.samples) > _FEW_SAMPLES and cells > _FEW_CELLS
        return (is_worth_it and self.neighbourhood.tolerance) or 0.0

    def _grid_solver(self, grid: Grid) -> Solver:
        is_smooth = self.samples.space.is_smooth and not grid.benches
        if not (is_smooth and isinstance(self._solver, DenseSolver) and self._tolerance_on(grid)):
            return self._solver
        if not self.estimator.matrices:  # the tiles shorten only the solving of equations
            return self._solver
        side = 2 ** round(math.log2(math.sqrt(grid.rows * grid.columns) / _WINDOWS_ACROSS))
        return TiledSolver(self._solver, self._tolerance_on(grid), min(max(side, 32), 256))

    def _exact_engine(self, outputs: Collection[Output]) -> Engine:
        by_points = self._support.by_points and self._support.block is not None
        if by_points and (lacking := sorted(each.value for each in set(outputs) - _AVERAGED)):
            raise InputError(
                tr(
                    'This method gives the output "{name}" only for points. Leave it out, or set '
                    "BLOCK to 1, or in a block model SUB_POINTS."
                ).format(name=lacking[0])
            )
        return Engine(self._solver, self._predictor, frozenset(outputs), by_points=by_points)

    def _grid_engine(self, grid: Grid, outputs: Collection[Output]) -> Engine:
        exact = self._exact_engine(outputs)
        if exact.by_points or not (share := self._tolerance_on(grid)):
            return exact
        solver = self._grid_solver(grid)
        predictor = run_linear_algebra(
            lambda: self._predictor.approximated(share, self._solve_at_probes)
        )
        if solver is self._solver and predictor is self._predictor:
            return exact
        tolerance = Tolerance(share, float(self.samples.values.std()))
        return Engine(solver, predictor, exact.outputs, Shortcut(exact, tolerance))

    def _announce_shortcut(self, engine: Engine) -> None:
        if engine.shortcut:
            self._feedback.info(
                tr(
                    "To save time, the raster may differ from the exact one by {share:g} of "
                    "the samples' standard deviation. For exact results, set TOLERANCE to 0."
                ).format(share=engine.shortcut.tolerance.share)
            )

    def _solve_at_probes(self, system: System) -> tuple[Floats, Floats]:
        places = probes_among(self.samples)[1][::3]
        targets = Targets(places, _NO_CODES, np.empty((0, len(places))), self._support.block)
        engine = Engine(self._solver, _Bare(system), frozenset({Output.ESTIMATE, Output.VARIANCE}))
        found = engine.scattered(targets, self._workers, Quiet(self._feedback))
        return found[Output.ESTIMATE], found[Output.VARIANCE]

    def _window_job(self, grid: Grid, window: Window, mask: Bools) -> WindowJob:
        support, space = self._support, self.samples.space
        covariates = np.empty((0, *mask.shape))
        if support.covariates and mask.any():
            found = support.covariates_at(space.to_places(grid.centres_in(window, mask)))
            covariates = np.zeros((len(found), *mask.shape))
            covariates[:, mask] = found
            mask = mask & np.isfinite(covariates).all(axis=0)
        shape = self.neighbourhood.ellipsoid if grid.benches else None
        steps = np.linalg.norm(shape.to_unit(np.diag(grid.sides)), axis=0)[::-1] if shape else ()
        return WindowJob(grid, window, mask, covariates, space, support.block, tuple(steps))

    def _held_out(
        self,
        predictor: Predictor,
        trials: Trials,
        outputs: Collection[Output] = (Output.ESTIMATE, Output.VARIANCE),
        feedback: Feedback | None = None,
    ) -> Results:
        samples, clearances = self.samples, trials.clearances.copy()
        places, most = samples.points[trials.samples], min(max(len(samples) // 2, 1), _MOST_HIDDEN)
        counts = samples.tree.query_ball_point(places, clearances, return_length=True)
        if (is_wide := counts > most).any():
            clearances[is_wide] = samples.tree.query(places[is_wide], [most + 1])[0][:, 0] * (
                1 - 1e-6
            )
        # Trials that hide the same samples are computed once.
        keys = np.c_[trials.samples, counts]
        _, distinct, copies = np.unique(keys, axis=0, return_index=True, return_inverse=True)
        own = trials.samples[distinct]
        targets = Targets(
            places[distinct], _NO_CODES, samples.covariates[:, own], None, own, clearances[distinct]
        )
        engine = Engine(self._solver, predictor, frozenset(outputs))
        found = engine.scattered(targets, self._workers, feedback or Quiet(self._feedback))
        return {output: bands[:, copies.ravel()] for output, bands in found.items()}

    def _try_out(self, predictor: Predictor, places: Floats, block: Block | None) -> Floats:
        targets = Targets(places, _NO_CODES, np.empty((0, len(places))), block)
        engine = Engine(self._solver, predictor, frozenset({Output.ESTIMATE}))
        return engine.scattered(targets, self._workers, Quiet(self._feedback))[Output.ESTIMATE]

    def _regularise(self, system: System) -> System:
        def estimate(trial: System, places: Floats, left_out: Ints | None) -> Floats:
            targets = Targets(places, _NO_CODES, np.empty((0, len(places))), None, left_out)
            probe = Engine(self._solver, _Probe(trial), frozenset({Output.ESTIMATE}))
            found = probe.scattered(targets, Workers(1), Quiet(self._feedback))
            self.release()
            return found[Output.ESTIMATE][0]

        remedy = self.estimator.remedy_if_too_smooth
        return regularised(system, self.samples, estimate, remedy, self._feedback)


def tiles_over(
    drivers: Sequence[Driver],
    grid: Grid,
    outputs: Collection[Output],
    footprint: Cover | None = None,
    locate: Callable[[Floats], Ints] | None = None,
    side: int | None = None,
) -> Iterator[Tile]:
    """Compute a grid window by window. Cells outside the footprint cost nothing.

    `locate` gives, for the centres of cells, the position of the driver that estimates each, or −1
    for none. Only the caller's thread calls it. Without it, the first driver estimates them all.
    A `side` gives smaller windows than the usual ones.
    """

    def jobs_in(window: Window) -> dict[int, WindowJob]:
        """Split a window into one job for each driver that has cells in it, and at least one."""
        mask = footprint.mask(window) if footprint else np.ones(grid.shape_of(window), bool)
        owners = np.where(mask, 0, -1)
        if locate and mask.any():
            owners[mask] = locate(grid.centres_in(window, mask))
        present = np.unique(owners[owners >= 0]).tolist() if locate else []
        return {n: drivers[n]._window_job(grid, window, owners == n) for n in present or [0]}

    side = side or window_side(drivers, grid, outputs)
    engines = [driver._grid_engine(grid, outputs) for driver in drivers]
    for driver, engine in zip(drivers, engines):
        driver._announce_shortcut(engine)
    jobs, count = map(jobs_in, grid.windows(side)), grid.window_count(side)
    return drivers[0]._workers.map(joined_tile, engines, jobs, count, drivers[0]._feedback)


def window_side(drivers: Sequence[Driver], grid: Grid, outputs: Collection[Output]) -> int:
    """Return the side, in cells, of the tiles that `tiles_over` gives."""
    engines = (
        Engine(each._grid_solver(grid), each._predictor, frozenset(outputs)) for each in drivers
    )
    return min(engine.window_side(grid.layers) for engine in engines)


class _Notes(Quiet):
    """A _Notes is a feedback that keeps its messages, so that they can be told later."""

    def __init__(self, run: Feedback) -> None:
        super().__init__(run)
        self.texts: list[str] = []

    def info(self, text: str) -> None:
        """Keep the message."""
        self.texts.append(text)


_NO_CODES = np.empty(0, np.intp)


@dataclass(frozen=True)
class _Probe(Predictor):
    """A _Probe gives a bare system's estimate, and infinity where the system is singular."""

    system: System

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the estimate of the system's first column."""
        return {Output.ESTIMATE: np.nan_to_num(near.solve(self.system).estimates[0], nan=np.inf)}


@dataclass(frozen=True)
class _Bare(Predictor):
    """A _Bare gives a system's estimate of each column, and its variance at each stage."""

    system: System

    def bands(self, output: Output) -> int:
        """Return the number of columns for the estimate, and of stages for the variance."""
        return len(self.system.values if output is Output.ESTIMATE else self.system.stage_columns)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the system's estimates and variances, whichever outputs are wanted."""
        found = near.solve(self.system, variance=True)
        return {Output.ESTIMATE: found.estimates, Output.VARIANCE: found.variances}

"""The course that every mapping algorithm runs: samples, grid, estimator, rasters, targets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import ClassVar

from ..core.driver import Interpolator, Support
from ..core.estimators.base import Output
from ..core.messages import tr
from ..core.search.neighbourhood import DEFAULT_MAX_POINTS, Neighbourhood
from ..core.space.block import Block
from ..formats.raster.writer import driver_of
from . import parameters as define
from .base import Algorithm, Group, Outputs
from .inputs.domain import Area, grid_parameters, read_grid
from .inputs.features import require_points
from .inputs.samples import SampleLayer, read_samples, sample_parameters
from .inputs.search import neighbourhood_parameters, read_neighbourhood
from .inputs.workers import read_workers, worker_parameters
from .mapping import Mapping, write_hull
from .methods import Recipe
from .outputs.rasters import RasterOutput
from .outputs.review import Review, bound_parameters
from .parameters import Parameter
from .run import Run


def estimate_output(name: str = "OUTPUT") -> RasterOutput:
    return RasterOutput(
        name, Output.ESTIMATE, tr("Estimate"), tr("The estimated value of each cell.")
    )


def variance_outputs(help_text: str, stored_as: Output | None = None) -> list[RasterOutput]:
    return [
        RasterOutput("OUTPUT_VARIANCE", Output.VARIANCE, tr("Variance"), help_text, stored_as),
        RasterOutput(
            "OUTPUT_INTERPOLATION_VARIANCE",
            Output.INTERPOLATION_VARIANCE,
            tr("Interpolation variance"),
            tr("Yamamoto's measure of how much the neighbours of each cell disagree."),
        ),
    ]


def block_parameter(help_text: str = "") -> Parameter:
    default = tr("Above 1, estimates each cell's mean from n × n sub-points instead of its centre.")
    return define.integer("BLOCK", tr("Block sub-points each way"), help_text or default, 1)


class Estimation(Algorithm):
    section = Group.INTERPOLATION
    returns_model = True
    needs_samples: ClassVar[bool] = True

    def own_parameters(self) -> Iterable[Parameter]:
        raise NotImplementedError

    def rasters(self) -> Sequence[RasterOutput]:
        raise NotImplementedError

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        raise NotImplementedError

    def at_targets(self, run: Run) -> list[Output]:
        """What the target points get."""
        listed = {Output.PROBABILITY: "CUTOFFS", Output.QUANTILE: "QUANTILES"}
        asked = [output for output, name in listed.items() if run.is_set(name)]
        return [Output.ESTIMATE, Output.VARIANCE, *asked]

    def matrices(self, run: Run) -> int:
        """As the estimator will say, but known before its model is fitted."""
        return 1

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters(optional=not self.needs_samples)
        yield from self.own_parameters()
        yield from grid_parameters()
        yield from neighbourhood_parameters()
        yield from bound_parameters()
        yield from define.advanced(
            define.source(
                "TARGETS",
                tr("Target points"),
                tr("Points to estimate at, besides the grid. They are never clipped."),
                define.POINTS,
            )
        )
        yield from worker_parameters()
        yield from (raster.parameter() for raster in self.rasters())
        yield define.sink(
            "PREDICTIONS",
            tr("Estimates at the target points"),
            tr("The target points in order, with their attributes and the results."),
            define.POINTS,
        )
        yield define.sink(
            "OUTPUT_HULL",
            tr("Clipping polygon"),
            tr("The hull or mask, with its buffer."),
            define.POLYGONS,
            by_default=False,
        )

    def compute(self, run: Run) -> Outputs:
        layer = read_samples(run)
        return estimate(run, layer, self)


def estimate(run: Run, layer: SampleLayer, plan: Estimation) -> Outputs:
    # Whatever can be refused is refused before the model is fitted, which takes seconds.
    if run.is_set("TARGETS"):
        require_points(run.source("TARGETS"), "TARGETS")
        run.ensure("PREDICTIONS")
    elif not any(run.is_set(raster.name) for raster in plan.rasters()):
        run.ensure("OUTPUT")
    rasters = [raster for raster in plan.rasters() if run.is_set(raster.name)]
    for raster in rasters:
        driver_of(run.required_path(raster.name))
    area = Area(layer.points, layer.crs, layer.plane)
    divisions = run.integer("BLOCK") if run.has("BLOCK") else 1
    grid, footprint = read_grid(run, area) if rasters or divisions != 1 else (None, None)
    block = None
    if grid and divisions != 1:
        block = Block(*layer.plane.cell_size(grid.cell_width, grid.cell_height), divisions)
    neighbourhood = read_neighbourhood(run)
    if len(layer.samples):
        neighbourhood.require_memory([len(layer.samples)], plan.matrices(run))
    review = Review(run, layer.samples)

    at_targets = plan.at_targets(run) if run.is_set("TARGETS") else []
    recipe = plan.recipe(run, layer, {*(raster.content for raster in rasters), *at_targets})
    _warn_of_wide_neighbourhood(run, neighbourhood, recipe)
    support = Support(block, layer.plane, recipe.covariates)
    with read_workers(run) as workers:
        interpolator = Interpolator(
            recipe.samples, recipe.estimator, neighbourhood, run.feedback, workers, support
        )
        mapping = Mapping(run, layer, recipe, interpolator, review)
        if grid and rasters:
            mapping.write_rasters(rasters, grid, footprint)
        if at_targets:
            mapping.write_predictions(at_targets)
    review.report()
    if run.is_set("OUTPUT_HULL"):
        write_hull(run, "OUTPUT_HULL", area)
    return {"VARIOGRAM": str(recipe.model or "")} if plan.returns_model else {}


def _warn_of_wide_neighbourhood(run: Run, rules: Neighbourhood, recipe: Recipe) -> None:
    """Raising the weights until none is negative gives every neighbour a say, however far."""
    if run.is_set("OUTPUT_INTERPOLATION_VARIANCE") and recipe.estimator.matrices:
        count = rules.for_samples(len(recipe.samples)).max_points or 0
        if count > 2 * DEFAULT_MAX_POINTS and rules.radius is None:
            run.feedback.warn(
                tr(
                    "With {count} neighbours, the interpolation variance mostly reflects distant "
                    "samples, and is too high. Set MAX_POINTS to about 12 for a local measure."
                ).format(count=count)
            )

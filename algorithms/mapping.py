"""Taking a fitted interpolator to rasters, target points and the clipping polygon."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..core.driver import Interpolator
from ..core.estimators.base import Output, Results
from ..core.messages import InputError, tr
from ..core.space.footprint import Footprint
from ..core.space.grid import Grid
from ..formats import naming
from .inputs.domain import Area, read_polygon
from .inputs.features import read_points
from .inputs.samples import SampleLayer
from .methods import Recipe
from .outputs import styles
from .outputs.features import write_points, write_polygons
from .outputs.rasters import RasterOutput, RasterSet, write_rasters
from .outputs.review import Review
from .run import Run


def write_hull(run: Run, name: str, area: Area) -> float:
    """Returns its area."""
    polygon = read_polygon(run, area)
    size = area.plane.shape_forward(polygon).area
    write_polygons(run, name, area.crs, [polygon], {"area": [size]})
    styles.style_on_load(run, name, styles.outline)
    return size


def raster_set(
    layer: SampleLayer, recipe: Recipe, grid: Grid, tile_side: int, outputs: Iterable[Output]
) -> RasterSet:
    bands = {out: naming.bands(out, layer.name, recipe.levels.get(out)) for out in outputs}
    metadata = {"JAZIDA_METHOD": recipe.method, "JAZIDA_FIELD": layer.name}
    if recipe.model:
        metadata["JAZIDA_VARIOGRAM"] = str(recipe.model)
    if cutoffs := recipe.levels.get(Output.PROBABILITY) or recipe.levels.get(Output.SHARE):
        metadata["JAZIDA_CUTOFFS"] = "; ".join(map(repr, cutoffs))
    return RasterSet(grid, layer.crs, tile_side, bands, metadata)


class Mapping:
    def __init__(
        self,
        run: Run,
        layer: SampleLayer,
        recipe: Recipe,
        interpolator: Interpolator,
        review: Review,
    ) -> None:
        self._run, self._layer, self._recipe = run, layer, recipe
        self._interpolator, self._review = interpolator, review

    def write_rasters(
        self, rasters: Sequence[RasterOutput], grid: Grid, footprint: Footprint | None
    ) -> None:
        outputs = {raster.content for raster in rasters}
        extra = Output.PROBABILITY in outputs and self._recipe.estimator.corrects_order
        computed = outputs | ({Output.CORRECTED} if extra else set())
        side = self._interpolator.window_side(computed)
        tiles = self._review.seeing(self._interpolator.over_grid(grid, computed, footprint))
        common = raster_set(self._layer, self._recipe, grid, side, outputs)
        write_rasters(self._run, rasters, common, tiles)

    def write_predictions(self, outputs: Sequence[Output]) -> None:
        run, source = self._run, self._run.source("TARGETS")
        points = read_points(source, source.fields(), [], run.feedback).coordinates[:, :2]
        if not len(points):
            raise InputError(tr("TARGETS has no points. Check its selection and filter."))
        results: Results = self._interpolator.at_points(
            self._layer.from_crs(source.sourceCrs()).points(points), outputs
        )
        self._review.see(results)
        missing = int(np.isnan(results[outputs[0]][0]).sum())
        if missing:
            run.feedback.warn(
                tr(
                    "Targets left NULL, for lack of a place, of neighbours or of raster data: "
                    "{count}."
                ).format(count=missing)
            )
        write_points(
            run, "PREDICTIONS", source, naming.columns({out: results[out] for out in outputs})
        )

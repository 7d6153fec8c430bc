"""jazida:recoverablereserves"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...core.driver import Interpolator, Support, Tile
from ...core.estimators.base import Output
from ...core.messages import tr
from ...core.reserves.curve import Curve
from ...core.reserves.recoverable import RecoverableReserves, Recovery, panel
from ...core.space.grid import Grid
from ...formats.reports.reserves import curve_report
from .. import methods
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.blocks import Rock, rock_parameters
from ..inputs.curves import curve_cutoffs, curve_output
from ..inputs.domain import Area, grid_parameters, read_grid
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import read_samples, sample_parameters, weight_parameter
from ..inputs.search import neighbourhood_parameters, read_neighbourhood
from ..inputs.workers import read_workers, worker_parameters
from ..mapping import raster_set
from ..method_parameters import cutoffs_parameter, terms_parameter
from ..methods import Recipe
from ..outputs.features import write_table
from ..outputs.rasters import RasterOutput, write_rasters
from ..outputs.review import Review
from ..parameters import Parameter
from ..run import Run

_PANELS_ACROSS, _BLOCKS_IN_A_PANEL = 20, 4  # by default, each way


class RecoverableReservesAlgorithm(Algorithm):
    key = "recoverablereserves"
    section = Group.RESERVES
    returns_model = True

    def about(self) -> About:
        return About(
            tr("Recoverable reserves"),
            tr(
                "Estimates how much of each panel will reach each cutoff when it is selected in "
                "smaller blocks. It says how many blocks are ore, not which. Make panels about as "
                "large as the spacing of the samples, and blocks the size that you will mine or "
                "remediate."
            ),
            tr("SMU, selective mining unit, change of support, uniform conditioning, ore, tonnage"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        yield cutoffs_parameter(tr("A band each. Unset, round numbers across the data."))
        help_text = tr("The side of the square that is selected. Unset, a quarter of a panel's.")
        yield define.number("BLOCK_SIZE", tr("Block size"), help_text)
        yield from grid_parameters(tr("Panel size"))
        yield define.choice(
            "METHOD",
            tr("Method"),
            tr(
                "All three use the discrete Gaussian model. Conditional expectation leans on it "
                "most; uniform conditioning least, since it starts from the kriged panel."
            ),
            [tr("Disjunctive kriging"), tr("Conditional expectation"), tr("Uniform conditioning")],
        )
        yield from rock_parameters()
        yield variogram_parameter(ModelOf.SCORES)
        help_text = tr(
            "For the information effect: blocks are then selected on estimates from a future "
            "grid of samples this far apart. Unset, on their true grades."
        )
        yield from define.advanced(
            define.number("CONTROL_SPACING", tr("Grade-control spacing"), help_text),
            terms_parameter(),
            weight_parameter(),
        )
        yield from neighbourhood_parameters()
        yield from worker_parameters()
        yield from (define.raster_output(r.name, r.label, r.help, True) for r in _rasters())
        yield curve_output("OUTPUT_TABLE")
        yield define.report()

    def compute(self, run: Run) -> Outputs:
        run.ensure("OUTPUT")
        layer = read_samples(run)
        grid, footprint = read_grid(run, Area(layer.points, layer.crs, layer.plane), _PANELS_ACROSS)
        width, height = layer.plane.cell_size(grid.cell_width, grid.cell_height)
        size = run.optional_number("BLOCK_SIZE")
        size = min(width, height) / _BLOCKS_IN_A_PANEL if size is None else size
        method, spacing = Recovery(run.choice("METHOD")), run.optional_number("CONTROL_SPACING")
        support = Support(panel(width, height, size, method), layer.plane)
        rock, neighbourhood = Rock(run, layer.crs, layer.plane), read_neighbourhood(run)
        run.feedback.info(tr("The blocks have a side of {size:g}.").format(size=size))

        samples = methods.declustered(run, layer.samples)
        cutoffs, model = curve_cutoffs(run, samples, 8, 0.4), methods.scores_model(run, samples)
        estimator = RecoverableReserves(model, cutoffs, size, method, run.integer("TERMS"), spacing)
        levels = {raster.content: cutoffs for raster in _rasters()}
        recipe = Recipe(
            method.name.lower().replace("_", " "), samples, estimator, model, None, levels
        )
        totals, review = _Totals(grid, rock, cutoffs), Review(run, samples)
        with read_workers(run) as workers:
            fitted = Interpolator(samples, estimator, neighbourhood, run.feedback, workers, support)
            outputs = [Output.SHARE, Output.METAL, Output.GRADE, Output.CORRECTED]
            tiles = totals.weighing(review.seeing(fitted.over_grid(grid, outputs, footprint)))
            common = raster_set(layer, recipe, grid, fitted.window_side(outputs), levels)
            write_rasters(run, [r for r in _rasters() if run.is_set(r.name)], common, tiles)
        review.report()

        write_table(run, "OUTPUT_TABLE", totals.curve.columns())
        if run.is_set("REPORT"):
            title = tr("Recoverable reserves of {name}, in blocks of {size:g}")
            report = curve_report(title.format(name=layer.name, size=size), totals.curve)
            report.code(str(model))
            run.write_report(report)
        return {"VARIOGRAM": str(model)}


def _rasters() -> list[RasterOutput]:
    return [
        RasterOutput(
            "OUTPUT",
            Output.SHARE,
            tr("Tonnage share"),
            tr("Of each panel that is ore, from 0 to 1."),
        ),
        RasterOutput(
            "OUTPUT_TONNAGE", Output.TONNAGE, tr("Tonnage"), tr("Of the ore in each panel.")
        ),
        RasterOutput(
            "OUTPUT_METAL", Output.METAL, tr("Metal"), tr("The ore's tonnage × its grade.")
        ),
        RasterOutput(
            "OUTPUT_GRADE",
            Output.GRADE,
            tr("Mean grade"),
            tr("Of the ore. No data where there is none."),
        ),
    ]


class _Totals:
    """Turns shares into tonnes as the tiles pass, and adds them up."""

    def __init__(self, grid: Grid, rock: Rock, cutoffs: Sequence[float]) -> None:
        self._grid, self._rock, self.curve = grid, rock, Curve.empty(cutoffs)

    def weighing(self, tiles: Iterable[Tile]) -> Iterator[Tile]:
        for window, results in tiles:
            mask = np.isfinite(results[Output.SHARE][0])
            tonnes = np.full(mask.shape, np.nan)
            tonnes[mask] = self._rock.tonnages(self._grid, self._grid.centres_in(window, mask))
            ore, metal = results[Output.SHARE] * tonnes, results[Output.METAL] * tonnes
            sums = np.nansum(ore, (1, 2)), np.nansum(metal, (1, 2)), float(np.nansum(tonnes))
            self.curve += Curve(self.curve.cutoffs, *sums)
            yield Tile(window, results | {Output.TONNAGE: ore, Output.METAL: metal})

"""jazida:globalestimate"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...core.estimators.base import Output
from ...core.messages import tr
from ...core.reserves.dispersion import Dispersion
from ...formats.reports.reserves import global_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.blocks import BlockRaster, Rock, rock_parameters
from ..inputs.zones import read_zones, zone_parameters
from ..outputs.features import write_table, write_zones
from ..parameters import Parameter
from ..run import Run

_FIELDS = {
    "TONNAGE": "size",
    "MEAN": "mean",
    "QUANTITY": "quantity",
    "WITHIN": "within",
    "BETWEEN": "between",
    "VARIANCE": "variance",
}


class GlobalEstimateAlgorithm(Algorithm):
    key = "globalestimate"
    section = Group.RESERVES

    def about(self) -> About:
        return About(
            tr("Global estimate"),
            tr(
                "Sums a raster of block estimates to a mean and a quantity, for the whole area or "
                "for each zone. With their interpolation variance it also gives the variance of "
                "the deposit, which says how much the grade varies, not how sure the mean is."
            ),
            tr("resource, total, mean grade, dispersion, zonal statistics, Yamamoto"),
        )

    def parameters(self) -> Iterable[Parameter]:
        help_text = tr("An estimate, best made with BLOCK above 1.")
        yield define.raster("INPUT", tr("Block estimates"), help_text, optional=False)
        help_text = tr("From the same run. A kriging variance can't be summed, and is refused.")
        yield define.raster("INTERPOLATION_VARIANCE", tr("Interpolation variance"), help_text)
        yield from zone_parameters(tr("A block counts in a zone if its centre lies in it."))
        yield from rock_parameters()
        help_text = tr("The zones with their figures, or one row for the whole area.")
        yield define.sink("OUTPUT", tr("Global estimate"), help_text, define.TABLE)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {
            "TONNAGE": tr("Tonnage"),
            "MEAN": tr("Mean"),
            "QUANTITY": tr("Quantity"),
            "WITHIN": tr("Variance within blocks"),
            "BETWEEN": tr("Variance between blocks"),
            "VARIANCE": tr("Variance"),
        }

    def compute(self, run: Run) -> Outputs:
        blocks = BlockRaster(run, "INPUT")
        blocks.require(Output.ESTIMATE, tr("Give an estimate."))
        variances, rock = _variances(run, blocks), Rock(run, blocks.crs, blocks.plane)

        def within(polygon: BaseGeometry | None) -> Dispersion:
            total = Dispersion()
            for cells in blocks.cells(polygon):
                sizes = np.nan_to_num(rock.tonnages(blocks.grid, cells.centres))
                spread = variances.read(cells.window)[cells.mask] if variances else sizes * np.nan
                total += Dispersion.of(cells.values, spread, sizes)
            return total

        zones = read_zones(run, blocks.crs)
        whole = within(unary_union([zone.polygon for zone in zones]) if zones else None)
        if not whole.size:
            raise blocks.no_data()
        if np.isnan(whole.within):
            run.feedback.warn(
                tr("Without an interpolation variance for every block, the variance is unknown.")
            )
        parts = {zone.name: within(zone.polygon) for zone in zones} or {tr("Whole area"): whole}
        columns = {
            name.lower(): [getattr(part, field) for part in parts.values()]
            for name, field in _FIELDS.items()
        }
        run.ensure("OUTPUT")
        if zones:
            write_zones(run, "OUTPUT", [zone.feature for zone in zones], columns)
        else:
            write_table(run, "OUTPUT", columns)
        numbers = {name: getattr(whole, field) for name, field in _FIELDS.items()}
        if run.is_set("REPORT"):
            run.write_report(global_report(blocks.variable, self.labelled(numbers), parts))
        return numbers


def _variances(run: Run, blocks: BlockRaster) -> BlockRaster | None:
    if not run.is_set("INTERPOLATION_VARIANCE"):
        return None
    variances = BlockRaster(run, "INTERPOLATION_VARIANCE")
    variances.require(
        Output.INTERPOLATION_VARIANCE,
        tr(
            "A kriging variance can't be summed over blocks. Give the estimator's "
            "OUTPUT_INTERPOLATION_VARIANCE."
        ),
    )
    variances.require_grid_of(blocks)
    return variances

"""jazida:cokriging"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...core.coregionalisation.experimental import joint_variograms
from ...core.estimators.base import Output
from ...core.estimators.cokriging import Variant
from ...core.messages import tr
from ...core.variogram.experimental import Lagging
from ...formats.reports.variogram import cokriging_report
from .. import parameters as define
from ..base import About
from ..estimation import Estimation, block_parameter, estimate_output, variance_outputs
from ..inputs import secondaries
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import SampleLayer
from ..methods import Recipe
from ..outputs.rasters import RasterOutput
from ..parameters import Parameter
from ..run import Run


class CokrigingAlgorithm(Estimation):
    key = "cokriging"

    def about(self) -> About:
        return About(
            tr("Cokriging"),
            tr(
                "Maps a sparsely sampled variable with the help of related ones that are sampled "
                "more densely. They can be other fields, another point layer, or rasters. The "
                "joint model is fitted for you, and the report shows it."
            ),
            tr("interpolate, multivariate, covariate, secondary, collocated, coregionalisation"),
        )

    def own_parameters(self) -> Iterable[Parameter]:
        yield from secondaries.secondary_parameters()
        yield secondaries.variant_parameter("METHOD")
        note = tr("The rows are the primary, the fields, the secondary layer, and the rasters.")
        yield variogram_parameter(ModelOf.SEVERAL, note)
        yield from define.advanced(secondaries.means_parameter(), block_parameter())

    def parameters(self) -> Iterable[Parameter]:
        return [*super().parameters(), define.report()]

    def rasters(self) -> Sequence[RasterOutput]:
        help_text = tr("The kriging variance. Its square root is the standard error.")
        return [estimate_output(), *variance_outputs(help_text)]

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        variables = secondaries.read_variables(run, layer)
        recipe = secondaries.cokriging(run, layer, variables, Variant(run.choice("METHOD")))
        if run.is_set("REPORT") and recipe.model:
            lags = joint_variograms(variables.samples, Lagging(), run.feedback)
            run.write_report(cokriging_report(variables.names, recipe.model, lags))
        return recipe

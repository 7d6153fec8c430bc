"""jazida:kriging"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...core.estimators.base import Output
from ...core.messages import tr
from .. import methods
from .. import parameters as define
from ..base import About
from ..estimation import Estimation, block_parameter, estimate_output, variance_outputs
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import SampleLayer
from ..method_parameters import cutoffs_parameter, kriging_parameters, quantiles_parameter
from ..methods import KRIGINGS, Recipe
from ..outputs.rasters import RasterOutput
from ..parameters import Parameter
from ..run import Run


class KrigingAlgorithm(Estimation):
    key = "kriging"

    def about(self) -> About:
        return About(
            tr("Kriging"),
            tr(
                "Makes the most accurate map that the samples allow, and says how uncertain it is. "
                "A layer and a field are enough: the variogram is fitted for you, and the map is "
                "clipped to the samples' convex hull. It passes through every sample."
            ),
            tr("interpolate, geostatistics, ordinary, simple, universal, drift, regression, block"),
        )

    def own_parameters(self) -> Iterable[Parameter]:
        yield define.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Ordinary suits most data. Simple needs a known mean, universal follows a trend, "
                "and the last two follow the drift rasters."
            ),
            [method.label for method in KRIGINGS],
        )
        yield variogram_parameter(
            ModelOf.METHOD, tr("With a drift it is the model of the residuals.")
        )
        yield from kriging_parameters()
        yield from define.advanced(
            block_parameter(),
            cutoffs_parameter(tr("For the probability raster. Unset, the median.")),
            quantiles_parameter(),
        )

    def rasters(self) -> Sequence[RasterOutput]:
        return [
            estimate_output(),
            *variance_outputs(tr("The kriging variance. Its square root is the standard error.")),
            RasterOutput(
                "OUTPUT_PROBABILITY",
                Output.PROBABILITY,
                tr("Probability"),
                tr(
                    "Of reaching each cutoff, if the error is Gaussian. For skewed data prefer "
                    "disjunctive kriging."
                ),
            ),
            RasterOutput(
                "OUTPUT_QUANTILES",
                Output.QUANTILE,
                tr("Quantiles"),
                tr(
                    "The value that the truth stays under with each chance, if the error is "
                    "Gaussian."
                ),
            ),
            RasterOutput(
                "OUTPUT_NEIGHBOURS",
                Output.NEIGHBOURS,
                tr("Neighbours used"),
                tr("How many samples each cell was estimated from."),
            ),
            RasterOutput(
                "OUTPUT_NEGATIVE_WEIGHTS",
                Output.NEGATIVE_WEIGHTS,
                tr("Sum of negative weights"),
                tr("Far below 0, the estimate can leave the range of the data."),
            ),
            RasterOutput(
                "OUTPUT_SLOPE",
                Output.SLOPE,
                tr("Slope of regression"),
                tr("Of the truth on the estimate. Well below 1, highs and lows are overstated."),
            ),
        ]

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        return methods.kriging(run, layer, KRIGINGS[run.choice("METHOD")], wanted)

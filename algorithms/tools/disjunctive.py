"""jazida:disjunctivekriging"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...core.estimators.base import Output
from ...core.messages import tr
from .. import methods
from .. import parameters as define
from ..base import About
from ..estimation import Estimation, block_parameter, estimate_output, variance_outputs
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import SampleLayer, weight_parameter
from ..method_parameters import cutoffs_parameter, terms_parameter
from ..methods import PROBABILITY_METHODS, Recipe
from ..outputs.rasters import RasterOutput
from ..parameters import Parameter
from ..run import Run


class DisjunctiveKrigingAlgorithm(Estimation):
    key = "disjunctivekriging"

    def about(self) -> About:
        return About(
            tr("Disjunctive kriging (probability)"),
            tr(
                "Maps the probability that the value reaches each cutoff, such as a legal limit or "
                "an economic grade. It suits skewed data, clustered samples and many zeros. The "
                "result has a band for each cutoff."
            ),
            tr("probability, risk, threshold, exceedance, indicator, Hermite, anamorphosis"),
        )

    def own_parameters(self) -> Iterable[Parameter]:
        yield cutoffs_parameter(tr("The values to reach, a band each. Unset, the median."))
        yield variogram_parameter(ModelOf.SCORES)
        yield from define.advanced(
            define.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Conditional expectation is quicker and assumes more: jointly normal scores. "
                    "Indicator kriging assumes least, and uses the one model for every cutoff."
                ),
                [method.label for method in PROBABILITY_METHODS],
            ),
            terms_parameter(),
            weight_parameter(),
            block_parameter(
                tr(
                    "Above 1, gives the expected share of each cell that reaches the cutoff, from "
                    "n × n sub-points. That is not the probability that the cell's mean reaches "
                    "it: means vary less than points. For that, use Recoverable reserves with "
                    "blocks as large as the panels."
                )
            ),
        )

    def rasters(self) -> Sequence[RasterOutput]:
        help_text = tr("From 0 to 1, a band for each cutoff in the order given.")
        return [
            RasterOutput("OUTPUT", Output.PROBABILITY, tr("Probability"), help_text),
            estimate_output("OUTPUT_ESTIMATE"),
            *variance_outputs(
                tr("Of the estimate's error. For indicator kriging, the interpolation variance.")
            ),
        ]

    def at_targets(self, run: Run) -> list[Output]:
        return [Output.ESTIMATE, Output.VARIANCE, Output.PROBABILITY]

    def matrices(self, run: Run) -> int:
        return 1 if run.choice("METHOD") else run.integer("TERMS")

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        return methods.probability(run, layer, PROBABILITY_METHODS[run.choice("METHOD")], wanted)

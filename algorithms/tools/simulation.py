"""jazida:simulation"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...core.estimators.base import Output
from ...core.gaussian.anamorphosis import Anamorphosis
from ...core.messages import InputError, tr
from ...core.numbers import parse_list
from ...core.samples import Samples
from ...core.simulation.bands import DEFAULT_LINES
from ...core.simulation.estimator import Simulation
from .. import methods
from .. import parameters as define
from ..base import About, Outputs
from ..estimation import Estimation, block_parameter, estimate
from ..inputs.frame import frame_without_samples
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import SampleLayer, read_samples, weight_parameter
from ..method_parameters import cutoffs_parameter, quantiles_parameter
from ..methods import Recipe
from ..outputs.rasters import RasterOutput
from ..parameters import Parameter
from ..run import Run


class SimulationAlgorithm(Estimation):
    key = "simulation"
    needs_samples = False

    def about(self) -> About:
        return About(
            tr("Simulation"),
            tr(
                "Draws equally likely maps that pass through the samples and vary as much as the "
                "truth does. A kriged map is smoother than that. Use them to carry uncertainty "
                "into any further calculation. Without samples, it draws a Gaussian field from a "
                "variogram and an extent."
            ),
            tr("turning bands, realisation, conditional, Monte Carlo, uncertainty, random field"),
        )

    def own_parameters(self) -> Iterable[Parameter]:
        help_text = tr("A band each. The summaries need 100 or more to be steady.")
        yield define.integer("REALISATIONS", tr("Realisations"), help_text, 10)
        yield define.seed()
        yield variogram_parameter(ModelOf.SCORES, tr("Without samples, it is the field's own."))
        yield from define.advanced(
            define.flag(
                "CONDITIONAL",
                tr("Pass through the samples"),
                tr("If off, the samples give only the histogram and the variogram."),
                True,
            ),
            define.number("MEAN", tr("Mean, without samples"), tr("Of the Gaussian field."), 0),
            define.integer(
                "LINES", tr("Lines"), tr("Fewer are quicker, but can leave streaks."), DEFAULT_LINES
            ),
            cutoffs_parameter(tr("For the probability raster. Unset, the median.")),
            quantiles_parameter(),
            weight_parameter(),
            block_parameter(),
        )

    def rasters(self) -> Sequence[RasterOutput]:
        over_all = tr("Over the realisations, at each cell.")
        return [
            RasterOutput("OUTPUT", Output.REALISATION, tr("Realisations"), tr("A band each.")),
            RasterOutput("OUTPUT_MEAN", Output.ESTIMATE, tr("Mean"), over_all),
            RasterOutput("OUTPUT_VARIANCE", Output.VARIANCE, tr("Variance"), over_all),
            RasterOutput("OUTPUT_QUANTILES", Output.QUANTILE, tr("Quantiles"), over_all),
            RasterOutput(
                "OUTPUT_PROBABILITY",
                Output.PROBABILITY,
                tr("Probability"),
                tr("The share of the realisations that reach each cutoff."),
            ),
        ]

    def at_targets(self, run: Run) -> list[Output]:
        return [*super().at_targets(run), Output.REALISATION]

    def compute(self, run: Run) -> Outputs:
        if not (run.is_set("INPUT") or run.is_set("VARIOGRAM")):
            raise InputError(tr("Give samples as INPUT, or a VARIOGRAM with an EXTENT."))
        layer = read_samples(run) if run.is_set("INPUT") else frame_without_samples(run)
        return estimate(run, layer, self)

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        samples = methods.declustered(run, layer.samples) if len(layer.samples) else layer.samples
        cutoffs = parse_list("CUTOFFS", run.text("CUTOFFS")) or (run.number("MEAN"),)
        if len(samples) and Output.PROBABILITY in wanted:
            cutoffs = methods.read_cutoffs(run, samples)
        model, count = methods.scores_model(run, samples), run.integer("REALISATIONS")
        levels = methods.read_quantiles(run)
        simulation = Simulation(
            model,
            count,
            run.integer("SEED"),
            run.integer("LINES"),
            cutoffs,
            levels,
            mean=run.number("MEAN"),
        )
        if len(samples) and not run.flag("CONDITIONAL"):
            histogram = Anamorphosis.of(samples.values, samples.weights)
            simulation, samples = replace(simulation, histogram=histogram), Samples.none()
        bands = {Output.QUANTILE: levels}
        bands[Output.REALISATION] = tuple(range(1, count + 1))
        bands[Output.PROBABILITY] = cutoffs if Output.PROBABILITY in wanted else ()
        return Recipe("turning bands", samples, simulation, model, levels=bands)

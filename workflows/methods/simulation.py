"""Simulation by turning bands."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...core.base.messages import InputError, tr
from ...core.estimators.base import Output
from ...core.estimators.simulation import estimator
from ...core.estimators.simulation.bands import DEFAULT_LINES
from ...core.samples.anamorphosis import Anamorphosis
from ...core.samples.samples import Samples
from ...core.variogram.model import Model
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.dataset import Dataset
from .levels import cutoffs_or_median, listed_outputs, quantiles_or_usual
from .method import Method, Plan
from .models import ModelLike, as_model, declustered, model_of_scores
from .run_options import RunOptions


@dataclass(frozen=True)
class Simulation(Method):
    """Equally likely maps that vary as much as the truth does.

    Its output "realisation" has a band for each. The estimate, variance, probabilities and
    quantiles are taken over the realisations.

    Parameters
    ----------
    model
        The variogram of the normal scores. By default it is fitted.
    realisations
        How many maps to draw. The summaries need 100 or more to settle.
    seed
        The same seed gives the same maps.
    conditional
        Whether the maps pass through the samples. If not, they only have their histogram.
    lines
        The number of turning bands. Fewer are quicker, but can leave streaks.
    cutoffs
        The values whose probability of being reached is wanted.
    quantiles
        Levels between 0 and 1 whose quantiles are wanted.
    mean
        The mean of a Gaussian field, where there are no samples at all.
    """

    algorithm = "simulation"
    usual_tolerance = 0.0  # so that a seed gives the same values on any grid
    offers = (
        Output.REALISATION,
        Output.ESTIMATE,
        Output.VARIANCE,
        Output.PROBABILITY,
        Output.QUANTILE,
    )

    model: ModelLike = None
    realisations: int = 10
    seed: int = 1
    conditional: bool = True
    lines: int = DEFAULT_LINES
    cutoffs: Numbers = ()
    quantiles: Numbers = ()
    mean: float = 0.0

    def __post_init__(self) -> None:
        model, levels = as_model(self.model), as_numbers(self.quantiles, "QUANTILES")
        normalise(self, model=model, cutoffs=as_numbers(self.cutoffs, "CUTOFFS"), quantiles=levels)
        # The estimator checks the rest, before a model is fitted.
        estimator.SimulationEstimator(
            model or Model(1.0), self.realisations, self.seed, self.lines, (), levels
        )

    @property
    def label(self) -> str:
        return tr("Simulation")

    @property
    def usual_outputs(self) -> list[Output]:
        return [
            *super().usual_outputs,
            *listed_outputs(self.cutoffs, self.quantiles),
            Output.REALISATION,
        ]

    def record(self) -> Record:
        return {
            "REALISATIONS": self.realisations,
            "SEED": self.seed,
            "CONDITIONAL": self.conditional,
            "LINES": self.lines,
            "MEAN": self.mean,
            "CUTOFFS": as_list_text(self.cutoffs),
            "QUANTILES": as_list_text(self.quantiles),
        }

    def plan(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> Plan:
        feedback = options.feedback
        if not (len(data) or self.model):
            raise InputError(tr("Give samples as INPUT, or a VARIOGRAM with an EXTENT."))
        samples = declustered(data.samples, feedback) if len(data) else data.samples
        histogram = None
        cutoffs: tuple[float, ...] = ()
        if Output.PROBABILITY in wanted:
            given = self.cutoffs or (() if len(data) else self.mean)
            cutoffs = cutoffs_or_median(given, samples, feedback)
        model = model_of_scores(samples, self.model, feedback)
        levels = quantiles_or_usual(self.quantiles)
        if len(data) and not self.conditional:
            histogram = Anamorphosis.of(samples.values, samples.weights)
            samples = Samples.none(data.space)
        simulation = estimator.SimulationEstimator(
            model, self.realisations, self.seed, self.lines, cutoffs, levels, histogram, self.mean
        )
        numbers = tuple(range(1, self.realisations + 1))
        bands = {Output.PROBABILITY: cutoffs, Output.QUANTILE: levels, Output.REALISATION: numbers}
        return Plan("turning bands", samples, simulation, model, bands)

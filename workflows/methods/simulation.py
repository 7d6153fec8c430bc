"""Simulation by turning bands."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import warn_of_unused
from ...core.estimators.base import Output
from ...core.estimators.simulation import estimator
from ...core.estimators.simulation.bands import DEFAULT_LINES
from ...core.samples.anamorphosis import Anamorphosis
from ...core.samples.samples import Samples
from ...core.variogram.model import Model
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.dataset import Dataset
from .domain_fit import DomainFit
from .levels import quantiles_or_usual
from .method import Levels, Method
from .models import ModelLike, as_model, declustered, model_of_scores
from .run_options import RunOptions

_NOT_OF_THE_SEARCH = ("MIN_VALUE", "MAX_VALUE", "MIN_RASTER", "MAX_RASTER", "TOLERANCE")


@dataclass(frozen=True)
class Simulation(Method):
    """Simulation draws equally likely maps that vary as much as the truth does.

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
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.
    """

    algorithm = "simulation"
    estimates_blocks = True
    shared_settings = (
        *("VARIOGRAM", "CUTOFFS", "QUANTILES", "WEIGHT_FIELD"),
        *("REALISATIONS", "SEED", "CONDITIONAL", "LINES", "MEAN"),
    )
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
    below: bool = False

    def __post_init__(self) -> None:
        model, levels = as_model(self.model), as_numbers(self.quantiles, "QUANTILES")
        normalise(self, model=model, cutoffs=as_numbers(self.cutoffs, "CUTOFFS"), quantiles=levels)
        # The estimator checks the rest, before a model is fitted.
        estimator.SimulationEstimator(
            model or Model(1.0), self.realisations, self.seed, self.lines, (), levels
        )

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Simulation")

    @property
    def usual_outputs(self) -> list[Output]:
        """The outputs that it gives when none is named: the summaries, and the realisations."""
        return [*super().usual_outputs, Output.REALISATION]

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return "turning bands"

    def levels(self, data: Dataset, wanted: Collection[Output]) -> Levels:
        """Return what the bands of each output stand for, with a number for each realisation."""
        return {
            **super().levels(data, wanted),
            Output.QUANTILE: quantiles_or_usual(self.quantiles),
            Output.REALISATION: tuple(range(1, self.realisations + 1)),
        }

    def _settled_cutoffs(self, data: Dataset, feedback: Feedback) -> tuple[float, ...]:
        if not len(data):
            return self.given_cutoffs or (self.mean,)
        return super()._settled_cutoffs(data, feedback)

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return {
            "REALISATIONS": self.realisations,
            "SEED": self.seed,
            "CONDITIONAL": self.conditional,
            "LINES": self.lines,
            "MEAN": self.mean,
            "CUTOFFS": as_list_text(self.cutoffs),
            "QUANTILES": as_list_text(self.quantiles),
        }

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit the variogram of the normal scores unless it was given, and draw the lines."""
        feedback = options.feedback
        if not (len(data) or self.model):
            raise InputError(tr("Give samples as INPUT, or a VARIOGRAM with an EXTENT."))
        if len(data) and self.mean:
            warn_of_unused(["MEAN"], tr("The samples give the mean."), feedback)
        if not (len(data) and self.conditional):
            search = [key for key in options.given if key not in _NOT_OF_THE_SEARCH]
            warn_of_unused(search, tr("An unconditional simulation has no neighbours."), feedback)
        samples = declustered(data.samples, feedback) if len(data) else data.samples
        model, histogram = model_of_scores(samples, self.model, feedback), None
        if len(data) and not self.conditional:
            histogram = Anamorphosis.of(samples.values, samples.weights)
            samples = Samples.none(data.space)
        cutoffs, quantiles, _ = self.levels(data, wanted).values()
        simulation = estimator.SimulationEstimator(
            model,
            self.realisations,
            self.seed,
            self.lines,
            cutoffs,
            quantiles,
            histogram,
            self.mean,
        )
        return DomainFit(self.driver_for(simulation, samples, options), model)

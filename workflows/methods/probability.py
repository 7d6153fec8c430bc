"""The methods that give the probability of reaching cutoffs, from the normal scores' variogram."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import ClassVar

from ...core.base.messages import Feedback, tr
from ...core.estimators import probability as estimators
from ...core.estimators.base import Estimator, Output
from ...core.samples.anamorphosis import DEFAULT_TERMS
from ...core.samples.samples import Samples
from ...core.search.neighbourhood import ALL_KRIGED_UP_TO
from ...core.variogram.automatic import normal_scores
from ...core.variogram.model import Model
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.dataset import Dataset
from .domain_fit import DomainFit
from .method import ESTIMATE_AND_VARIANCES, Method, Setting
from .models import ModelLike, as_model, declustered, model_of_scores
from .run_options import RunOptions


@dataclass(frozen=True)
class ProbabilityMethod(Method):
    """A ProbabilityMethod gives the chance of reaching cutoffs, from the scores' variogram."""

    algorithm = "disjunctivekriging"
    estimates_blocks = True
    shared_settings = ("VARIOGRAM", "CUTOFFS", "WEIGHT_FIELD")
    offers = (*ESTIMATE_AND_VARIANCES, Output.PROBABILITY)
    name: ClassVar[str]  # what a raster's metadata calls it
    position: ClassVar[int]  # its position in its algorithm's METHOD parameter
    blurs: ClassVar[bool] = True  # whether it blurs the probabilities of dense, smooth samples

    model: ModelLike = None
    cutoffs: Numbers = ()

    def __post_init__(self) -> None:
        model = as_model(self.model)
        normalise(self, model=model, cutoffs=as_numbers(self.cutoffs, "CUTOFFS"))
        if model:
            self._estimator(model, ())  # making the estimator checks the model

    @abstractmethod
    def _estimator(self, model: Model, cutoffs: tuple[float, ...]) -> Estimator: ...

    @property
    def usual_outputs(self) -> list[Output]:
        """The outputs that it gives when none is named, which always include the probability."""
        return [Output.ESTIMATE, Output.VARIANCE, Output.PROBABILITY]

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return self.name

    def values_for_variogram(self, data: Dataset) -> Samples | None:
        """Return the normal scores, whose variogram it would fit, unless it has a model."""
        return None if self.model else normal_scores(data.samples, Feedback())

    def with_shared_variogram(self, shape: Model, modelled: Samples) -> Method:
        """Return the method with this model, whose sill of 1 is that of the normal scores."""
        return replace(self, model=shape)

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return {"METHOD": self.position, "CUTOFFS": as_list_text(self.cutoffs)} | super().record()

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Decluster the samples, and fit the variogram of their normal scores unless given."""
        feedback = options.feedback
        samples = declustered(data.samples, feedback)
        cutoffs = self.levels(data, wanted)[Output.PROBABILITY]
        model = model_of_scores(samples, self.model, feedback)
        if cutoffs and self.blurs:
            estimators.warn_of_blurring(model, samples, feedback)
        return DomainFit(self.driver_for(self._estimator(model, cutoffs), samples, options), model)


@dataclass(frozen=True)
class DisjunctiveKriging(ProbabilityMethod):
    """DisjunctiveKriging gives the chance of reaching each cutoff by kriging Hermite factors.

    Parameters
    ----------
    model
        The variogram of the normal scores. By default it is fitted.
    cutoffs
        The values to reach. By default there is one, the declustered median.
    terms
        The number of Hermite terms. More follow the histogram more closely, and take longer.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.
    """

    name, position = "disjunctive kriging", 0

    terms: int = DEFAULT_TERMS
    below: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        estimators.require_terms(self.terms)

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Disjunctive kriging")

    @property
    def matrices(self) -> int:
        """The number of matrices that it factors, which is one for each Hermite term."""
        return self.terms

    @classmethod
    def own_settings(cls) -> tuple[Setting, ...]:
        """Return its own setting, which is the number of Hermite terms."""
        help_text = tr("More terms follow the histogram more closely, and take longer.")
        return (Setting("TERMS", tr("Number of Hermite terms"), help_text, cls.terms),)

    def _estimator(self, model: Model, cutoffs: tuple[float, ...]) -> Estimator:
        return estimators.DisjunctiveEstimator(model, cutoffs, self.terms)


@dataclass(frozen=True)
class ConditionalExpectation(ProbabilityMethod):
    """ConditionalExpectation gives the chance of reaching each cutoff, for jointly normal scores.

    Parameters
    ----------
    model
        The variogram of the normal scores. By default it is fitted.
    cutoffs
        The values to reach. By default there is one, the declustered median.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.
    """

    name, position, blurs = "conditional expectation", 1, False
    all_samples_up_to = ALL_KRIGED_UP_TO

    below: bool = False

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Conditional expectation")

    def _estimator(self, model: Model, cutoffs: tuple[float, ...]) -> Estimator:
        return estimators.ConditionalEstimator(model, cutoffs)


@dataclass(frozen=True)
class IndicatorKriging(ProbabilityMethod):
    """IndicatorKriging gives the chance of reaching each cutoff by kriging whether samples do.

    Its variance is the interpolation variance, which says how much the neighbours disagree.

    Parameters
    ----------
    model
        One variogram for every cutoff. By default, that of the normal scores is fitted.
    cutoffs
        The values to reach. By default there is one, the declustered median.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.
    """

    name, position = "indicator kriging", 2

    below: bool = False

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Indicator kriging")

    @property
    def has_error_variance(self) -> bool:
        """Whether its variance is that of the error. It is the interpolation variance instead."""
        return False

    def _estimator(self, model: Model, cutoffs: tuple[float, ...]) -> Estimator:
        return estimators.IndicatorEstimator(model, cutoffs)

"""Linear kriging: ordinary, simple, universal, with an external drift and with local means."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...core.estimators.kriging import KrigingEstimator, require_levels
from ...core.estimators.weighted import LengthWeightedKriging
from ...core.samples.declustering import declustered_mean
from ...core.samples.samples import Samples
from ...core.search.neighbourhood import ALL_KRIGED_UP_TO
from ...core.variogram.drift import Drift
from ...core.variogram.model import Model
from ...core.variogram.variable import Transform, Variable
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.at_samples import samples_with_covariates
from ..data.dataset import Dataset
from .bounds import fit_beside_bounds
from .domain_fit import DomainFit
from .method import ESTIMATE_AND_VARIANCES, Method
from .models import ModelLike, announce, announced, as_model, model_of, scaled_to
from .run_options import RunOptions

_EVEN_LENGTHS = 0.05  # the coefficient of variation below which weighing changes nothing


class KrigingKind(IntEnum):
    """A KrigingKind says what a kriging knows of the mean. They are in the order of METHOD."""

    ORDINARY = 0
    SIMPLE = 1
    UNIVERSAL = 2
    EXTERNAL_DRIFT = 3
    LOCAL_MEANS = 4

    @property
    def label(self) -> str:
        """The kind's name in the user's language."""
        return (
            tr("Ordinary kriging"),
            tr("Simple kriging"),
            tr("Universal kriging"),
            tr("Kriging with external drift"),
            tr("Simple kriging with local means"),
        )[self]

    @property
    def needs_covariates(self) -> bool:
        """Whether its mean follows covariates."""
        return self in (KrigingKind.EXTERNAL_DRIFT, KrigingKind.LOCAL_MEANS)


@dataclass(frozen=True)
class Kriging(Method):
    """Kriging is the textbook method. It is ordinary, unless an argument says more about the mean.

    Parameters
    ----------
    model
        A `Model`, its text, or a file with that text. With `lognormal` it is the model of the
        logarithms, and with a drift that of the residuals. By default, the right one is fitted.
    mean
        The known mean, for simple kriging. With `lognormal` it is the mean of the logarithms.
    drift
        A `Drift`, for universal kriging or kriging with an external drift.
    local_means
        Whether to do simple kriging around a regression on the data set's covariates.
    lognormal
        Whether to krige the natural logarithms. The results are in the variable's own units.
    cutoffs
        The values whose probability of being reached is wanted, if the error is Gaussian.
    quantiles
        Levels between 0 and 1 whose quantiles are wanted, likewise.
    simple
        Whether to do simple kriging even without a `mean`, with the declustered one.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.

    Examples
    --------
    >>> Kriging("spherical(0.6, 900)", drift=Drift(degree=1)).label
    'Universal kriging'
    """

    algorithm = "kriging"
    estimates_blocks = True
    shared_settings = ("VARIOGRAM", "TRANSFORM", "CUTOFFS", "QUANTILES", "ERROR_FIELD")
    all_samples_up_to = ALL_KRIGED_UP_TO
    offers = (
        *ESTIMATE_AND_VARIANCES,
        *(Output.PROBABILITY, Output.QUANTILE),
        *(Output.NEIGHBOURS, Output.NEGATIVE_WEIGHTS, Output.SLOPE),
    )

    model: ModelLike = None
    mean: float | None = None
    drift: Drift = field(default_factory=Drift)
    local_means: bool = False
    lognormal: bool = False
    cutoffs: Numbers = ()
    quantiles: Numbers = ()
    simple: bool = False
    below: bool = False

    def __post_init__(self) -> None:
        model, levels = as_model(self.model), as_numbers(self.quantiles, "QUANTILES")
        normalise(
            self,
            model=model,
            drift=self.drift if isinstance(self.drift, Drift) else Drift(self.drift or 0),
            cutoffs=as_numbers(self.cutoffs, "CUTOFFS"),
            quantiles=levels,
        )
        is_simple = self.simple or self.mean is not None
        if is_simple + bool(self.drift) + self.local_means > 1:
            raise InputError(tr("Give only one of a known mean, a drift and local means."))
        if model and (is_simple or self.local_means):
            model.require_sill(tr("Simple kriging"))
        require_levels(levels)

    @property
    def kind(self) -> KrigingKind:
        """The kind of kriging that its settings for the mean amount to."""
        if self.local_means:
            return KrigingKind.LOCAL_MEANS
        if self.drift:
            return KrigingKind.EXTERNAL_DRIFT if self.drift.covariates else KrigingKind.UNIVERSAL
        return KrigingKind.SIMPLE if self.simple or self.mean is not None else KrigingKind.ORDINARY

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return self.kind.label

    @property
    def has_intervals(self) -> bool:
        """Whether it gives its own intervals, which it does: with logarithms they are skewed."""
        return True

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return f"{self.kind.name.lower()} kriging"

    @property
    def takes(self) -> set[str]:
        """The keys of the settings that it uses, with those that its kind needs for the mean."""
        of_the_mean = {
            "MEAN": self.kind is KrigingKind.SIMPLE,
            "WEIGHT_FIELD": self.kind is KrigingKind.SIMPLE and self.mean is None,
            "DRIFT_DEGREE": self.drift.degree,
            "DRIFT_RASTERS": self.kind.needs_covariates,
        }
        return super().takes | {key for key, is_taken in of_the_mean.items() if is_taken}

    def with_settings(self, settings: Mapping[str, Any]) -> Kriging:
        """Return the method with these settings, whose degree and rasters make its drift."""
        degree = settings.get("DRIFT_DEGREE", self.drift.degree)
        drift = Drift.polynomial(degree) if self.drift.degree else Drift(degree)
        follows = self.drift.covariates or (settings.get("DRIFT_RASTERS") and not self.local_means)
        drift = replace(drift, covariates=bool(follows))
        return replace(super().with_settings(settings), drift=drift)

    def values_for_variogram(self, data: Dataset) -> Samples | None:
        """Return the values whose variogram it would fit, unless it has one or needs covariates."""
        if self.model or self.kind.needs_covariates:
            return None
        transform = Transform.of(self.lognormal, self.drift)
        return Variable.of(data.samples, transform, Feedback(), self.drift).residuals

    def with_shared_variogram(self, shape: Model, modelled: Samples) -> Method:
        """Return the method with this model, scaled to the variance of the modelled values."""
        return replace(self, model=scaled_to(shape, modelled))

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return {
            "METHOD": self.kind,
            "MEAN": self.mean,
            "DRIFT_DEGREE": self.drift.degree or None,
            "TRANSFORM": int(self.lognormal),
            "CUTOFFS": as_list_text(self.cutoffs),
            "QUANTILES": as_list_text(self.quantiles),
        }

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit the variogram of the values, their logarithms or their residuals, unless given."""
        feedback = options.feedback
        samples = (
            samples_with_covariates(data, feedback) if self.kind.needs_covariates else data.samples
        )
        drift = Drift(covariates=True) if self.local_means else self.drift
        variable = Variable.of(samples, Transform.of(self.lognormal, drift), feedback, drift)
        is_raw = not (self.lognormal or drift) and samples.values.std() > 0
        if samples.bounds is not None and not self.model:
            model = announced(None, lambda: fit_beside_bounds(variable, options), feedback)
        elif data.shared_model and is_raw and not self.model:
            announce(model := scaled_to(data.shared_model(), samples), feedback)
        else:
            model = model_of(variable, self.model, feedback)
        cutoffs, quantiles = self.levels(data, wanted).values()
        mean = self._mean(variable.samples, feedback) if self.kind is KrigingKind.SIMPLE else None
        estimator = KrigingEstimator(
            model, mean, self.drift, self.local_means, self.lognormal, cutoffs, quantiles
        )
        if data.row_lengths is not None and self._weighs(samples, data.row_lengths):
            weighted = LengthWeightedKriging(estimator, data.row_lengths)
            return DomainFit(self.driver_for(weighted, samples, options), model)
        return DomainFit(self.driver_for(estimator, samples, options), model)

    def _weighs(self, samples: Samples, row_lengths: Floats) -> bool:
        """Say whether the samples differ in length, and this kriging can weigh them by that."""
        own = row_lengths[samples.rows]
        is_plain = self.kind is KrigingKind.ORDINARY and not self.lognormal
        is_plain &= samples.errors is None and samples.bounds is None
        return bool(is_plain and own.std() > _EVEN_LENGTHS * own.mean())

    def _mean(self, samples: Samples, feedback: Feedback) -> float:
        if self.mean is not None:
            return self.mean
        mean = declustered_mean(samples, feedback)
        feedback.info(
            tr("MEAN is unset, so the declustered mean is used: {mean:.6g}.").format(mean=mean)
        )
        return mean

"""The indicator methods in which the cutoffs don't share one variogram."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np

from ...core.base.messages import InputError, Quiet, tr
from ...core.estimators.base import Output
from ...core.estimators.indicators import IndicatorFactors, cokriging_factors, distinct_levels
from ...core.samples.samples import Samples
from ...core.variogram.automatic import fit_columns_automatically
from ...core.variogram.model import Model
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.dataset import Dataset
from .domain_fit import DomainFit
from .levels import cutoffs_or_median
from .method import Method
from .models import ModelLike, as_model, declustered, model_of_scores
from .run_options import RunOptions

MOST_CUTOFFS = 30


class _OfIndicators(Method):
    """This is the base of the methods that krige the indicators of several cutoffs."""

    algorithm = "disjunctivekriging"
    estimates_blocks = True
    shared_settings = ("VARIOGRAM", "CUTOFFS", "WEIGHT_FIELD")
    offers = (Output.ESTIMATE, Output.VARIANCE, Output.PROBABILITY)
    position: ClassVar[int]  # its position in its algorithm's METHOD parameter

    cutoffs: Numbers

    @abstractmethod
    def _fit_indicators(
        self,
        samples: Samples,
        cutoffs: tuple[float, ...],
        levels: tuple[float, ...],
        options: RunOptions,
    ) -> DomainFit:
        """Fit the indicators of `levels`, which are the cutoffs that split the samples apart."""

    @property
    def usual_outputs(self) -> list[Output]:
        """The outputs that it gives when none is named, which are all that it offers."""
        return list(self.offers)

    @property
    def outputs_of_cutoffs(self) -> set[Output]:
        """The outputs that the cutoffs affect: all, since they outline the whole distribution."""
        return set(self.outputs)

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return {"METHOD": self.position, "CUTOFFS": as_list_text(self.cutoffs)}

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Decluster the samples, and fit the indicators of the cutoffs that lie among them."""
        samples = declustered(data.samples, options.feedback)
        cutoffs = cutoffs_or_median(self.cutoffs, samples, options.feedback)
        levels = distinct_levels(cutoffs, samples.values)
        if not levels and data.confines:
            # No cutoff splits this domain, as one of barren rock. Its samples are then one class,
            # whose indicator is 1 everywhere under any model.
            lowest = (float(samples.values.min()),)
            estimator = IndicatorFactors(cutoffs, lowest, (Model(1.0, ()),), np.eye(1))
            return DomainFit(self.driver_for(estimator, samples, options))
        if not 1 <= len(levels) <= MOST_CUTOFFS:
            raise InputError(
                tr("This method needs 1 to {most} CUTOFFS between {low:g} and {high:g}.").format(
                    most=MOST_CUTOFFS, low=samples.values.min(), high=samples.values.max()
                )
            )
        return self._fit_indicators(samples, cutoffs, levels, options)


@dataclass(frozen=True)
class MultipleIndicatorKriging(_OfIndicators):
    """MultipleIndicatorKriging kriges each cutoff's indicator with a variogram of its own.

    That suits data whose highs and lows differ in range.

    Its estimate and variance are those of the distribution that the cutoffs outline, so for those,
    give it about ten.

    Parameters
    ----------
    models
        A model for each cutoff, in their order: a list, or a text with "|" between them. By
        default they are fitted.
    cutoffs
        The values to reach. By default there is one, the declustered median.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.
    """

    position = 3

    models: Sequence[ModelLike] | str = ()
    cutoffs: Numbers = ()
    below: bool = False

    def __post_init__(self) -> None:
        given = self.models.split("|") if isinstance(self.models, str) else self.models
        models = tuple(filter(None, map(as_model, given)))
        cutoffs = as_numbers(self.cutoffs, "CUTOFFS")
        if models and len(models) != len(cutoffs):
            raise InputError(
                tr('Give one VARIOGRAM for each of the CUTOFFS, with "|" between them.')
            )
        normalise(self, models=models, cutoffs=cutoffs)

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Indicator kriging with a model for each cutoff")

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return "multiple indicator kriging"

    def with_settings(self, settings: Mapping[str, Any]) -> MultipleIndicatorKriging:
        """Return the method with these settings, of which VARIOGRAM holds all its `models`."""
        models, cutoffs = (
            settings.get("VARIOGRAM", self.models),
            settings.get("CUTOFFS", self.cutoffs),
        )
        return replace(
            self, models=models, cutoffs=cutoffs, below=settings.get("BELOW", self.below)
        )

    def _fit_indicators(
        self,
        samples: Samples,
        cutoffs: tuple[float, ...],
        levels: tuple[float, ...],
        options: RunOptions,
    ) -> DomainFit:
        feedback = options.feedback
        given, models = dict(zip(cutoffs, map(as_model, self.models))), dict[float, Model]()
        for level in levels:
            indicator = (samples.values >= level)[None] * 1.0
            models[level] = given.get(level) or fit_columns_automatically(
                samples, indicator, Quiet(feedback)
            )
        reasons = [
            tr("The variogram at the cutoff {cutoff:g}: {model}").format(
                cutoff=level, model=model.readable()
            )
            for level, model in models.items()
        ]
        for text in reasons:
            feedback.info(text)
        nearest = np.searchsorted(levels, cutoffs, "right").clip(1) - 1
        text = " | ".join(str(models[levels[each]]) for each in nearest)
        estimator = IndicatorFactors(cutoffs, levels, tuple(models.values()), np.eye(len(levels)))
        return DomainFit(self.driver_for(estimator, samples, options), models=text, reasons=reasons)


@dataclass(frozen=True)
class IndicatorCokriging(_OfIndicators):
    """IndicatorCokriging gives the chance of reaching each cutoff from all the cutoffs' indicators.

    Its estimate and variance are as in `MultipleIndicatorKriging`.

    Parameters
    ----------
    model
        The variogram of the normal scores, whose structures the indicators share. Their direct and
        cross nuggets and sills are fitted. By default, so is this model.
    cutoffs
        The values to reach. By default there is one, the declustered median.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.
    """

    position = 4

    model: ModelLike = None
    cutoffs: Numbers = ()
    below: bool = False

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model), cutoffs=as_numbers(self.cutoffs, "CUTOFFS"))

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Indicator cokriging")

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return "indicator cokriging"

    def _fit_indicators(
        self,
        samples: Samples,
        cutoffs: tuple[float, ...],
        levels: tuple[float, ...],
        options: RunOptions,
    ) -> DomainFit:
        feedback = options.feedback
        model = model_of_scores(samples, self.model, feedback)
        estimator = IndicatorFactors(cutoffs, levels, *cokriging_factors(samples, levels, model))
        return DomainFit(self.driver_for(estimator, samples, options), model)

"""The automatic map."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import partial
from typing import ClassVar

import numpy as np

from ...core.automatic.box_cox import POWERS, BoxCoxPower
from ...core.automatic.choice import Choice, parse_choice
from ...core.automatic.choosing import Chooser, Chosen, search_of, with_chosen
from ...core.automatic.directions import Directions, main_component
from ...core.automatic.effects import effects_of
from ...core.automatic.estimator import Forecast, without_nugget
from ...core.automatic.floor import Floor
from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.options import name_of, option
from ...core.estimators.base import Estimator, Output
from ...core.estimators.kriging import require_levels
from ...core.samples.kinds import Kind
from ...core.samples.samples import FEW_SAMPLES, Samples
from ...core.search.neighbourhood import ALL_KRIGED_UP_TO
from ...core.validation.verdict import spans_orders_of_magnitude
from ...core.variogram.model import Model
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.at_samples import covariates_at_samples, without_copies
from ..data.dataset import Dataset
from .bounds import with_likely_values
from .covariate_checks import check_codes, require_few_enough, require_same_kinds
from .domain_fit import DomainFit
from .method import Method, Setting
from .run_options import RunOptions
from .value_limits import ValueLimits


class Statistic(IntEnum):
    """A Statistic says whether the automatic estimate is its forecast's mean or its median."""

    MEAN = 0
    MEDIAN = 1


@dataclass(frozen=True)
class Automatic(Method):
    """Automatic makes the best estimate that Jazida can by itself, with an honest uncertainty.

    It chooses a transform, a variogram, a trend, the neighbours and those of the data set's
    covariates that help, by how well each predicts samples that are left out. All its outputs are
    read from one forecast, which is wider where the samples nearby were harder to predict.

    Parameters
    ----------
    cutoffs
        The values whose probability of being reached is wanted.
    quantiles
        Levels between 0 and 1 whose quantiles are wanted.
    choice
        The `choice` of an earlier fit, to repeat it without choosing again.
    kind
        "quantity", or "direction" for degrees, of which 350 and 10 give north. The variance of a
        direction is in degrees².
    statistic
        What the estimate is: "mean", or "median", which the truth is as likely to lie above as
        below. The median suits values that span orders of magnitude, and the mean suits totals.
    honour_samples
        Whether the map passes through its samples, and so takes them for exact.
    below
        Whether the probability is that of being under each cutoff, in place of reaching it.

    Examples
    --------
    >>> Automatic(cutoffs="300; 500", quantiles=[0.05, 0.95]).cutoffs
    (300.0, 500.0)
    """

    algorithm = "automatic"
    shared_settings: ClassVar[tuple[str, ...]] = (
        "CUTOFFS",
        "QUANTILES",
        "CHOICE",
        "KIND",
        "ERROR_FIELD",
    )
    shared_settings += ("DRIFT_RASTERS", "CLASS_RASTERS", "DRIFT_FIELDS")
    all_samples_up_to = ALL_KRIGED_UP_TO
    offers = (Output.ESTIMATE, Output.VARIANCE, Output.PROBABILITY, Output.QUANTILE)

    cutoffs: Numbers = ()
    quantiles: Numbers = ()
    choice: str | None = None
    kind: Kind | str = Kind.QUANTITY
    statistic: str = "mean"
    honour_samples: bool = False
    below: bool = False

    def __post_init__(self) -> None:
        levels, text = as_numbers(self.quantiles, "QUANTILES"), str(self.choice or "").strip()
        require_levels(levels)
        normalise(
            self,
            cutoffs=as_numbers(self.cutoffs, "CUTOFFS"),
            quantiles=levels,
            choice=str(parse_choice(text)) if text else None,
            kind=self.reads,
            statistic=name_of(option(Statistic, self.statistic, "STATISTIC")),
            honour_samples=bool(self.honour_samples),
        )
        if self.kind is Kind.CLASS:
            raise InputError(tr("The automatic map takes no classes. Use Classes() instead."))
        if self.kind is Kind.DIRECTION and (self.cutoffs or self.quantiles):
            raise InputError(
                tr(
                    "No direction is higher than another, so they have no quantiles or cutoffs. "
                    "Ask for the variance, which says how sure each cell is."
                )
            )
        if self.kind is Kind.DIRECTION and self._gives_median:
            raise InputError(tr("Directions have no median. Leave STATISTIC at the mean."))

    @classmethod
    def own_settings(cls) -> tuple[Setting, ...]:
        """Return what the estimate is, and whether it passes through the samples."""
        return (
            Setting(
                "STATISTIC",
                tr("What the estimate is"),
                tr(
                    "The truth is as likely to lie above the median as below it, which suits "
                    "values that span orders of magnitude, as in a plume. Totals need the mean."
                ),
                "mean",
                options=(("mean", tr("Mean")), ("median", tr("Median"))),
            ),
            Setting(
                "HONOUR_SAMPLES",
                tr("Pass through the samples"),
                tr(
                    "If this is on, the map has each sample's own value at its place. If off, it "
                    "smooths out what looks like noise."
                ),
                False,
            ),
        )

    @property
    def _gives_median(self) -> bool:
        return self.statistic == "median"

    @property
    def reads(self) -> Kind:
        """Whether it takes the values as quantities or as directions."""
        return option(Kind, self.kind, "KIND")

    @property
    def has_intervals(self) -> bool:
        """Whether it gives its own intervals, which it does for quantities."""
        return self.kind is Kind.QUANTITY

    def content_of(self, output: Output) -> Output:
        """Return what a raster is recorded as. The estimate of directions is a direction."""
        is_direction = self.kind is Kind.DIRECTION and output is Output.ESTIMATE
        return Output.DIRECTION if is_direction else output

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Automatic map")

    def values_for_variogram(self, data: Dataset) -> Samples | None:
        """Return the samples, unless it has a choice or covariates, or maps directions."""
        is_plain = self.kind is Kind.QUANTITY and not (self.choice or data.covariates.names)
        return data.samples if is_plain else None

    def with_shared_variogram(self, shape: Model, modelled: Samples) -> Method:
        """Return the method with a choice that has this model, and no transform or drift."""
        return replace(self, choice=str(Choice(shape)))

    def require_blocks(self, count: int) -> None:
        """Refuse cells of more than one sub-point, since it knows only the errors of points."""
        if count > 1:
            raise InputError(
                tr(
                    "The automatic map learns its uncertainty from samples, so it knows only that "
                    "of points. Set BLOCK to 1. For the means of blocks, use Kriging or "
                    "Simulation with BLOCK; for their estimate alone, average a finer map."
                )
            )

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return super().record() | {
            "CUTOFFS": as_list_text(self.cutoffs),
            "QUANTILES": as_list_text(self.quantiles),
            "KIND": self.kind,
        }

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Choose a transform, a model, a drift and a search, and learn the forecast's spread."""
        feedback = options.feedback
        require_few_enough(data.covariates)
        if self.kind is Kind.DIRECTION and options.limits.rasters:
            raise InputError(
                tr("Directions have no bounds. Leave MIN_RASTER and MAX_RASTER unset.")
            )
        if self.kind is Kind.DIRECTION and options.limits:
            raise InputError(tr("Directions have no bounds. Leave MIN_VALUE and MAX_VALUE unset."))
        data = without_copies(data, feedback)
        covariates = covariates_at_samples(data, feedback)
        check_codes(data.covariates, covariates, feedback)
        choice, reasons = self._chosen(data, covariates, options)
        samples = with_chosen(data.samples, covariates, choice, feedback)
        floor = Floor.of(samples) if self.kind is Kind.QUANTITY else None
        if floor:
            reasons.append(
                tr(
                    "Many samples ({share:.0%}) are exactly {value:g}, so the chance of being "
                    "above that is mapped apart from the amount."
                ).format(share=(samples.values == floor.value).mean(), value=floor.value)
            )
        if self.kind is Kind.DIRECTION:
            reasons.insert(0, tr("The values are directions, so it maps their sines and cosines."))
        for text in (*reasons, tr("Choice: {choice}").format(choice=choice)):
            feedback.info(text)
        model = without_nugget(choice.model, samples) if self.honour_samples else choice.model
        estimator: Estimator = Directions(model, choice.drift, choice.dependence)
        if self.kind is Kind.QUANTITY:
            cutoffs, quantiles = self.levels(data, wanted).values()
            limits = _possible(samples.values, options.limits)
            estimator = Forecast(
                *(model, choice.bend, choice.drift, limits, cutoffs, quantiles),
                gives_median=self._gives_median,
                honours_samples=self.honour_samples,
                dependence=choice.dependence,
            )
        search = search_of(choice, options.neighbourhood)
        driver = self.driver_for(estimator, samples, options, search)
        return DomainFit(
            driver,
            choice=str(choice),
            reasons=reasons,
            covariates=choice.covariates,
            effects=partial(effects_of, samples, choice) if self.kind is Kind.QUANTITY else None,
        )

    def advice(self, samples: Samples) -> str:
        """Recommend the median and a map through the samples, if the values vary as in a plume."""
        is_followed = self._gives_median and self.honour_samples
        if self.kind is not Kind.QUANTITY or is_followed:
            return ""
        if not spans_orders_of_magnitude(samples.values):
            return ""
        if self._gives_median:
            return tr("For the map to show each sample's own value, turn HONOUR_SAMPLES on.")
        return tr(
            "With such values the mean lies far above what most places hold, even at clean "
            "samples. To show what a new sample would read, set STATISTIC to the median, and turn "
            "HONOUR_SAMPLES on; for totals, keep the mean."
        )

    def _chosen(self, data: Dataset, covariates: Floats, options: RunOptions) -> Chosen:
        given = data.covariates
        if not self.choice:
            samples, bends = data.samples, POWERS
            if self.kind is Kind.DIRECTION:
                samples = samples.with_values(main_component(samples.values))
                bends = (BoxCoxPower(),)
            if samples.bounds is not None:
                bends = _powers_beside_bounds(samples, options)
                samples = _without_bounds(samples, bends, options)
            rules, is_cut_off = options.neighbourhood, data.samples.is_cut_off
            chooser = Chooser(rules, options.workers, options.feedback, bends, is_cut_off)
            return chooser.choose(samples, covariates, given.names, given.are_classes)
        choice = parse_choice(self.choice)
        if max(choice.covariates, default=-1) >= len(covariates):
            raise InputError(
                tr(
                    "CHOICE follows covariate number {number}, but DRIFT_RASTERS has {count}. Give "
                    "the same ones as when it was made, in the same order."
                ).format(number=max(choice.covariates) + 1, count=len(covariates))
            )
        require_same_kinds(choice, given)
        return Chosen(choice, [tr("It repeats the choice that was given, and fits nothing.")])

    def _settled_cutoffs(self, data: Dataset, feedback: Feedback) -> tuple[float, ...]:
        cutoffs, floor = super()._settled_cutoffs(data, feedback), Floor.of(data.samples)
        if not (floor and floor.value in cutoffs):
            return cutoffs
        feedback.info(
            tr(
                "Every value reaches the cutoff {cutoff:g}, so the chance of exceeding it is given "
                "instead: that of reaching {least:.10g}, the least sample above it."
            ).format(cutoff=floor.value, least=floor.least_above)
        )
        return tuple(floor.least_above if each == floor.value else each for each in cutoffs)


def _powers_beside_bounds(samples: Samples, options: RunOptions) -> tuple[BoxCoxPower, ...]:
    """Return the transform that the measured samples choose, or several if those are too few.

    Whatever stands for the bounds varies too little, and would pass for the short tail.
    """
    measured = np.flatnonzero(samples.is_measured)
    is_unsure = len(measured) < FEW_SAMPLES or np.any(np.asarray(samples.bounds) > 0)
    powers = tuple(each for each in POWERS if not (each.low_tail and is_unsure))
    if len(measured) < FEW_SAMPLES:
        return powers
    alone = replace(samples.subset(measured), bounds=None)
    return (_quiet_choice(alone, powers, samples.is_cut_off, options).bend,)


def _quiet_choice(
    samples: Samples, powers: Sequence[BoxCoxPower], is_cut_off: bool, options: RunOptions
) -> Choice:
    chooser = Chooser(
        options.neighbourhood, options.workers, Quiet(options.feedback), powers, is_cut_off
    )
    return chooser.choose(samples, np.empty((0, len(samples))), []).choice


def _without_bounds(
    samples: Samples, powers: Sequence[BoxCoxPower], options: RunOptions
) -> Samples:
    """Return the samples with likely values in place of their bounds, from a first choice."""
    first = _quiet_choice(samples, powers, samples.is_cut_off, options)
    limits = _possible(samples.values, options.limits)
    forecast = Forecast(first.model, first.bend, first.drift, limits, gives_median=True)
    return with_likely_values(samples, forecast, options)


def _possible(values: Floats, given: ValueLimits) -> tuple[float, float]:
    """Return the lowest and highest possible value.

    Unless the user says otherwise, a quantity whose samples keep to one side of 0 always does.
    """
    low = 0.0 if values.min() >= 0 else -math.inf
    high = 0.0 if values.max() <= 0 < -values.min() else math.inf
    low, high = (own if its is None else its for own, its in ((low, given.low), (high, given.high)))
    return (low, high) if low <= high else given.span

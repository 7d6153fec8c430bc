"""What every method of estimation declares and does."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import fields, replace
from typing import Any, ClassVar, NamedTuple, TypeVar

from ...core.base.messages import Feedback, tr
from ...core.base.setting_names import ARGUMENTS
from ...core.base.unused import warn_of_unused
from ...core.driver.driver import Driver
from ...core.estimators.base import Estimator, Output
from ...core.samples.kinds import Kind
from ...core.samples.samples import Samples
from ...core.search.neighbourhood import ALL_SAMPLES_UP_TO, DEFAULT_TOLERANCE, Neighbourhood
from ...core.variogram.model import Model
from ..data.arguments import Record, as_numbers
from ..data.dataset import Dataset
from .domain_fit import DomainFit
from .levels import cutoffs_or_median, quantiles_or_usual
from .run_options import RunOptions

ESTIMATE_AND_VARIANCES = (Output.ESTIMATE, Output.VARIANCE, Output.INTERPOLATION_VARIANCE)

# The cutoffs, quantile levels, numbers or names that the bands of each output stand for.
Levels = Mapping[Output, tuple[Any, ...]]
Self = TypeVar("Self", bound="Method")


class Setting(NamedTuple):
    """A Setting is a number, a switch or a choice that only one method has.

    It becomes a parameter in Processing and a flag of the command. Its key in lower case is the
    name of the method's field.
    """

    key: str
    label: str
    help: str
    default: float | int | bool | str
    is_advanced: bool = True
    options: tuple[tuple[str, str], ...] = ()  # of a choice: the name and the label of each


class Method(ABC):
    """A Method is a way to estimate, written as a frozen dataclass of its settings.

    A subclass has a `label`, lists the settings that it takes, and implements `fit`. A line in
    `registry.METHODS` then puts it in the toolbox, in the lists of methods and in the command.

    Four members list its outputs, from the most to the fewest. For kriging with a cutoff:

    - `outputs` is all that a user may ask for. It is `offers` and the standard error.
    - `offers` is what the estimator itself computes, and the only one that a new method sets.
    - `usual_outputs` is what a user gets who names none: estimate, variance and probability.
    - `answer` is the one that a preview or a series shows: the probability.
    """

    algorithm: ClassVar[str]  # the id of its Processing algorithm, after "jazida:"
    # The keys of the settings that it has in common with other methods, such as VARIOGRAM.
    shared_settings: ClassVar[tuple[str, ...]] = ()
    offers: ClassVar[tuple[Output, ...]] = ESTIMATE_AND_VARIANCES  # what its estimator computes
    # Whether its predictor reads `Neighbours.block`. If not, the driver gives it only points, and
    # takes a block's estimate as the mean of its sub-points' estimates.
    estimates_blocks: ClassVar[bool] = False
    # Up to this many samples, every target has them all as neighbours, unless MAX_POINTS is set.
    all_samples_up_to: ClassVar[int] = ALL_SAMPLES_UP_TO
    usual_tolerance: ClassVar[float] = DEFAULT_TOLERANCE

    @property
    @abstractmethod
    def label(self) -> str:
        """The method's name in the user's language."""

    @abstractmethod
    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit whatever the wanted outputs need to the samples of one domain, and say what it was.

        The cutoffs and quantile levels have been settled by `with_levels`.
        """

    # Its settings

    @classmethod
    def own_settings(cls) -> tuple[Setting, ...]:
        """Return the settings that no other method has."""
        return ()

    @property
    def takes(self) -> set[str]:
        """The keys of the settings that it uses. The user is told of any other that is given."""
        below = ["BELOW"] if hasattr(self, "below") else []
        return {*self.shared_settings, *below, *(each.key for each in self.own_settings())}

    def with_settings(self: Self, settings: Mapping[str, Any]) -> Self:
        """Return the method with these settings, by their keys, in place of its own.

        Those that belong to the data set, such as its weights, are passed over.
        """
        own = {each.name for each in fields(self)}  # type: ignore[arg-type]
        named = {ARGUMENTS.get(key, key.lower()): value for key, value in settings.items()}
        return _replaced(self, {name: value for name, value in named.items() if name in own})

    def warn_of_unused(self, given: Collection[str], feedback: Feedback) -> None:
        """Tell the user of those among the given settings that this method doesn't take."""
        reason = tr('The method "{method}" has no use for it. To use it, change METHOD.')
        unused = [key for key in given if key not in self.takes]
        warn_of_unused(unused, reason.format(method=self.label), feedback)

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        record: Record = {}
        for each in self.own_settings():
            value = getattr(self, each.key.lower())
            record[each.key] = list(dict(each.options)).index(value) if each.options else value
        return record

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return self.algorithm

    # What its bands stand for

    @property
    def given_cutoffs(self) -> tuple[float, ...]:
        """The cutoffs that it has been given, if it takes any."""
        return as_numbers(getattr(self, "cutoffs", ()), "CUTOFFS")

    @property
    def gives_below(self) -> bool:
        """Whether its probabilities are to be those of being under the cutoffs.

        The estimators always give the chance of reaching them, which `FittedMap` then turns round.
        """
        return bool(getattr(self, "below", False))

    @property
    def given_quantiles(self) -> tuple[float, ...]:
        """The levels of the quantiles that it has been given, if it takes any."""
        return as_numbers(getattr(self, "quantiles", ()), "QUANTILES")

    @property
    def outputs_of_cutoffs(self) -> set[Output]:
        """The outputs that the cutoffs have an effect on."""
        return {Output.PROBABILITY}

    def with_levels(
        self: Self, data: Dataset, wanted: Collection[Output], feedback: Feedback
    ) -> Self:
        """Return the method with the cutoffs and quantile levels that the wanted outputs need.

        They are settled on all the samples, so that a band means the same in every domain.
        """
        settled: dict[str, Any] = {}
        if Output.PROBABILITY in wanted and "CUTOFFS" in self.takes:
            settled["cutoffs"] = self._settled_cutoffs(data, feedback)
        if Output.QUANTILE in wanted and "QUANTILES" in self.takes:
            settled["quantiles"] = quantiles_or_usual(self.given_quantiles)
        return _replaced(self, settled) if settled else self

    def levels(self, data: Dataset, wanted: Collection[Output]) -> Levels:
        """Return what the bands of each output stand for. An output that isn't wanted has none."""
        given = {Output.PROBABILITY: self.given_cutoffs, Output.QUANTILE: self.given_quantiles}
        return {
            output: levels if output in wanted else ()
            for output, levels in given.items()
            if output in self.offers
        }

    def _settled_cutoffs(self, data: Dataset, feedback: Feedback) -> tuple[float, ...]:
        return cutoffs_or_median(self.given_cutoffs, data.samples, feedback)

    # What it reads and gives

    @property
    def reads(self) -> Kind:
        """Whether it takes the values as quantities, directions or classes."""
        return Kind.QUANTITY

    @property
    def usual_outputs(self) -> list[Output]:
        """The outputs that it gives when none is named. The first is its main one."""
        usual = [each for each in (Output.ESTIMATE, Output.VARIANCE) if each in self.offers]
        given = {Output.PROBABILITY: self.given_cutoffs, Output.QUANTILE: self.given_quantiles}
        return usual + [output for output, levels in given.items() if levels]

    @property
    def outputs(self) -> list[Output]:
        """All that can be asked of it: its `offers`, and the root of any error variance."""
        if Output.VARIANCE in self.offers and self.has_error_variance:
            return [*self.offers, Output.STANDARD_ERROR]
        return list(self.offers)

    @property
    def answer(self) -> Output:
        """The output to show if there is room for one: the probability, if it was given cutoffs."""
        return Output.PROBABILITY if self.given_cutoffs else self.usual_outputs[0]

    def content_of(self, output: Output) -> Output:
        """Return what a raster of that output truly holds, which decides its name and style.

        It is mostly the output itself. But the "variance" of inverse distance, for one, is the
        interpolation variance.
        """
        is_stand_in = output is Output.VARIANCE and not self.has_error_variance
        return Output.INTERPOLATION_VARIANCE if is_stand_in else output

    @property
    def has_intervals(self) -> bool:
        """Whether it gives its own intervals. If not, those of a Gaussian error are scored."""
        return False

    @property
    def has_error_variance(self) -> bool:
        """Whether its variance is that of the error, and not the interpolation variance."""
        return True

    def advice(self, samples: Samples) -> str:
        """Return sentences for the verdict, on settings that would suit these samples better."""
        return ""

    @property
    def matrices(self) -> int:
        """How many matrices it factors for each neighbourhood, to check the memory before a fit."""
        return 1

    def require_blocks(self, count: int) -> None:  # noqa: B027 (most methods can)
        """Refuse cells of more than one sub-point, if it can't estimate their means."""

    # Sharing a variogram among the maps of a series

    def values_for_variogram(self, data: Dataset) -> Samples | None:
        """Return the samples as it would fit a variogram to them, such as their normal scores.

        A series fits one variogram to these of all its maps. None keeps this map out of that.
        """
        return None

    def with_shared_variogram(self, shape: Model, modelled: Samples) -> Method:
        """Return the method set to use the variogram that a series fitted, in place of its own.

        `shape` has a sill of 1. `modelled` is what `values_for_variogram` gave, to scale it to.
        """
        return self

    # For `fit`

    def driver_for(
        self,
        estimator: Estimator,
        samples: Samples,
        options: RunOptions,
        neighbourhood: Neighbourhood | None = None,
    ) -> Driver:
        """Fit an estimator to samples, with this method's defaults for the search.

        A `neighbourhood` takes the place of the user's.
        """
        # Only on a flat grid do all the samples cost little more than a few.
        is_quick = samples.space.is_smooth and not samples.space.has_depth
        all_up_to = self.all_samples_up_to if is_quick else ALL_SAMPLES_UP_TO
        rules = (neighbourhood or options.neighbourhood).with_defaults(
            len(samples), min(all_up_to, self.all_samples_up_to), self.usual_tolerance
        )
        return Driver(samples, estimator, rules, options.feedback, options.workers)


def _replaced(method: Any, changes: Mapping[str, Any]) -> Any:
    """Call `dataclasses.replace`, since every method is a dataclass though their base is not."""
    return replace(method, **changes)

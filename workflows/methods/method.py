"""What a job expects of a method."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable, ClassVar

from ...core.base.messages import Feedback
from ...core.estimators.base import Estimator, Output
from ...core.samples.kinds import Kind
from ...core.samples.samples import Samples
from ...core.search.neighbourhood import ALL_SAMPLES_UP_TO, DEFAULT_TOLERANCE, Neighbourhood
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.model import Model
from ...formats.reports.page import Report
from ..data.arguments import Record
from ..data.dataset import Dataset
from .levels import cutoffs_or_median
from .run_options import RunOptions

ESTIMATE_AND_VARIANCES = (Output.ESTIMATE, Output.VARIANCE, Output.INTERPOLATION_VARIANCE)


@dataclass(frozen=True, eq=False)
class Plan:
    """A method with nothing left open: what the driver needs, and what the results record."""

    name: str  # for a raster's metadata, so not translated
    samples: Samples
    estimator: Estimator
    model: Model | Coregionalisation | None = None
    # The cutoffs, levels, numbers or names that the bands of an output stand for.
    levels: Mapping[Output, tuple[Any, ...]] = field(default_factory=dict)
    report: Callable[[], Report] | None = None
    neighbourhood: Neighbourhood | None = None  # in place of the setup's
    covariates: tuple[int, ...] | None = None  # the positions of the data's, if it picked some
    choice: str = ""  # what repeats the plan without fitting, where the model doesn't
    reasons: Sequence[str] = ()  # for what it chose
    models: str = ""  # in place of one model: that of each cutoff

    @property
    def model_text(self) -> str:
        return self.models or str(self.model or "")

    @property
    def text(self) -> str:
        """What repeats it."""
        return self.choice or self.model_text


class Method(ABC):
    """The immutable settings of a way to estimate."""

    algorithm: ClassVar[str]  # the Processing algorithm that takes its `record`
    offers: ClassVar[tuple[Output, ...]] = ESTIMATE_AND_VARIANCES
    all_samples_up_to: ClassVar[int] = ALL_SAMPLES_UP_TO  # unless MAX_POINTS is set
    usual_tolerance: ClassVar[float] = DEFAULT_TOLERANCE
    # If so, leaving one out would test it on what it has learnt from.
    learns_from_errors: ClassVar[bool] = False

    @property
    @abstractmethod
    def label(self) -> str: ...

    @abstractmethod
    def plan(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> Plan:
        """Settles, and says, whatever was left open and the wanted outputs need."""

    def modelled(self, data: Dataset) -> Samples | None:
        """What its variogram is of, if one is still to be fitted and maps can share its shape."""
        return None

    def with_shape(self, shape: Model, modelled: Samples) -> Method:
        """With that model, whose sill is 1, in place of its own fit."""
        return self

    def with_levels(self, data: Dataset, wanted: Collection[Output], feedback: Feedback) -> Method:
        """With its cutoffs settled on all the samples, so that every domain has the same."""
        if Output.PROBABILITY not in wanted or getattr(self, "cutoffs", True):
            return self
        return replace(self, cutoffs=cutoffs_or_median((), data.samples, feedback))  # type: ignore[type-var]

    def require_blocks(self, count: int) -> None:  # noqa: B027 (most methods can)
        """Refuses cells of more sub-points than one, if it can't estimate their means."""

    def record(self) -> Record:
        return {}

    @property
    def usual_outputs(self) -> list[Output]:
        """What is estimated at points."""
        return [Output.ESTIMATE, Output.VARIANCE]

    @property
    def reads(self) -> Kind:
        """What it takes the values for."""
        return Kind.QUANTITY

    @property
    def outputs(self) -> list[Output]:
        """Those that it offers, and those that follow from them."""
        has_root = Output.VARIANCE in self.offers and self.has_error_variance
        return [*self.offers, *[Output.STANDARD_ERROR] * has_root]

    @property
    def answer(self) -> Output:
        """What to show if there is room for one map: the probability, if it was given cutoffs."""
        return Output.PROBABILITY if getattr(self, "cutoffs", ()) else self.usual_outputs[0]

    def content_of(self, output: Output) -> Output:
        """What a raster of that output is recorded and styled as."""
        is_stand_in = output is Output.VARIANCE and not self.has_error_variance
        return Output.INTERPOLATION_VARIANCE if is_stand_in else output

    @property
    def matrices(self) -> int:
        """As its estimator will say, but known before the model is fitted."""
        return 1

    @property
    def has_intervals(self) -> bool:
        """Its own, rather than those of a Gaussian error."""
        return False

    @property
    def has_error_variance(self) -> bool:
        """If not, its variance is the interpolation variance."""
        return True

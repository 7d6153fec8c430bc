"""What a job expects of a method."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Callable, ClassVar

from ...core.coregionalisation.model import Coregionalisation
from ...core.estimators.base import Estimator, Output
from ...core.messages import Feedback
from ...core.samples import Samples
from ...core.variogram.model import Model
from ...formats.reports.page import Report
from ..arguments import Record
from ..data.dataset import Dataset

ESTIMATE_AND_VARIANCES = (Output.ESTIMATE, Output.VARIANCE, Output.INTERPOLATION_VARIANCE)


@dataclass(frozen=True, eq=False)
class Plan:
    """A method with nothing left open: what the driver needs, and what the results record."""

    name: str  # for a raster's metadata, so not translated
    samples: Samples
    estimator: Estimator
    model: Model | Coregionalisation | None = None
    # The cutoffs, levels or numbers that the bands of an output stand for.
    levels: Mapping[Output, tuple[float, ...]] = field(default_factory=dict)
    report: Callable[[], Report] | None = None


class Method(ABC):
    """The immutable settings of a way to estimate."""

    algorithm: ClassVar[str]  # the Processing algorithm that takes its `record`
    offers: ClassVar[tuple[Output, ...]] = ESTIMATE_AND_VARIANCES

    @property
    @abstractmethod
    def label(self) -> str: ...

    @abstractmethod
    def plan(self, data: Dataset, wanted: Collection[Output], feedback: Feedback) -> Plan:
        """Settles, and says, whatever was left open and the wanted outputs need."""

    def record(self) -> Record:
        return {}

    @property
    def usual_outputs(self) -> list[Output]:
        """What is estimated at points."""
        return [Output.ESTIMATE, Output.VARIANCE]

    @property
    def matrices(self) -> int:
        """As its estimator will say, but known before the model is fitted."""
        return 1

    @property
    def has_error_variance(self) -> bool:
        """If not, its variance is the interpolation variance."""
        return True

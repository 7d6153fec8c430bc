"""The methods that need no variogram for their estimate."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...core.estimators import idw, multiquadric
from ...core.estimators.base import Output
from ...core.messages import tr
from ...core.variogram.variable import Variable
from ..arguments import Record, normalise
from ..data.dataset import Dataset
from ..setup import Setup
from .method import Method, Plan
from .models import ModelLike, as_model, model_of


@dataclass(frozen=True)
class Multiquadric(Method):
    """Hardy's multiquadric surface, which passes through the samples.

    Parameters
    ----------
    smoothing
        Hardy's b, in squared units of distance. Above 0 it rounds the peaks, but can overshoot.
    constant
        Whether to add a constant term. Without it, the surface is biased away from the samples.
    model
        The variogram, which only the variance needs. By default it is fitted.
    """

    algorithm = "multiquadric"

    smoothing: float = 0.0
    constant: bool = True
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))
        multiquadric.Multiquadric(self.smoothing, self.constant)  # which checks the smoothing

    @property
    def label(self) -> str:
        return tr("Multiquadric")

    def record(self) -> Record:
        return {"SMOOTHING": self.smoothing, "CONSTANT": self.constant}

    def plan(self, data: Dataset, wanted: Collection[Output], setup: Setup) -> Plan:
        model = None
        if Output.VARIANCE in wanted:
            model = model_of(Variable(data.samples), self.model, setup.feedback)
        estimator = multiquadric.Multiquadric(self.smoothing, self.constant, model)
        return Plan("multiquadric", data.samples, estimator, model)


@dataclass(frozen=True)
class InverseDistance(Method):
    """A mean of the samples with more weight on the nearer ones.

    Its variance is the interpolation variance, which says how much those samples disagree.

    Parameters
    ----------
    power
        The higher it is, the more the nearest samples count.
    """

    algorithm = "idw"

    power: float = 2.0

    def __post_init__(self) -> None:
        idw.InverseDistance(self.power)  # which checks it

    @property
    def label(self) -> str:
        return tr("Inverse distance")

    @property
    def matrices(self) -> int:
        return 0

    @property
    def has_error_variance(self) -> bool:
        return False

    def record(self) -> Record:
        return {"POWER": self.power}

    def plan(self, data: Dataset, wanted: Collection[Output], setup: Setup) -> Plan:
        return Plan("inverse distance", data.samples, idw.InverseDistance(self.power))

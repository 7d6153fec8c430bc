"""The methods that need no variogram for their estimate."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...core.base.messages import tr
from ...core.estimators import idw, multiquadric
from ...core.estimators.base import Output
from ...core.search.neighbourhood import Neighbourhood
from ...core.space.ellipse import Ellipsoid
from ...core.variogram.model import Model, main_proportions
from ...core.variogram.variable import Variable
from ..data.arguments import Record, normalise
from ..data.dataset import Dataset
from .method import Method, Plan
from .models import ModelLike, as_model, model_of
from .run_options import RunOptions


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
        The variogram, for the variance, and in three dimensions for the anisotropy. By default it
        is fitted.
    """

    algorithm = "multiquadric"

    smoothing: float = 0.0
    constant: bool = True
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))
        multiquadric.MultiquadricEstimator(
            self.smoothing, self.constant
        )  # which checks the smoothing

    @property
    def label(self) -> str:
        return tr("Multiquadric")

    def record(self) -> Record:
        return {"SMOOTHING": self.smoothing, "CONSTANT": self.constant}

    def plan(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> Plan:
        model, shape = _model_and_shape(data, self.model, options, Output.VARIANCE in wanted)
        estimator = multiquadric.MultiquadricEstimator(self.smoothing, self.constant, model, shape)
        return Plan("multiquadric", data.samples, estimator, model)


@dataclass(frozen=True)
class InverseDistance(Method):
    """A mean of the samples with more weight on the nearer ones.

    Its variance is the interpolation variance, which says how much those samples disagree.

    Parameters
    ----------
    power
        The higher it is, the more the nearest samples count.
    model
        In three dimensions, distances follow the search's ellipsoid, or else this variogram's. By
        default it is fitted.
    """

    algorithm = "idw"

    power: float = 2.0
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))
        idw.InverseDistanceEstimator(self.power)  # which checks it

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

    def plan(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> Plan:
        model, shape = _model_and_shape(data, self.model, options, False)
        return Plan(
            "inverse distance", data.samples, idw.InverseDistanceEstimator(self.power, shape), model
        )


@dataclass(frozen=True)
class Nearest(Method):
    """The value of the nearest sample. It is rough, but unbiased by clusters, and so a good check.

    Parameters
    ----------
    model
        As for `InverseDistance`.
    """

    algorithm = "nearest"
    offers = (Output.ESTIMATE,)
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))

    @property
    def label(self) -> str:
        return tr("Nearest sample")

    @property
    def matrices(self) -> int:
        return 0

    @property
    def usual_outputs(self) -> list[Output]:
        return [Output.ESTIMATE]

    def plan(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> Plan:
        rules = options.neighbourhood
        if (rules.max_points or 1, rules.min_points, rules.sectors) != (1, 1, 1):
            options.feedback.warn(
                tr("The nearest sample is one, so the counts of the search are not used.")
            )
        only_one = Neighbourhood(1, radius=rules.radius, shape=rules.ellipsoid)
        model, shape = _model_and_shape(data, self.model, options, False)
        estimator = idw.InverseDistanceEstimator(0, shape)
        return Plan("nearest sample", data.samples, estimator, model, neighbourhood=only_one)


def _model_and_shape(
    data: Dataset, given: ModelLike, options: RunOptions, needs_model: bool
) -> tuple[Model | None, Ellipsoid | None]:
    """Grades change far faster across layers than along them, which plain distances ignore."""
    has_depth, searched = data.space.has_depth, options.neighbourhood.ellipsoid
    if not (needs_model or (has_depth and not searched)):
        return None, searched if has_depth else None
    model = model_of(Variable(data.samples), given, options.feedback)
    return model, (searched or main_proportions(model.structures)) if has_depth else None

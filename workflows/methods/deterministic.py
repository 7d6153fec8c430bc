"""The methods that need no variogram for their estimate."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...core.base.messages import tr
from ...core.base.unused import warn_of_unused
from ...core.estimators import idw, multiquadric
from ...core.estimators.base import Output
from ...core.search.neighbourhood import Neighbourhood
from ...core.space.ellipse import Ellipsoid
from ...core.variogram.model import Model, main_proportions
from ...core.variogram.variable import Variable
from ..data.arguments import normalise
from ..data.dataset import Dataset
from .domain_fit import DomainFit
from .method import Method, Setting
from .models import ModelLike, as_model, model_of
from .run_options import RunOptions


@dataclass(frozen=True)
class Multiquadric(Method):
    """Multiquadric is Hardy's surface, which passes through the samples.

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
    estimates_blocks = True
    shared_settings = ("VARIOGRAM",)

    smoothing: float = 0.0
    constant: bool = True
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))
        # Making the estimator checks the smoothing.
        multiquadric.MultiquadricEstimator(self.smoothing, self.constant)

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Multiquadric")

    @classmethod
    def own_settings(cls) -> tuple[Setting, ...]:
        """Return its own settings, which are the smoothing and the constant term."""
        smoothing = tr(
            "It is in squared units of distance. Above 0 it rounds the peaks, but can overshoot."
        )
        constant = tr("Without it this is Hardy's own form, which is biased away from the samples.")
        return (
            Setting("SMOOTHING", tr("Smoothing (b)"), smoothing, cls.smoothing),
            Setting("CONSTANT", tr("Add a constant term"), constant, cls.constant),
        )

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit a variogram only if the variance or the anisotropy needs one."""
        model, shape = _model_and_shape(data, self.model, options, Output.VARIANCE in wanted)
        estimator = multiquadric.MultiquadricEstimator(self.smoothing, self.constant, model, shape)
        return DomainFit(self.driver_for(estimator, data.samples, options), model)


@dataclass(frozen=True)
class InverseDistance(Method):
    """InverseDistance takes a mean of the samples, with more weight on the nearer ones.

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
    estimates_blocks = True
    shared_settings = ("VARIOGRAM",)

    power: float = 2.0
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))
        idw.InverseDistanceEstimator(self.power)  # making the estimator checks the power

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Inverse distance")

    @property
    def matrices(self) -> int:
        """The number of matrices that it factors, which is none."""
        return 0

    @property
    def has_error_variance(self) -> bool:
        """Whether its variance is that of the error. It is the interpolation variance instead."""
        return False

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return "inverse distance"

    @classmethod
    def own_settings(cls) -> tuple[Setting, ...]:
        """Return its own setting, which is the power of the distance."""
        help_text = tr("The higher it is, the more the nearest samples count.")
        label = tr("Power of the distance")
        return (Setting("POWER", label, help_text, cls.power, is_advanced=False),)

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit a variogram only if the anisotropy needs one."""
        model, shape = _model_and_shape(data, self.model, options, False)
        estimator = idw.InverseDistanceEstimator(self.power, shape)
        return DomainFit(self.driver_for(estimator, data.samples, options), model)


@dataclass(frozen=True)
class Nearest(Method):
    """Nearest gives each place the value of its nearest sample.

    The map is rough, but unbiased by clusters, and so a good check. A block with sub-points gets
    the mean of their nearest samples.

    Parameters
    ----------
    model
        As for `InverseDistance`.
    """

    algorithm = "nearest"
    shared_settings = ("VARIOGRAM",)
    offers = (Output.ESTIMATE,)
    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Nearest sample")

    @property
    def matrices(self) -> int:
        """The number of matrices that it factors, which is none."""
        return 0

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return "nearest sample"

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Set the search to one sample, and fit a variogram only if the anisotropy needs one."""
        rules = options.neighbourhood
        counts = ["MIN_POINTS", "SECTORS", "MAX_PER_SECTOR", "MIN_PER_SECTOR", "MIN_SECTORS"]
        counts += ["MAX_PER_HOLE", *["MAX_POINTS"] * (rules.max_points != 1)]
        unused = options.given_among(counts)
        warn_of_unused(unused, tr("Only the one nearest sample counts."), options.feedback)
        only_one = Neighbourhood(1, radius=rules.radius, shape=rules.ellipsoid)
        model, shape = _model_and_shape(data, self.model, options, False)
        estimator = idw.InverseDistanceEstimator(0, shape)
        return DomainFit(self.driver_for(estimator, data.samples, options, only_one), model)


def _model_and_shape(
    data: Dataset, given: ModelLike, options: RunOptions, needs_model: bool
) -> tuple[Model | None, Ellipsoid | None]:
    """Return the variogram if one is needed, and in three dimensions the shape of distances.

    Grades change far faster across layers than along them, which plain distances ignore.
    """
    has_depth, searched = data.space.has_depth, options.neighbourhood.ellipsoid
    if not (needs_model or (has_depth and not searched)):
        reason = tr(
            "This method needs a variogram only for its error variance, if it has one, and in "
            "three dimensions for the shape of a search that has none."
        )
        warn_of_unused(["VARIOGRAM"] * bool(given), reason, options.feedback)
        return None, searched if has_depth else None
    model = model_of(Variable(data.samples), given, options.feedback)
    return model, (searched or main_proportions(model.structures)) if has_depth else None

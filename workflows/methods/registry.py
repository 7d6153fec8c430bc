"""The one list of methods, from which the toolbox, the command and Python's names are made."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Union

from ...core.base.messages import InputError, tr
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ...core.variogram.drift import Drift
from .automatic import Automatic
from .classes import Classes
from .cokriging import Cokriging
from .deterministic import InverseDistance, Multiquadric, Nearest
from .indicators import IndicatorCokriging, MultipleIndicatorKriging
from .kriging import Kriging
from .method import Method
from .probability import ConditionalExpectation, DisjunctiveKriging, IndicatorKriging
from .simulation import Simulation

# Each method by its name, with its default settings. Add a new one at the end: saved models keep
# a method as its position in a list that is made from this one.
METHODS: dict[str, Method] = {
    "automatic": Automatic(),
    "kriging": Kriging(),
    "simple": Kriging(simple=True),
    "universal": Kriging(drift=Drift(degree=1)),
    "external_drift": Kriging(drift=Drift(covariates=True)),
    "local_means": Kriging(local_means=True),
    "multiquadric": Multiquadric(),
    "idw": InverseDistance(),
    "disjunctive": DisjunctiveKriging(),
    "conditional": ConditionalExpectation(),
    "indicator": IndicatorKriging(),
    "multiple_indicator": MultipleIndicatorKriging(),
    "indicator_cokriging": IndicatorCokriging(),
    "classes": Classes(),
    "nearest": Nearest(),
    "cokriging": Cokriging(),
    "simulation": Simulation(),
}

# What a `method=` argument takes: a method, its class, or its name.
MethodLike = Union[Method, type[Method], str, None]


def as_method(given: MethodLike, kind: Kind = Kind.QUANTITY) -> Method:
    """Turn a method's name, its class or None into a `Method`, ready for this `kind` of value.

    None is the automatic map. However that is given, it follows the kind: it maps directions as
    directions, and for classes `Classes` takes its place, unless it has settings of its own.
    """
    method = _method_of("automatic" if given is None else given)
    if kind is Kind.CLASS and method == Automatic():
        return Classes()
    if kind is Kind.DIRECTION and isinstance(method, Automatic):
        return replace(method, kind=kind)
    return method


def _method_of(given: MethodLike) -> Method:
    if isinstance(given, Method):
        return given
    if isinstance(given, type) and issubclass(given, Method):
        return given()
    if isinstance(given, str) and spelled_as_name(given) in METHODS:
        return METHODS[spelled_as_name(given)]
    raise InputError(
        tr("METHOD must be a method, such as Kriging(), or one of the names {names}.").format(
            names=", ".join(METHODS)
        )
    )


def spelled_as_name(text: str) -> str:
    """Return a typed name as the registry spells it, in lower case and with underscores."""
    return text.strip().lower().replace(" ", "_").replace("-", "_")


def method_names(suits: Callable[[Method], bool], first: str = "") -> list[str]:
    """List the names of the methods that suit a job.

    `first` has names, between spaces, that a release listed in another order than the registry's.
    They keep their positions, and the others follow.
    """
    suited = [name for name, method in METHODS.items() if suits(method)]
    return list(dict.fromkeys([*first.split(), *suited]))


def estimates_quantities(method: Method) -> bool:
    """Say whether a method gives one estimate of a number, which samples can be held against."""
    return method.reads is Kind.QUANTITY and Output.REALISATION not in method.offers


def needs_one_field(method: Method) -> bool:
    """Say whether a method makes one map without a second sampled variable."""
    return Output.REALISATION not in method.offers and "SECONDARY" not in method.takes

"""The map of classes."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...core.estimators.classes import ClassKriging
from ...core.samples.kinds import Kind
from ...core.search.neighbourhood import ALL_KRIGED_UP_TO
from ...core.variogram.automatic import fit_columns_automatically
from ...core.variogram.model import Model
from ..data.arguments import normalise
from ..data.dataset import Dataset
from .domain_fit import DomainFit
from .method import Levels, Method
from .models import ModelLike, announce, as_model
from .run_options import RunOptions

_RARE = 5  # a class with fewer samples is rare
_RARE_NAMED = 10


@dataclass(frozen=True)
class Classes(Method):
    """Classes maps the likeliest class, such as a soil type, and the probability of each.

    Its outputs are "class", "probability" and "uncertainty", which is the chance that the class is
    another. A raster holds codes, and `Dataset.classes` has their names. For a column of names,
    make the data set with `kind="class"`.

    Parameters
    ----------
    model
        The variogram that the classes' indicators share. By default it is fitted.

    Examples
    --------
    >>> from jazida.api import fit
    >>> points, soils = [[0, 0], [0, 9], [90, 0], [90, 9]], ["clay", "Clay", "sand", "sand"]
    >>> fitted = fit(Dataset(points, soils, kind="class"), Classes("spherical(1, 99)"))
    >>> fitted.predict([[80, 5]])["class"].tolist()
    ['sand']
    """

    algorithm = "classes"
    shared_settings = ("VARIOGRAM",)
    all_samples_up_to = ALL_KRIGED_UP_TO
    offers = (Output.CLASS, Output.PROBABILITY, Output.UNCERTAINTY)

    model: ModelLike = None

    def __post_init__(self) -> None:
        normalise(self, model=as_model(self.model))

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Map of classes")

    @property
    def reads(self) -> Kind:
        """The kind of value that it reads, which is a class."""
        return Kind.CLASS

    @property
    def usual_outputs(self) -> list[Output]:
        """The outputs that it gives when none is named, with the likeliest class first."""
        return [Output.CLASS, Output.UNCERTAINTY, Output.PROBABILITY]

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return "indicator kriging of classes"

    def levels(self, data: Dataset, wanted: Collection[Output]) -> Levels:
        """Return the names of the classes, which the bands of the probability stand for."""
        return {Output.PROBABILITY: tuple(data.classes.names.values())}

    def content_of(self, output: Output) -> Output:
        """Return what a raster is recorded as. Its probabilities are of classes, not of cutoffs."""
        return Output.CLASS_PROBABILITY if output is Output.PROBABILITY else output

    def require_blocks(self, count: int) -> None:
        """Refuse cells of more than one sub-point, since a class has no mean."""
        if count > 1:
            raise InputError(
                tr(
                    "A class has no mean. Set BLOCK to 1, and average the probabilities of a "
                    "finer map."
                )
            )

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit the variogram that the classes' indicators share, unless it was given."""
        names, feedback, rules = data.classes.names, options.feedback, options.neighbourhood
        indicators = np.equal.outer(list(names), data.values)
        counts, model = dict(zip(names.values(), indicators.sum(axis=1))), as_model(self.model)
        if data.confines and not np.ptp(data.values):  # one domain may well be all of one class
            model = model or Model(1.0)
        else:
            _describe(data.name, {k: v for k, v in counts.items() if v}, feedback)
        model = model or fit_columns_automatically(data.samples, indicators, feedback)
        announce(model, feedback)
        search = replace(rules, fade=True) if rules.is_open else rules
        estimator = ClassKriging(model, tuple(names))
        return DomainFit(self.driver_for(estimator, data.samples, options, search), model)


def _describe(field: str, counts: dict[str, int], feedback: Feedback) -> None:
    """Log the classes and their counts, warn of rare ones, and refuse a field without any."""
    if np.count_nonzero(list(counts.values())) < 2:
        raise InputError(
            tr(
                'All the samples have the same "{name}", so there is nothing to map. Check the '
                "field."
            ).format(name=field)
        )
    if len(counts) > _RARE_NAMED and sum(counts.values()) < 2 * len(counts):
        raise InputError(
            tr(
                'The field "{name}" has {count} different values for {total} samples, so it names '
                "the samples and not their classes. Choose another field, or group its values."
            ).format(name=field, count=len(counts), total=sum(counts.values()))
        )
    listed = {name: f'"{name}" ({count})' for name, count in counts.items()}
    feedback.info(
        tr("The classes, and their samples: {classes}.").format(classes=", ".join(listed.values()))
    )
    if rare := [listed[name] for name, count in counts.items() if count < _RARE]:
        feedback.warn(
            tr(
                "Rare classes, with under {least} samples: {classes}. They are kept, but will show "
                "only close to their samples, if at all. Check their spelling, or merge them with "
                "similar ones."
            ).format(
                least=_RARE,
                classes=", ".join(rare[:_RARE_NAMED]) + ", …" * (len(rare) > _RARE_NAMED),
            )
        )

"""Cokriging, and the secondary variables that it uses."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.options import name_of, option
from ...core.estimators import cokriging as estimators
from ...core.estimators.base import Estimator, Output
from ...core.estimators.cokriging import Variant
from ...core.estimators.lognormal import Lognormal
from ...core.samples.samples import FEWEST_SAMPLES, Samples
from ...core.space.grid import Grid
from ...core.variogram.coregionalisation.experimental import joint_variograms
from ...core.variogram.coregionalisation.fitting import fit_coregionalisation
from ...core.variogram.coregionalisation.model import Coregionalisation, parse_coregionalisation
from ...core.variogram.experimental import Lagging
from ...core.variogram.mismatch import warn_of_mismatch
from ...core.variogram.model import Model
from ...core.variogram.variable import Variable, logarithms
from ...formats.reports.page import Report
from ...formats.reports.variogram import cokriging_report
from ..data.arguments import Numbers, Record, as_list_text, as_numbers, normalise
from ..data.at_samples import samples_with_covariates
from ..data.block_raster import no_cells
from ..data.dataset import Dataset
from ..data.raster import Raster
from ..data.secondary_data import aligned, other_variable
from .domain_fit import DomainFit
from .method import Method
from .models import ModelLike, announce, model_of, model_text
from .run_options import RunOptions

_LATTICE_ACROSS = 50  # about how many points a raster is read at, along the samples' longer side


class Variables(NamedTuple):
    """Variables holds the name and the samples of each cokriged variable, the primary first."""

    names: list[str]
    samples: list[Samples]


@dataclass(frozen=True)
class Cokriging(Method):
    """Cokriging kriges with the help of related variables, which are usually sampled more densely.

    The data set's covariate rasters are secondary variables too.

    Parameters
    ----------
    secondaries
        Other data sets, in any CRS, or the names of other fields of the same table.
    model
        The text of a joint model, with a row for the primary, each secondary and each raster. By
        default it is fitted. Collocated cokriging takes the primary's own model.
    kind
        "ordinary", "simple", "standardised" or "collocated".
    means
        The means of the primary and then of each secondary. By default they are declustered means.
    lognormal
        Whether to take the primary's logarithms, which its model and its mean are then of. The
        results are in its own units.
    """

    algorithm = "cokriging"
    estimates_blocks = True
    shared_settings = (
        *("VARIOGRAM", "TRANSFORM", "COKRIGING"),
        *("SECONDARY", "SECONDARY_FIELD", "SECONDARY_FIELDS", "SECONDARY_RASTERS"),
    )

    secondaries: Sequence[Dataset | str] = ()
    model: ModelLike | Coregionalisation = None
    kind: Variant | str = Variant.ORDINARY
    means: Numbers = ()
    lognormal: bool = False

    def __post_init__(self) -> None:
        is_one = isinstance(self.secondaries, (Dataset, str))
        normalise(
            self,
            secondaries=(self.secondaries,) if is_one else tuple(self.secondaries),
            model=model_text(self.model) or None,
            kind=option(Variant, self.kind, "kind"),
            means=as_numbers(self.means, "MEANS"),
        )

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return tr("Cokriging")

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return f"{name_of(option(Variant, self.kind, 'kind'))} cokriging"

    @property
    def takes(self) -> set[str]:
        """The keys of the settings that it uses. Only ordinary cokriging needs no means."""
        return super().takes | (
            set() if self.kind is Variant.ORDINARY else {"MEANS", "WEIGHT_FIELD"}
        )

    def with_settings(self, settings: Mapping[str, Any]) -> Cokriging:
        """Return the method with these settings, of which COKRIGING is its `kind`."""
        return replace(super().with_settings(settings), kind=settings.get("COKRIGING", self.kind))

    def record(self) -> Record:
        """Return its settings as the parameters of its algorithm, for a raster's metadata."""
        return {
            "METHOD": self.kind,
            "MEANS": as_list_text(self.means),
            "TRANSFORM": int(self.lognormal),
        }

    @property
    def outputs(self) -> list[Output]:
        """The outputs that can be asked of it.

        With logarithms there is no interpolation variance, since it would be that of the
        logarithms.
        """
        lacking = Output.INTERPOLATION_VARIANCE if self.lognormal else None
        return [each for each in super().outputs if each is not lacking]

    def require_blocks(self, count: int) -> None:
        """Refuse cells of more than one sub-point, if it takes logarithms."""
        if self.lognormal and count > 1:
            raise InputError(
                tr(
                    "Cokriging of logarithms has no blocks. Set BLOCK to 1, and average a finer "
                    "map."
                )
            )

    def variables(self, data: Dataset, feedback: Feedback) -> Variables:
        """Gather the primary and the secondary variables, in the order of a model's rows."""
        found = [(data.name, self._transformed(data.samples))]
        for each in (*self.secondaries, *data.covariates.fields):
            other = (
                other_variable(data, data.table, each, feedback)
                if isinstance(each, str)
                else aligned(data, each, feedback)
            )
            found.append((other.name, _confined(other.samples, data)))
        for raster in data.covariates.rasters:
            found.append((raster.name, _confined(_sampled(raster, data, feedback), data)))
        if len(found) == 1:
            raise InputError(
                tr(
                    "Cokriging needs a second variable. Set SECONDARY_FIELDS or SECONDARY_RASTERS, "
                    "or give another layer."
                )
            )
        names, samples = map(list, zip(*found))
        feedback.info(tr("The variables, in order: {names}.").format(names=", ".join(names)))
        return Variables(names, samples)

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Gather the secondary variables, and fit their joint model unless it was given."""
        feedback = options.feedback
        kind, variables = option(Variant, self.kind, "kind"), self.variables(data, feedback)
        text, means = model_text(self.model), as_numbers(self.means, "MEANS")
        self.warn_of_unused(["MEANS"] * bool(means), feedback)
        model: Model | Coregionalisation
        estimator: Estimator
        if kind is Variant.COLLOCATED:
            samples, model = self._collocated(data, text, feedback)
            estimator = estimators.CollocatedEstimator(model, *means[:1])
        else:
            samples, others = data.samples, variables.samples[1:]
            model = (
                parse_coregionalisation(text)
                if text
                else fit_coregionalisation(variables.samples, feedback)
            )
            announce(model, feedback)
            # A MAX_POINTS that is given for samples means just that many of each variable.
            is_given = options.neighbourhood.max_points is not None and not data.covariates.rasters
            anchors = None if is_given else samples.points
            estimator = estimators.CokrigingEstimator(model, tuple(others), kind, means, anchors)
            for position, each in enumerate(variables.samples if text else ()):
                warn_of_mismatch(model.direct(position), Variable(each), feedback)

        def report() -> Report:
            lags = joint_variograms(variables.samples, Lagging(), feedback)
            return cokriging_report(variables.names, model, lags)

        if self.lognormal:
            estimator = Lognormal(estimator)
        return DomainFit(self.driver_for(estimator, samples, options), model, report=report)

    def _collocated(self, data: Dataset, text: str, feedback: Feedback) -> tuple[Samples, Model]:
        if self.secondaries:
            raise InputError(
                tr(
                    "Collocated cokriging needs the secondary at every cell. Map it first, and "
                    "give only SECONDARY_RASTERS."
                )
            )
        samples = samples_with_covariates(data, feedback, "SECONDARY_RASTERS")
        if "[" in text:
            text = str(parse_coregionalisation(text).direct(0))
            feedback.warn(tr("Collocated cokriging uses only the primary's part of the model."))
        return samples, model_of(Variable(self._transformed(samples)), text, feedback)

    def _transformed(self, samples: Samples) -> Samples:
        return samples.with_values(logarithms(samples.values)) if self.lognormal else samples


def _confined(samples: Samples, data: Dataset) -> Samples:
    """Return a secondary's samples that lie in the primary's domain, if the primary is of one."""
    if not data.confines:
        return samples
    return samples.subset(np.flatnonzero(data.confines(samples.space.to_points(samples.points))))


def _sampled(raster: Raster, data: Dataset, feedback: Feedback) -> Samples:
    """Read a raster at the primary's samples, and on a lattice over them."""
    data.require_flat("SECONDARY_RASTERS")
    points = data.space.unwrapped(data.points)
    bounds = (*points.min(axis=0), *points.max(axis=0))
    grid = Grid.covering(bounds, np.ptp(points, axis=0).max() / _LATTICE_ACROSS)
    points = np.vstack(
        [points, grid.centres(*np.indices((grid.rows, grid.columns)).reshape(2, -1))]
    )
    values = raster.at(points, data.crs)
    if np.isfinite(values).sum() < FEWEST_SAMPLES:
        raise no_cells(raster.name)
    found = Samples.clean(data.space.to_places(points), values, feedback=Quiet(feedback))
    return replace(found, space=data.space)

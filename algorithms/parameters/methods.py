"""The parameters of each method, which the algorithms that map and that validate share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsProcessingParameterString

from ...core.base.messages import Feedback, tr
from ...core.samples.anamorphosis import DEFAULT_TERMS
from ...core.samples.kinds import Kind
from ...core.variogram.drift import Drift
from ...workflows.data.raster import Raster
from ...workflows.methods.deterministic import InverseDistance, Multiquadric
from ...workflows.methods.kriging import Kriging, KrigingKind
from ...workflows.methods.method import Method
from ...workflows.methods.probability import DisjunctiveKriging
from ..form import Form


@dataclass(frozen=True)
class KrigingSettings:
    """Those of all the kinds, each of which uses only some."""

    mean: float | None
    degree: int
    drift_rasters: list[Raster]
    lognormal: bool

    def method(self, kind: KrigingKind, model: str, cutoffs: str, levels: str = "") -> Kriging:
        drift = Drift(covariates=kind is KrigingKind.EXTERNAL_DRIFT)
        if kind is KrigingKind.UNIVERSAL:
            drift = Drift.polynomial(self.degree)
        is_simple, local_means = kind is KrigingKind.SIMPLE, kind is KrigingKind.LOCAL_MEANS
        mean = self.mean if is_simple else None
        return Kriging(model, mean, drift, local_means, self.lognormal, cutoffs, levels, is_simple)

    def warn_of_unused(self, kind: KrigingKind, feedback: Feedback) -> None:
        unused = {
            "MEAN": self.mean is not None and kind is not KrigingKind.SIMPLE,
            "DRIFT_RASTERS": self.drift_rasters and not kind.needs_covariates,
        }
        for name in (name for name, is_unused in unused.items() if is_unused):
            feedback.warn(
                tr(
                    "{name} is not used by this method ({method}). To use it, change METHOD."
                ).format(name=name, method=kind.label)
            )


def kriging_settings(main: Form) -> KrigingSettings:
    """Only the transform is outside the advanced parameters."""
    form = main.advanced
    help_text = tr(
        "The known mean, which with logarithms is the mean of those. If left empty, the "
        "declustered mean of the samples is used."
    )
    mean = form.optional_number("MEAN", tr("Mean, for simple kriging"), help_text)
    degree, rasters = drift_settings(form)
    return KrigingSettings(mean, degree, rasters, lognormal(main))


def lognormal(form: Form) -> bool:
    return form.choice(
        "TRANSFORM",
        tr("Transform"),
        tr(
            "Lognormal kriging suits positive, skewed values and is never negative. The "
            "variogram is then that of the natural logarithms; results are in the field's "
            "units."
        ),
        {False: tr("None"), True: tr("Logarithm")},
    )


def drift_settings(form: Form) -> tuple[int, list[Raster]]:
    help_text = tr(
        "The degree of the trend in the coordinates: 1 is a tilted plane, 2 a dome or basin."
    )
    return form.integer("DRIFT_DEGREE", tr("Drift degree (1 or 2)"), help_text, 1), drift_rasters(
        form
    )


def drift_rasters(form: Form, help_text: str = "") -> list[Raster]:
    usual = tr(
        "Variables that the value follows, such as a terrain model for rainfall. Where one has no "
        "data, so has the result."
    )
    return form.rasters("DRIFT_RASTERS", tr("Drift rasters"), help_text or usual)


def choice(form: Form) -> str:
    help_text = tr(
        "What an earlier automatic map chose, from its log, its results or its raster's metadata. "
        "The map is then made the same way, and nothing is fitted."
    )
    definition = QgsProcessingParameterString("CHOICE", tr("Choice to repeat"), optional=True)
    return form.advanced.unrecorded_text(definition, help_text)


def multiquadric(form: Form) -> Multiquadric:
    smoothing = tr(
        "It is in squared units of distance. Above 0 it rounds the peaks, but can overshoot."
    )
    constant = tr("Without it this is Hardy's own form, which is biased away from the samples.")
    return Multiquadric(
        form.advanced.number("SMOOTHING", tr("Smoothing (b)"), smoothing, 0),
        form.advanced.flag("CONSTANT", tr("Add a constant term"), constant, True),
    )


def inverse_distance(form: Form) -> InverseDistance:
    help_text = tr("The higher it is, the more the nearest samples count.")
    return InverseDistance(form.number("POWER", tr("Power of the distance"), help_text, 2))


def probability_method(kind: Callable[..., Method], model: str, cutoffs: str, count: int) -> Method:
    return kind(model, cutoffs, count) if kind is DisjunctiveKriging else kind(model, cutoffs)


def cutoffs(form: Form, help_text: str = "") -> str:
    usual = tr(
        "The probability raster gets a band for each of these values. If left empty, the median of "
        "the samples is used."
    )
    return form.text("CUTOFFS", tr("Cutoffs, such as 300; 500"), help_text or usual)


def quantiles(form: Form) -> str:
    help_text = tr(
        "The quantile raster gets a band for each of these levels between 0 and 1. If left empty, "
        "they are 0.05; 0.5; 0.95."
    )
    return form.advanced.text("QUANTILES", tr("Quantiles, such as 0.05; 0.95"), help_text)


def terms(form: Form) -> int:
    help_text = tr("More terms follow the histogram more closely, and take longer.")
    return form.advanced.integer("TERMS", tr("Number of Hermite terms"), help_text, DEFAULT_TERMS)


def seed(form: Form) -> int:
    return form.integer("SEED", tr("Random seed"), tr("The same seed gives the same result."), 1)


def kind(form: Form) -> Kind:
    return form.choice(
        "KIND",
        tr("Kind of value"),
        tr(
            "As directions, such as of the wind, 350 and 10 give north. Their variance is in "
            "degrees²."
        ),
        {Kind.QUANTITY: tr("Quantity"), Kind.DIRECTION: tr("Direction in degrees")},
    )

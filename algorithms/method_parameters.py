"""The parameters of each method, which the algorithms that map and that validate share."""

from __future__ import annotations

from ..core.gaussian.anamorphosis import DEFAULT_TERMS
from ..core.messages import tr
from . import parameters as define
from .parameters import Parameter


def drift_parameters() -> list[Parameter]:
    return [
        define.integer(
            "DRIFT_DEGREE",
            tr("Drift degree (1 or 2)"),
            tr("Of the trend in the coordinates: 1 is a tilted plane, 2 a dome or basin."),
            1,
        ),
        define.rasters(
            "DRIFT_RASTERS",
            tr("Drift rasters"),
            tr(
                "Variables that the value follows, such as a terrain model for rainfall. Where "
                "one has no data, so has the result."
            ),
        ),
    ]


def kriging_parameters() -> list[Parameter]:
    return define.advanced(
        define.number(
            "MEAN",
            tr("Mean, for simple kriging"),
            tr("Unset, the declustered mean of the samples. With logarithms, the mean of those."),
        ),
        *drift_parameters(),
        define.choice(
            "TRANSFORM",
            tr("Transform"),
            tr(
                "Lognormal kriging suits positive, skewed values and is never negative. The "
                "variogram is then that of the natural logarithms; results are in the field's "
                "units."
            ),
            [tr("None"), tr("Logarithm")],
        ),
    )


def multiquadric_parameters() -> list[Parameter]:
    return define.advanced(
        define.number(
            "SMOOTHING",
            tr("Smoothing (b)"),
            tr("In squared distance units. Above 0 it rounds the peaks, but can overshoot."),
            0,
        ),
        define.flag(
            "CONSTANT",
            tr("Add a constant term"),
            tr("Without it this is Hardy's own form, which is biased away from the samples."),
            True,
        ),
    )


def power_parameter() -> Parameter:
    help_text = tr("The higher it is, the more the nearest samples count.")
    return define.number("POWER", tr("Power of the distance"), help_text, 2)


def cutoffs_parameter(help_text: str) -> Parameter:
    return define.text("CUTOFFS", tr("Cutoffs, such as 300; 500"), help_text)


def quantiles_parameter() -> Parameter:
    help_text = tr(
        "Levels between 0 and 1 for the quantile raster. Unset, they are 0.05; 0.5; 0.95."
    )
    return define.text("QUANTILES", tr("Quantiles, such as 0.05; 0.95"), help_text)


def terms_parameter() -> Parameter:
    help_text = tr("More terms follow the histogram more closely, and take longer.")
    return define.integer("TERMS", tr("Hermite terms"), help_text, DEFAULT_TERMS)

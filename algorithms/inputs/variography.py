"""The settings of an experimental variogram, which the algorithm and the workbench share."""

from __future__ import annotations

from ...core.estimators.drift import Drift
from ...core.messages import InputError, tr
from ...core.numbers import parse_list
from ...core.variogram.experimental import Direction, Lagging, Lags
from ...core.variogram.measures import Measure
from ...core.variogram.variable import Transform, Variable
from .. import methods
from .. import parameters as define
from ..method_parameters import drift_parameters
from ..parameters import Parameter
from ..run import Run
from .samples import SampleLayer, weight_parameter


def variable_parameters() -> list[Parameter]:
    return [
        define.choice(
            "TRANSFORM",
            tr("Variogram of"),
            tr(
                "Match it to the method: logarithms for lognormal kriging, normal scores for "
                "disjunctive kriging and simulation, residuals for kriging with a drift."
            ),
            [transform.label for transform in Transform],
        ),
        *define.advanced(
            define.number(
                "THRESHOLD",
                tr("Indicator threshold"),
                tr("An indicator is 1 where the value reaches it. Unset, the median."),
            ),
            *drift_parameters(),
            weight_parameter(),
        ),
    ]


def lag_parameters() -> list[Parameter]:
    return define.advanced(
        define.choice(
            "MEASURE",
            tr("Measure"),
            tr(
                "The others resist outliers or clustering better, and so can show the range more "
                "clearly. A model is drawn only over the semivariogram and Cressie–Hawkins's."
            ),
            [measure.label for measure in Measure],
        ),
        define.number("LAG_WIDTH", tr("Lag width"), tr("Unset, a fifteenth of the cutoff.")),
        define.number(
            "LAG_TOLERANCE",
            tr("Lag tolerance"),
            tr(
                "If set, a lag holds the pairs within this of each multiple of the width. Unset, "
                "lags run from one multiple to the next."
            ),
        ),
        define.number(
            "CUTOFF",
            tr("Cutoff distance"),
            tr("Farther pairs are left out. Unset, a third of the samples' diagonal."),
        ),
        define.text(
            "AZIMUTHS",
            tr("Directions"),
            tr("In degrees clockwise from north, such as 0; 45; 90; 135. Unset, all as one."),
        ),
        define.number(
            "ANGLE_TOLERANCE",
            tr("Angular tolerance"),
            tr("In degrees to each side of a direction."),
            22.5,
        ),
        define.number(
            "BANDWIDTH",
            tr("Bandwidth"),
            tr("The farthest that a pair may stray to each side of a direction."),
        ),
    )


def read_variable(run: Run, layer: SampleLayer) -> Variable:
    transform, samples, drift = Transform(run.choice("TRANSFORM")), layer.samples, Drift()
    if transform.has_drift and run.is_set("DRIFT_RASTERS"):
        samples, drift = methods.with_drift_rasters(run, layer)[0], Drift(covariates=True)
    elif transform.has_drift:
        drift = methods.read_polynomial(run)
    threshold = run.optional_number("THRESHOLD")
    if transform is Transform.INDICATOR and threshold is None:
        (threshold,) = methods.read_cutoffs(run, samples)
    return Variable.of(samples, transform, run.feedback, drift, threshold or 0.0)


def read_lagging(run: Run) -> Lagging:
    return Lagging(*map(run.optional_number, ("LAG_WIDTH", "CUTOFF", "LAG_TOLERANCE")))


def read_directions(run: Run, default: tuple[float, ...] = ()) -> list[Direction]:
    tolerance, bandwidth = run.number("ANGLE_TOLERANCE"), run.optional_number("BANDWIDTH")
    if tolerance <= 0 or (bandwidth is not None and bandwidth <= 0):
        raise InputError(tr("ANGLE_TOLERANCE and BANDWIDTH must be above 0."))
    azimuths = parse_list("AZIMUTHS", run.text("AZIMUTHS")) or default
    return [Direction(azimuth, tolerance, bandwidth) for azimuth in azimuths]


def require_pairs(*lags: Lags) -> None:
    if not any(len(each.pairs) for each in lags):
        raise InputError(tr("No pair of samples lies within the cutoff. Raise CUTOFF."))

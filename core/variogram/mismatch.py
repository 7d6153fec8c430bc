"""Noticing that a given model is not one of these data: of another field, transform or unit."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Ints
from ..base.messages import Feedback, InputError, tr
from ..samples.samples import Samples
from .model import Model
from .variable import Transform, Variable

_FAR_OFF = 3.0  # as a factor. Sound models of clustered or skewed data are often out by 2.
_FEWEST, _MOST, _NEIGHBOURS = 10, 2000, 6
_OVERFLOWS = 25.0  # a variance of logarithms, which no real variable comes near


def warn_of_mismatch(model: Model, variable: Variable, feedback: Feedback) -> None:
    """Warn if a given model's ranges or sill are far from those of the variable.

    A model of raw values that is given for logarithms is refused, since it would overflow.
    """
    samples = variable.residuals
    warn_of_wrong_ranges(model, samples, feedback)
    factor = misfit(model, samples)
    if variable.transform.has_logarithm and model.sill > _OVERFLOWS and factor > _FAR_OFF:
        raise InputError(
            tr(
                "The variogram has a sill of {sill:.3g}, but the logarithms have a variance of "
                "only {variance:.3g}: it looks like a model of the raw values. Give a model of the "
                "logarithms, or leave VARIOGRAM empty to have one fitted."
            ).format(sill=model.sill, variance=samples.values.var())
        )
    if not 1 / _FAR_OFF <= factor <= _FAR_OFF and variable.transform is not Transform.INDICATOR:
        feedback.warn(
            tr(
                "The variogram expects {factor:.3g} times the variation that the samples have "
                "({subject}), so variances and probabilities will be wrong. It may be a model of "
                "another field, transform or unit. Check those, or leave VARIOGRAM empty to have "
                "one fitted."
            ).format(factor=factor, subject=variable.transform.label.lower())
        )


def misfit(model: Model, samples: Samples) -> float:
    """Return the ratio of the model's γ to the samples', which is 1 for a model that suits.

    It is taken both between neighbours and across the area. The one nearer to 1 counts, and 1
    itself if they lie on either side.
    """
    if len(samples) < _FEWEST or not np.ptp(samples.values):
        return 1.0
    some, near = _neighbours(samples)
    anywhere = np.random.default_rng(0).integers(len(samples), size=near.shape)
    factors = []
    for others in (near, anywhere):
        steps = np.moveaxis(samples.points[others] - samples.points[some, None], -1, 0)
        observed = np.mean((samples.values[others] - samples.values[some, None]) ** 2) / 2
        factors.append(model.semivariance(steps).mean() / (observed or samples.values.var()))
    return float(np.clip(1, min(factors), max(factors)))


def warn_of_wrong_ranges(model: Model, samples: Samples, feedback: Feedback) -> None:
    """Warn of a 3D model for flat samples, and of ranges far shorter than the samples' spacing."""
    if model.has_depth and not samples.space.has_depth:
        feedback.warn(
            tr(
                "The variogram has three dimensions and the samples have two, so only its level "
                "section is used. For drill holes, make a block model."
            )
        )
    if len(samples) < _FEWEST or not (model.structures and model.has_sill):
        return
    some, near = _neighbours(samples)
    spacing = np.median(np.linalg.norm(samples.points[near[:, 0]] - samples.points[some], axis=1))
    reach = max(part.range for part in model.structures)
    if reach < spacing / 10:
        feedback.warn(
            tr(
                "The variogram's range, {reach:.3g}, is far shorter than the spacing of the "
                "samples, {spacing:.3g}, so the map will be flat. Check its unit: for a layer in "
                "degrees, ranges are in metres."
            ).format(reach=reach, spacing=spacing)
        )


def _neighbours(samples: Samples) -> tuple[Ints, Ints]:
    """Return up to 2,000 samples' positions, and the six nearest others of each."""
    some = np.arange(0, len(samples), len(samples) // _MOST + 1)
    tree = cKDTree(samples.points, balanced_tree=False, compact_nodes=False)
    return some, tree.query(samples.points[some], _NEIGHBOURS + 1)[1][:, 1:]

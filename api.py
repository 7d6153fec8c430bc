"""Jazida's public Python interface. It needs no QGIS.

The names in `__all__`, as docs/python.md describes them, keep working in every later release.
Every other module is private.
"""

from __future__ import annotations

import json
from dataclasses import asdict
from os import PathLike
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from .core.arrays import Floats
from .core.cluster import dask_workers
from .core.driver import Interpolator
from .core.estimators.base import Estimator, Output
from .core.estimators.drift import Drift
from .core.estimators.idw import InverseDistance
from .core.estimators.kriging import Kriging
from .core.estimators.multiquadric import Multiquadric
from .core.estimators.probability import (
    ConditionalExpectation,
    DisjunctiveKriging,
    IndicatorKriging,
)
from .core.messages import Cancelled, Feedback, InputError, tr
from .core.samples import Duplicates, Samples
from .core.search.neighbourhood import Neighbourhood
from .core.space.domain import Clip, grown, outline
from .core.space.footprint import Footprint
from .core.space.grid import Grid
from .core.space.plane import Plane
from .core.variogram.automatic import fit_automatically, fit_scores_automatically
from .core.variogram.model import Model, Structure
from .core.variogram.text import parse_model
from .core.workers import Workers
from .formats import naming
from .formats.raster.writer import RasterWriter, require_data
from .formats.staging import Staging

__all__ = [
    "Cancelled",
    "ConditionalExpectation",
    "DisjunctiveKriging",
    "Drift",
    "Duplicates",
    "Feedback",
    "IndicatorKriging",
    "InputError",
    "InverseDistance",
    "Kriging",
    "Model",
    "Multiquadric",
    "Neighbourhood",
    "Samples",
    "Structure",
    "Workers",
    "dask_workers",
    "estimate",
    "fit_scores_variogram",
    "fit_variogram",
    "parse_model",
    "write_map",
]

_OUTPUTS = ("estimate", "variance", "interpolation_variance", "probability")


def fit_variogram(
    samples: Samples, *, drift: Drift | None = None, feedback: Feedback | None = None
) -> Model:
    """The automatic model of the values, or of what a drift leaves of them."""
    return fit_automatically(samples, drift, feedback)


def fit_scores_variogram(samples: Samples, *, feedback: Feedback | None = None) -> Model:
    """The automatic model of the declustered normal scores, for the probability estimators."""
    return fit_scores_automatically(samples, feedback or Feedback())


def estimate(
    points: ArrayLike,
    samples: Samples,
    estimator: Estimator,
    *,
    output: str = "estimate",
    neighbourhood: Neighbourhood | None = None,
    workers: Workers | None = None,
    feedback: Feedback | None = None,
) -> Floats:
    """An output at points (points, 2), as (points,); probabilities as (cutoffs, points)."""
    wanted, places = _output(output, estimator), np.asarray(points, float)
    if places.shape[1:] != samples.points.shape[1:]:
        raise InputError(
            tr("The targets have shape {shape}. Give a row of X and Y for each.").format(
                shape=places.shape
            )
        )
    interpolator = Interpolator(samples, estimator, neighbourhood, feedback, workers)
    bands = interpolator.at_points(places, [wanted])[wanted]
    return bands if wanted is Output.PROBABILITY else bands[0]


def write_map(
    path: str | PathLike[str],
    samples: Samples,
    estimator: Estimator,
    *,
    crs: str = "",
    output: str = "estimate",
    pixel_size: float | None = None,
    mask: BaseGeometry | None = None,
    buffer: float = 0.0,
    neighbourhood: Neighbourhood | None = None,
    workers: Workers | None = None,
    feedback: Feedback | None = None,
) -> None:
    """Write an output as a raster, clipped to the samples' convex hull or to a mask."""
    wanted, feedback = _output(output, estimator), feedback or Feedback()
    shape = outline(samples.points, Plane(), Clip.CONVEX_HULL) if mask is None else mask
    polygon = grown(shape, Plane(), buffer)
    grid = Grid.covering(polygon.bounds, pixel_size)
    interpolator = Interpolator(samples, estimator, neighbourhood, feedback, workers)
    bands = naming.bands(
        wanted, "z", getattr(estimator, "cutoffs", None) if wanted is Output.PROBABILITY else None
    )
    metadata = {
        "JAZIDA_METHOD": type(estimator).__name__,
        "JAZIDA_CONTENT": wanted.value,
        "JAZIDA_PARAMETERS": json.dumps(asdict(neighbourhood or Neighbourhood())),
    }
    if model := getattr(estimator, "model", None):
        metadata["JAZIDA_VARIOGRAM"] = str(model)
    side = interpolator.window_side([wanted])
    with (
        Staging() as staging,
        RasterWriter(Path(path), staging, grid, crs, bands, metadata, side) as writer,
    ):
        for window, results in interpolator.over_grid(grid, [wanted], Footprint(grid, polygon)):
            writer.write(window, results[wanted])
        require_data([writer])
        writer.finish(feedback)


def _output(name: str, estimator: Estimator) -> Output:
    offered = _OUTPUTS if getattr(estimator, "cutoffs", ()) else _OUTPUTS[:-1]
    if name not in offered:
        raise InputError(
            tr(
                'There is no output "{name}" here. Use one of {offered}; a probability needs '
                "cutoffs."
            ).format(name=name, offered=", ".join(offered))
        )
    return Output(name)

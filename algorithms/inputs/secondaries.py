"""Cokriging's secondary variables, and the estimator that uses them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.coregionalisation.fitting import fit_coregionalisation
from ...core.coregionalisation.model import Coregionalisation, parse_coregionalisation
from ...core.estimators.cokriging import Cokriging, CollocatedCokriging, Variant
from ...core.messages import InputError, Quiet, tr
from ...core.numbers import parse_list
from ...core.samples import FEWEST_SAMPLES, Samples
from ...core.space.grid import Grid
from ...core.variogram.automatic import fit_automatically
from ...core.variogram.text import parse_model
from .. import parameters as define
from ..methods import Recipe, with_drift_rasters
from ..parameters import Parameter
from ..run import Run
from .features import require_points
from .model import model_text
from .rasters import RasterValues
from .samples import SampleLayer

_LATTICE_ACROSS = 50  # about how many points a raster is read at, along the samples' longer side


class Variables(NamedTuple):
    """The primary first."""

    names: list[str]
    samples: list[Samples]


def secondary_parameters() -> list[Parameter]:
    return [
        define.field(
            "SECONDARY_FIELDS",
            tr("Secondary fields"),
            tr("Of the same layer. Rows where only these have a value are used too."),
            many=True,
        ),
        define.source(
            "SECONDARY",
            tr("Secondary layer"),
            tr("Points with a related variable, usually many more of them."),
            define.POINTS,
        ),
        define.field(
            "SECONDARY_FIELD", tr("Its value field"), tr("Of the secondary layer."), "SECONDARY"
        ),
        define.rasters(
            "SECONDARY_RASTERS",
            tr("Secondary rasters"),
            tr(
                "Collocated cokriging reads them at every cell; the others at the samples and on "
                "a lattice."
            ),
        ),
    ]


def variant_parameter(name: str) -> Parameter:
    return define.choice(
        name,
        tr("Kind of cokriging"),
        tr(
            "Ordinary suits most data. Simple needs known means. Standardised gives the secondary "
            "more weight, and suits one in the primary's units. Collocated is for rasters."
        ),
        [tr("Ordinary"), tr("Simple"), tr("Standardised"), tr("Collocated")],
    )


def means_parameter() -> Parameter:
    help_text = tr(
        "Of the primary and then each secondary, such as 5.9; 4.8. Unset, the declustered means. "
        "Ordinary cokriging needs none, and collocated only the primary's."
    )
    return define.text("MEANS", tr("Means, for cokriging"), help_text)


def read_variables(run: Run, layer: SampleLayer) -> Variables:
    """In the order of a model's rows: fields, then the layer, then rasters."""
    found = [(layer.name, layer.samples)]
    for name in run.fields("SECONDARY_FIELDS"):
        found.append((name, layer.other_samples(run.source("INPUT"), name, run.feedback)))
    if run.is_set("SECONDARY"):
        require_points(run.source("SECONDARY"), "SECONDARY")
        if not (name := run.text("SECONDARY_FIELD")):
            raise InputError(tr("Choose the secondary layer's field as SECONDARY_FIELD."))
        found.append((name, layer.other_samples(run.source("SECONDARY"), name, run.feedback)))
    for raster in run.rasters("SECONDARY_RASTERS"):
        places = _reading_places(layer.samples)
        (values,) = RasterValues([raster], layer.crs, layer.plane, layer.transform_context)(places)
        if np.isfinite(values).sum() < FEWEST_SAMPLES:
            raise InputError(
                tr("{name} has no cell with data here. Check that the layers overlap.").format(
                    name=raster.name
                )
            )
        found.append((raster.name, Samples.clean(places, values, feedback=Quiet(run.feedback))))
    if len(found) == 1:
        raise InputError(
            tr(
                "Cokriging needs a second variable. Set SECONDARY_FIELDS, SECONDARY or "
                "SECONDARY_RASTERS."
            )
        )
    names, samples = map(list, zip(*found))
    run.feedback.info(tr("The variables, in order: {names}.").format(names=", ".join(names)))
    return Variables(names, samples)


def _reading_places(samples: Samples) -> np.ndarray:
    (west, south), (east, north) = samples.points.min(axis=0), samples.points.max(axis=0)
    grid = Grid.covering(
        (west, south, east, north), max(east - west, north - south) / _LATTICE_ACROSS
    )
    return np.vstack(
        [samples.points, grid.centres(*np.indices((grid.rows, grid.columns)).reshape(2, -1))]
    )


def cokriging(run: Run, layer: SampleLayer, variables: Variables, variant: Variant) -> Recipe:
    text, means = model_text(run), parse_list("MEANS", run.text("MEANS"))
    method = f"{variant.name.lower()} cokriging"
    if variant is not Variant.COLLOCATED:
        joint: Coregionalisation = (
            parse_coregionalisation(text)
            if text
            else fit_coregionalisation(variables.samples, run.feedback)
        )
        run.feedback.info(tr("Variogram: {model}").format(model=joint))
        primary, *others = variables.samples
        # A MAX_POINTS that is given for samples means just that many of each variable.
        as_given = run.is_set("MAX_POINTS") and not run.is_set("SECONDARY_RASTERS")
        estimator = Cokriging(
            joint, tuple(others), variant, means, None if as_given else primary.points
        )
        return Recipe(method, primary, estimator, joint)

    if run.is_set("SECONDARY_FIELDS") or run.is_set("SECONDARY"):
        raise InputError(
            tr(
                "Collocated cokriging needs the secondary at every cell. Map it first, and give "
                "only SECONDARY_RASTERS."
            )
        )
    samples, covariates = with_drift_rasters(run, layer, "SECONDARY_RASTERS")
    if "[" in text:
        model = parse_coregionalisation(text).direct(0)
        run.feedback.warn(tr("Collocated cokriging uses only the primary's part of the model."))
    else:
        model = parse_model(text) if text else fit_automatically(samples, feedback=run.feedback)
    run.feedback.info(tr("Variogram: {model}").format(model=model))
    return Recipe(method, samples, CollocatedCokriging(model, *means[:1]), model, covariates)

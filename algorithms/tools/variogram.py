"""jazida:variogram"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...core.driver import Tile
from ...core.estimators.base import Output
from ...core.messages import InputError, tr
from ...core.samples import Samples
from ...core.space.grid import Grid
from ...core.variogram.automatic import warn_of_doubtful
from ...core.variogram.experimental import (
    COMPASS,
    Lags,
    VariogramMap,
    experimental_variogram,
    variogram_map,
)
from ...core.variogram.least_squares import (
    Weighting,
    fit_best_family,
    fit_least_squares,
    model_at,
    parse_locks,
)
from ...core.variogram.measures import Measure
from ...core.variogram.model import Model
from ...core.variogram.text import parse_model
from ...core.variogram.variable import Variable
from ...formats.reports.variogram import variogram_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs import variography
from ..inputs.model import ModelOf, model_text, read_model, variogram_parameter
from ..inputs.samples import SampleLayer, read_samples, sample_parameters
from ..outputs.features import write_table
from ..outputs.rasters import RasterOutput, RasterSet, write_rasters
from ..parameters import Parameter
from ..run import Run


class VariogramAlgorithm(Algorithm):
    key = "variogram"
    section = Group.SAMPLES
    returns_model = True

    def about(self) -> About:
        return About(
            tr("Variogram"),
            tr(
                "Measures how samples differ with distance and direction, and fits a model to "
                "that. In the modeler, pass its model to any estimator. To shape a model by hand, "
                "use the variogram workbench."
            ),
            tr("semivariogram, covariance, correlogram, anisotropy, nugget, sill, range, fit"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        yield from variography.variable_parameters()
        yield from variography.lag_parameters()
        yield from define.advanced(
            define.field(
                "SECONDARY_FIELD", tr("Second field"), tr("For the cross-variogram measure.")
            ),
            variogram_parameter(
                ModelOf.TRANSFORM, tr("With least squares, it is where the fit starts.")
            ),
            define.choice(
                "FIT",
                tr("Fit"),
                tr(
                    "The automatic fit uses the samples themselves, and usually predicts better. "
                    "Least squares follows the lags; for anisotropy, give it three directions or "
                    "more and a starting model with a minor axis."
                ),
                [tr("Automatic"), *(weighting.label for weighting in Weighting)],
            ),
            define.text(
                "LOCKED",
                tr("Locked numbers"),
                tr(
                    "What least squares must keep from the starting model, such as nugget; range "
                    "1; sill 2. The number counts the structures after the nugget."
                ),
            ),
        )
        help_text = tr("The distance, value and number of pairs of each lag.")
        yield define.sink("OUTPUT", tr("Lags"), help_text, define.TABLE)
        yield _map_output().parameter()
        help_text = tr("The model's text, which any VARIOGRAM parameter takes.")
        yield define.file_output("OUTPUT_MODEL", tr("Model file"), help_text, "TXT (*.txt)", False)
        yield define.report()

    def compute(self, run: Run) -> Outputs:
        run.ensure("OUTPUT")
        layer = read_samples(run, run.fields("SECONDARY_FIELD"))
        variable = variography.read_variable(run, layer)
        measure, lagging = Measure(run.choice("MEASURE")), variography.read_lagging(run)
        samples, directions = variable.residuals, variography.read_directions(run)
        if measure is Measure.CROSS_VARIOGRAM:
            samples = _with_second_field(run, layer, samples)
        lags = experimental_variogram(samples, lagging, directions or [None], measure, run.feedback)
        variography.require_pairs(*lags)
        model = _model(run, variable, lags if measure.estimates_semivariance else None)

        write_table(run, "OUTPUT", _table(lags, model if measure.estimates_semivariance else None))
        run.write_text("OUTPUT_MODEL", f"{model}\n")
        if run.is_set("OUTPUT_MAP") or run.is_set("REPORT"):
            found = variogram_map(samples, lagging, measure, run.feedback)
            _write_map(run, layer, measure, found)
        if run.is_set("REPORT"):
            usual = [None] if directions else variography.read_directions(run, COMPASS)
            more = experimental_variogram(samples, lagging, usual, measure, run.feedback)
            plots = (more, lags) if directions else (lags, more)
            name = f"{layer.name} ({variable.transform.label})"
            run.write_report(variogram_report(name, measure, model, plots, found))
        return {"VARIOGRAM": str(model)}


def _map_output() -> RasterOutput:
    help_text = tr("The measure for each separation, around (0, 0). It has no CRS.")
    return RasterOutput("OUTPUT_MAP", Output.SEPARATION, tr("Variogram map"), help_text)


def _with_second_field(run: Run, layer: SampleLayer, samples: Samples) -> Samples:
    if not run.is_set("SECONDARY_FIELD"):
        raise InputError(tr("A cross-variogram needs two fields. Set SECONDARY_FIELD."))
    second = replace(layer, samples=samples).other_field(run.text("SECONDARY_FIELD"), run.feedback)
    return samples.with_covariates(second[None], run.feedback)


def _model(run: Run, variable: Variable, lags: Sequence[Lags] | None) -> Model:
    if not run.choice("FIT"):
        if run.is_set("LOCKED"):
            raise InputError(tr("LOCKED needs a least-squares FIT and a starting VARIOGRAM."))
        return read_model(run, lambda: variable.automatic_model(run.feedback))
    if lags is None:
        lagging, directions = variography.read_lagging(run), variography.read_directions(run)
        lags = experimental_variogram(
            variable.residuals, lagging, directions or [None], feedback=run.feedback
        )
    weighting, text = Weighting(run.choice("FIT") - 1), model_text(run)
    start = parse_model(text) if text else None
    locked = parse_locks(run.text("LOCKED"), start)
    if start:
        model = fit_least_squares(start, lags, weighting, locked, run.feedback)
    else:
        model = fit_best_family(lags, weighting, run.feedback)
    run.feedback.info(tr("Variogram: {model}").format(model=model))
    warn_of_doubtful(model, variable.samples, run.feedback)
    return model


def _table(lags: Sequence[Lags], model: Model | None) -> dict[str, np.ndarray]:
    parts = [
        {
            "azimuth": np.full(len(each.pairs), np.nan if each.azimuth is None else each.azimuth),
            "distance": each.distances,
            "pairs": each.pairs,
            "value": each.values,
            "model": model_at(model, each.distances, each.azimuth)
            if model
            else each.pairs * np.nan,
        }
        for each in lags
    ]
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def _write_map(run: Run, layer: SampleLayer, measure: Measure, found: VariogramMap) -> None:
    if run.is_set("OUTPUT_MAP"):
        side = len(found.values)
        grid = Grid(-found.reach, found.reach, found.cell_size, found.cell_size, side, side)
        tile = Tile(next(grid.windows(side)), {Output.SEPARATION: found.values[None]})
        bands = {Output.SEPARATION: [f"{layer.name}, {measure.label}"]}
        write_rasters(run, [_map_output()], RasterSet(grid, None, 32, bands, {}), [tile])

"""The three sources of a grade–tonnage curve: samples, an estimate, and recoverable reserves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.decluster import polygon_weights, weights_of
from ...core.estimators.base import Output
from ...core.estimators.probability import with_unit_sill
from ...core.gaussian.anamorphosis import Anamorphosis
from ...core.messages import InputError, tr
from ...core.numbers import parse_list
from ...core.reserves.curve import Curve, round_cutoffs
from ...core.reserves.support import Correction, ValueCovariance, corrected
from ...core.samples import Samples
from ...core.space.footprint import Footprint
from ...core.space.grid import Grid
from ...core.statistics import quantiles
from .. import methods
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run
from .blocks import BlockRaster, Rock
from .domain import Area, read_polygon
from .samples import read_samples

_MOST_CUTOFFS = 20  # by default


def curve_output(name: str) -> Parameter:
    help_text = tr("For each cutoff: tonnage, its share, mean grade, metal and benefit.")
    return define.sink(name, tr("Grade–tonnage table"), help_text, define.TABLE)


def curve_cutoffs(run: Run, samples: Samples, most: int, lowest: float = 0) -> tuple[float, ...]:
    """Those given, or round ones from the `lowest` quantile up."""
    low, high = quantiles(samples.values, weights_of(samples, run.feedback), [lowest, 0.98])
    return parse_list("CUTOFFS", run.text("CUTOFFS")) or round_cutoffs(low, high, most)


class CurveSource(Protocol):
    name: str
    crs: object
    cutoffs: tuple[float, ...]

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve: ...


class SampleCurves:
    def __init__(self, run: Run) -> None:
        self._run, self._layer = run, (layer := read_samples(run))
        self.name, self.crs, self.model = layer.name, layer.crs, ""
        self._rock = Rock(run, layer.crs, layer.plane)
        self._domain = read_polygon(run, Area(layer.points, layer.crs, layer.plane))
        has_own_domain = run.is_set("MASK") or run.choice("CLIP") or run.number("BUFFER")
        reweigh = has_own_domain and not run.is_set("WEIGHT_FIELD")
        samples = self._within(self._domain) if reweigh else layer.samples
        self._samples = methods.declustered(run, samples)
        self.cutoffs = curve_cutoffs(run, self._samples, _MOST_CUTOFFS)
        self.correction = Correction(run.choice("CORRECTION"))
        self.ratio = self._variance_ratio()

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        return self._curve(cutoffs, zone, self.correction)

    def of_points(self) -> Curve:
        return self._curve(self.cutoffs, None, Correction.NONE)

    def _curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None, how: Correction) -> Curve:
        polygon = self._domain if zone is None else zone.intersection(self._domain).buffer(0)
        if not polygon.area:
            return Curve.empty(cutoffs)
        samples = self._samples if zone is None else self._within(polygon)
        blocks = corrected(Anamorphosis.of(samples.values, samples.weights), self.ratio, how)
        grid = Grid.covering(polygon.bounds, cells_across=200)
        (window,) = grid.windows(max(grid.rows, grid.columns))
        centres = grid.centres_in(window, Footprint(grid, polygon).mask(window))
        centres = centres if len(centres) else np.array(polygon.representative_point().coords)
        per_area = (
            np.nansum(self._rock.tonnages(grid, centres)) / self._rock.areas(grid, centres).sum()
        )
        tonnage = per_area * self._layer.plane.shape_forward(polygon).area
        return Curve.of(blocks.values, blocks.shares * tonnage, cutoffs)

    def _within(self, polygon: BaseGeometry) -> Samples:
        shape, samples = self._layer.plane.shape_forward(polygon), self._layer.samples
        return samples.with_weights(polygon_weights(samples.points, shape, self._run.feedback))

    def _variance_ratio(self) -> float:
        run = self._run
        ratio, size = run.optional_number("VARIANCE_RATIO"), run.optional_number("BLOCK_SIZE")
        if self.correction is Correction.NONE or (ratio is None and size is None):
            self.correction = Correction.NONE
            run.feedback.info(
                tr("The curve is that of points, which promises more than blocks can give.")
            )
            return 1.0
        if ratio is None and size is not None:
            model = methods.scores_model(run, self._samples)
            model.require_sill(tr("Change of support"))
            self.model, points = (
                str(model),
                Anamorphosis.of(self._samples.values, self._samples.weights),
            )
            return ValueCovariance(points, with_unit_sill(model, run.feedback)).variance_ratio(size)
        if not ratio or not 0 < ratio <= 1:
            raise InputError(tr("VARIANCE_RATIO must be above 0, and at most 1."))
        return ratio


class EstimateCurves:
    def __init__(self, run: Run) -> None:
        self._blocks = blocks = BlockRaster(run, "RASTER")
        remedy = tr("Give an estimate, or give reserves as TONNAGE and METAL.")
        blocks.require(Output.ESTIMATE, remedy)
        self.name, self.crs = blocks.variable, blocks.crs
        self._rock = Rock(run, blocks.crs, blocks.plane)
        given = parse_list("CUTOFFS", run.text("CUTOFFS"))
        self.cutoffs = given or round_cutoffs(*blocks.span(), _MOST_CUTOFFS)
        run.feedback.info(
            tr(
                "An estimate is smoother than the truth, so this curve overstates the tonnage at "
                "low cutoffs and understates it at high ones. Recoverable reserves allow for that."
            )
        )

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        total = Curve.empty(cutoffs)
        for cells in self._blocks.cells(zone):
            tonnages = np.nan_to_num(self._rock.tonnages(self._blocks.grid, cells.centres))
            # A cell that holds a cutoff in single precision still reaches it.
            total += Curve.of(
                cells.values, tonnages, np.minimum(cutoffs, np.asarray(cutoffs, "f4"))
            )
        return total


class ReserveCurves:
    def __init__(self, run: Run) -> None:
        remedy = tr("Give the tonnage and metal rasters of one run of Recoverable reserves.")
        if not (run.is_set("TONNAGE") and run.is_set("METAL")):
            raise InputError(remedy)
        self._ore, self._metal = BlockRaster(run, "TONNAGE"), BlockRaster(run, "METAL")
        self._ore.require(Output.TONNAGE, remedy, even_unmarked=True)
        self._metal.require(Output.METAL, remedy, even_unmarked=True)
        self._metal.require_grid_of(self._ore)
        if self._ore.metadata["JAZIDA_CUTOFFS"] != self._metal.metadata["JAZIDA_CUTOFFS"]:
            raise InputError(remedy)
        self.name, self.crs = self._ore.variable, self._ore.crs
        self._held = parse_list("CUTOFFS", self._ore.metadata["JAZIDA_CUTOFFS"])
        self.cutoffs = parse_list("CUTOFFS", run.text("CUTOFFS")) or self._held
        if run.number("THICKNESS") * run.number("DENSITY") != 1:
            run.feedback.warn(
                tr("Reserves are already in tonnes, so THICKNESS and DENSITY are not used.")
            )

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        if not set(cutoffs) <= set(self._held):
            raise InputError(
                tr("The reserves hold only the cutoffs {cutoffs}. Use some of those.").format(
                    cutoffs=self._ore.metadata["JAZIDA_CUTOFFS"]
                )
            )
        sums, bands = np.zeros((2, len(cutoffs))), [self._held.index(each) + 1 for each in cutoffs]
        for cells in self._ore.cells(zone):
            for row, raster in zip(sums, (self._ore, self._metal)):
                row += [raster.read(cells.window, band)[cells.mask].sum() for band in bands]
        return Curve(np.array(cutoffs), sums[0], sums[1], math.nan)

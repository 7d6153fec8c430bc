"""The three sources of a grade–tonnage curve: samples, an estimate, and recoverable reserves."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...core.estimators.probability import with_unit_sill
from ...core.mining.change_of_support import Correction, ValueCovariance, corrected
from ...core.mining.curve import Curve, round_cutoffs
from ...core.mining.laws import Law, curve_of_law
from ...core.samples.anamorphosis import Anamorphosis
from ...core.samples.declustering import polygon_weights, weights_of
from ...core.samples.samples import Samples
from ...core.space.footprint import lattice_in
from ...core.variogram.model import Model
from ...formats.crs import Crs
from ...formats.mining_reports.reserves import Units
from ..data.arguments import Numbers, as_numbers
from ..data.block_raster import BlockRaster, Cells
from ..data.dataset import Dataset
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from ..mapping.region import Region
from ..methods.levels import cutoffs_or_round
from ..methods.models import ModelLike, declustered, model_of_scores
from .resource_groups import Grouping, GroupSettings, Key

_MOST_CUTOFFS = 20  # by default
_LATTICE_ACROSS = 200


class CurveSource(ABC):
    name: str
    crs: Crs
    cutoffs: tuple[float, ...]
    units: Units
    variance_ratio = math.nan  # of the blocks to the points
    model: Model | None = None

    @abstractmethod
    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve: ...

    def of_points(self) -> Curve | None:
        """The same without the change of support, if there was one."""
        return None

    def offer(self, cutoffs: tuple[float, ...]) -> None:
        """Takes these cutoffs in place of its own, if it can."""
        self.cutoffs = cutoffs

    def by_group(self, groups: GroupSettings) -> tuple[Grouping, dict[Key, Curve]]:
        raise InputError(
            tr("A curve by class or domain needs blocks. Give RASTER, or TONNAGE with METAL.")
        )


class _BlockCurves(CurveSource):
    _blocks: BlockRaster
    _feedback: Feedback

    @abstractmethod
    def _of_cells(self, cutoffs: Sequence[float], cells: Cells) -> Curve: ...

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        parts = (self._of_cells(cutoffs, cells) for cells in self._blocks.cells(zone))
        return sum(parts, Curve.empty(cutoffs))

    def by_group(self, groups: GroupSettings) -> tuple[Grouping, dict[Key, Curve]]:
        grouping = groups.of(self._blocks, self._feedback)
        return grouping, grouping.sums(self._blocks.cells(), partial(self._of_cells, self.cutoffs))


@dataclass(frozen=True)
class ChangeOfSupport:
    block_size: float | None = None
    correction: Correction = Correction.DISCRETE_GAUSSIAN
    variance_ratio: float | None = None
    model: ModelLike = None
    law: Law = Law.SAMPLES


class SampleCurves(CurveSource):
    def __init__(
        self,
        data: Dataset,
        cutoffs: Numbers,
        support: ChangeOfSupport,
        rock: Rock,
        region: Region,
        feedback: Feedback,
    ) -> None:
        self._data, self._feedback, self.name, self.crs = data, feedback, data.name, data.crs
        data.require_flat(tr("A curve from samples"))
        self._scales = Scales(rock, data.crs, data.space, feedback)
        self._domain, self.units = region.polygon(data, feedback), self._scales.units
        reweigh = data.samples.weights is None and not region.is_the_hull
        self._samples = declustered(
            self._within(self._domain) if reweigh else data.samples, feedback
        )
        self.cutoffs = cutoffs_or_round(cutoffs, self._samples, _MOST_CUTOFFS, 0, feedback)
        self._correction, self._law = support.correction, support.law
        self.variance_ratio = self._variance_ratio(support)

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        return self._curve(cutoffs, zone, self._correction)

    def of_points(self) -> Curve | None:
        return self._curve(self.cutoffs, None, Correction.NONE) if self.variance_ratio < 1 else None

    def _curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None, how: Correction) -> Curve:
        polygon = self._domain if zone is None else zone.intersection(self._domain).buffer(0)
        if not polygon.area:
            return Curve.empty(cutoffs)
        samples = self._samples if zone is None else self._within(polygon)
        grid, centres = lattice_in(polygon, _LATTICE_ACROSS)
        tonnages, areas = self._scales.tonnages(grid, centres), self._scales.areas(grid, centres)
        weights = weights_of(samples, self._feedback)
        if self._scales.varies:
            weights = weights * self._rock_of_each_sample(centres, tonnages / areas)
        if not weights.sum():
            return Curve.empty(cutoffs)
        points = Anamorphosis.of(samples.values, weights)
        tonnage = np.nansum(tonnages) / areas.sum() * self._data.space.area(polygon)
        if self._law is not Law.SAMPLES:  # blocks then have the same law, with less variance
            variance = points.variance * (1 if how is Correction.NONE else self.variance_ratio)
            return curve_of_law(self._law, points.mean, variance, tonnage, cutoffs)
        blocks = corrected(points, self.variance_ratio, how)
        return Curve.of(blocks.values, blocks.shares * tonnage, cutoffs)

    def _rock_of_each_sample(self, centres: Floats, per_area: Floats) -> Floats:
        """The tonnage that it stands for, for a unit of its area.

        That is the rock at the sample itself, which keeps any tie between grade and thickness. The
        cells nearest to it stand in where that is unknown, and say how much of its area has data.
        """
        data = self._data
        nearest = cKDTree(data.samples.points).query(data.space.to_places(centres))[1]
        cells, known, sums = (
            np.bincount(nearest, each, len(data))
            for each in (
                np.ones(len(centres)),
                np.isfinite(per_area) * 1.0,
                np.nan_to_num(per_area),
            )
        )
        own = self._scales.per_area(data.points)
        rock = np.nan_to_num(np.where(np.isnan(own), ratio(sums, known), own))
        return rock * np.nan_to_num(ratio(known, cells), nan=1)

    def _within(self, polygon: BaseGeometry) -> Samples:
        samples = self._data.samples
        return samples.with_weights(polygon_weights(samples, polygon, self._feedback))

    def _variance_ratio(self, support: ChangeOfSupport) -> float:
        given, size = support.variance_ratio, support.block_size
        if self._correction is Correction.NONE or (given is None and size is None):
            self._correction = Correction.NONE
            self._feedback.info(
                tr("The curve is that of points, which promises more than blocks can give.")
            )
            return 1.0
        if given is None and size is not None:
            self.model = model_of_scores(self._samples, support.model, self._feedback)
            self.model.require_sill(tr("Change of support"))
            points = Anamorphosis.of(self._samples.values, self._samples.weights)
            return ValueCovariance(
                points, with_unit_sill(self.model, self._feedback)
            ).variance_ratio((size, size))
        if not given or not 0 < given <= 1:
            raise InputError(tr("VARIANCE_RATIO must be above 0, and at most 1."))
        return given


class EstimateCurves(_BlockCurves):
    def __init__(
        self, raster: RasterLike, cutoffs: Numbers, rock: Rock, feedback: Feedback
    ) -> None:
        self._blocks = blocks = BlockRaster(raster, "RASTER", feedback)
        self._feedback = feedback
        blocks.require(
            Output.ESTIMATE, tr("Give an estimate, or give reserves as TONNAGE and METAL.")
        )
        self._scales = Scales(rock, blocks.crs, blocks.space, feedback, blocks.grid.benches)
        self.name, self.crs, self.units = blocks.variable, blocks.crs, self._scales.units
        self.cutoffs = as_numbers(cutoffs, "CUTOFFS", feedback) or round_cutoffs(
            *blocks.span(), _MOST_CUTOFFS
        )
        feedback.info(
            tr(
                "An estimate is smoother than the truth, so this curve overstates the tonnage at "
                "low cutoffs and understates it at high ones. Recoverable reserves allow for that."
            )
        )

    def _of_cells(self, cutoffs: Sequence[float], cells: Cells) -> Curve:
        tonnages = np.nan_to_num(self._scales.tonnages(self._blocks.grid, cells.centres))
        # A cell that holds a cutoff in single precision still reaches it.
        found = Curve.of(cells.values, tonnages, np.minimum(cutoffs, np.asarray(cutoffs, "f4")))
        return replace(found, cutoffs=np.array(cutoffs, float))


class ReserveCurves(_BlockCurves):
    def __init__(
        self,
        tonnage: RasterLike | None,
        metal: RasterLike | None,
        cutoffs: Numbers,
        rock: Rock,
        feedback: Feedback,
    ) -> None:
        remedy = tr("Give the tonnage and metal rasters of one run of Recoverable reserves.")
        if tonnage is None or metal is None:
            raise InputError(remedy)
        self._blocks, self._feedback = BlockRaster(tonnage, "TONNAGE", feedback), feedback
        self._metal = BlockRaster(metal, "METAL", feedback)
        self._blocks.require(Output.TONNAGE, remedy, even_unmarked=True)
        self._metal.require(Output.METAL, remedy, even_unmarked=True)
        self._metal.require_grid_of(self._blocks)
        if self._blocks.metadata["JAZIDA_CUTOFFS"] != self._metal.metadata["JAZIDA_CUTOFFS"]:
            raise InputError(remedy)
        self.name, self.crs = self._blocks.variable, self._blocks.crs
        self.units = Units(tr("Tonnage"), tr("Amounts are in the units of the tonnage raster."))
        self._held = as_numbers(self._blocks.metadata["JAZIDA_CUTOFFS"], "CUTOFFS")
        self.cutoffs = as_numbers(cutoffs, "CUTOFFS", feedback) or self._held
        if (rock.thickness, rock.density) != (1, 1):
            feedback.warn(
                tr("Reserves are already in tonnes, so THICKNESS and DENSITY are not used.")
            )

    def offer(self, cutoffs: tuple[float, ...]) -> None:
        if set(cutoffs) <= set(self._held):
            self.cutoffs = cutoffs

    def _of_cells(self, cutoffs: Sequence[float], cells: Cells) -> Curve:
        if not set(cutoffs) <= set(self._held):
            raise InputError(
                tr("The reserves hold only the cutoffs {cutoffs}. Use some of those.").format(
                    cutoffs=self._blocks.metadata["JAZIDA_CUTOFFS"]
                )
            )
        levels = [self._held.index(each) + 1 for each in cutoffs]
        tonnage, metal = (
            np.array([raster.read(cells.window, level)[cells.mask].sum() for level in levels])
            for raster in (self._blocks, self._metal)
        )
        return Curve(np.array(cutoffs), tonnage, metal, math.nan)

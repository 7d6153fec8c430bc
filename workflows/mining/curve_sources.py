"""What a grade–tonnage curve can come from, and the sources that are rasters of blocks."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import given_keys, warn_of_unused
from ...core.estimators.base import Output
from ...core.mining.curve import Curve, round_cutoffs
from ...core.variogram.model import Model
from ...formats.crs import Crs
from ...formats.reports.units import Units
from ..data.arguments import Numbers, as_numbers
from ..data.block_raster import BlockRaster, Cells
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from .resource_groups import Grouping, GroupSettings, Key

MOST_CUTOFFS = 20  # the most that a curve gets when none are given


class CurveSource(ABC):
    """A CurveSource gives grade–tonnage curves: from samples, an estimate, or reserves."""

    name: str
    crs: Crs
    cutoffs: tuple[float, ...]
    units: Units
    variance_ratio = math.nan  # the blocks' variance over the points'
    model: Model | None = None

    @abstractmethod
    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        """Return the curve of the whole deposit, or of its part within a zone."""

    def of_points(self) -> Curve | None:
        """Return the curve without the change of support, if there was one."""
        return None

    def offer(self, cutoffs: tuple[float, ...]) -> None:
        """Take these cutoffs in place of its own, if it can give them."""
        self.cutoffs = cutoffs

    @abstractmethod
    def by_group(self, groups: GroupSettings) -> tuple[Grouping, dict[Key, Curve]]:
        """Return the classes and domains, and the curve of each. There may be none."""


class _BlockCurves(CurveSource):
    """A _BlockCurves adds up a curve from the cells of a raster, a window at a time."""

    _blocks: BlockRaster
    _feedback: Feedback

    @abstractmethod
    def _of_cells(self, cutoffs: Sequence[float], cells: Cells) -> Curve: ...

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        """Return the curve of all the blocks, or of those whose centre is in a zone."""
        parts = (self._of_cells(cutoffs, cells) for cells in self._blocks.cells(zone))
        return sum(parts, Curve.empty(cutoffs))

    def by_group(self, groups: GroupSettings) -> tuple[Grouping, dict[Key, Curve]]:
        """Return the classes and domains, and the curve of the blocks in each."""
        grouping = groups.of(self._blocks, self._feedback)
        if not grouping:
            return grouping, {}
        return grouping, grouping.sums(self._blocks.cells(), partial(self._of_cells, self.cutoffs))


class EstimateCurves(_BlockCurves):
    """EstimateCurves gives the curve of an estimated raster, each of whose cells is a block."""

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
            *blocks.span(), MOST_CUTOFFS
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
    """ReserveCurves gives the curve of the tonnage and metal rasters of recoverable reserves."""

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
        self.units = Units(
            tr("Tonnage"), tr("Amounts are in the units of the tonnage raster."), True
        )
        self._held = as_numbers(self._blocks.metadata["JAZIDA_CUTOFFS"], "CUTOFFS")
        self.cutoffs = as_numbers(cutoffs, "CUTOFFS", feedback) or self._held
        unused = given_keys(
            {"THICKNESS": rock.thickness, "DENSITY": rock.density}, {"THICKNESS": 1, "DENSITY": 1}
        )
        warn_of_unused(unused, tr("Reserves are already in tonnes."), feedback)

    def offer(self, cutoffs: tuple[float, ...]) -> None:
        """Take these cutoffs in place of its own, if the rasters hold them all."""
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

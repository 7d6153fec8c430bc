"""Recoverable reserves: how much of each panel is ore when it is selected in smaller blocks."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from os import PathLike
from typing import Any

import numpy as np

from ...core.engine import Tile
from ...core.estimators.base import Output
from ...core.gaussian.anamorphosis import DEFAULT_TERMS
from ...core.messages import Feedback, for_caller, tr
from ...core.options import name_of, option
from ...core.reserves import recoverable
from ...core.reserves.curve import Curve
from ...core.reserves.recoverable import Recovery
from ...core.search.neighbourhood import Neighbourhood
from ...core.workers import Workers
from ...formats import naming
from ...formats.reports.page import Report
from ...formats.reports.reserves import curve_report
from .. import exports
from ..arguments import Numbers, Record, as_list_text
from ..data.dataset import Dataset
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from ..data.spaces import projection_for
from ..interpolation import Interpolation, no_such_output
from ..methods.levels import cutoffs_or_round
from ..methods.method import Method, Plan
from ..methods.models import ModelLike, declustered, model_of_scores
from ..rasters import Map
from ..region import Region
from ..setup import Setup

_PANELS_ACROSS, _BLOCKS_IN_A_PANEL = 20, 4  # by default, each way
_OUTPUTS = (Output.SHARE, Output.TONNAGE, Output.METAL, Output.GRADE)


@dataclass(frozen=True)
class Selection(Method):
    """How blocks are selected within their panels."""

    algorithm = "recoverablereserves"
    usual_tolerance = 0.0  # its panels are few
    offers = (Output.SHARE, Output.METAL, Output.GRADE)

    cutoffs: Numbers = ()
    block_size: float | None = None
    recovery: Recovery = Recovery.DISJUNCTIVE
    model: ModelLike = None
    control_spacing: float | None = None
    terms: int = DEFAULT_TERMS

    @property
    def label(self) -> str:
        return tr("Recoverable reserves")

    def record(self) -> Record:
        return {
            "CUTOFFS": as_list_text(self.cutoffs),
            "BLOCK_SIZE": self.block_size,
            "METHOD": self.recovery,
            "CONTROL_SPACING": self.control_spacing,
            "TERMS": self.terms,
        }

    def plan(self, data: Dataset, wanted: Collection[Output], setup: Setup) -> Plan:
        feedback = setup.feedback
        samples = declustered(data.samples, feedback)
        cutoffs = cutoffs_or_round(self.cutoffs, samples, 8, 0.4, feedback)
        model = model_of_scores(samples, self.model, feedback)
        estimator = recoverable.RecoverableReserves(
            model, cutoffs, self.block_size or 0, self.recovery, self.terms, self.control_spacing
        )
        name = name_of(self.recovery).replace("_", " ")
        return Plan(name, samples, estimator, model, dict.fromkeys(_OUTPUTS, cutoffs))


def recoverable_reserves(
    data: Dataset,
    cutoffs: Numbers = (),
    *,
    block_size: float | None = None,
    method: str = "disjunctive",
    model: ModelLike = None,
    control_spacing: float | None = None,
    terms: int = DEFAULT_TERMS,
    thickness: float | RasterLike = 1.0,
    density: float | RasterLike = 1.0,
    density_unit: str = "per_cubic_unit",
    neighbourhood: Neighbourhood | None = None,
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    **region: Any,
) -> Reserves:
    """Estimate how much of each panel will reach each cutoff when it is selected in blocks.

    Parameters
    ----------
    data
        The samples.
    cutoffs
        By default they are round numbers across the data.
    block_size
        The side of the square that is selected. By default it is a quarter of a panel's.
    method
        "disjunctive", "conditional_expectation" or "uniform_conditioning".
    model
        The variogram of the normal scores. By default it is fitted.
    control_spacing
        For the information effect: the spacing of the future samples that blocks are selected on.
    terms
        The number of Hermite terms.
    thickness, density, density_unit
        As for `grade_tonnage`.
    neighbourhood, workers, feedback
        As for `fit`.
    **region
        As for `Fitted.write`. The `pixel_size` is the size of the panels.
    """
    recovery = option(Recovery, method, "METHOD")
    selection = Selection(cutoffs, block_size, recovery, model, control_spacing, terms)
    setup = Setup(
        neighbourhood or Neighbourhood(),
        workers=workers or Workers(),
        feedback=for_caller(feedback),
    )
    return Reserves(
        data, selection, Rock(thickness, density, density_unit), Region(**region), setup
    )


class Reserves:
    """The result of `recoverable_reserves`.

    Its outputs are "share", "tonnage", "metal" and "grade", each with a band for each cutoff.

    Attributes
    ----------
    model
        The variogram of the normal scores.
    block_size
        The side of the blocks.
    """

    def __init__(
        self, data: Dataset, selection: Selection, rock: Rock, region: Region, setup: Setup
    ) -> None:
        self._data, self._region, self._feedback = data, region, setup.feedback
        layout = region.layout(data, setup.feedback, _PANELS_ACROSS)
        if not data.space.is_flat:  # the panels are rectangles, and all of one size
            data = data.in_space(projection_for(data.points, data.crs, setup.feedback))
        width, height = data.space.cell_size(layout.grid.cell_width, layout.grid.cell_height)
        size = selection.block_size
        self.block_size = size = min(width, height) / _BLOCKS_IN_A_PANEL if size is None else size
        record = {key: value for key, value in layout.record.items() if key != "BLOCK"}
        self._layout = layout._replace(
            block=recoverable.panel(width, height, size, selection.recovery),
            record=record | rock.record(),
        )
        self._scales = Scales(rock, data.crs, data.space, setup.feedback)
        setup.feedback.info(tr("The blocks have a side of {size:g}.").format(size=size))
        self._interpolation = Interpolation(
            data, replace(selection, block_size=size), selection.offers, setup
        )
        self.model = self._interpolation.plan.model
        self._cutoffs = self._interpolation.plan.levels[Output.SHARE]
        self._curve: Curve | None = None

    @property
    def curve(self) -> Curve:
        """The grade–tonnage curve of all the panels."""
        if self._curve is None:
            deque(self.map().tiles, maxlen=0)
        return self._curve or Curve.empty(self._cutoffs)

    def map(self) -> Map:
        """The panels, to be computed as they are read."""
        found = self._interpolation.over_grid(self._layout, Selection.offers)
        name, amount = self._data.name, self._scales.units.amount
        bands = {output: naming.bands(output, name, self._cutoffs, amount) for output in _OUTPUTS}
        contents = {output: output for output in _OUTPUTS}
        return replace(found, tiles=self._weighed(found), bands=bands, contents=contents)

    def write(self, path: str | PathLike[str], output: str = "share") -> str:
        """Write one output as a raster, and return the source that opens it.

        Parameters
        ----------
        path, output
            As for `Fitted.write`.
        """
        if output not in [each.value for each in _OUTPUTS]:
            raise no_such_output(output, _OUTPUTS)
        with exports.staging_beside(self._data, self._region) as staging:
            targets = exports.raster_targets({Output(output): path}, staging)
            self.map().write(targets, self._feedback)
            return targets[Output(output)].source

    def to_xarray(self) -> Any:
        """All four outputs as an `xarray.Dataset`, with its CRS."""
        return exports.to_xarray(self.map(), self._interpolation.plan.levels)

    def to_frame(self) -> Any:
        """The curve as a pandas frame."""
        return exports.to_frame(self.curve.columns())

    def report(self) -> Report:
        """A page with the curve and its plots. Its `html()` is the text of a file."""
        title = tr("Recoverable reserves of {name}, in blocks of {size:g}")
        report = curve_report(
            title.format(name=self._data.name, size=self.block_size), self.curve, self._scales.units
        )
        report.code(str(self.model))
        return report

    def _weighed(self, found: Map) -> Iterator[Tile]:
        """Turns shares into tonnes as the tiles pass, and adds them up."""
        curve, grid = Curve.empty(self._cutoffs), found.grid
        for window, results, _ in found.tiles:
            mask = np.isfinite(results[Output.SHARE][0])
            tonnes = np.full(mask.shape, np.nan)
            tonnes[mask] = self._scales.tonnages(grid, grid.centres_in(window, mask))
            ore, metal = results[Output.SHARE] * tonnes, results[Output.METAL] * tonnes
            curve += Curve(
                curve.cutoffs,
                np.nansum(ore, (1, 2)),
                np.nansum(metal, (1, 2)),
                float(np.nansum(tonnes)),
            )
            yield Tile(window, results | {Output.TONNAGE: ore, Output.METAL: metal})
        self._curve = curve

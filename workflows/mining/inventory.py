"""The kriged blocks of a resource statement, each part of them with its tonnage and its grade."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from numbers import Real

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import InputError, Quiet, tr
from ...core.base.unused import warn_of_unused
from ...core.estimators.base import Output
from ...core.mining.curve import Curve
from ...core.mining.economics import Mining
from ...core.space.grid import round_size
from ..data.arguments import Numbers
from ..data.by_domain import numbers_of, required_domains
from ..data.dataset import Dataset
from ..data.ore import OreRules
from ..data.rock import Rock, Scales
from ..mapping.fit_checks import without_unused_weights
from ..mapping.fitted_map import FittedMap
from ..mapping.region import Region
from ..methods.kriging import Kriging
from ..methods.models import ModelLike
from ..methods.run_options import RunOptions
from ..products.block_model import USUAL_SUB_POINTS, BlockModel, parts_of
from ..products.block_parts import BlockParts, may_be_split
from .class_rules import ClassRules
from .ground_shares import drilled_ground, parts_in_ground
from .selection import Selection, settled_selection
from .thickness import kriged_thickness, warn_of_unweighed_grades, with_thickness


@dataclass(frozen=True)
class StatementSettings:
    """StatementSettings hold a statement's variogram, cutoffs, class rules, rock and costs."""

    model: ModelLike = None
    cutoffs: Numbers = ()
    rules: ClassRules = field(default_factory=ClassRules)
    rock: Rock = field(default_factory=Rock)
    mining: Mining = field(default_factory=Mining)
    ore: OreRules = field(default_factory=OreRules)
    selection: Selection = Selection.AUTOMATIC


class Inventory:
    """An Inventory kriges the blocks of a region, and weighs each part of them.

    Attributes
    ----------
    data, region, layout, kriging, blocks
        The samples as they were prepared, where the blocks are, and their estimates.
    cells, domains, grades, tonnages
        For each part: its block's position in the flattened grid, its domain, and its figures.
    selection, on_selection
        How blocks that a contact cuts are selected, and sentences that say so.
    units
        What the tonnages are in.
    """

    def __init__(
        self, data: Dataset, settings: StatementSettings, region: Region, options: RunOptions
    ) -> None:
        self._feedback = feedback = options.feedback
        self._rock = rock = self._usable(settings.rock, data)
        if rock.thickness_field:
            data = with_thickness(data, rock.thickness_field, feedback)
        self.data = data = settings.ore.applied_to(data, feedback)
        self.region = region = _of_blocks(data, region)
        self.layout = layout = region.layout(data, feedback)
        self._scales = Scales(rock, data.crs, data.space, feedback, layout.grid.benches)
        densities = self._densities()
        wanted = [Output.ESTIMATE, Output.VARIANCE, *[Output.DOMAIN] * bool(data.domains)]
        method = Kriging(settings.model)
        self.kriging = FittedMap(without_unused_weights(data, method), method, wanted, options)
        self.blocks = BlockModel(self.kriging, self.kriging.over_grid(layout, wanted), region)
        parts = self._parts()
        self.cells, self.domains, self.grades = parts.cells, parts.domains, parts.grades
        self.tonnages = parts.shares * self._weights(densities)
        self.units = self._scales.units
        self.selection, self.on_selection = settings.selection, ""
        if may_be_split(self.kriging):
            self.selection, self.on_selection = settled_selection(
                self.selection, data, layout.grid.sides[2]
            )
            feedback.info(self.on_selection)
            if self.selection is Selection.WHOLE_BLOCKS:
                self._dilute()
        elif self.selection:
            reason = tr("Only the domains of drill holes, or their shell, cut through blocks.")
            warn_of_unused(["SELECTION"], reason, feedback)

    @property
    def centres(self) -> Floats:
        """The centre of each part's block."""
        shape = self.blocks.estimates.shape
        return self.layout.grid.centres(*np.unravel_index(self.cells, shape))

    def curve(self, cutoffs: Sequence[float], parts: Ints | slice = slice(None)) -> Curve:
        """Return the grade–tonnage curve of some parts, or of all.

        Beside rich ore, kriging gives barren blocks grades a little below 0. Those are rock too,
        and balance others, so in the ground a cutoff of 0 takes them if no sample is negative.
        """
        takes_all = self.data.space.has_depth and self.data.values.min() >= 0
        limits = [-np.inf if takes_all and each == 0 else each for each in cutoffs]
        found = Curve.of(self.grades[parts], self.tonnages[parts], limits)
        return replace(found, cutoffs=np.array(cutoffs, float))

    def _usable(self, rock: Rock, data: Dataset) -> Rock:
        """Return the rock without any setting of the thickness that another overrules."""
        is_number = isinstance(rock.thickness, Real)
        if data.space.has_depth and rock.thickness_field:
            warn_of_unused(["THICKNESS_FIELD"], tr("Blocks have their own height."), self._feedback)
            return replace(rock, thickness_field="")
        if rock.thickness_field and rock.thickness != 1:
            key = "THICKNESS" if is_number else "THICKNESS_RASTER"
            warn_of_unused([key], tr("THICKNESS_FIELD takes its place."), self._feedback)
            return replace(rock, thickness=1.0)
        if not (data.space.has_depth or rock.thickness_field):
            warn_of_unweighed_grades(data, not is_number, self._feedback)
        return rock

    def _densities(self) -> Floats | None:
        """Return each domain's own density, with NaN where the general one applies."""
        if not self._rock.densities:
            return None
        domains = required_domains(self.data.domains, "DOMAIN_DENSITIES")
        densities = numbers_of(domains, self._rock.densities, "DOMAIN_DENSITIES")
        if self._rock.density == 1 and np.isnan(densities).any():
            raise InputError(
                tr(
                    'DOMAIN_DENSITIES has none for "{name}". Add it, or set DENSITY for all the '
                    "domains that are left out."
                ).format(name=domains.names[np.isnan(densities).argmax()])
            )
        return densities

    def _parts(self) -> BlockParts:
        """Return the blocks' parts, with shares that allow for their ground or their thickness."""
        data, parts = self.data, parts_of(self.blocks)
        if data.space.has_depth and data.drilling.hole_ends:
            span = self.region.ground.span(data)
            ground = drilled_ground(self.layout, span, np.isfinite(self.blocks.estimates))
            return parts_in_ground(parts, ground, self.kriging, self.layout, span)
        if self._rock.thickness_field and data.row_lengths is not None:
            thickness = np.nan_to_num(kriged_thickness(self.kriging, data.row_lengths, self.layout))
            return parts._replace(shares=parts.shares * thickness.ravel()[parts.cells])
        return parts

    def _weights(self, densities: Floats | None) -> Floats:
        """Return the tonnage of each part's whole block, if it were all of that part's rock."""
        grid, centres, data = self.layout.grid, self.centres, self.data
        own = np.full(len(centres), np.nan) if densities is None else densities[self.domains]
        is_general = np.isnan(own)
        own[is_general] = self._scales.tonnages(grid, centres[is_general])
        if not is_general.all():
            rock, quiet = replace(self._rock, density=1.0), Quiet(self._feedback)
            volumes = Scales(rock, data.crs, data.space, quiet, grid.benches)
            own[~is_general] *= volumes.tonnages(grid, centres[~is_general])
        return np.nan_to_num(own)

    def _dilute(self) -> None:
        """Make each block one part again, in the domain that has most of its tonnage."""
        order = np.lexsort((self.tonnages, self.cells))
        cells, owners = np.unique(self.cells, return_inverse=True)
        largest = order[np.cumsum(np.bincount(owners)) - 1]
        tonnages = np.bincount(owners, self.tonnages)
        metal, grades = np.bincount(owners, self.tonnages * self.grades), self.grades[largest]
        np.divide(metal, tonnages, out=grades, where=(tonnages > 0) & (np.bincount(owners) > 1))
        self.cells, self.domains = cells, self.domains[largest]
        self.grades, self.tonnages = grades, tonnages


def _of_blocks(data: Dataset, region: Region) -> Region:
    """Return the region with blocks for cells, on a map too, of a size that suits the samples."""
    if data.space.has_depth:
        return region.with_sub_points(USUAL_SUB_POINTS)
    if not (region.pixel_size or region.template or region.ground.sizes):
        gap = data.samples.sampling.gap or data.samples.diagonal / 20
        region = replace(region, pixel_size=round_size(gap / data.space.cell_size(1, 1)[1]))
    return region.with_sub_points(USUAL_SUB_POINTS[:2])

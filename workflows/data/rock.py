"""The thickness and density of the rock, which turn areas into tonnages."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from numbers import Real

import numpy as np

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable, significant
from ...core.base.options import option
from ...core.base.unused import warn_of_unused
from ...core.space.block import Block
from ...core.space.grid import Benches, Grid
from ...core.space.space import Space
from ...formats.crs import Crs, LengthUnit
from ...formats.reports.units import Units
from .arguments import Record, require_positive
from .block_raster import BlockRaster
from .by_domain import ByDomain, numbers_by_name
from .raster import Raster, RasterLike

_SUB_POINTS = 4  # each way, at which a finer raster is averaged over a cell
_LIGHTEST, _HEAVIEST = 0.01, 23.0  # in tonnes per cubic metre: below dry peat, and above osmium


class DensityUnit(IntEnum):
    """A DensityUnit says which volume a density is the mass of."""

    PER_CUBIC_UNIT = 0  # the cube of the layer's unit of length
    PER_CUBIC_METRE = 1


@dataclass(frozen=True)
class Rock:
    """A Rock holds the thickness and the density, each as a number or a raster.

    The thickness is in the layer's units of length.
    """

    thickness: float | RasterLike = 1.0
    density: float | RasterLike = 1.0
    density_unit: DensityUnit | str = DensityUnit.PER_CUBIC_UNIT
    # A statement applies these two itself, since they go by the samples and their domains.
    thickness_field: str = ""
    domain_densities: ByDomain = None

    @property
    def densities(self) -> dict[str, float]:
        """The density of each domain that has its own, by its name."""
        return numbers_by_name(self.domain_densities, "DOMAIN_DENSITIES")

    @property
    def has_density(self) -> bool:
        """Whether any density was given, so that amounts are tonnages."""
        unit = option(DensityUnit, self.density_unit, "DENSITY_UNIT")
        return self.density != 1 or bool(self.densities) or unit is DensityUnit.PER_CUBIC_METRE

    def record(self) -> Record:
        """Return its numbers as the parameters of an algorithm, for a raster's metadata."""
        numbers = {"THICKNESS": self.thickness, "DENSITY": self.density}
        unit = option(DensityUnit, self.density_unit, "DENSITY_UNIT")
        return {k: v for k, v in numbers.items() if isinstance(v, Real)} | {"DENSITY_UNIT": unit}


class Scales:
    """Scales weigh the cells of a map or a block model, from a rock's thickness and density."""

    def __init__(
        self, rock: Rock, crs: Crs, space: Space, feedback: Feedback, benches: Benches | None = None
    ) -> None:
        if space.has_depth and rock.thickness != 1:
            key = "THICKNESS" if isinstance(rock.thickness, Real) else "THICKNESS_RASTER"
            warn_of_unused([key], tr("Blocks have their own height."), feedback)
        if space.has_depth:
            rock = replace(rock, thickness=benches.height if benches else 1.0)
        self._crs, self._space, self._feedback = crs, space, feedback
        self._constant = 1.0
        self._rasters: list[Raster | BlockRaster] = []
        for setting, given in (("THICKNESS", rock.thickness), ("DENSITY", rock.density)):
            if isinstance(given, (int, float, np.number)):
                require_positive(float(given), setting)
                self._constant *= float(given)
            else:
                raster = Raster.of(given)
                is_flat = not raster.reader.grid.benches
                self._rasters.append(raster if is_flat else BlockRaster(raster, setting, feedback))
        length = crs.length_unit
        in_metres = (
            option(DensityUnit, rock.density_unit, "DENSITY_UNIT") is DensityUnit.PER_CUBIC_METRE
        )
        if in_metres:
            self._constant *= length.metres**3 if length else 1
            if not length:
                feedback.warn(
                    tr(
                        "The layer has no CRS, so its lengths are taken as metres. If they are "
                        "feet, set its CRS, or the tonnage is 35 times too high."
                    )
                )
        elif rock.has_density and length and length.metres != 1:
            feedback.warn(
                tr(
                    "The layer's unit is the {unit}, so DENSITY is read as mass per cubic {unit}. "
                    "If it is in tonnes per cubic metre, set DENSITY_UNIT to that, or the tonnage "
                    "is out by a factor of {factor:.3g}."
                ).format(unit=length.name, factor=max(length.metres**3, length.metres**-3))
            )
        self.units = _units(rock, length, in_metres, space.has_depth)
        feedback.info(self.units.statement)
        # What turns a density into tonnes per cubic metre, if the layer's unit is known.
        self._to_metric = 1.0 if in_metres else length.metres**-3 if length else None
        self._has_density_raster = not isinstance(rock.density, (int, float, np.number))
        for density in (*rock.densities.values(), rock.density):
            if isinstance(density, (int, float, np.number)) and density != 1:
                self._doubt_if_impossible(float(density))

    def _doubt_if_impossible(self, density: float) -> None:
        """Give the units a doubt for the page's headline, if no rock has this density."""
        if self._to_metric is None or self.units.doubt:
            return
        if not _LIGHTEST <= (metric := density * self._to_metric) <= _HEAVIEST:
            text = tr(
                "These figures can't be right: a density of {density} is taken as {metric} tonnes "
                "per cubic metre, which no rock has. Check the density and its unit."
            ).format(density=readable(density), metric=readable(significant(metric, 3)))
            self.units = self.units._replace(doubt=text)
            if self._to_metric == 1:  # otherwise the warning on DENSITY_UNIT has said more
                self._feedback.warn(text)

    @property
    def varies(self) -> bool:
        """Whether the thickness or the density comes from a raster."""
        return bool(self._rasters)

    def per_area(self, points: Floats) -> Floats:
        """Return the tonnage under a unit of area at each point; NaN where a raster has no data."""
        values = np.reshape(
            [each.at(points, self._crs) for each in self._rasters],
            (len(self._rasters), len(points)),
        )
        if (values < 0).any():
            raise InputError(
                tr("A thickness or density is negative. Map it again with MIN_VALUE at 0.")
            )
        if self._has_density_raster and (values[-1] > 0).any():
            self._doubt_if_impossible(float(np.median(values[-1][values[-1] > 0])))
        return self._constant * values.prod(axis=0)

    def areas(self, grid: Grid, centres: Floats) -> Floats:
        """Return the area of each of the grid's cells with these centres."""
        return self._space.cell_areas(centres, grid.cell_width, grid.cell_height)

    def tonnages(self, grid: Grid, centres: Floats) -> Floats:
        """Return the tonnage of the cells with these centres; NaN where a raster has no data."""
        if not (self._rasters and len(centres)):
            return self._constant * self.areas(grid, centres)
        sums, counts = np.zeros((2, len(centres)))
        block = Block(grid.sides[:2], _SUB_POINTS)
        if grid.benches and any(isinstance(each, BlockRaster) for each in self._rasters):
            block = Block(grid.sides, (2, 2, _SUB_POINTS))
        for points in block.around(centres.T):
            values = self.per_area(points.T)
            sums += np.nan_to_num(values)
            counts += np.isfinite(values)
        if not counts.all():
            self._feedback.warn(
                tr("Cells where the thickness or density raster has no data are not counted.")
            )
        return ratio(self.areas(grid, centres) * sums, counts)


def _units(rock: Rock, unit: LengthUnit | None, in_metres: bool, has_depth: bool) -> Units:
    """Say whether the amounts are tonnages, volumes or areas, and in which units."""
    length = unit.name if unit else tr("map unit")
    if rock.has_density:
        product = (
            tr("The tonnage is volume × density.")
            if has_depth
            else tr("The tonnage is area × thickness × density.")
        )
        units = tr(
            "The unit of length is the {length}, and the density is in tonnes per cubic {volume}."
        ).format(length=length, volume=tr("metre") if in_metres else length)
        return Units(tr("Tonnage"), f"{product} {units}", True)
    if rock.thickness != 1 or rock.thickness_field or has_depth:
        statement = tr(
            "No density was given, so amounts are volumes. The unit of length is the {length}."
        )
        return Units(tr("Volume"), statement.format(length=length))
    statement = tr(
        "No thickness or density was given, so the ground is measured by its area, and a total is "
        "that area times the mean. If the values are depths or thicknesses, that is a volume. The "
        "unit of length is the {length}."
    )
    return Units(tr("Area"), statement.format(length=length), area_side=_symbol(unit))


def _symbol(unit: LengthUnit | None) -> str:
    """Return the symbol of the metre or of any foot, and nothing for another unit."""
    metres = unit.metres if unit else 0
    return "m" if metres == 1 else "ft" if round(metres, 4) == 0.3048 else ""

"""Everything that went into a resource statement, in words that a reviewer can check."""

from __future__ import annotations

import json
import math
from dataclasses import replace
from numbers import Real
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, Quiet, tr
from ...core.base.numbers import format_number
from ...core.base.options import name_of, option
from ...core.mining.economics import Mining
from ...core.space.clipping import Clip
from ...core.space.solid import Solid
from ..data.by_domain import numbers_of
from ..data.dataset import Dataset
from ..data.domains import FieldDomains
from ..data.raster import Raster, RasterLike
from ..data.rock import DensityUnit
from ..mapping.ground_limits import height_factor
from ..mapping.raster_stream import stream_of
from .desurvey_record import desurveying_in_words
from .inventory import Inventory, StatementSettings

# The parameters that have a row in words, and so are not listed by their names too.
_IN_WORDS = """FIELD CAP CLIP BUFFER BLOCK BLOCK_SIZE BENCH_HEIGHT PIXEL_SIZE SUB_POINTS TOP BOTTOM
    MAX_DISTANCE HOLE_FIELD"""


def inputs_in_words(
    given: Dataset, found: Inventory, settings: StatementSettings
) -> dict[str, str]:
    """Return a row for each input, whether it was set or left to its default.

    `given` are the samples before the inventory capped and merged them.
    """
    rows = _of_samples(found, settings) | _of_caps(given, found, settings)
    rows |= desurveying_in_words(given) | _of_ground(found) | _of_rock(found, settings)
    return rows | _of_estimate(found, settings) | _of_mining(settings.mining)


def _of_samples(found: Inventory, settings: StatementSettings) -> dict[str, str]:
    data, unit = found.kriging.data, found.data.crs.length_unit
    samples = tr('{count}, from the field "{name}"').format(count=len(data), name=data.name)
    if data.samples.holes is not None:
        samples += tr(", in {count} holes").format(count=len(np.unique(data.samples.holes)))
    return {
        tr("Samples"): samples,
        tr("CRS"): f"{data.crs} ({unit.name if unit else '?'})" if data.crs else tr("None"),
        tr("Unit of the grade"): settings.mining.unit.label,
        tr("Domains"): _domains(found, settings),
    }


def _of_caps(given: Dataset, found: Inventory, settings: StatementSettings) -> dict[str, str]:
    """Return the caps, and how many samples and how much of their metal they cut."""
    cap, by_domain, domains = given.reading.cap, settings.ore.caps, found.data.domains
    caps = [f'{_exact(each)} ("{name}")' for name, each in by_domain.items()]
    caps += [] if cap is None else [_exact(cap)]
    if not caps:
        return {tr("Grade cap"): tr("None")}
    before = after = given.values
    if cap is not None:
        field = given.name if given.name in given.table.columns else None
        read = replace(given.reading, cap=None).values(given.table, field, Quiet(Feedback()))
        before = after + np.nan_to_num(read - cap).clip(0)[given.samples.rows]
    if by_domain and domains:
        limits = np.append(numbers_of(domains, by_domain, "DOMAIN_CAPS"), np.nan)
        after = np.fmin(after, limits[domains.owners(given.samples, given.points)])
    lengths = given.drilling.lengths if given.space.has_depth else None
    lost, metal = (np.average(each, weights=lengths) for each in (before - after, np.abs(before)))
    effect = tr("Samples cut: {count} of {total}. That takes {share:.1%} off the samples' metal.")
    return {
        tr("Grade cap"): "; ".join(caps),
        tr("Effect of the cap"): effect.format(
            count=np.count_nonzero(before > after), total=len(given), share=lost / (metal or 1)
        ),
    }


def _domains(found: Inventory, settings: StatementSettings) -> str:
    if (domains := found.data.domains) is None:
        return tr("None")
    if settings.ore.shell_cutoff is not None:
        return tr("A shell around the samples that reach {cutoff}").format(
            cutoff=_exact(settings.ore.shell_cutoff)
        )
    names = ", ".join(domains.names)
    if isinstance(domains, FieldDomains):
        text = tr('From the field "{name}": {names}').format(name=domains.field, names=names)
    else:
        text = tr("Polygons: {names}").format(names=names)
    soft = tr(", with a soft boundary of {distance}").format(distance=_exact(domains.soft))
    return text + soft * bool(domains.soft)


def _of_ground(found: Inventory) -> dict[str, str]:
    region, data, solid = found.region, found.data, found.layout.footprint
    outlines = {
        Clip.CONVEX_HULL: tr("The samples' convex hull"),
        Clip.CONCAVE_HULL: tr("The samples' concave hull"),
        Clip.NONE: tr("The whole grid"),
    }
    outline = outlines[option(Clip, region.clip, "CLIP")] if region.mask is None else tr("A mask")
    if region.buffer:
        outline += tr(", with a buffer of {distance}").format(distance=_exact(region.buffer))
    corners = (f"{each:.10g}" for each in found.layout.grid.bounds)
    rows = {
        tr("Outline"): outline,
        tr("Extent"): tr("X from {0} to {2}, and Y from {1} to {3}").format(*corners),
    }
    if not isinstance(solid, Solid):
        return rows
    ground, is_limited = region.ground, region.clip is not Clip.NONE
    top, bottom = tr("The collars"), tr("The ends of the holes, or of their assays")
    if not data.drilling.hole_ends:
        top, bottom = tr("The highest samples"), tr("The lowest samples")
    if not is_limited:
        top = bottom = tr("None")
    if ground.topography:
        top = _named(ground.topography)
        if (factor := height_factor(ground.topography, data, Quiet(Feedback()))) != 1:
            top += f" × {factor:.5g}"
    low, high = ground.span(data)
    return rows | {
        tr("Topography"): top,
        tr("Floor"): bottom,
        tr("Elevations"): tr("From {low:.7g} to {high:.7g}").format(low=low, high=high),
        tr("Greatest distance to a sample"): tr("No limit")
        if solid.reach == math.inf
        else _exact(solid.reach),
    }


def _of_rock(found: Inventory, settings: StatementSettings) -> dict[str, str]:
    rock, rows = settings.rock, {}
    if not found.data.space.has_depth:
        kriged = tr('Kriged from the field "{name}", which also weighs the grades')
        rows[tr("Thickness")] = (
            kriged.format(name=rock.thickness_field)
            if rock.thickness_field
            else _named(rock.thickness)
        )
    densities = [f'{_exact(each)} ("{name}")' for name, each in rock.densities.items()]
    densities += [_named(rock.density)] * (rock.density != 1)
    in_metres = option(DensityUnit, rock.density_unit, "DENSITY_UNIT")
    unit = (
        tr("Tonnes per cubic metre (g/cm³)")
        if in_metres
        else tr("Tonnes per cubic unit of the layer")
    )
    rows[tr("Density")] = "; ".join(densities) or tr("None")
    return rows | ({tr("Unit of the density"): unit} if densities else {})


def _of_estimate(found: Inventory, settings: StatementSettings) -> dict[str, str]:
    region, kriging = found.region, found.kriging
    sides = found.layout.grid.sides
    divisions = (region.ground.divisions or (region.block,) * 3)[: len(sides)]
    record = json.loads(stream_of(found.blocks).metadata["JAZIDA_PARAMETERS"])
    reading = found.data.reading.record()
    others = [
        f"{name} = {_shown(reading.get(name, value))}"
        for name, value in record.items()
        if name not in _IN_WORDS.split()
        and value != _usual(name)
        and (value or name in ("MIN_VALUE", "MAX_VALUE", "NODATA_VALUE"))
    ]
    return {
        tr("Block size"): " × ".join(f"{side:g}" for side in sides),
        tr("Points in a block"): " × ".join(map(str, divisions)),
        tr("Method"): tr("Ordinary kriging"),
        tr("Variogram"): tr("Given") if settings.model else tr("Fitted to the samples"),
        tr("Neighbours"): kriging.largest_fit.driver.search_in_words,
        tr("Other settings"): "; ".join(others) or tr("All at their defaults"),
    }


def _of_mining(mining: Mining) -> dict[str, str]:
    rows = {tr("Price"): tr("None, so the cutoffs are not shown to pay")}
    if mining.price:
        rows = {
            tr("Price"): tr("{price} for the metal that a grade of 1 puts in a tonne").format(
                price=_exact(mining.price)
            ),
            tr("Recovery"): _per_cent(mining.recovery),
            tr("Fixed cost"): tr("{cost} a tonne of ore").format(cost=_exact(mining.fixed_cost)),
            tr("Mining cost"): tr("{cost} a tonne of rock").format(cost=_exact(mining.mining_cost)),
            tr("Stripping ratio"): _exact(mining.stripping_ratio),
            tr("Break-even cutoff"): f"{mining.break_even:.3g}",
        }
    dilution = tr("{share}, at a grade of {grade}").format(
        share=_per_cent(mining.dilution), grade=_exact(mining.dilution_grade)
    )
    return rows | {
        tr("Dilution"): dilution if mining.dilution else tr("None"),
        tr("Ore loss"): _per_cent(mining.ore_loss) if mining.ore_loss else tr("None"),
    }


def _usual(name: str) -> int | None:
    return 1 if name in ("MIN_POINTS", "SECTORS") else None


def _shown(value: Any) -> str:
    return name_of(value) if hasattr(value, "name") else str(value)


def _named(given: float | RasterLike) -> str:
    if isinstance(given, (Real, float)):
        return _exact(float(given))
    return tr('The raster "{name}"').format(name=Raster.of(given).name)


def _exact(number: float) -> str:
    return format_number(round(number, 10))


def _per_cent(share: float) -> str:
    return f"{100 * share:.6g}%"

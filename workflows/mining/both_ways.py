"""What a statement says of unassayed core: how much there is, and the figures taken either way."""

from __future__ import annotations

from dataclasses import replace
from statistics import median

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.space.solid import Solid
from ...formats.mining_reports.statement import totals_in_words
from ..data.dataset import Dataset
from ..data.drilling import Unassayed
from ..data.ore import OreRules
from ..methods.run_options import RunOptions
from .inventory import Inventory, StatementSettings
from .unassayed_core import unassayed_stretches, with_core_as_zero, without_zeroed_core

_MATERIAL = 0.05  # as a share of the core, and of the tonnage or the metal


def warn_of_unassayed_core(data: Dataset, found: Inventory, feedback: Feedback) -> None:
    """Warn if much of the core counts as not sampled, and say what that does to the blocks."""
    core = _core_of(data)
    if not (core and core.unknown > _MATERIAL * core.drilled):
        return
    outside = _length_outside(data, found)
    effect = (
        tr("{share:.0%} of the core has no assay, and the grades around it are spread into it.")
        if core.unknown - outside > _MATERIAL * (core.drilled - outside)
        else tr(
            "{share:.0%} of the core has no assay. It lies outside the blocks, which end at the "
            "outermost assays, so any ore beyond those is not counted."
        )
    )
    remedy = tr(
        "If it is barren, desurvey with GAPS_ARE_ZERO for missing rows, or BLANKS_ARE_ZERO for "
        "blank assays."
    )
    feedback.warn(f"{effect.format(share=core.unknown / core.drilled)} {remedy}")


def _length_outside(data: Dataset, found: Inventory) -> float:
    """Return the length of unassayed core that is known to lie above or below the counted rock."""
    gaps, solid = unassayed_stretches(data), found.layout.footprint
    if not (len(gaps["z"]) and isinstance(solid, Solid)):
        return 0.0
    low, high = solid.between(np.c_[gaps["x"], gaps["y"]])
    bottom, top = found.region.ground.span(found.data)
    is_inside = (gaps["z"] >= np.maximum(low, bottom)) & (gaps["z"] <= np.minimum(high, top))
    return float(gaps["length"][~is_inside].sum())


def both_ways_in_words(
    data: Dataset, found: Inventory, settings: StatementSettings, options: RunOptions, cutoff: float
) -> list[str]:
    """Return sentences on the unassayed core, with the totals both ways if they differ much.

    `found` is the statement's own inventory of the samples `data`.
    """
    if not (core := _core_of(data)):
        return []
    if core.share < 0.005:
        return [tr("All the core was assayed.")]
    is_zero = core.zeroed > core.unknown
    sentences = [
        tr(
            "{share:.0%} of the core was never assayed: {zeroed:.0%} is taken as 0, and "
            "{unknown:.0%} as not sampled."
        ).format(
            share=core.share, zeroed=core.zeroed / core.drilled, unknown=core.unknown / core.drilled
        )
    ]
    if core.share < _MATERIAL:
        return sentences
    try:
        other = (without_zeroed_core if is_zero else with_core_as_zero)(data, options.feedback)
        curves = [
            each.curve([cutoff])
            for each in (found, _inventory_like(found, other, settings, options))
        ]
    except InputError:  # such as for a shell, which has no waste without the zeros
        return [*sentences, tr("These samples are too few to be estimated the other way.")]
    totals = [(curve.tonnage.item(), curve.metal.item()) for curve in curves]
    if all(abs(a - b) <= _MATERIAL * abs(a) for a, b in zip(*totals)):
        return [*sentences, tr("Taking it the other way changes the totals by under 5%.")]
    leads = (
        tr("All the blocks as stated"),
        tr("With that core as not sampled") if is_zero else tr("With that core as 0"),
    )
    unit = settings.mining.unit
    return sentences + [
        totals_in_words(lead, cutoff, tonnage, metal * unit.metal_in_a_tonne, found.units, unit)
        for lead, (tonnage, metal) in zip(leads, totals)
    ]


def _core_of(data: Dataset) -> Unassayed | None:
    is_desurveyed = data.space.has_depth and data.drilling.hole_ends
    return data.drilling.unassayed if is_desurveyed else None


def _inventory_like(
    found: Inventory, data: Dataset, settings: StatementSettings, options: RunOptions
) -> Inventory:
    """Estimate other samples quietly, in blocks of the same size and with the same settings."""
    rock, ore = settings.rock, settings.ore
    if rock.densities and rock.density == 1:  # the new zeros may be in a domain of their own
        rock = replace(rock, density=median(rock.densities.values()))
    if data.domains:  # and a domain that had only zeros may be gone
        names = {name.casefold() for name in data.domains.names}
        densities, caps = (
            {name: number for name, number in each.items() if name.casefold() in names}
            for each in (rock.densities, ore.caps)
        )
        rock, ore = replace(rock, domain_densities=densities), OreRules(None, caps)
    ground = replace(found.region.ground, block_size=found.layout.grid.sides)
    return Inventory(
        data,
        replace(settings, rock=rock, ore=ore, selection=found.selection),
        replace(found.region, ground=ground),
        replace(options, feedback=Quiet(options.feedback)),
    )

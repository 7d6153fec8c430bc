"""Telling the user of settings of the search that can have no effect."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ...core.base.messages import tr
from ...core.base.unused import warn_of_unused
from ...core.driver.driver import Driver
from ...core.estimators.base import Output
from ...core.space.grid import Grid
from ..data.dataset import Dataset
from ..methods.run_options import RunOptions


def warn_of_unused_search(data: Dataset, options: RunOptions) -> None:
    """Warn of each given setting of the search that needs another setting, or a third dimension."""
    rules, has_depth = options.neighbourhood, data.space.has_depth

    def unused(reason: str, *keys: str) -> None:
        warn_of_unused(options.given_among(keys), reason, options.feedback)

    if not has_depth:
        reason = tr("It applies only in three dimensions.")
        unused(reason, "RADIUS_VERTICAL", "SEARCH_DIP", "SEARCH_ROLL")
    if not (rules.minor_radius or (has_depth and rules.vertical_radius) or rules.sectors > 1):
        reason = tr(
            "The search has no direction to turn. Give it a second radius, such as RADIUS_MINOR, "
            "or SECTORS."
        )
        unused(reason, "SEARCH_AZIMUTH", *["SEARCH_DIP", "SEARCH_ROLL"] * has_depth)
    if rules.radius is None and rules.sectors == 1:
        unused(
            tr("Without a RADIUS, every cell has as many neighbours as any other."), "MIN_POINTS"
        )
    if not rules.min_per_sector:
        unused(tr("It counts the sectors that reach MIN_PER_SECTOR, which is 0."), "MIN_SECTORS")


def warn_of_unused_tolerance(options: RunOptions) -> None:
    """Warn that a tolerance above 0 was given for results that are computed exactly."""
    if options.neighbourhood.tolerance:
        reason = tr(
            "Only a large raster from many samples is approximated, so this result is exact."
        )
        warn_of_unused(["TOLERANCE"], reason, options.feedback)


def warn_if_exact(
    drivers: Sequence[Driver], grid: Grid, outputs: Collection[Output], options: RunOptions
) -> None:
    """Warn that a tolerance above 0 was given for a raster on which it allows no shortcut."""
    is_given = options.neighbourhood.tolerance
    if is_given and not any(each.approximates(grid, outputs) for each in drivers):
        reason = tr(
            "This raster is exact. A tolerance saves time only on a large raster from many "
            "samples: in disjunctive kriging, or if each cell of a flat map solves equations with "
            "all the samples, which MAX_POINTS or a barrier may prevent."
        )
        warn_of_unused(["TOLERANCE"], reason, options.feedback)

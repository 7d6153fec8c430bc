"""What the maps of a series do together. By default that is nothing, and each is made alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.samples.trials import one_at_a_time
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from ..mapping.region import TargetGrid
from ..methods.run_options import RunOptions
from ..validation.holding_out import hold_out_trials
from .series_members import Member, SeriesSettings

_MOST_LEFT_OUT = 5000


class RelatedMaps:
    """RelatedMaps turn the fits of a series into its tiles. Each `Relation` has a subclass.

    A subclass refuses what it can't relate when it is made, which is before any map is fitted.
    """

    def __init__(
        self,
        members: Sequence[Member],
        settings: SeriesSettings,
        options: RunOptions,
        places: Dataset,
    ) -> None:
        self._members, self._settings, self._options = members, settings, options
        self._places = places
        self._check()

    def _check(self) -> None:
        """Refuse settings and samples that don't suit the relation."""

    def relate(self) -> None:
        """Learn how the fitted maps inform each other, and set each one's gain from that."""

    def tiles(self, layout: TargetGrid, outputs: Sequence[Output]) -> Iterator[tuple[Member, Tile]]:
        """Compute the tiles of every map that was fitted."""
        for member in self._members:
            if fitted_map := self._final(member):
                yield from ((member, tile) for tile in fitted_map.over_grid(layout, outputs).tiles)
                fitted_map.release()

    def filled(self) -> dict[str, Any]:
        """Return a row for each station on each date, which only related dates have."""
        raise no_gaps_filled()

    def _final(self, member: Member) -> FittedMap | None:
        return member.fitted_map


def no_gaps_filled() -> InputError:
    """Return the error for asking a series for filled gaps when its dates aren't related."""
    return InputError(tr("Gaps are filled only from related dates. Set RELATION to dates."))


def left_out(fitted_map: FittedMap) -> tuple[Floats, Floats]:
    """Return the estimate and the variance of each row without its own sample, or NaN."""
    samples, found = fitted_map.samples, np.full((2, len(fitted_map.samples)), np.nan)
    with suppress(InputError):  # too few have neighbours
        trials, outputs = (
            one_at_a_time(samples, _MOST_LEFT_OUT),
            fitted_map.method.usual_outputs[:2],
        )
        results = hold_out_trials(fitted_map, trials, outputs).results
        found[:, trials.samples] = [results[Output.ESTIMATE][0], results[outputs[-1]][0]]
    return samples.by_row(found[0]), samples.by_row(found[1])

"""Widening a map's uncertainty where its domains are only guessed from the nearest samples."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.base.arrays import Floats
from ...core.estimators.base import Output, Results
from ...core.estimators.widening import WIDENED, widen
from ...core.samples.guessed_domains import DomainGuess
from ...core.samples.trials import Hiding
from ...core.space.block import Block
from ..data.dataset import Dataset
from .corrections import Correction


class Widening(Correction):
    """A Widening allows for the chance that the guessed domain of a place is the wrong one."""

    changes = WIDENED

    def __init__(
        self, data: Dataset, guess: DomainGuess, levels: Mapping[Output, Sequence[float]]
    ) -> None:
        self._data, self._guess, self._levels = data, guess, levels

    def apply(self, results: Results, points: Floats, block: Block | None) -> None:
        """Widen the results in place. A block has the doubt of its centre."""
        self.widen(results, points, None)

    def widen(self, results: Results, points: Floats, hiding: Hiding | None) -> None:
        """Widen the results (bands, points) in place, guessing without any hidden samples."""
        if Output.VARIANCE in results and len(points):
            data, known = self._data, np.isfinite(points).all(axis=1, keepdims=True)
            places = data.space.to_places(np.where(known, points, data.points[0]))
            span = float(data.values.min()), float(data.values.max())
            widen(results, self._guess.other(places, hiding), self._levels, span)

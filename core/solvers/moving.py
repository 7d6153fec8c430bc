"""The fast path for moving neighbourhoods: sorting patches into batches that are alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Ints, chunks
from ..base.messages import Feedback
from ..search.finder import Finder, NeighbourSelection, SampleLayout
from ..search.neighbourhood import Neighbourhood
from ..search.patches import BEST_RADIUS, BEST_RADIUS_FOR_MANY
from ..search.scales import ScaleFinder
from .neighbours import Neighbours, Targets, as_primary, stack_variables
from .patches import Patches

_ENTRIES_AT_ONCE = 1_200_000


class MovingSolver:
    """A MovingSolver gives each target its own neighbours, of each variable by the same rules."""

    window_side = 256

    def __init__(
        self,
        groups: Sequence[Floats],
        rules: Neighbourhood,
        matrices: int = 1,
        cell_sizes: list[float] | None = None,
        grounds: Sequence[SampleLayout] = (),
    ) -> None:
        """Index each group of samples (samples, dimensions) for searching.

        With `cell_sizes`, the first variable's neighbours also come from thinnings at those sizes.
        """
        radius = BEST_RADIUS_FOR_MANY if matrices > 4 else BEST_RADIUS
        self._points = stack_variables(groups)
        first, *others = grounds or [SampleLayout()] * len(groups)
        self._primary = (
            ScaleFinder(groups[0], rules, radius, cell_sizes)
            if cell_sizes
            else Finder(groups[0], rules, radius, ground=first)
        )
        rules = replace(rules, min_per_sector=0, min_sectors=None)  # only the primary needs these
        self._secondaries = [
            Finder(points, rules, radius, ground=each) for points, each in zip(groups[1:], others)
        ]
        self._first_samples = np.cumsum([len(points) for points in groups])
        self._min_points = rules.min_points

    def batches(self, targets: Targets, feedback: Feedback) -> Iterator[Neighbours]:
        """Search for the targets' neighbours, and yield batches of patches that are alike."""
        places = as_primary(targets.places, len(self._points))
        for selection in self._select(targets):
            users = np.einsum("ptc->pc", selection.chosen.view(np.uint8))  # at most 128 each
            fades = selection.fading.size > 0
            is_shared = users == selection.targets.shape[1]
            if fades:
                is_shared &= ~selection.fading.any(axis=1)
            shared, used = is_shared.sum(axis=1), (users > 0).sum(axis=1)
            # Shared candidates first, then the others in use.
            ranks = np.argsort((~is_shared).view(np.int8) + (users == 0), axis=1, kind="stable")
            for batch in _alike(shared, used, selection.targets.shape[1]):
                feedback.check()
                columns, common = ranks[batch, : used[batch].max()], int(shared[batch].min())
                positions = np.ascontiguousarray(selection.targets[batch].T)
                index = np.ascontiguousarray(selection.candidates[batch[:, None], columns].T)
                own = batch[:, None], slice(None), columns[:, common:]
                chosen = np.ones((len(index), *positions.shape), bool)
                chosen[common:] = selection.chosen[own].transpose(1, 2, 0)
                # A local origin keeps the digits that large coordinates would lose.
                origin = places.take(positions[None, :1], axis=1)
                yield Patches(
                    listed=targets,
                    positions=positions,
                    targets=places.take(positions[None], axis=1) - origin,
                    index=index[:, None],
                    points=self._points.take(index[:, None], axis=1) - origin,
                    chosen=chosen,
                    on_sample=selection.on_sample[batch].T,
                    feedback=feedback,
                    shared=common,
                    noise=_noise(selection.fading[own]).transpose(1, 2, 0) if fades else None,
                )

    def _select(self, targets: Targets) -> Iterator[NeighbourSelection]:
        clearances = targets.clearances
        if targets.left_out is not None and clearances is None:
            clearances = np.zeros(len(targets.places))
        for selection in self._primary.select(targets.places, targets.codes, clearances):
            selection = _without_starved(selection, self._min_points)
            if not len(selection.targets):
                continue
            for finder, first in zip(self._secondaries, self._first_samples):
                more = finder.select_for(targets.places, selection.targets)
                more = more._replace(
                    candidates=more.candidates + first, on_sample=selection.on_sample
                )
                selection = selection.joined(more)
            yield selection


def _without_starved(selection: NeighbourSelection, fewest: int) -> NeighbourSelection:
    """Drop the targets with too few neighbours, filling their patches with repeats of another."""
    fed = np.einsum("ptc->pt", selection.chosen.view(np.uint8), dtype=np.int32) >= fewest
    if fed.all():
        return selection
    patch = np.flatnonzero(fed.any(axis=1))
    kept = np.where(fed[patch], np.arange(fed.shape[1]), fed[patch].argmax(axis=1)[:, None])
    at = patch[:, None], kept
    return NeighbourSelection(
        selection.targets[at],
        selection.candidates[patch],
        selection.chosen[at],
        selection.on_sample[at],
        selection.fading[at],
    )


def _noise(fading: Floats) -> Floats:
    """Turn fading into a measurement error, so that a neighbour counts ever less as it fades."""
    return np.square(fading / (1.001 - fading))


def _alike(shared: Ints, used: Ints, size: int) -> Iterator[Ints]:
    """Yield batches of patches that share about as many samples, sized for the CPU's cache."""
    order = np.lexsort((-used, shared))
    while len(order):
        widest = np.maximum.accumulate(used[order])
        own = widest - shared[order[0]]
        entries = np.maximum(widest * (widest + size), own * own * size // 4)
        fits = np.count_nonzero(entries * np.arange(1, len(order) + 1) <= _ENTRIES_AT_ONCE)
        count = next(chunks(len(order), fits)).stop
        yield order[:count]
        order = order[count:]

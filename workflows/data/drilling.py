"""What composites say of their drill holes: where those run, and how much core was not assayed.

Desurveying writes these facts into columns of the composites, so that they survive any file.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet
from ...core.base.numbers import NumberReader
from ...core.samples.samples import Samples
from ...formats.tables.table import PointTable

# No name has over ten letters, which is all that a shapefile keeps.
STARTS, ENDS = ("start_x", "start_y", "start_z"), ("end_x", "end_y", "end_z")
HOLE_DEPTH = "hole_depth"
UNASSAYED = "unassayed"  # the length of the hole that is in no composite
LEFT_OUT = "left_out"  # the length of all the holes that have no composite
ZEROS = "zeros"  # the length within a composite that had no assay, and was taken as 0
RECORD = "desurvey"  # a text on how the tables were read, which is the same in every row
HOLE_COLUMNS = (*STARTS, *ENDS, HOLE_DEPTH, UNASSAYED, LEFT_OUT)
COMPOSITE_COLUMNS = ("hole", "from", "to", "length", "x", "y", "z")


def are_desurveyed(names: Collection[str]) -> bool:
    """Return whether a table with these columns holds composites that desurveying placed."""
    return {"hole", "from", "to", "length", "z"} <= {name.lower() for name in names}


def drilling_columns(names: Collection[str], grade: str) -> list[str]:
    """Return those of a table's columns that tell of its holes and of this grade's lengths."""
    known = {*COMPOSITE_COLUMNS, *HOLE_COLUMNS, RECORD, ZEROS}
    known |= {f"{grade.lower()}_{each}" for each in ("length", ZEROS)}
    return [name for name in names if name.lower() in known]


class Unassayed(NamedTuple):
    """Unassayed holds the length of all the core, and of its parts that have no assay."""

    drilled: float
    unknown: float  # taken as not sampled
    zeroed: float  # taken as 0

    @property
    def share(self) -> float:
        """The share of the core that has no assay."""
        return (self.unknown + self.zeroed) / self.drilled


class Drilling:
    """A Drilling holds the geometry of the holes that some samples in three dimensions are from.

    Whatever the table doesn't say is None, or is judged from the samples' own places.
    """

    def __init__(self, table: PointTable, samples: Samples, grade: str) -> None:
        self._table, self.samples, self._grade = table, samples, grade
        self._names = {name.lower(): name for name in table.columns}
        holes = samples.holes if samples.holes is not None else np.arange(len(samples))
        # For each sample, the position of its hole; and for each hole, that of one of its samples.
        _, self._firsts, self.holes = np.unique(holes, return_index=True, return_inverse=True)

    @cached_property
    def depths(self) -> Floats | None:
        """The depths of each sample's top and bottom, as (samples, 2)."""
        depths = self._numbers("from", "to") if self.samples.holes is not None else None
        return depths if depths is not None and (depths[:, 1] > depths[:, 0]).all() else None

    @cached_property
    def lengths(self) -> Floats | None:
        """The length of core that each sample's grade stands for."""
        if self.depths is None:
            return None
        for name in (f"{self._grade.lower()}_length", "length"):
            if (found := self._numbers(name)) is not None and (found > 0).all():
                return found[:, 0]
        return self.depths[:, 1] - self.depths[:, 0]

    @cached_property
    def zeros(self) -> Floats:
        """The length within each sample that had no assay, and was taken as 0."""
        for name in (f"{self._grade.lower()}_{ZEROS}", ZEROS):
            if (found := self._numbers(name)) is not None:
                return found[:, 0]
        return np.zeros(len(self.samples))

    @cached_property
    def order(self) -> Ints:
        """The samples' positions, hole by hole and down each."""
        down = -self.samples.points[:, 2] if self.depths is None else self.depths[:, 0]
        return np.lexsort((down, self.holes))

    @cached_property
    def hole_ends(self) -> tuple[Floats, Floats] | None:
        """The collar and the far end of each hole, if desurveying passed them on."""
        places = self._numbers("x", "y", "z", *STARTS, *ENDS)
        if places is None or self.depths is None:
            return None
        # A layer that was moved or reprojected still has its old columns.
        own, starts, ends = np.split(places[self._firsts], 3, axis=1)
        shifts = self.samples.points[self._firsts] - own
        return starts + shifts, ends + shifts

    @cached_property
    def hole_depths(self) -> Floats | None:
        """The length of each hole, if desurveying passed it on."""
        found = self._numbers(HOLE_DEPTH)
        return None if found is None else found[self._firsts, 0]

    @cached_property
    def halves(self) -> Floats:
        """The step from each sample's middle to its bottom, as (samples, 3)."""
        points, holes = self.samples.points[self.order], self.holes[self.order]
        steps = np.diff(points, axis=0) * (holes[1:] == holes[:-1])[:, None]
        ways = np.vstack([steps, np.zeros(3)]) + np.vstack([np.zeros(3), steps])
        if self.hole_ends is not None:  # for a sample that is alone in its hole
            is_alone = ~ways.any(axis=1)
            ways[is_alone] = (self.hole_ends[1] - self.hole_ends[0])[holes[is_alone]]
        halves = np.empty_like(ways)
        halves[self.order] = ways / np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), 1e-300)
        if self.depths is None:
            return halves * self.samples.sampling.spacing / 2
        return halves * np.diff(self.depths) / 2

    @cached_property
    def sampled_ends(self) -> tuple[Floats, Floats] | None:
        """Where each hole's first sample begins and its last ends; None if most have only one."""
        counts = np.bincount(self.holes)
        if self.depths is None and np.median(counts) < 2:
            return None
        firsts, lasts = self.order[np.cumsum(counts) - counts], self.order[np.cumsum(counts) - 1]
        points = self.samples.points
        return points[firsts] - self.halves[firsts], points[lasts] + self.halves[lasts]

    @cached_property
    def outline(self) -> Floats:
        """The samples' places and the ends of their core, whose hull is the sampled ground."""
        return np.vstack([self.samples.points, *(self.sampled_ends or ())])

    @cached_property
    def unassayed(self) -> Unassayed | None:
        """How much of the core has no assay of this grade, if desurveying passed that on."""
        found = self._numbers(HOLE_DEPTH, UNASSAYED, LEFT_OUT, "length", rows=slice(None))
        if found is None or self.lengths is None or "hole" not in self._names:
            return None
        # All the rows count, since one without this grade is no sample.
        names = list(map(str, self._table.column(self._names["hole"])))
        depths, outside, left_out, _ = found[np.unique(names, return_index=True)[1]].T
        own = self._numbers(f"{self._grade.lower()}_length", rows=slice(None))
        within = 0.0 if own is None else (found[:, 3] - own[:, 0]).sum()
        unknown = outside.sum() + within + left_out.max()
        drilled = depths.sum() + left_out.max()
        return Unassayed(float(drilled), float(unknown), float(self.zeros.sum()))

    def _numbers(self, *names: str, rows: slice | None = None) -> Floats | None:
        """Return columns as (samples, names), or None unless they all exist and are filled in."""
        if not set(names) <= set(self._names) or self.samples.rows.max() >= len(self._table):
            return None
        reader, quiet = NumberReader(), Quiet(Feedback())
        try:
            columns = [
                reader.plain_column(name, self._table.column(self._names[name]), quiet)
                for name in names
            ]
        except InputError:  # the name is the same by chance
            return None
        found = np.transpose(columns)[rows or self.samples.rows]
        return found if np.isfinite(found).all() else None

"""From drill-hole tables to composites at their places in space."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, Ints, ratio
from ...core.base.messages import Feedback, InputError, for_caller, tr
from ...core.base.numbers import NumberReader, significant
from ...core.base.options import option
from ...core.base.setting_names import renamed
from ...core.base.unused import given_keys, warn_of_unused
from ...core.mining.compositing import Hole, regular_edges
from ...core.samples.samples import Duplicates
from ...formats.crs import Crs
from ...formats.tables.table import column_of
from ..data.arguments import require_positive
from ..data.hole_tables import HoleTable
from ..data.reading import Reading
from ..data.series_groups import cell_text
from ..mapping.exports import to_frame
from .drill_holes import Dips, DrillHole, Flaw, flaw_texts, traced_holes

_MOST_COMPOSITES = 5_000_000
_OWN_COLUMNS = ("hole", "from", "to", "length", "x", "y", "z")


@dataclass(frozen=True)
class DesurveySettings:
    """DesurveySettings say which grades are composited, to what length, and how they are read."""

    grades: Sequence[str]
    length: float | None = None
    bench_height: float | None = None
    rock_field: str = ""
    blanks_are_zero: bool = False
    dips: Dips = Dips.DETECT
    reader: NumberReader = field(default_factory=NumberReader)

    def __post_init__(self) -> None:
        require_positive(self.length, "LENGTH")
        require_positive(self.bench_height, "BENCH_HEIGHT")
        if self.length and self.bench_height:
            raise InputError(tr("Give either a LENGTH or a BENCH_HEIGHT, and not both."))


def desurvey(
    collars: Any,
    surveys: Any,
    intervals: Any,
    fields: Sequence[str] | str,
    *,
    length: float | None = None,
    bench_height: float | None = None,
    rock_field: str | None = None,
    blanks_are_zero: bool = False,
    dips: str = "detect",
    columns: Mapping[str, str] | None = None,
    crs: Any = None,
    feedback: Feedback | None = None,
    duplicates: Duplicates | str = "mean",
    no_data: float | None = None,
    below_limit: str = "stop",
    detection_limit: float | None = None,
    negative_limits: bool = False,
    decimal_mark: str = "detect",
    kind: str = "quantity",
    cap: float | None = None,
    z: bool | str = False,
    holes: str | None = None,
) -> Desurveying:
    """Composite the assays of drill holes, and place each composite in space.

    Parameters
    ----------
    collars, surveys, intervals
        Each is a file, a frame or a dict of columns. `surveys` may be None. A hole without a survey
        follows the dip and azimuth of its collar, or else goes straight down.
    fields
        The columns of `intervals` that hold the grades.
    length, bench_height
        The length of the composites. By default it is the commonest of the assayed intervals.
    rock_field
        No composite crosses a change in this column.
    blanks_are_zero
        By default, a blank assay counts as not sampled.
    dips
        "detect", "positive_down", "negative_down" or "from_vertical".
    columns
        For those that are not found by their usual names, such as {"azimuth": "BRG_GRID"}. The
        keys are "hole", "collar_hole", "survey_hole", "x", "y", "z", "depth", "azimuth", "dip",
        "from" and "to".
    crs
        The CRS of the collars. By default it is their own.
    feedback, no_data, below_limit, detection_limit, negative_limits, decimal_mark
        As for `Dataset`.
    duplicates, kind, cap, z, holes
        These belong to the data set that is made of the composites, and bring a warning here.

    Examples
    --------
    >>> collars = {"BHID": ["A"], "East": [10], "North": [20], "RL": [100]}
    >>> assays = {"BHID": ["A", "A"], "From": [0, 1], "To": [1, 4], "Cu": [4, 8]}
    >>> found = desurvey(collars, None, assays, "Cu", length=2).composites
    >>> found["z"].tolist(), found["Cu"].tolist()
    ([99.0, 97.0], [6.0, 8.0])
    """
    reading = Reading.from_arguments(locals())
    feedback, chosen = for_caller(feedback), dict(columns or {})
    of_samples = {
        "DUPLICATES": reading.duplicates,
        "KIND": reading.kind,
        "CAP": cap,
        "`z`": z,
        "`holes`": holes,
    }
    unused = given_keys(of_samples, {"DUPLICATES": 0, "KIND": 0, "`z`": False})
    warn_of_unused(unused, tr("Give it to the data set that is made of the composites."), feedback)
    settings = DesurveySettings(
        [fields] if isinstance(fields, str) else list(fields),
        length,
        bench_height,
        rock_field or "",
        blanks_are_zero,
        option(Dips, dips, "DIPS"),
        reading.numbers,
    )

    def table(given: Any, setting: str, hole: str, *roles: str) -> HoleTable:
        own = {role: chosen.pop(role, "") for role in roles} | {"hole": chosen.pop(hole, "")}
        return HoleTable.of(given, setting, own, feedback)

    at_collars = table(collars, "COLLARS", "collar_hole", "x", "y", "z")
    down = (
        None
        if surveys is None
        else table(surveys, "SURVEYS", "survey_hole", "depth", "azimuth", "dip")
    )
    assays = table(intervals, "INPUT", "hole", "from", "to")
    if chosen:
        raise InputError(
            tr('There is no column role "{name}" here.').format(name=next(iter(chosen)))
        )
    at_collars = replace(at_collars, crs=Crs.of(crs) or at_collars.crs)
    try:
        return Desurveying(at_collars, down, assays, settings, feedback)
    except InputError as error:  # these two are other arguments here than elsewhere
        own_names = {"INPUT": "`intervals`", "HOLE_FIELD": "`columns['hole']`"}
        raise InputError(renamed(error.text, own_names.get)) from None


class Desurveying:
    """A Desurveying holds the composites, traces and flaws of holes, as `desurvey` returns them.

    Attributes
    ----------
    composites
        Columns with the hole, the depths, the length that was sampled, x, y and z of the middle,
        and the grades. With several grades, each also has its own sampled length.
    traces
        For each hole, rows of x, y and z.
    flaws
        Columns with the hole, the kind of flaw and its depths.
    length
        The length of the composites, or None if they follow benches.
    crs
        The CRS of the collars.
    """

    def __init__(
        self,
        collars: HoleTable,
        surveys: HoleTable | None,
        intervals: HoleTable,
        settings: DesurveySettings,
        feedback: Feedback,
    ) -> None:
        self.crs, self._settings = collars.crs, settings
        if self.crs.in_degrees:
            raise InputError(
                tr(
                    "The collars are in degrees, and depths are not. Reproject them to a local CRS "
                    "such as UTM."
                )
            )
        holes, self._flaws = traced_holes(
            collars, surveys, settings.dips, settings.reader, feedback
        )
        self._read(intervals, feedback)
        names, rows = intervals.hole_names(), intervals.rows_by_hole()
        self._flaws += [
            Flaw(names[own[0]], "no collar") for key, own in rows.items() if key not in holes
        ]
        self._flaws += [
            Flaw(hole.name, "no intervals") for key, hole in holes.items() if key not in rows
        ]
        used = {
            key: self._usable(holes[key].name, own) for key, own in rows.items() if key in holes
        }
        self.length = self._length(np.concatenate([np.empty(0, np.intp), *used.values()]), feedback)
        parts = []
        for key, own in used.items():
            feedback.check()
            parts += [self._composites(holes[key], run) for run in self._runs(own)]
        self.composites = {
            name: np.concatenate([each[name] for each in parts]) for name in parts[0]
        }
        self.traces = dict(self._traces(holes, used))
        kinds = zip(("hole", "kind", "from", "to"), (str, str, float, float))
        self.flaws: dict[str, Any] = {
            name: np.array([each[n] for each in self._flaws], kind)
            for n, (name, kind) in enumerate(kinds)
        }
        self._announce(feedback)

    def to_frame(self) -> Any:
        """Return `composites` as a pandas frame."""
        return to_frame(self.composites)

    def __repr__(self) -> str:
        return f"<Desurveying: {len(self.composites['hole'])} composites, {len(self._flaws)} flaws>"

    def _read(self, table: HoleTable, feedback: Feedback) -> None:
        settings, reader = self._settings, self._settings.reader
        if not settings.grades:
            raise InputError(tr("No field was chosen. Set FIELDS."))
        table.announce(["hole", "from", "to"], feedback)
        self._tops, self._bottoms = (
            table.numbers(role, reader, feedback).round(9) for role in ("from", "to")
        )
        self._grades = np.array(
            [
                reader.column(name, column_of(table.columns, name), feedback)
                for name in settings.grades
            ]
        )
        for name, count in zip(settings.grades, np.isnan(self._grades).sum(axis=1)):
            text = (
                tr('Blank assays of "{name}", taken as 0: {count}.')
                if settings.blanks_are_zero
                else tr('Blank assays of "{name}", taken as not sampled: {count}.')
            )
            if count:
                feedback.info(text.format(name=name, count=count))
        if settings.blanks_are_zero:
            self._grades = np.nan_to_num(self._grades)
        rocks = (
            column_of(table.columns, settings.rock_field)
            if settings.rock_field
            else [None] * len(self._tops)
        )
        self._rocks = np.array([cell_text(cell) for cell in rocks], str)

    def _usable(self, name: str, rows: Ints) -> Ints:
        """Return a hole's rows in order down it, without bad rows and exact repeats."""
        tops, bottoms, seen, kept = self._tops, self._bottoms, set(), []
        for row in rows[np.lexsort((bottoms[rows], tops[rows]))]:
            content = tops[row], bottoms[row], self._rocks[row], self._grades[:, row].tobytes()
            if not 0 <= tops[row] < bottoms[row] < np.inf:
                self._flaws.append(Flaw(name, "bad interval", *content[:2]))
            elif content in seen:
                self._flaws.append(Flaw(name, "repeated interval", *content[:2]))
            else:
                seen.add(content)
                kept.append(row)
        if kept:
            self._flaws += [
                Flaw(name, *each) for each in Hole(tops[kept], bottoms[kept], tops[kept]).flaws()
            ]
        return np.array(kept, np.intp)

    def _length(self, rows: Ints, feedback: Feedback) -> float | None:
        lengths = (self._bottoms - self._tops)[rows[np.isfinite(self._grades[:, rows]).any(axis=0)]]
        if not len(lengths):
            raise InputError(
                tr(
                    "No assayed interval belongs to a hole with a collar. Check that the tables "
                    "name their holes alike, and that From and To are not swapped."
                )
            )
        length, height = self._settings.length, self._settings.bench_height
        if not (length or height):
            sizes, counts = np.unique(lengths.round(4), return_counts=True)
            length = significant(sizes[counts.argmax()] or lengths.mean(), 6)
            feedback.info(
                tr("The composites have the commonest length of the samples, {length:g}.").format(
                    length=length
                )
            )
        if lengths.sum() > _MOST_COMPOSITES * (length or height or 1):
            raise InputError(
                tr("That makes over 5 million composites. Raise LENGTH or BENCH_HEIGHT.")
            )
        return length

    def _runs(self, rows: Ints) -> list[Ints]:
        """Split a hole's rows into runs of one rock each, and keep only the assayed rows."""
        rocks = np.char.lower(self._rocks[rows])
        runs = np.split(rows, np.flatnonzero(rocks[1:] != rocks[:-1]) + 1)
        assayed = (run[np.isfinite(self._grades[:, run]).any(axis=0)] for run in runs)
        return [run for run in assayed if len(run)]

    def _composites(self, hole: DrillHole, rows: Ints) -> dict[str, Any]:
        settings, tops, bottoms = self._settings, self._tops[rows], self._bottoms[rows]
        edges = regular_edges(tops.min(), bottoms.max(), self.length)
        if settings.bench_height:
            crossings = hole.trace.crossings(edges[-1], settings.bench_height).round(7)
            edges = np.union1d(edges, crossings[(crossings > edges[0]) & (crossings < edges[-1])])
        lengths, metals = np.zeros((2, len(settings.grades), len(edges) - 1))
        for number, grades in enumerate(self._grades[:, rows]):
            if (known := np.isfinite(grades)).any():
                lengths[number], metals[number] = Hole(
                    tops[known], bottoms[known], grades[known]
                ).between(edges)
        middles = hole.trace.at((edges[1:] + edges[:-1]) / 2)
        own = (
            np.full(len(middles), hole.name),
            edges[:-1],
            edges[1:],
            lengths.max(axis=0),
            *middles.T,
        )
        found = dict(zip(_OWN_COLUMNS, own))
        if settings.rock_field:
            found[_free(settings.rock_field)] = np.full(len(middles), self._rocks[rows[0]])
        found |= zip(map(_free, settings.grades), ratio(metals, lengths))
        if len(lengths) > 1:
            found |= zip((f"{name}_length" for name in settings.grades), lengths)
        return {name: column[lengths.any(axis=0)] for name, column in found.items()}

    def _traces(
        self, holes: dict[str, DrillHole], used: dict[str, Ints]
    ) -> Iterator[tuple[str, Floats]]:
        for key, hole in holes.items():
            # Surveys often end with a depth far beyond the hole, so they are the last resort.
            deepest = self._bottoms[used.get(key, np.empty(0, np.intp))].max(initial=0)
            if end := float(np.fmax(deepest, hole.depth)) or hole.trace.stations[-1]:
                yield hole.name, hole.trace.at(hole.trace.marks(end))

    def _announce(self, feedback: Feedback) -> None:
        holes = self.composites["hole"]
        feedback.info(
            tr("Composites: {count}, in {holes} holes.").format(
                count=len(holes), holes=len(set(holes))
            )
        )
        texts = flaw_texts()
        examples = {each.kind: each.hole for each in reversed(self._flaws)}
        for kind, count in Counter(each.kind for each in self._flaws).items():
            feedback.warn(
                tr('{flaw}: {count}, such as in "{hole}".').format(
                    flaw=texts[kind], count=count, hole=examples[kind]
                )
            )


def _free(name: str) -> str:
    return f"{name}_1" if name.lower() in _OWN_COLUMNS else name

"""From drill-hole tables to composites at their places in space."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, ratio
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
from ..data.drilling import COMPOSITE_COLUMNS, HOLE_COLUMNS, LEFT_OUT, RECORD, ZEROS
from ..data.hole_tables import HoleTable
from ..data.reading import Reading
from ..data.series_groups import cell_text
from ..mapping.exports import to_frame
from .depth_units import Depths, DepthUnit
from .desurvey_record import desurvey_record
from .drill_holes import Dips, DrillHole, Flaw, flaw_texts, traced_holes
from .hole_logs import Intervals, RockLog, rock_logs

_MOST_COMPOSITES = 5_000_000
_MOST_CODES = 12
_MUCH_UNASSAYED = 0.05  # of the core
# Surveys often end with a made-up depth, far beyond the hole. One is believed up to this many
# times the deepest interval of any hole.
_BELIEVED_DEPTH = 1.5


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
    gaps_are_zero: bool = False
    depth_unit: DepthUnit = DepthUnit.DETECT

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
    lithology: Any = None,
    blanks_are_zero: bool = False,
    gaps_are_zero: bool = False,
    dips: str = "detect",
    depth_unit: str = "detect",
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
        No composite crosses a change in this column, of `lithology` if that is given.
    lithology
        A table with a row for each logged interval of rock, whose depths need not be the assays'.
    blanks_are_zero
        By default, a blank assay counts as not sampled.
    gaps_are_zero
        Whether core without any row in `intervals` has a grade of 0, from the collar to the end of
        the hole. By default it counts as not sampled.
    dips
        "detect", "positive_down", "negative_down", "from_vertical" or "always_down".
    depth_unit
        "metres", "feet" or "as_coordinates". By default it is read from names such as "From_ft".
        The composites and their `length` are always in the unit of the coordinates.
    columns
        For those that are not found by their usual names, such as {"azimuth": "BRG_GRID"}. The
        keys are "hole", "collar_hole", "survey_hole", "x", "y", "z", "depth", "azimuth", "dip",
        "from", "to", "lithology_hole", "lithology_from" and "lithology_to".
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
        gaps_are_zero,
        option(DepthUnit, depth_unit, "DEPTH_UNIT"),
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
    rocks = None
    if lithology is not None:
        roles = {role: chosen.pop(f"lithology_{role}", "") for role in ("hole", "from", "to")}
        rocks = HoleTable.of(lithology, "LITHOLOGY", roles, feedback)
    if chosen:
        raise InputError(
            tr('There is no column role "{name}" here.').format(name=next(iter(chosen)))
        )
    at_collars = replace(at_collars, crs=Crs.of(crs) or at_collars.crs)
    try:
        return Desurveying(at_collars, down, assays, rocks, settings, feedback)
    except InputError as error:  # these two are other arguments here than elsewhere
        own_names = {"INPUT": "`intervals`", "HOLE_FIELD": "`columns['hole']`"}
        raise InputError(renamed(error.text, own_names.get)) from None


class Desurveying:
    """A Desurveying holds the composites, traces and flaws of holes, as `desurvey` returns them.

    Attributes
    ----------
    composites
        Columns with the hole, the depths, the length that was sampled, x, y and z of the middle,
        and the grades. With several grades, each also has its own sampled length. Then come the
        hole's two ends, its depth and its unassayed length, and a record of how the tables were
        read, all of which later steps use.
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
        lithology: HoleTable | None,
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
        depths = Depths(settings.depth_unit, collars, intervals, settings.reader, feedback)
        holes, self._flaws = traced_holes(
            collars, surveys, settings.dips, depths, settings.reader, feedback
        )
        self._rock_field, lithology = _source_of_rock(settings.rock_field, lithology)
        every = self._read(intervals, depths, "" if lithology else self._rock_field, feedback)
        assays = self._by_hole(every, intervals, holes)
        self.length = self._length(list(assays.values()), feedback)
        logs = self._logs(lithology, depths, holes, assays, feedback) if lithology else None
        ends = _ends(holes, assays, logs or {})
        self._require_few_enough(assays, ends)
        parts, left_out = [], 0.0
        for key, own in assays.items():
            feedback.check()
            if settings.gaps_are_zero:
                own = own.with_gaps_as_zero(ends[key])
            if logs is not None:
                own = own.cut_by(logs.get(key, RockLog.empty()))
            found = [self._composites(holes[key], run) for run in own.runs()]
            parts += [_with_facts_of(holes[key], ends[key], _stacked(found))] if found else []
            left_out += 0 if found else ends[key]
        self.composites = _stacked(parts)
        self.composites[LEFT_OUT] = np.full(len(self.composites["hole"]), left_out)
        record = desurvey_record(
            settings.reader, self.length, settings.bench_height, depths.factors, logs is not None
        )
        self.composites[RECORD] = np.full(len(self.composites["hole"]), record, object)
        if self._rock_field and not any(self.composites[_free(self._rock_field)]):
            feedback.warn(
                tr(
                    'The rock column "{name}" is empty, so it can\'t part the ore from the waste. '
                    "Check ROCK_FIELD, or give the rock as LITHOLOGY."
                ).format(name=self._rock_field)
            )
        self.traces = dict(_traces(holes, assays))
        self._tell_of_unassayed_core(assays, ends, feedback)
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

    def _read(
        self, table: HoleTable, depths: Depths, rock_field: str, feedback: Feedback
    ) -> Intervals:
        settings, reader = self._settings, self._settings.reader
        if not settings.grades:
            raise InputError(tr("No field was chosen. Set FIELDS."))
        table.announce(["hole", "from", "to"], feedback)
        tops, bottoms = (depths.down(table, role).round(9) for role in ("from", "to"))
        grades = np.transpose(
            [
                reader.column(name, column_of(table.columns, name), feedback)
                for name in settings.grades
            ]
        )
        for name, own in zip(settings.grades, grades.T):
            _warn_of_codes(name, own, feedback)
            text = (
                tr('Blank assays of "{name}", taken as 0: {count}.')
                if settings.blanks_are_zero
                else tr('Blank assays of "{name}", taken as not sampled: {count}.')
            )
            if count := np.isnan(own).sum():
                feedback.info(text.format(name=name, count=count))
        zeroed = np.isnan(grades) & settings.blanks_are_zero
        cells = column_of(table.columns, rock_field) if rock_field else [None] * len(tops)
        rocks = np.array([cell_text(cell) for cell in cells], str)
        return Intervals(tops, bottoms, rocks, np.where(zeroed, 0, grades), zeroed)

    def _by_hole(
        self, every: Intervals, table: HoleTable, holes: dict[str, DrillHole]
    ) -> dict[str, Intervals]:
        """Return the usable intervals of each hole with a collar, even if it has none."""
        names, rows = table.hole_names(), table.rows_by_hole()
        self._flaws += [
            Flaw(names[own[0]], "no collar") for key, own in rows.items() if key not in holes
        ]
        bare = [key for key in holes if key not in rows]
        self._flaws += [Flaw(holes[key].name, "no intervals") for key in bare]
        rows |= {key: np.empty(0, np.intp) for key in bare}
        return {
            key: self._usable(holes[key].name, every.take(own))
            for key, own in rows.items()
            if key in holes
        }

    def _usable(self, name: str, own: Intervals) -> Intervals:
        """Return a hole's intervals in order down it, without bad ones and exact repeats."""
        tops, bottoms, seen, kept = own.tops, own.bottoms, set(), []
        for row in np.lexsort((bottoms, tops)):
            content = tops[row], bottoms[row], own.rocks[row], own.grades[row].tobytes()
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
        return own.take(np.array(kept, np.intp))

    def _logs(
        self,
        table: HoleTable,
        depths: Depths,
        holes: dict[str, DrillHole],
        assays: dict[str, Intervals],
        feedback: Feedback,
    ) -> dict[str, RockLog]:
        logs = rock_logs(table, depths, self._flaws, feedback)
        if not any(len(log.contacts) for key, log in logs.items() if key in holes):
            raise InputError(
                tr(
                    "No row of LITHOLOGY belongs to a hole with a collar. Check that the tables "
                    "name their holes alike, and that From and To are not swapped."
                )
            )
        spelt = {name.casefold(): name for name in table.hole_names()}
        self._flaws += [
            Flaw(spelt[key], "lithology without collar") for key in logs if key not in holes
        ]
        self._flaws += [
            Flaw(holes[key].name, "no lithology")
            for key, own in assays.items()
            if len(own.tops) and key not in logs
        ]
        return logs

    def _length(self, assays: list[Intervals], feedback: Feedback) -> float | None:
        assayed = [
            (own.bottoms - own.tops)[(np.isfinite(own.grades) & ~own.zeroed).any(axis=1)]
            for own in assays
        ]
        lengths = np.concatenate([np.empty(0), *assayed])
        if not len(lengths):
            raise InputError(
                tr(
                    "No assayed interval belongs to a hole with a collar. Check that the tables "
                    "name their holes alike, and that From and To are not swapped."
                )
            )
        length = self._settings.length
        if not (length or self._settings.bench_height):
            _, firsts, counts = np.unique(lengths.round(4), return_index=True, return_counts=True)
            commonest = lengths[firsts[counts.argmax()]]
            length = significant(commonest if commonest >= 1e-4 else lengths.mean(), 6)
            feedback.info(
                tr("The composites have the commonest length of the samples, {length:g}.").format(
                    length=length
                )
            )
        return length

    def _require_few_enough(self, assays: dict[str, Intervals], ends: dict[str, float]) -> None:
        settings = self._settings
        total = sum(ends.values()) * settings.gaps_are_zero or sum(
            (own.bottoms - own.tops) @ np.isfinite(own.grades).any(axis=1)
            for own in assays.values()
        )
        if total > _MOST_COMPOSITES * (self.length or settings.bench_height or 1):
            raise InputError(
                tr("That makes over 5 million composites. Raise LENGTH or BENCH_HEIGHT.")
            )

    def _composites(self, hole: DrillHole, run: Intervals) -> dict[str, Any]:
        settings, tops, bottoms = self._settings, run.tops, run.bottoms
        edges = regular_edges(tops.min(), bottoms.max(), self.length)
        if settings.bench_height:
            crossings = hole.trace.crossings(edges[-1], settings.bench_height).round(7)
            edges = np.union1d(edges, crossings[(crossings > edges[0]) & (crossings < edges[-1])])
        lengths, metals, zeros = np.zeros((3, len(settings.grades), len(edges) - 1))
        for number, (grades, zeroed) in enumerate(zip(run.grades.T, run.zeroed.T)):
            if (known := np.isfinite(grades)).any():
                lengths[number], metals[number] = Hole(
                    tops[known], bottoms[known], grades[known]
                ).between(edges)
            if zeroed.any():
                zeros[number] = Hole(tops[known], bottoms[known], zeroed[known]).between(edges)[1]
        middles = hole.trace.at((edges[1:] + edges[:-1]) / 2)
        own = (
            np.full(len(middles), hole.name),
            edges[:-1],
            edges[1:],
            lengths.max(axis=0),
            *middles.T,
        )
        found = dict(zip(COMPOSITE_COLUMNS, own))
        if self._rock_field:
            found[_free(self._rock_field)] = np.full(len(middles), run.rocks[0])
        names = list(map(_free, settings.grades))
        found |= zip(names, ratio(metals, lengths))
        if len(names) > 1:
            found |= zip((f"{name}_length" for name in names), lengths)
        if settings.blanks_are_zero or settings.gaps_are_zero:
            found |= zip([f"{name}_{ZEROS}" for name in names] if names[1:] else [ZEROS], zeros)
        return {name: column[lengths.any(axis=0)] for name, column in found.items()}

    def _tell_of_unassayed_core(
        self, assays: dict[str, Intervals], ends: dict[str, float], feedback: Feedback
    ) -> None:
        """Warn if much core counts as not sampled, and name the setting that makes it barren."""
        settings, drilled = self._settings, sum(ends.values())
        gaps = sum(-np.subtract(*own.gaps(ends[key])).sum() for key, own in assays.items())
        blanks = sum((own.bottoms - own.tops) @ np.isnan(own.grades) for own in assays.values())
        if gaps and settings.gaps_are_zero:
            text = tr("{share:.0%} of the core has no row in the intervals, and is taken as 0.")
            feedback.info(text.format(share=gaps / drilled))
        elif gaps > _MUCH_UNASSAYED * drilled:
            feedback.warn(
                tr(
                    "{share:.0%} of the core has no row in the intervals. If it was left unassayed "
                    "for being barren, turn GAPS_ARE_ZERO on. Otherwise, where it lies between "
                    "assays, it takes their grades."
                ).format(share=gaps / drilled)
            )
        for name, blank in zip(settings.grades, np.atleast_1d(blanks)):
            if blank > _MUCH_UNASSAYED * drilled:
                feedback.warn(
                    tr(
                        '{share:.0%} of the core is blank in "{name}". If it was left unassayed '
                        "for being barren, turn BLANKS_ARE_ZERO on. Otherwise, where it lies "
                        "between assays, it takes their grades."
                    ).format(share=blank / drilled, name=name)
                )
        if settings.gaps_are_zero and (unknown := sum(not end for end in ends.values())):
            feedback.warn(
                tr(
                    "Holes that can't be taken as 0, since no table gives their depth: {count}. "
                    'Give the collars a column "depth".'
                ).format(count=unknown)
            )

    def _announce(self, feedback: Feedback) -> None:
        holes = self.composites["hole"]
        feedback.info(
            tr("Composites: {count}, in {holes} holes.").format(
                count=len(holes), holes=len(set(holes))
            )
        )
        texts = flaw_texts(self._settings.gaps_are_zero)
        examples = {each.kind: each.hole for each in reversed(self._flaws)}
        for kind, count in Counter(each.kind for each in self._flaws).items():
            feedback.warn(
                tr('{flaw}: {count}, such as in "{hole}".').format(
                    flaw=texts[kind], count=count, hole=examples[kind]
                )
            )


def _source_of_rock(field: str, lithology: HoleTable | None) -> tuple[str, HoleTable | None]:
    """Return the name of the rock's column, and the lithology table with that column chosen."""
    if lithology is None:
        return field, None
    if field and not lithology.chosen.get("rock"):
        if field.strip().lower() not in {name.strip().lower() for name in lithology.columns}:
            raise InputError(
                tr(
                    'With LITHOLOGY, the rock comes from that table, which has no column "{name}". '
                    "Clear ROCK_FIELD, or set it to one of: {names}."
                ).format(name=field, names=", ".join(lithology.columns))
            )
        lithology = replace(lithology, chosen={**lithology.chosen, "rock": field})
    return lithology.name("rock"), lithology


def _ends(
    holes: dict[str, DrillHole], assays: dict[str, Intervals], logs: dict[str, RockLog]
) -> dict[str, float]:
    """Return each hole's final depth, which is the deepest that any table gives, or else 0."""
    ends = {
        key: np.r_[0, own.bottoms, logs.get(key, RockLog.empty()).contacts].max()
        for key, own in assays.items()
    }
    believed = _BELIEVED_DEPTH * max(ends.values())
    for key, hole in holes.items():
        stations = hole.trace.stations
        stated = hole.depth if 0 < hole.depth < np.inf else stations[stations <= believed].max()
        ends[key] = round(float(max(ends[key], stated)), 9)
    return ends


def _traces(
    holes: dict[str, DrillHole], assays: dict[str, Intervals]
) -> Iterator[tuple[str, Floats]]:
    for key, hole in holes.items():
        # Surveys often end with a depth far beyond the hole, so they are the last resort.
        deepest = assays[key].bottoms.max(initial=0)
        if end := float(np.fmax(deepest, hole.depth)) or hole.trace.stations[-1]:
            yield hole.name, hole.trace.at(hole.trace.marks(end))


def _with_facts_of(hole: DrillHole, end: float, composites: dict[str, Any]) -> dict[str, Any]:
    """Return a hole's composites with its two ends, its depth and its unassayed length."""
    unassayed = max(round(end - composites["length"].sum(), 6), 0.0)
    facts = *hole.trace.at(np.array([0, end])).ravel(), end, unassayed
    count = len(composites["hole"])
    return composites | {name: np.full(count, fact) for name, fact in zip(HOLE_COLUMNS, facts)}


def _stacked(parts: list[dict[str, Any]]) -> dict[str, Any]:
    return {name: np.concatenate([each[name] for each in parts]) for name in parts[0]}


def _warn_of_codes(name: str, grades: Floats, feedback: Feedback) -> None:
    """Warn of negative assays, which nothing could tell from grades once they are averaged."""
    codes, counts = np.unique(grades[grades < 0], return_counts=True)
    # A variable that may truly be negative has many different such values.
    if 0 < len(codes) <= _MOST_CODES:
        feedback.warn(
            tr(
                'Negative assays of "{name}", such as {code:g}, are averaged into the composites: '
                "{count}. If that is a code for no sample, set NODATA_VALUE to it. If they mean "
                "below a limit, turn NEGATIVE_LIMITS on and set BELOW_LIMIT."
            ).format(name=name, code=codes[counts.argmax()], count=counts.sum())
        )


def _free(name: str) -> str:
    is_taken = name.lower() in (*COMPOSITE_COLUMNS, *HOLE_COLUMNS, RECORD, ZEROS)
    return f"{name}_1" if is_taken else name

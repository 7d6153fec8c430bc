"""From drill-hole tables to composites at their places in space."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, for_caller, tr
from ...core.base.options import option
from ...core.base.setting_names import renamed
from ...core.base.unused import given_keys, warn_of_unused
from ...core.samples.samples import Duplicates
from ...formats.crs import Crs
from ..data.drilling import LEFT_OUT, RECORD
from ..data.hole_tables import HoleTable
from ..data.reading import Reading
from ..mapping.exports import to_frame
from .assays import assays_by_hole, final_depths, read_assays, tell_of_unassayed_core
from .depth_units import Depths, DepthUnit
from .desurvey_record import desurvey_record
from .desurvey_settings import DesurveySettings
from .drill_holes import Dips, DrillHole, flaw_texts, traced_holes
from .hole_composites import (
    composite_length,
    composites_of,
    free_name,
    require_few_enough,
    stacked,
    with_facts_of,
)
from .hole_logs import Intervals, RockLog, logs_of_holes, source_of_rock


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
        rock_field, lithology = source_of_rock(settings.rock_field, lithology)
        every = read_assays(intervals, settings, depths, "" if lithology else rock_field, feedback)
        assays = assays_by_hole(every, intervals, holes, self._flaws)
        self.length = composite_length(list(assays.values()), settings, feedback)
        logs = None
        if lithology:
            logs = logs_of_holes(lithology, depths, holes, assays, self._flaws, feedback)
        ends = final_depths(holes, assays, logs or {})
        require_few_enough(assays, ends, self.length, settings)
        parts, left_out = [], 0.0
        for key, own in assays.items():
            feedback.check()
            if settings.gaps_are_zero:
                own = own.with_gaps_as_zero(ends[key])
            if logs is not None:
                own = own.cut_by(logs.get(key, RockLog.empty()))
            found = [
                composites_of(holes[key], run, self.length, rock_field, settings)
                for run in own.runs()
            ]
            parts += [with_facts_of(holes[key], ends[key], stacked(found))] if found else []
            left_out += 0 if found else ends[key]
        self.composites = stacked(parts)
        self.composites[LEFT_OUT] = np.full(len(self.composites["hole"]), left_out)
        record = desurvey_record(
            settings.reader, self.length, settings.bench_height, depths.factors, logs is not None
        )
        self.composites[RECORD] = np.full(len(self.composites["hole"]), record, object)
        if rock_field and not any(self.composites[free_name(rock_field)]):
            feedback.warn(
                tr(
                    'The rock column "{name}" is empty, so it can\'t part the ore from the waste. '
                    "Check ROCK_FIELD, or give the rock as LITHOLOGY."
                ).format(name=rock_field)
            )
        self.traces = dict(_traces(holes, assays))
        tell_of_unassayed_core(assays, ends, settings, feedback)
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


def _traces(
    holes: dict[str, DrillHole], assays: dict[str, Intervals]
) -> Iterator[tuple[str, Floats]]:
    for key, hole in holes.items():
        # Surveys often end with a depth far beyond the hole, so they are the last resort.
        deepest = assays[key].bottoms.max(initial=0)
        if end := float(np.fmax(deepest, hole.depth)) or hole.trace.stations[-1]:
            yield hole.name, hole.trace.at(hole.trace.marks(end))

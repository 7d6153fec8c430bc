"""From the collar and survey tables to the trace of each hole, with all that is wrong in them."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, tr
from ...core.base.numbers import NumberReader
from ...core.mining.hole_trace import Trace
from ..data.hole_tables import HoleTable
from .depth_units import Depths

_SHARP, _SHARP_WITHIN = 10.0, 30.0  # degrees, and the length in which so much is suspect
_NEARLY_LEVEL = 15.0  # degrees
_ROUNDING = 0.01  # degrees by which a converted angle may overshoot its limit


class Dips(IntEnum):
    """Dips say how a survey writes the dip of a hole that goes straight down."""

    DETECT = 0
    POSITIVE_DOWN = 1
    NEGATIVE_DOWN = 2
    FROM_VERTICAL = 3
    ALWAYS_DOWN = 4  # every hole goes down, whatever its sign


class Flaw(NamedTuple):
    """A Flaw is something wrong in a hole's tables, with the depths that it concerns."""

    hole: str
    kind: str  # a fixed word, for filters and scripts
    top: float = np.nan
    bottom: float = np.nan


def flaw_texts(gaps_are_zero: bool) -> dict[str, str]:
    """Return, for each kind of flaw, a text that says what it is and what was done about it."""
    return {
        "no collar": tr("Holes left out, since their intervals have no collar"),
        "bad collar": tr("Collars left out, for lack of a name or a coordinate"),
        "repeated collar": tr("Repeated collars, of which the first was used"),
        "no survey": tr(
            "Holes without a survey, taken as their collar points, or else straight down"
        ),
        "survey without collar": tr("Surveys of holes that have no collar"),
        "bad survey": tr("Survey rows left out, for a missing or impossible number"),
        "repeated survey": tr("Repeated survey depths, of which the first was used"),
        "dogleg": tr("Sharp bends, which may be mistakes in the survey, and were kept"),
        "no intervals": tr("Holes without intervals"),
        "bad interval": tr("Intervals left out, since their depths are missing or not in order"),
        "repeated interval": tr("Repeated intervals, which count once"),
        "gap": tr("Gaps, which count as 0")
        if gaps_are_zero
        else tr("Gaps, which count as not sampled"),
        "overlap": tr("Overlaps, which are averaged"),
        "no lithology": tr("Holes that LITHOLOGY lacks, whose rock is left blank"),
        "lithology without collar": tr("Holes of LITHOLOGY that have no collar"),
        "bad lithology": tr(
            "Rows of LITHOLOGY left out, since their depths are missing or not in order"
        ),
        "lithology overlap": tr("Overlapping rock types, of which the shorter was used"),
    }


class DrillHole(NamedTuple):
    """A DrillHole is a named hole with its path through the ground."""

    name: str
    trace: Trace
    depth: float  # the final depth that its collar gives, or NaN


def traced_holes(
    collars: HoleTable,
    surveys: HoleTable | None,
    dips: Dips,
    depths: Depths,
    reader: NumberReader,
    feedback: Feedback,
) -> tuple[dict[str, DrillHole], list[Flaw]]:
    """Trace each hole, and return the holes by their names in lower case, and the flaws found."""
    names, places = collars.hole_names(), _collar_places(collars, depths, reader, feedback)
    ends = depths.down(collars, "end") if collars.find("end") else np.full(len(names), np.nan)
    surveyed, planned = _stations(surveys, depths, dips, reader, feedback), {}
    if (
        collars.find("dip")
        and collars.find("azimuth")
        and set(collars.rows_by_hole()) - set(surveyed)
    ):
        planned = _stations(collars, None, dips, reader, feedback)
    holes, flaws = {}, []
    for key, (row, *repeats) in collars.rows_by_hole().items():
        feedback.check()
        flaws += [Flaw(names[row], "repeated collar") for _ in repeats]
        if not (key and np.isfinite(places[row]).all()):
            flaws.append(Flaw(names[row], "bad collar"))
            continue
        stations = _usable(names[row], surveyed.get(key, np.empty((0, 3))), flaws)
        if not len(stations):
            flaws.append(Flaw(names[row], "no survey"))
            own = _usable(names[row], planned.get(key, np.empty((0, 3)))[:1], [])
            stations = own if len(own) else np.array([[0, 0, 90.0]])
        holes[key] = DrillHole(names[row], Trace(places[row], *stations.T), ends[row])
        flaws += _doglegs(holes[key])
    spelt = {name.casefold(): name for name in surveys.hole_names()} if surveys else {}
    return holes, flaws + [
        Flaw(spelt[key], "survey without collar") for key in surveyed if key not in holes
    ]


def _collar_places(
    collars: HoleTable, depths: Depths, reader: NumberReader, feedback: Feedback
) -> Floats:
    """Return the X, Y and Z of each collar.

    A layer's own points come first, since its columns may be from before it was reprojected.
    """
    if collars.points is None or collars.chosen.get("x") or collars.chosen.get("y"):
        collars.announce(["hole", "x", "y", "z"], feedback)
        plan = [collars.numbers(role, reader, feedback) for role in "xy"]
        return np.column_stack([*plan, depths.elevations(collars)])
    has_z = not (collars.find("z") or np.isnan(collars.points[:, 2]).all())
    collars.announce(["hole"] if has_z else ["hole", "z"], feedback)
    feedback.info(tr("The collars are where the layer's points are."))
    heights = collars.points[:, 2] if has_z else depths.elevations(collars)
    return np.c_[collars.points[:, :2], heights]


def _stations(
    table: HoleTable | None,
    depths: Depths | None,
    dips: Dips,
    reader: NumberReader,
    feedback: Feedback,
) -> dict[str, Floats]:
    """Return each hole's rows of depth, azimuth and dip, with the dip positive downwards.

    Without `depths`, the table is that of the collars, and its rows are at a depth of 0.
    """
    if table is None:
        return {}
    table.announce(["hole", *["depth"] * bool(depths), "azimuth", "dip"], feedback)
    azimuths, angles = (table.numbers(role, reader, feedback) for role in ("azimuth", "dip"))
    down = depths.down(table, "depth") if depths else np.zeros(len(angles))
    rows = table.rows_by_hole()
    firsts = angles[[each[0] for each in rows.values()]]
    angles = _downwards(angles, firsts[np.isfinite(firsts)], dips, feedback)
    angles, azimuths = _within(angles, 90), _within(azimuths, 360)
    # A vertical hole needs no azimuth.
    azimuths = np.where(np.isnan(azimuths) & (np.abs(angles) == 90), 0, azimuths)
    return {key: np.c_[down[each], azimuths[each], angles[each]] for key, each in rows.items()}


def _within(angles: Floats, limit: float) -> Floats:
    """Return the angles, with those that only rounding puts beyond ± the limit set to it."""
    return np.where(np.abs(angles) <= limit + _ROUNDING, angles.clip(-limit, limit), angles)


def _downwards(angles: Floats, of_holes: Floats, dips: Dips, feedback: Feedback) -> Floats:
    """Turn dips into angles below the level, detecting their sign if it wasn't given.

    Each hole has one vote, however often it was surveyed.
    """
    if dips is Dips.DETECT and len(of_holes):
        dips = Dips.NEGATIVE_DOWN if np.sign(of_holes).sum() < 0 else Dips.POSITIVE_DOWN
        sign = -1 if dips is Dips.NEGATIVE_DOWN else 1
        text = (
            tr("Most dips are negative, so that means down. Holes that go up: {count}.")
            if sign < 0
            else tr("Most dips are positive, so that means down. Holes that go up: {count}.")
        )
        feedback.info(text.format(count=(upward := np.count_nonzero(sign * of_holes < 0))))
        if upward:
            feedback.warn(
                tr(
                    "The dips have both signs, so {count} of {total} holes go upwards. Underground "
                    "holes may. If they were all drilled downwards, set DIPS to always down."
                ).format(count=upward, total=len(of_holes))
            )
        if np.median(np.abs(of_holes)) < _NEARLY_LEVEL:
            feedback.warn(
                tr(
                    "Most holes are nearly level. If their angles are from the vertical, say so "
                    "with DIPS."
                )
            )
    if dips is Dips.ALWAYS_DOWN:
        return np.abs(angles)
    return {Dips.NEGATIVE_DOWN: -angles, Dips.FROM_VERTICAL: 90 - angles}.get(dips, angles)


def _usable(name: str, stations: Floats, flaws: list[Flaw]) -> Floats:
    """Return the sound stations in order, the first at each depth, and add the rest to `flaws`."""
    depths, azimuths, dips = stations.T
    is_sound = (
        np.isfinite(depths) & (depths >= 0) & (np.abs(azimuths) <= 360) & (np.abs(dips) <= 90)
    )
    flaws += [Flaw(name, "bad survey", depth, depth) for depth in depths[~is_sound]]
    firsts = np.unique(depths[is_sound], return_index=True)[1]
    flaws += [
        Flaw(name, "repeated survey", each, each) for each in np.delete(depths[is_sound], firsts)
    ]
    return stations[is_sound][firsts]


def _doglegs(hole: DrillHole) -> list[Flaw]:
    depths, turns = hole.trace.stations, np.degrees(hole.trace.turns[:-1])
    is_sharp = (turns > _SHARP * np.maximum(np.diff(depths) / _SHARP_WITHIN, 1)) | (turns > 60)
    return [Flaw(hole.name, "dogleg", *depths[leg : leg + 2]) for leg in np.flatnonzero(is_sharp)]

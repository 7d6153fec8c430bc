"""The same composites with their unassayed core taken the other way: as 0, or as not sampled."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, Quiet
from ...core.mining.compositing import regular_edges
from ..data.dataset import Dataset
from ..data.domains import BLANK, FieldDomains
from ..data.drilling import ENDS, STARTS, Drilling

_GRADE, _DOMAIN = "grade", "domain"
_SHORTEST = 0.01  # of the usual length: a shorter gap or assay is only rounding


def with_core_as_zero(data: Dataset, feedback: Feedback) -> Dataset:
    """Return the composites with more of grade 0 wherever their holes have none."""
    columns, gaps = _columns(data), unassayed_stretches(data)
    columns[_GRADE] = columns[_GRADE] * columns["length"] / (columns["to"] - columns["from"])
    columns["length"] = columns["to"] - columns["from"]
    return _dataset(
        {name: np.concatenate([columns[name], gaps[name]]) for name in columns}, data, feedback
    )


def unassayed_stretches(data: Dataset) -> dict[str, Any]:
    """Return the columns of composites of grade 0, for wherever the holes have none.

    They lie on straight lines between the known places of their hole.
    """
    drilling, columns, parts = data.drilling, _columns(data), []
    usual = float(np.median(columns["to"] - columns["from"]))
    for rows in np.split(drilling.order, np.cumsum(np.bincount(drilling.holes))[:-1]):
        own = {name: cells[rows] for name, cells in columns.items()}
        parts.append(_gaps_of(own, _depth_of(drilling, own), usual))
    return {name: np.concatenate([part[name] for part in parts]) for name in columns}


def without_zeroed_core(data: Dataset, feedback: Feedback) -> Dataset:
    """Return the composites without the core that was only taken to be 0."""
    columns = _columns(data)
    assayed = columns["length"] - data.drilling.zeros
    is_kept = assayed > _SHORTEST * np.median(columns["length"])
    columns[_GRADE] = columns[_GRADE] * columns["length"] / np.where(is_kept, assayed, 1)
    columns["length"] = assayed
    return _dataset({name: cells[is_kept] for name, cells in columns.items()}, data, feedback)


def _columns(data: Dataset) -> dict[str, Any]:
    """Return the samples as the columns that desurveying gives, with the domain of each."""
    drilling = data.drilling
    if drilling.hole_ends is None or drilling.depths is None:
        raise ValueError("These samples were not desurveyed.")
    places = np.hstack([data.points, *(each[drilling.holes] for each in drilling.hole_ends)])
    names = np.array([*(data.domains.names if data.domains else ()), BLANK], object)
    owners = data.domains.owners(data.samples, data.points) if data.domains else [-1] * len(data)
    return {
        "hole": drilling.holes,
        **dict(zip(("from", "to"), drilling.depths.T)),
        "length": drilling.lengths,
        **dict(zip((*"xyz", *STARTS, *ENDS), places.T)),
        _GRADE: data.values,
        _DOMAIN: names[owners],
    }


def _depth_of(drilling: Drilling, own: dict[str, Any]) -> float:
    stated = 0 if drilling.hole_depths is None else drilling.hole_depths[own["hole"][0]]
    return float(max(stated, own["to"].max()))


def _gaps_of(own: dict[str, Any], depth: float, usual: float) -> dict[str, Any]:
    """Return composites of grade 0 for the stretches of one hole that have none."""
    gaps = zip(np.r_[0, np.maximum.accumulate(own["to"])], np.r_[own["from"], depth])
    edges = [regular_edges(a, b, usual) for a, b in gaps if b - a > _SHORTEST * usual]
    tops: Floats = np.concatenate([np.empty(0), *(each[:-1] for each in edges)])
    bottoms: Floats = np.concatenate([np.empty(0), *(each[1:] for each in edges)])
    found = {name: np.repeat(cells[:1], len(tops)) for name, cells in own.items()}
    found |= {"from": tops, "to": bottoms, "length": bottoms - tops, _GRADE: 0 * tops}
    found[_DOMAIN][:] = BLANK
    known = np.r_[0, (own["from"] + own["to"]) / 2, depth]
    for axis, start, end in zip("xyz", STARTS, ENDS):
        path = np.r_[own[start][0], own[axis], own[end][0]]
        found[axis] = np.interp((tops + bottoms) / 2, known, path)
    return found


def _dataset(columns: dict[str, Any], like: Dataset, feedback: Feedback) -> Dataset:
    quiet = Quiet(feedback)
    data = Dataset.from_frame(columns, _GRADE, z=True, crs=like.crs, feedback=quiet)
    if isinstance(like.domains, FieldDomains):
        return data.with_domains(field=_DOMAIN, soft_boundary=like.domains.soft, feedback=quiet)
    data.domains = like.domains
    return data

"""A sampling plan as the user is handed it: its table, its GPX, its sentences and its report."""

from __future__ import annotations

import math
from contextlib import AbstractContextManager
from os import PathLike
from pathlib import Path
from typing import Any, Callable

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.setting_names import in_python_terms
from ...core.estimators.base import Output
from ...core.space.footprint import lattice_in
from ...formats import gpx
from ...formats.crs import Crs
from ...formats.reports.page import Report
from ...formats.reports.planning import add_curves, add_site_map
from ...formats.reports.record import Picture
from ...formats.reports.validation import add_choice
from ...formats.storage.location import Location
from ...formats.storage.staging import Staging
from ...formats.tables.table import Columns
from ..data.dataset import Dataset
from ..data.series_groups import cell_text
from ..mapping import exports
from ..mapping.fitted_map import FittedMap
from ..validation.matched import estimate_cells
from . import promise
from .plan import Plan

# Cells across the report's map. Among many samples each cell is slow, so there are fewer.
_FINE, _COARSE, _MANY_SAMPLES = 80, 45, 1000


class NextSamples:
    """NextSamples are the sites that `next_samples` proposes, with what they are expected to buy.

    Attributes
    ----------
    points
        The X and Y of each site, in the data's CRS, from the best.
    errors
        The typical error that is expected with 0, 1, 2 and more new samples. It goes on beyond the
        last site, to show what still more would buy. It is None for a first survey without a model.
    wrong_shares
        Likewise, the share of the area on the wrong side of the cutoff, or None without a cutoff.
    summary
        What the new samples would buy, in plain words.
    """

    def __init__(
        self,
        plan: Plan,
        data: Dataset,
        area: BaseGeometry,
        fitted_map: FittedMap | None,
        attributes: Columns,
        open_staging: Callable[[], AbstractContextManager[Staging]],
        feedback: Feedback,
    ) -> None:
        """Present a plan for an area, with the candidates' `attributes`.

        `open_staging` guards the files that it was made from.
        """
        self._plan, self._data, self._area, self._fitted_map = plan, data, area, fitted_map
        self._open_staging, self._feedback = open_staging, feedback
        self._attributes = {
            name: [cells[row] for row in plan.sites.rows]
            for name, cells in attributes.items()
            if name != "geometry"
        }
        self.points, self.errors = plan.sites.points.copy(), plan.errors
        if data.space.in_degrees and len(data):  # written as the samples are, even across 180°
            west = 0 if data.points[:, 0].max() > 180 else -180
            self.points[:, 0] -= 360 * np.floor((self.points[:, 0] - west) / 360)
        self.wrong_shares = plan.wrong_shares
        self.sentences = list(
            promise.of_infill(plan, fitted_map)
            if fitted_map
            else promise.of_first_survey(plan, data.crs)
        )

    def __len__(self) -> int:
        return len(self.points)

    def __repr__(self) -> str:
        return f"<NextSamples: {self.summary}>"

    @property
    def summary(self) -> str:
        """What the new samples would buy, in plain words."""
        return in_python_terms(" ".join(self.sentences))

    @property
    def crs(self) -> Crs:
        """The CRS of the points."""
        return self._data.crs

    def columns(self) -> dict[str, Any]:
        """Return a row for each site, as a dict of arrays.

        They are its "rank" from 1, its name as a "waypoint", and "x" and "y". Where they apply,
        there follow the "error" and the share on the "wrong_side" that are expected once it and
        those before it are sampled; its "role" in a first survey; and its row among the
        candidates, from 0, as "candidate", with their columns of other names than these.
        """
        own = self.own_columns()
        return own | {name: cells for name, cells in self._attributes.items() if name not in own}

    def own_columns(self) -> dict[str, Any]:
        """Return `columns` without those of the candidates."""
        count, plan = len(self), self._plan
        digits = max(len(str(count)), 2)
        found = {
            "rank": np.arange(count) + 1,
            # Short, since old receivers keep six letters.
            "waypoint": np.array([f"NEW{rank + 1:0{digits}}" for rank in range(count)]),
            **dict(zip("xy", self.points.T)),
        }
        for name, values in (("error", self.errors), ("wrong_side", self.wrong_shares)):
            found |= {} if values is None else {name: values[1 : count + 1]}
        if not len(self._data):
            found["role"] = np.array(["cover"] * (count - plan.pairs) + ["pair"] * plan.pairs)
        return found | ({"candidate": plan.sites.rows} if plan.sites.rows[0] >= 0 else {})

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def numbers(self) -> dict[str, float]:
        """Return the figures of today's map and of the whole plan, by their names in Processing."""
        now, then = (math.nan,) * 2 if self.errors is None else self.errors[[0, len(self)]]
        wrong = (math.nan,) * 2 if self.wrong_shares is None else self.wrong_shares[[0, len(self)]]
        return dict(zip(number_labels(), map(float, (now, then, *wrong))))

    def gpx(self) -> str:
        """Return the text of a GPX file with a waypoint for each site."""
        # The first column with any text most likely names the well or the road.
        named = (each for each in self._attributes.values() if any(map(_is_a_name, each)))
        notes = list(map(cell_text, next(named, [""] * len(self))))
        return gpx.gpx_text(self.points, self.crs, self.own_columns()["waypoint"].tolist(), notes)

    def write(self, path: str | PathLike[str]) -> None:
        """Write the sites to a file.

        Parameters
        ----------
        path
            Its ending gives the format: ".gpx" for a GPS, or ".csv" for all of `columns`.
        """
        with self._open_staging() as staging:
            claim_sites(Path(path), self.crs, staging, "`path`")
            self.stage(Path(path), staging)

    def stage(self, path: Path, staging: Staging) -> None:
        """Write the sites to a file that `claim_sites` has claimed."""
        if path.suffix.lower() == ".gpx":
            staging.write_text(path, self.gpx())
        else:
            exports.write_csv(self.columns(), path, staging, self._feedback)

    def report(self) -> Report:
        """Return a page with the plot of the error and a map. Its `html()` is a file's text."""
        data, fitted_map = self._data, self._fitted_map
        title = tr("Where to sample {name} next") if fitted_map else tr("A first survey")
        report = Report(title.format(name=data.name))
        report.verdict(self.sentences)
        curves = {}
        if self.wrong_shares is not None:
            curves[tr("Area on the wrong side, in %")] = 100 * self.wrong_shares
        if self.errors is not None and np.isfinite(self.errors[len(self)]):
            curves[tr("Typical error")] = self.errors
        if curves:
            add_curves(report, curves, len(self))
        samples = data.space.unwrapped(data.points) if len(data) else np.empty((0, 2))
        sites = self._plan.sites.points
        backdrop = _backdrop(fitted_map, self._area) if fitted_map else None
        add_site_map(report, self._area, samples, sites, data.crs.in_degrees, backdrop)
        if fitted_map:
            add_choice(report, fitted_map.reasons, fitted_map.text)
        return report

    def _repr_html_(self) -> str:
        return self.report().fragment()


def _backdrop(fitted_map: FittedMap, area: BaseGeometry) -> Picture:
    """Return a coarse map of what the sites were chosen for: the chance, or the standard error."""
    grid, centres = lattice_in(area, _COARSE if len(fitted_map.data) > _MANY_SAMPLES else _FINE)
    output = Output.PROBABILITY if fitted_map.cutoffs else Output.VARIANCE
    found = estimate_cells(fitted_map, [output], centres)
    limits = fitted_map.options.limits
    limits.apply(found, fitted_map.cutoffs, limits.at(centres, fitted_map.data.crs))
    cells = np.full((grid.rows, grid.columns), np.nan)
    columns, rows = grid.cells_holding(centres).T
    if output is Output.PROBABILITY:
        cells[rows, columns] = found[output][0]
        return tr("Today's chance of reaching the limit"), output, cells, grid.bounds
    cells[rows, columns] = np.sqrt(found[output][0])
    return tr("Today's standard error"), Output.STANDARD_ERROR, cells, grid.bounds


def _is_a_name(cell: Any) -> bool:
    return isinstance(cell, str) and any(map(str.isalpha, cell))


def number_labels() -> dict[str, str]:
    """Return the label of each of a plan's figures, by its name in Processing."""
    return {
        "TYPICAL_ERROR": tr("Typical error now"),
        "EXPECTED_ERROR": tr("Typical error with the new samples"),
        "WRONG_SHARE": tr("Share on the wrong side now"),
        "EXPECTED_WRONG_SHARE": tr("Share on the wrong side with the new samples"),
    }


def claim_sites(path: Path, crs: Crs, staging: Staging, setting: str) -> None:
    """Claim a file for the sites, and refuse a format that `NextSamples.stage` can't write."""
    if path.suffix.lower() not in (".gpx", ".csv"):
        raise InputError(tr("{name} must end in .gpx or .csv.").format(name=setting))
    if path.suffix.lower() == ".gpx":
        gpx.require_crs(crs)
    staging.claim(Location(path), setting)

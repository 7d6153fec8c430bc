"""Following the ore from the long-term model to the plant: the factors F1 to F4."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, for_caller, tr
from ...core.base.numbers import NumberReader
from ...core.base.unused import warn_of_unused
from ...formats.mining_reports.reconciliation import FACTORS, MEASURES, reconciliation_report
from ...formats.reports.page import Report
from ...formats.tables.sources import plain_table
from ...formats.tables.table import Columns, column_of
from ..data.series_groups import Group, groups_of
from ..mapping.exports import to_frame

STAGES = ("model", "plan", "control", "mine", "plant")  # in the order that the ore passes them
ROLES = [f"{stage}_{measure}" for stage in STAGES for measure in MEASURES[:2]]
_TOTAL = re.compile(r"((grand |sub-?)?tota(l|ls|is)|sum|soma)\b", re.I)


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    names = {"long": tr("Long-term factor"), "short": tr("Short-term factor")}
    measures = dict(
        zip(
            MEASURES,
            (
                tr("{factor}, of the tonnage"),
                tr("{factor}, of the grade"),
                tr("{factor}, of the metal"),
            ),
        )
    )
    return {
        f"{factor}_{measure}".upper(): text.format(factor=names.get(factor, factor.upper()))
        for factor in FACTORS
        for measure, text in measures.items()
    }


def reconcile(
    table: Any,
    period: str | None = None,
    columns: Mapping[str, str] | None = None,
    *,
    feedback: Feedback | None = None,
) -> Reconciliation:
    """Compare each stage of production with the one before, for tonnage, grade and metal.

    F1 is the short-term plan over the long-term model, F2 grade control over the plan, F3 what the
    mine reported over grade control, and F4 what the plant received over that. The long-term factor
    is the product of all four, and the short-term one that of the last three.

    Parameters
    ----------
    table
        A file, a frame or a dict of columns, with a row for each period or zone.
    period
        The column that names them. Rows of the same name are added up, and dates sort as dates.
    columns
        The column for each of "model_tonnage", "model_grade", and the same for "plan", "control",
        "mine" and "plant", where it has another name. A stage may be left out.
    feedback
        Receives the messages.

    Examples
    --------
    >>> table = {"mine_tonnage": [100], "mine_grade": [2]}
    >>> table |= {"plant_tonnage": [110], "plant_grade": [1.5]}
    >>> reconcile(table).columns()["f4_metal"].tolist()
    [0.825]
    """
    feedback = for_caller(feedback)
    return Reconciliation(
        plain_table(table, feedback)[0], period or "", columns or {}, NumberReader(), feedback
    )


class Reconciliation:
    """A Reconciliation holds the factors between stages of production, as `reconcile` gives them.

    A factor is NaN where either of its stages is unknown.

    Attributes
    ----------
    periods
        The names of the periods, in order.
    """

    def __init__(
        self,
        table: Columns,
        period: str,
        chosen: Mapping[str, str],
        numbers: NumberReader,
        feedback: Feedback,
    ) -> None:
        stages = _stages(table, chosen, numbers, feedback)
        groups = [Group(str(row + 1), np.array([row])) for row in range(stages.shape[2])]
        if period:
            groups = _without_totals(
                groups_of(period, column_of(table, period), feedback), feedback
            )
        groups = [group for group in groups if np.isfinite(stages[..., group.rows]).any()]
        if not groups:
            raise InputError(tr("The layer has no rows."))
        self.periods, self._name = [group.name for group in groups], period
        self._factors = np.stack([_factors(stages[..., group.rows]) for group in groups], -1)
        self._overall = _factors(stages[..., np.concatenate([group.rows for group in groups])])
        if np.isnan(self._overall).all():
            raise InputError(
                tr(
                    "No two stages can be compared. Set the tonnage and the grade of two that "
                    "follow "
                    "each other, such as MINE_TONNAGE, MINE_GRADE, PLANT_TONNAGE and PLANT_GRADE."
                )
            )

    def columns(self) -> dict[str, Any]:
        """Return a row for each period, with "f1_tonnage", "f1_grade", "f1_metal" and so on."""
        factors = self._factors.reshape(-1, len(self.periods))
        return {"period": self.periods, **dict(zip(map(str.lower, number_labels()), factors))}

    def numbers(self) -> dict[str, float]:
        """Return the factors of all the periods together, by their names in Processing."""
        return dict(zip(number_labels(), self._overall.ravel().tolist()))

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return to_frame(self.columns())

    def report(self) -> Report:
        """Make a page with the factors over time, whose `html()` is the text of a file."""
        return reconciliation_report(self._name, self.periods, self._factors, self._overall)


def _without_totals(groups: list[Group], feedback: Feedback) -> list[Group]:
    """Leave out a spreadsheet's own rows of sums, which would count its periods twice."""
    totals = [group.name for group in groups if _TOTAL.match(group.name)]
    if totals:
        feedback.warn(
            tr('"{name}" is a sum of other rows, and was left out.').format(name=totals[0])
        )
    return [group for group in groups if group.name not in totals]


def _stages(
    table: Columns, chosen: Mapping[str, str], numbers: NumberReader, feedback: Feedback
) -> Floats:
    """Read the tonnage and the metal of each stage, as (stages, 2, rows)."""
    if unknown := sorted(set(chosen) - set(ROLES)):
        raise InputError(
            tr('There is no stage "{name}". Use {known}.').format(
                name=unknown[0], known=", ".join(ROLES)
            )
        )
    usual = {name.casefold().replace(" ", "_"): name for name in table}
    fields = {role: chosen.get(role) or usual.get(role) for role in ROLES}
    found = np.full((len(ROLES), len(next(iter(table.values()), ()))), np.nan)
    for row, (role, name) in zip(found, fields.items()):
        if name:
            row[:] = numbers.column(name, column_of(table, name), feedback)
            if (row < 0).any():
                raise InputError(
                    tr(
                        '"{name}" has negative numbers. Correct them, or set NODATA_VALUE or '
                        "NEGATIVE_LIMITS."
                    ).format(name=name)
                )
        elif role.endswith("tonnage") and fields[role.replace("tonnage", "grade")]:
            raise InputError(
                tr("{grade} needs its tonnage. Set {name}.").format(
                    grade=role.replace("tonnage", "grade").upper(), name=role.upper()
                )
            )
    reason = tr("No stage that it can be compared with has that figure.")
    warn_of_unused(
        [role.upper() for role in _unpaired(fields) if chosen.get(role)], reason, feedback
    )
    tonnage, grade = found[::2], found[1::2]
    has_grades = np.isfinite(grade).any(axis=1, keepdims=True)
    return np.stack([tonnage, tonnage * np.where((tonnage == 0) & has_grades, 0, grade)], 1)


def _unpaired(fields: Mapping[str, str | None]) -> list[str]:
    """List the roles that go into no factor, for want of a field at the factor's other stage."""
    pairs = [
        (f"{STAGES[before]}_{measure}", f"{STAGES[after]}_{measure}")
        for before, after in FACTORS.values()
        for measure in MEASURES[:2]
    ]
    paired = {role for pair in pairs if all(map(fields.get, pair)) for role in pair}
    return [role for role in ROLES if role not in paired]


def _factors(stages: Floats) -> Floats:
    """Compute the factors as (factors, measures), each from the rows with both of its stages."""
    found = []
    for before, after in FACTORS.values():
        pair = stages[[before, after]]
        tonnages, graded = (
            pair[..., np.isfinite(pair[:, part]).all(axis=0)].sum(axis=2) for part in (0, 1)
        )
        by_tonnage, by_metal = ratio(graded[1], graded[0])
        found.append([ratio(tonnages[1, 0], tonnages[0, 0]), ratio(by_metal, by_tonnage), by_metal])
    return np.array(found)

"""Collar, survey and interval tables, whose columns are found by their usual names."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import NumberReader
from ...formats.crs import Crs
from ...formats.tables.shapes import locate
from ...formats.tables.sources import plain_table
from ...formats.tables.table import Columns, column_of
from .series_groups import cell_text

# For each role, patterns of the bare name, from the surest.
_USUAL = {
    "hole": (
        "bhid|(drill|bore)?hole(id|no|num|number|name|code)?|dd?h(id)?|furo|sondagem",
        ".*(hole|furo)(id)?",
        "(site|well|collar)?(id|name)",
    ),
    "x": (
        "xcollar|collarx|x|east(ing)?|leste",
        "xcoord|coordx|utm[ex]|locationx",
        ".*east(ing)?|east.*",
    ),
    "y": (
        "ycollar|collary|y|north(ing)?|norte",
        "ycoord|coordy|utm[ny]|locationy",
        ".*north(ing)?|north.*",
    ),
    "z": (
        "zcollar|collarz|z|rl|elev(ation)?|cota",
        "zcoord|coordz|locationz|alt(itude)?|height",
        ".*(rl|elev(ation)?)",
    ),
    "end": ("(max|total|final|hole|eoh)?(depth|length)|eoh|td|prof(undidade)?(final|total)?",),
    "depth": ("at|depth|md|dist(ance)?|prof(undidade)?", ".*depth|depth.*", "from"),
    "azimuth": ("azi?m?(uth|ute)?|brg|bearing", "azi.*|.*azimuth"),
    "dip": ("dip|mergulho", "incl?(ination|inacao)?|plunge", "dip(?!dir).*|.*dip"),
    "from": (
        "from|(depth|samp|sample|m|geol)from|fromdepth|de",
        "top|start|begin|inicio",
        ".*from",
    ),
    "to": ("to|(depth|samp|sample|m|geol)to|todepth|ate", "bottom|base|end|fim"),
}


@dataclass(frozen=True, eq=False)
class HoleTable:
    """A HoleTable is a table of collars, surveys or intervals, whose columns are found by role."""

    setting: str  # which gave it: COLLARS, SURVEYS or INPUT
    columns: Columns
    chosen: Mapping[str, str] = field(default_factory=dict)  # the column of a role, if it was set
    points: Floats | None = None  # (rows, 3), if it has a geometry
    crs: Crs = field(default_factory=Crs)

    @classmethod
    def of(
        cls, given: Any, setting: str, chosen: Mapping[str, str], feedback: Feedback
    ) -> HoleTable:
        """Read the table from a file, a frame, or a dict of columns."""
        columns, shapes, crs = plain_table(given, feedback)
        if shapes is None or setting != "COLLARS":
            return cls(setting, columns, chosen)
        found = locate(shapes, Quiet(feedback))
        firsts = np.unique(found.owners, return_index=True)[1]
        return cls(setting, columns, chosen, found.coordinates[firsts], crs)

    def find(self, role: str) -> str | None:
        """Return the column that was set for a role, or else one with a usual name, or None."""
        return self.chosen.get(role) or usual_column(role, self.columns)

    def name(self, role: str) -> str:
        """Return the column of a role, and stop the run if there is none."""
        if found := self.find(role):
            return found
        raise InputError(
            tr(
                "Can't tell which column of {table} is {setting}. Set that to one of: {names}."
            ).format(
                table=self.setting,
                setting=setting_of(self.setting, role),
                names=", ".join(self.columns),
            )
        )

    def numbers(self, role: str, reader: NumberReader, feedback: Feedback) -> Floats:
        """Return the column of a role as numbers."""
        name = self.name(role)
        return NumberReader(reader.decimal_mark).plain_column(
            name, column_of(self.columns, name), feedback
        )

    def hole_names(self) -> list[str]:
        """Return the name of each row's hole."""
        return [cell_text(cell) for cell in column_of(self.columns, self.name("hole"))]

    def rows_by_hole(self) -> dict[str, Ints]:
        """Return the rows of each hole, by its name in lower case, since tables differ in that."""
        rows = defaultdict(list)
        for row, name in enumerate(self.hole_names()):
            rows[name.casefold()].append(row)
        return {name: np.array(each, np.intp) for name, each in rows.items()}

    def announce(self, roles: list[str], feedback: Feedback) -> None:
        """Tell the user which column was taken for each of these roles."""
        taken = (f'{setting_of(self.setting, role)} = "{self.name(role)}"' for role in roles)
        feedback.info(
            tr("The columns of {table}: {taken}.").format(
                table=self.setting, taken=", ".join(taken)
            )
        )


def usual_column(role: str, names: Collection[str], surest: int | None = None) -> str | None:
    """Return the name that best fits a role, by all its patterns or the `surest` few, or None."""
    bare = {name: bare_name(name) for name in names}
    patterns = _USUAL[role][:surest]
    return next(
        (name for each in patterns for name in bare if re.fullmatch(each, bare[name])), None
    )


def setting_of(table: str, role: str) -> str:
    """Return the parameter that sets a role's column in a table, such as COLLAR_HOLE_FIELD."""
    prefix = {"COLLARS": "COLLAR_", "SURVEYS": "SURVEY_"}.get(table, "") if role == "hole" else ""
    return f"{prefix}{role.upper()}_FIELD"


def bare_name(name: str) -> str:
    """Return a column's name without accents, marks or a unit: "Até (m)" becomes "ate"."""
    plain = unicodedata.normalize("NFKD", name.strip().lower())
    return re.sub(r"[(\[].*|[_ ](m|ft|feet|metres|meters|deg)$|[^a-z0-9]", "", plain)

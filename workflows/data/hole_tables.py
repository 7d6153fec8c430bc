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

FOOT = 0.3048  # in metres
_GRIDS = "utm|mga|amg|nat|grid|local|mine|collar|wgs84|nad(27|83)|gda(94|2020)|sirgas|psad56"


def _on_a_grid(letters: str) -> str:
    """Return the pattern of a coordinate's letter beside the name of its grid, as in MGA94_E."""
    grid = rf"(coord|location|{_GRIDS})+(\d+[ns]?|\d*z\d+[ns]?)?"
    return f"{grid}[{letters}]|[{letters}]{grid}"


# For each role, patterns of the bare name, from the surest.
_USUAL = {
    "hole": (
        "bhid|(drill|bore)?hole(id|no|num|number|name|code)?|dd?h(id)?|furo|sondagem"
        "|(id|nombre)?(sondaje|sondeo|taladro|barreno)(id)?",
        ".*(hole|furo)(id)?",
        "(site|well|collar)?(id|name)|pozo",
    ),
    "x": (
        "xcollar|collarx|x|east(ing)?|l?este",
        _on_a_grid("xe"),
        ".*east(ing)?|east.*|(coord|utm).*este|este.*",
        "e",
    ),
    "y": (
        "ycollar|collary|y|north(ing)?|norte",
        _on_a_grid("yn"),
        ".*north(ing)?|north.*|.*norte|norte.*",
        "n",
    ),
    "z": (
        "zcollar|collarz|z|rl|elev(ation|acion|acao)?|cota",
        _on_a_grid("z") + "|alt(itude?)?|height",
        ".*(rl|elev(ation)?|cota)|(rl|elev|cota).*|altura",
    ),
    "end": (
        "(max|total|final|hole|eoh|end)?(depth|length)|eoh|td|depth(max|total|final)"
        "|(prof(undidade?)?|largo|longitud)(final|total|max)|prof(undidade?)?|largo",
    ),
    "depth": ("at|depth|md|dist(ance|ancia)?|prof(undidade?)?", ".*depth|depth.*", "from|desde"),
    "azimuth": ("azi?m?(uth?|ute)?|brg|bearing|acimut", "azi.*|.*azimuth?|rumbo"),
    "dip": (
        "dip|mergulho|buzamiento|manteo",
        "incl?(ination|inacao|inacion)?|plunge",
        "dip(?!dir).*|.*dip",
    ),
    "from": (
        "from|(depth|samp|sample|m|geol)from|fromdepth|de|desde",
        "(depth)?(top|start|begin)(depth)?|inicio",
        ".*(from|desde)|from.*",
    ),
    "to": (
        "to|(depth|samp|sample|m|geol)to|todepth|ate|hasta",
        "(depth)?(bottom|base|end)(depth)?|fim|fin",
        "(int|interval|assay|lith|litho|lithology|geo|geology|rock|log|ft|prof)to|to(m|ft)|.*hasta",
    ),
    "rock": (
        "(lith|litho|lithology|lito|litologia|rock|roca|rocha)(type|code|name|unit|1)?",
        ".*(lith|lito|rock|roca|rocha).*",
        "(geol|geology|geologia|unit|unidad|unidade|formation|strat|zone|zona|domain|dominio)(code)?",
        "code|codigo",
    ),
}
_FEET = re.compile(r"(^|[^a-z])(ft|feet|foot|pies|pes)($|[^a-z])|^(from|to|depth)(ft|feet)$")
_METRES = re.compile(r"[^a-z](m|met(re|er|ro)s?)\W*$|^m(from|to)$")


@dataclass(frozen=True, eq=False)
class HoleTable:
    """A HoleTable is a table of collars, surveys or intervals, whose columns are found by role."""

    setting: str  # which gave it: COLLARS, SURVEYS, LITHOLOGY or INPUT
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
        names = list(self.columns)
        if role == "rock":  # a table may call its depths Lith_From and Lith_To
            names = [name for name in names if name not in map(self.find, ("hole", "from", "to"))]
        found = self.chosen.get(role) or usual_column(role, names)
        if role == "to" and not found:  # it may be named as its From is, whatever that is
            twin = bare_name(self.find("from") or "").replace("from", "to")
            return next((n for n in names if bare_name(n) == twin and n != self.find("from")), None)
        return found or (names[0] if role == "rock" and len(names) == 1 else None)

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
    if table == "LITHOLOGY":
        return "LITHOLOGY_FIELD" if role == "rock" else f"LITHOLOGY_{role.upper()}_FIELD"
    prefix = {"COLLARS": "COLLAR_", "SURVEYS": "SURVEY_"}.get(table, "") if role == "hole" else ""
    return f"{prefix}{role.upper()}_FIELD"


def unit_in_name(name: str) -> float | None:
    """Return the size in metres of the unit in a column's name, such as "From_ft", or None."""
    plain = unicodedata.normalize("NFKD", name.strip().lower()).encode("ascii", "ignore").decode()
    return FOOT if _FEET.search(plain) else 1.0 if _METRES.search(plain) else None


def bare_name(name: str) -> str:
    """Return a column's name without accents, marks or a unit: "Até (m)" becomes "ate"."""
    plain = unicodedata.normalize("NFKD", name.strip().lower())
    return re.sub(r"[(\[].*|[_ ](m|ft|feet|pies|metres|meters|metros|deg)$|[^a-z0-9]", "", plain)

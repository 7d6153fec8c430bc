"""Which of a layer's fields a user is likeliest to want a map of."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet
from ...core.base.numbers import BelowLimit, NumberReader
from ...formats.tables.table import PointTable
from .drilling import HOLE_COLUMNS

_NOT_MEASURED = re.compile(
    r"([ofu]?id|gid|objectid|index|n|nr|no|num|number|numero|code|cod|codigo|name|nome|field_1"
    r"|sample|amostra|station|site|point|ponto|hole|furo|well|date|data|time|year|ano|month|day"
    r"|(point|utm|coord)?_?[xy]_?(m|ft|utm|coord)?|utm_?[en]|(east|north)(ing)?|leste|norte"
    r"|lat(itude)?|lo?ng?(itude)?|.*[_ ](id|fid|no|nr)|(id|cod)_.*|(hole|bh|sample|site)id)",
    re.I,
)
# In a table of composites:
_OF_AN_INTERVAL = re.compile("|".join(["(.*_)?(from|to|length|zeros)|z", *HOLE_COLUMNS]), re.I)


def ranked_fields(
    is_numeric: Mapping[str, bool], useless: frozenset[str] = frozenset()
) -> list[str]:
    """Rank fields by their names and types: numbers, then text, then ids, places and dates."""

    if {"from", "to"} <= {name.lower() for name in is_numeric}:
        useless |= set(filter(_OF_AN_INTERVAL.fullmatch, is_numeric))

    def rank(name: str) -> tuple[bool, bool]:
        return name in useless or bool(_NOT_MEASURED.fullmatch(name.strip())), not is_numeric[name]

    return sorted(is_numeric, key=rank)


def ranked_by_cells(table: PointTable) -> list[str]:
    """Rank fields by some rows too, which show numbers in text, and ids under any name."""
    reader, is_numeric, useless = NumberReader(below_limit=BelowLimit.SKIP), {}, set()
    for name, cells in table.columns.items():
        try:
            values = reader.column(name, cells, Quiet(Feedback()))
        except InputError:
            is_numeric[name], is_useless = False, len(set(map(str, cells))) > len(table) / 2
        else:
            known = np.isfinite(values)
            steps = np.diff(values[known])
            is_count = bool((steps > 0).all() and (steps % 1 == 0).all())
            is_coordinate = any(
                np.allclose(values[known], axis[known], 1e-5) for axis in table.points.T
            )
            is_numeric[name], is_useless = True, is_count or is_coordinate or not steps.any()
        useless |= {name} if is_useless else set()
    return ranked_fields(is_numeric, frozenset(useless))

"""The other variables that a value follows: rasters, or fields of the samples' own table."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.base.numbers import format_number
from ...formats.crs import Crs
from ...formats.tables.table import PointTable
from .raster import Raster


@dataclass(frozen=True)
class Covariates:
    """Covariates are the variables that a value may follow, as rasters or as fields."""

    rasters: tuple[Raster, ...] = ()
    fields: tuple[str, ...] = ()
    classes: int = 0  # how many of them, at the end, hold the codes of classes
    drift_fields: tuple[str, ...] = ()  # with the samples' own values of the first rasters

    @classmethod
    def of(
        cls, given: Any, table: PointTable, classes: Any = None, drift_fields: Any = None
    ) -> Covariates:
        """Take names as fields if the table has them all, and otherwise as the paths of rasters."""
        quantities, coded, own = (list(listed_names(x)) for x in (given, classes, drift_fields))
        are_fields = [
            all(isinstance(each, str) and each in table.columns for each in listed)
            for listed in (quantities, coded)
            if listed
        ]
        if len(set(are_fields)) > 1:
            raise InputError(
                tr("Give DRIFT_RASTERS and CLASS_RASTERS both as rasters, or both as values.")
            )
        if len(own) > (count := 0 if all(are_fields) else len(quantities)):
            raise InputError(
                tr(
                    "DRIFT_FIELDS has more fields ({fields}) than DRIFT_RASTERS has rasters "
                    "({rasters}). Give a field for each of the first rasters, in their order."
                ).format(fields=len(own), rasters=count)
            )
        for name in own:
            table.column(name)  # which refuses a name that the table lacks
        if all(are_fields):
            return cls(fields=(*quantities, *coded), classes=len(coded))
        return cls(tuple(map(Raster.of, quantities + coded)), (), len(coded), tuple(own))

    @property
    def are_classes(self) -> list[bool]:
        """Whether each covariate holds the codes of classes."""
        return [False] * (len(self.names) - self.classes) + [True] * self.classes

    def without_classes(self) -> Covariates:
        """Return only those that are quantities."""
        count = len(self.names) - self.classes
        return Covariates(self.rasters[:count], self.fields[:count], 0, self.drift_fields)

    @property
    def names(self) -> list[str]:
        """The name of each covariate, with the rasters first."""
        return [*(raster.name for raster in self.rasters), *self.fields]

    def at(self, points: Floats, crs: Crs, picked: Sequence[int] | None = None) -> Floats:
        """Read all the rasters, or the `picked` ones, at these points. Each gives one row."""
        if not self.rasters:
            raise InputError(
                tr(
                    "The covariates are known only at the samples. Give their values at the "
                    "targets too, or give DRIFT_RASTERS as rasters."
                )
            )
        positions = picked or range(len(self.rasters))
        return np.array([self.rasters[n].at(points, crs) for n in positions])


def are_values(given: Any) -> bool:
    """Return whether the covariates were given as numbers, and not by name."""
    listed = listed_names(given)
    is_list = isinstance(listed, (list, tuple))
    return not (is_list and all(isinstance(each, (str, PathLike, Raster)) for each in listed))


def class_codes(cells: Any) -> Floats:
    """Return a number for each cell's class, or NaN if it is empty.

    A name's number is a digest of it, so it is the same among the samples and the targets.
    """
    return np.array([_code(cell) for cell in cells], float)


def class_names(cells: Any, codes: Floats) -> list[str]:
    """Return what these cells call each of the codes."""
    names = {_code(cell): cell.strip() for cell in cells if isinstance(cell, str)}
    return [names.get(code) or format_number(code) for code in codes.tolist()]


def _code(cell: Any) -> float:
    try:
        return math.nan if cell is None else float(cell)
    except (TypeError, ValueError):
        name = str(cell).strip().encode()
        digest = hashlib.blake2b(name, digest_size=6).digest()
        return float(int.from_bytes(digest, "big")) if name else math.nan


def listed_names(given: Any) -> Sequence[Any]:
    """Return one name, path or raster as a list of one, and None as an empty list."""
    if isinstance(given, (str, PathLike, Raster)):
        return [given]
    return [] if given is None else given

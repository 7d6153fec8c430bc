"""The other variables that a value follows: rasters, or fields of the samples' own table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...formats.crs import Crs
from ...formats.tables.table import PointTable
from .raster import Raster


@dataclass(frozen=True)
class Covariates:
    """Covariates are the variables that a value may follow, as rasters or as fields."""

    rasters: tuple[Raster, ...] = ()
    fields: tuple[str, ...] = ()

    @classmethod
    def of(cls, given: Any, table: PointTable) -> Covariates:
        """Take names as fields if the table has them all, and otherwise as the paths of rasters."""
        listed = _listed(given)
        if all(isinstance(each, str) and each in table.columns for each in listed):
            return cls(fields=tuple(listed))
        return cls(rasters=tuple(map(Raster.of, listed)))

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
    listed = _listed(given)
    is_list = isinstance(listed, (list, tuple))
    return not (is_list and all(isinstance(each, (str, PathLike, Raster)) for each in listed))


def _listed(given: Any) -> Sequence[Any]:
    if isinstance(given, (str, PathLike, Raster)):
        return [given]
    return [] if given is None else given

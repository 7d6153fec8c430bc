"""Reporting a raster's blocks by resource class and by domain."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import warn_of_unused
from ...core.estimators.base import Output
from ...formats import naming
from ..data.block_raster import BlockRaster, Cells
from ..data.dataset import Dataset
from ..data.domains import MOST_DOMAINS, Domains, PolygonDomains
from ..data.polygons import Polygons
from ..data.raster import RasterLike

Key = tuple[int, ...]  # a position among the names of each label
Sum = TypeVar("Sum")


class Label(NamedTuple):
    """A Label is one way to name each block, such as by its class or by its domain."""

    names: list[str]  # the last is for blocks that have none
    locate: Callable[[Floats], Ints]  # their positions among the names, for the blocks' centres


class Grouping:
    """A Grouping splits blocks into groups, one for each combination of its labels' names."""

    def __init__(self, labels: Mapping[str, Label]) -> None:
        self._labels = labels  # each is keyed by the name of its column

    @classmethod
    def of_domains(cls, domains: Domains) -> Grouping:
        """Return the grouping by these domains alone."""
        return cls({"domain": _of_domains(domains)})

    def __bool__(self) -> bool:
        return bool(self._labels)

    def sums(self, windows: Iterator[Cells], sum_of: Callable[[Cells], Sum]) -> dict[Key, Sum]:
        """Return the sum over the blocks of each group that has any, in the groups' order."""
        sums: dict[Key, Any] = {}
        for cells in windows:
            for key, own in self._split(cells):
                sums[key] = sums[key] + sum_of(own) if key in sums else sum_of(own)
        return dict(sorted(sums.items()))

    def table(self, rows: Mapping[Key, Mapping[str, Any]]) -> dict[str, Any]:
        """Return one table of all the groups' rows, with their names in the first columns."""
        parts = []
        for key, columns in rows.items():
            names = {title: label.names[n] for (title, label), n in zip(self._labels.items(), key)}
            cells = np.broadcast_arrays(*map(np.atleast_1d, (*names.values(), *columns.values())))
            parts.append(dict(zip([*names, *columns], cells)))
        return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}

    def _split(self, cells: Cells) -> Iterator[tuple[Key, Cells]]:
        sizes = [len(label.names) for label in self._labels.values()]
        positions = [
            label.locate(cells.centres) % len(label.names) for label in self._labels.values()
        ]
        groups = np.asarray(np.ravel_multi_index(positions, sizes))
        for group in np.unique(groups):
            own, mask = groups == group, cells.mask.copy()
            mask[cells.mask] = own
            key = tuple(map(int, np.unravel_index(group, sizes)))
            yield key, Cells(cells.window, mask, cells.values[own], cells.centres[own])


@dataclass(frozen=True)
class GroupSettings:
    """GroupSettings holds the classes and the domains that a result is to be reported by."""

    classes: RasterLike | None = None
    domains: Any = None  # whatever `Polygons.of` takes
    domain_field: str | None = None
    domain_raster: RasterLike | None = None

    def __bool__(self) -> bool:
        return any(each is not None for each in (self.classes, self.domains, self.domain_raster))

    def of(self, blocks: BlockRaster, feedback: Feedback) -> Grouping:
        """Return the grouping of a raster's blocks, which is empty if nothing was given."""
        labels = {}
        if self.classes is not None:
            labels["class"] = _of_raster(
                self.classes, "CLASSES", Output.RESOURCE_CLASS, blocks, feedback
            )
        if self.domains is not None and self.domain_raster is not None:
            raise InputError(tr("Give either DOMAINS or DOMAIN_RASTER, and not both."))
        if self.domain_raster is not None:
            labels["domain"] = _of_raster(
                self.domain_raster, "DOMAIN_RASTER", Output.DOMAIN, blocks, feedback
            )
        if self.domains is not None:
            given = Polygons.of(self.domains, "DOMAINS")
            shapes, names = given.in_crs(blocks.crs, feedback), given.names(self.domain_field)
            domains = PolygonDomains(shapes, names, blocks.space, 0, feedback)
            labels["domain"] = _of_domains(domains)
        elif self.domain_field:
            reason = tr("It names the polygons of the domains, and none were given.")
            warn_of_unused(["DOMAIN_FIELD"], reason, feedback)
        return Grouping(labels)

    def moved_into(self, data: Dataset, feedback: Feedback) -> tuple[Dataset, GroupSettings]:
        """Return the data set with these domains, if any, and the settings that are left."""
        if self.domains is not None or self.domain_field:
            if data.domains:
                raise InputError(tr("The data set has domains already. Give them only once."))
            data = data.with_domains(self.domains, self.domain_field, feedback=feedback)
        return data, replace(self, domains=None, domain_field=None)


def _of_domains(domains: Domains) -> Label:
    return Label([*domains.names, tr("(none)")], domains.locate)


def _of_raster(
    raster: RasterLike, setting: str, content: Output, blocks: BlockRaster, feedback: Feedback
) -> Label:
    codes = BlockRaster(raster, setting, feedback)
    codes.require(
        content, tr("Give the classes of Classify resources, or the domains of Block model.")
    )
    legend = codes.legend or _legend_of(codes, setting, content)

    def locate(centres: Floats) -> Ints:
        found, known = codes.at(centres, blocks.crs), np.array([*legend, np.inf])
        positions = np.searchsorted(known, np.nan_to_num(found, nan=np.inf, posinf=np.inf))
        return np.where(known[positions] == found, positions, -1)

    return Label([*legend.values(), tr("(none)")], locate)


def _legend_of(codes: BlockRaster, setting: str, content: Output) -> dict[int, str]:
    """Name the codes of a raster from elsewhere, such as classes that were redrawn by hand."""
    found: set[float] = set()
    for cells in codes.cells():
        found.update(np.unique(cells.values).tolist())
        if len(found) > MOST_DOMAINS or any(each % 1 for each in found):
            raise InputError(
                tr("{name} must hold whole numbers, and at most {most} different ones.").format(
                    name=setting, most=MOST_DOMAINS
                )
            )
    names = naming.resource_classes() if content is Output.RESOURCE_CLASS else {}
    return {code: names.get(code, str(code)) for code in sorted(map(int, found))}

"""Parts of the ground, such as rock types, that are each estimated from their own samples."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import Cells
from ...core.samples.contacts import NearestDomain, along_the_walls, contact_marks
from ...core.samples.guessed_domains import DomainGuess
from ...core.samples.legend import read_classes
from ...core.samples.samples import FEWEST_SAMPLES, Samples
from ...core.space.ellipse import Ellipsoid
from ...core.space.shapes import contains, densified, edges, parts_of, union
from ...core.space.space import Space
from ...core.variogram.automatic import fit_columns_automatically
from ...core.variogram.model import main_proportions
from .drilling import Drilling
from .series_groups import cell_text, groups_of

MOST_DOMAINS = 200
BLANK = "(blank)"  # a fixed word, so that a script can name that domain
_FLATTEST = 0.25  # a ratio of axes that is always allowed, since it tilts the contacts
_MARKS_AROUND = 20_000  # along an outline, to measure distances to it
_SLIVER = 1e-6  # of the smaller polygon: an overlap that only digitising leaves


class Domains(ABC):
    """Domains divide the ground into named parts, and say which samples count in each."""

    names: list[str]
    # The positions of those that barriers cut off with too few samples for a method to be fitted.
    too_poor: frozenset[int] = frozenset()

    def __init__(self, soft: float) -> None:
        if soft < 0:
            raise InputError(tr("SOFT_BOUNDARY can't be negative. Use 0 for hard boundaries."))
        self.soft = soft

    @abstractmethod
    def locate(self, points: Floats) -> Ints:
        """Return the position among `names` of each point's domain, or −1."""

    @abstractmethod
    def distances(self, domain: int, points: Floats) -> Floats:
        """Return the distance to a domain from each of these points outside it."""

    @property
    def guess(self) -> DomainGuess | None:
        """The search that guesses a place's domain, or None if the domains are known everywhere."""
        return None

    def owners(self, samples: Samples, points: Floats) -> Ints:
        """Return the position of each sample's domain, or −1. `points` are theirs, in the CRS."""
        return self.locate(points)

    def of_guesses(self, guessed: Ints, points: Floats) -> Ints:
        """Return the position among `names` of the domain that `guess` gave for each point."""
        return guessed

    def among(self, samples: Samples) -> Domains:
        """Return the same domains for the same samples, after those have moved to another space."""
        return self

    def informs(self, domain: int, points: Floats, owners: Ints) -> Bools:
        """Return which samples count in a domain: its own, and those within the soft boundary."""
        counted = owners == domain
        if self.soft:
            counted[~counted] = self.distances(domain, points[~counted]) <= self.soft
        return counted


class PolygonDomains(Domains):
    """PolygonDomains are drawn as polygons, and those of one name are one domain.

    Where two domains overlap, the ground belongs to the smaller.
    """

    def __init__(
        self,
        polygons: Sequence[BaseGeometry],
        names: Cells | None,
        space: Space,
        soft: float,
        feedback: Feedback,
    ) -> None:
        super().__init__(soft)
        cells = range(1, len(polygons) + 1) if names is None else names
        groups = groups_of("DOMAIN_FIELD", cells, feedback)
        shapes = {each.name: union([polygons[row] for row in each.rows]) for each in groups}
        self.names = [name for name, shape in shapes.items() if shape.area]
        if not 1 <= len(self.names) <= MOST_DOMAINS:
            raise InputError(
                tr(
                    "DOMAINS has {count} named areas, and there must be 1 to {most}. Check its "
                    "selection, and DOMAIN_FIELD."
                ).format(count=len(self.names), most=MOST_DOMAINS)
            )
        self._shapes, self._space = [shapes[name] for name in self.names], space
        self._by_size = sorted(range(len(self.names)), key=lambda n: self._shapes[n].area)
        # A hair wider, so that a point on a border is in one of the two.
        self._closed = [shape.buffer(1e-9 * shape.length, 1) for shape in self._shapes]
        self._warn_of_overlaps(feedback)

    def locate(self, points: Floats) -> Ints:
        """Return the position of the smallest domain that holds each point, or −1."""
        owners, plan = np.full(len(points), -1, np.intp), points[:, :2]
        for turn in (0, -360, 360) if self._space.in_degrees else (0,):
            turned = np.add(plan, [turn, 0])
            for domain in self._by_size:
                low, high = np.reshape(self._closed[domain].bounds, (2, 2))
                near = np.flatnonzero(
                    (owners < 0) & ((turned >= low) & (turned <= high)).all(axis=1)
                )
                if len(near):
                    owners[near[contains(self._closed[domain], turned[near])]] = domain
        return owners

    def distances(self, domain: int, points: Floats) -> Floats:
        """Return the distance on the map from each point to the domain's outline."""
        shape = self.ground_of(domain)
        if shape.is_empty:
            return np.full(len(points), np.inf)
        marks = edges(densified(shape, shape.length / _MARKS_AROUND))[:, :2]
        to_places = self._space.to_places
        return cKDTree(to_places(marks)).query(to_places(points[:, :2]))[0]

    def ground_of(self, domain: int) -> BaseGeometry:
        """Return a domain's polygon, without what it loses to smaller ones."""
        smaller = self._by_size[: self._by_size.index(domain)]
        return self._shapes[domain].difference(union([self._shapes[each] for each in smaller]))

    def _warn_of_overlaps(self, feedback: Feedback) -> None:
        pairs = []
        for rank, small in enumerate(self._by_size):
            feedback.check()
            shape = self._shapes[small]
            pairs += [
                f'"{self.names[small]}" – "{self.names[large]}"'
                for large in self._by_size[rank + 1 :]
                if shape.intersection(self._shapes[large]).area > _SLIVER * shape.area
            ]
        if pairs:
            feedback.warn(
                tr(
                    "Pairs of domains that overlap: {count}, such as {pairs}. What they share goes "
                    "to the smaller, which is named first."
                ).format(count=len(pairs), pairs="; ".join(pairs[:3]))
            )


class FieldDomains(Domains):
    """FieldDomains are named by a field. Any place is in the domain of its nearest sample."""

    is_shell = False  # whether the domains were drawn from the grades themselves

    def __init__(
        self,
        samples: Samples,
        field: str,
        cells: Cells,
        soft: float,
        feedback: Feedback,
        drilling: Drilling | None = None,
    ) -> None:
        """Read the domains. In drill holes, blanks are a domain, and the contacts are honoured."""
        super().__init__(soft)
        self._cells, self._drilling = cells, drilling
        if drilling:
            cells = _with_blanks_named(samples, field, cells, feedback)
        if not any(cell_text(cells[row]) for row in samples.rows):
            raise InputError(
                tr(
                    'The field "{field}" is empty, so it names no domains. Choose another, or none.'
                ).format(field=field)
            )
        legend, codes = read_classes(field, [cells[row] for row in samples.rows], None, feedback)
        self.names, known = list(legend.names.values()), np.flatnonzero(np.isfinite(codes))
        self._samples, self._feedback = samples.subset(known), Quiet(feedback)
        self._owners = np.searchsorted(list(legend.names), codes[known])
        self._of_rows = np.full(len(samples.merged_into), -1, np.intp)
        self._of_rows[self._samples.rows] = self._owners
        # Merged rows have their sample's domain too, since a barrier may part them again.
        self._of_rows = np.append(self._of_rows, -1)[samples.merged_into]
        self.field, self._first_added = field, len(self._of_rows)

    def with_blanks_apart(self, samples: Samples, feedback: Feedback) -> FieldDomains:
        """Return the domains with one more for the samples whose field is blank, if any are."""
        cells = self._cells
        own = np.flatnonzero(samples.rows < self._first_added)  # added ones are still guessed
        first = list(cells)[: self._first_added]
        named = _with_blanks_named(samples.subset(own), self.field, first, feedback)
        if named is first:
            return self
        cells = [*named, *list(cells)[self._first_added :]]
        apart = FieldDomains(samples, self.field, cells, self.soft, Quiet(feedback))
        apart.guess_for_added(self._first_added, samples, Quiet(feedback))
        return apart

    def owners(self, samples: Samples, points: Floats) -> Ints:
        """Return each sample's domain. An added one that names none is placed as a cell is."""
        owners = np.append(self._of_rows, -1)[np.minimum(samples.rows, len(self._of_rows))]
        if (is_guessed := (owners < 0) & (samples.rows >= self._first_added)).any():
            owners[is_guessed] = self.locate(points[is_guessed])
        return owners

    def guess_for_added(self, first_row: int, samples: Samples, feedback: Feedback) -> None:
        """Guess the domain of each sample from this row on that names none, and warn of them."""
        self._first_added = first_row
        if count := np.count_nonzero(self._of_rows[samples.rows[samples.rows >= first_row]] < 0):
            feedback.warn(
                tr(
                    'Added samples without a domain in "{field}": {count}. Each is put in that of '
                    "the nearest sample. If you know their domains, give them in that field."
                ).format(field=self.field, count=count)
            )

    def locate(self, points: Floats) -> Ints:
        """Return the domain of the sample nearest to each point, or −1 if it has no place."""
        owners, known = np.full(len(points), -1, np.intp), np.isfinite(points).all(axis=1)
        search = self.nearest if self._drilling else self.guess
        owners[known] = search.domains(self._samples.space.to_places(points[known]))
        return owners

    def distances(self, domain: int, points: Floats) -> Floats:
        """Return the distance from each point to the domain's boundary.

        The boundary is taken to pass half the samples' spacing before the domain's nearest sample.
        """
        samples = self._samples
        tree = cKDTree(samples.points[self._owners == domain])
        gaps = tree.query(samples.space.to_places(points))[0]
        return np.maximum(gaps - samples.sampling.spacing / 2, gaps / 2)

    def among(self, samples: Samples) -> Domains:
        """Return the same domains, with the nearest sample sought in these samples' space."""
        other = copy(self)
        vars(other).pop("guess", None)
        rows = samples.rows[samples.rows < len(self._of_rows)]
        named = np.isin(samples.rows, rows[self._of_rows[rows] >= 0])
        other._samples = samples.subset(np.flatnonzero(named))
        other._owners = self._of_rows[other._samples.rows]
        return other

    @cached_property
    def guess(self) -> DomainGuess:
        """The search for the nearest sample, which in the ground follows the layers and veins."""
        return DomainGuess(self._samples, self._owners, self._shape)

    @cached_property
    def nearest(self) -> NearestDomain:
        """The same search in the ground, with each contact where its hole met it."""
        drilling, marks = self._drilling, (np.empty((0, 3)), np.empty(0, np.intp))
        shape = self._shape
        if drilling and drilling.depths is not None:
            owners = self._of_rows[drilling.samples.rows]
            order = drilling.order[owners[drilling.order] >= 0]
            columns = drilling.samples.points, drilling.depths, drilling.holes, owners
            marks = contact_marks(*(each[order] for each in columns))
            shape = along_the_walls(shape, marks, _FLATTEST)
            # In too flat a shape, far holes would be as near as the next sample down the nearest,
            # and a domain would win ground by how many marks it has.
            sampling = self._samples.sampling
            least = min(sampling.spacing / (sampling.gap or 1), _FLATTEST)
            major, minor, vertical = (max(each, least) for each in shape.lengths)
            shape = replace(shape, major=major, minor=minor, vertical=vertical)
        return NearestDomain(self._samples.points, self._owners, marks, shape)

    @cached_property
    def _shape(self) -> Ellipsoid:
        """The ellipsoid in whose units "nearest" is measured."""
        if not (self._samples.space.has_depth and len(self.names) > 1):
            return Ellipsoid()
        indicators = np.equal.outer(range(len(self.names)), self._owners)
        model = fit_columns_automatically(self._samples, indicators, self._feedback)
        return main_proportions(model.structures)


def _with_blanks_named(samples: Samples, field: str, cells: Cells, feedback: Feedback) -> Cells:
    """Return the cells with a name in the blank ones, if they are enough to make a domain.

    A zone is often flagged only in the ore. Without the blank samples, it would fill everything.
    """
    texts = [cell_text(cell) for cell in cells]
    count = sum(not texts[row] for row in samples.rows)
    if not FEWEST_SAMPLES <= count < len(samples):
        return cells
    feedback.warn(
        tr(
            'Samples that are blank in "{field}": {count}. They are estimated as a domain of their '
            'own, "{name}". If they belong to another, fill it in.'
        ).format(field=field, count=count, name=BLANK)
    )
    return [text or BLANK for text in texts]


def require_no_lines(shapes: Sequence[BaseGeometry | None]) -> None:
    """Refuse domains that are all lines, which are most likely faults."""
    kinds = {part.geom_type for shape in shapes for part in parts_of(shape)}
    if "Polygon" not in kinds and any(kind.startswith("Line") for kind in kinds):
        raise InputError(
            tr(
                "DOMAINS holds lines, and domains are polygons. For faults and other lines that "
                "values must not cross, give them as BARRIERS."
            )
        )

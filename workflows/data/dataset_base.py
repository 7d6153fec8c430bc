"""What a data set holds, and how it is filled from a table."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import Callable, TypeVar

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.samples.kinds import Kind
from ...core.samples.legend import Legend
from ...core.samples.samples import Samples
from ...core.space.space import Space
from ...core.variogram.model import Model
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.table import PointTable
from .arguments import Record
from .covariates import Covariates
from .depth import with_elevations
from .domains import Domains
from .drilling import Drilling
from .reading import Reading
from .routes import Routes
from .row_facts import RowFacts
from .sample_checks import warn_of_doubtful_samples
from .sides import Placement
from .table_samples import read_samples

Data = TypeVar("Data", bound="DatasetBase")


class DatasetBase:
    """A DatasetBase holds all that is known of some samples, and makes simple copies of itself.

    Its one subclass is `Dataset`. The jobs that `Dataset` calls are written against this class, so
    that they need not import their caller.
    """

    name: str
    crs: Crs
    samples: Samples  # at their places in the space
    points: Floats  # the same samples, in the CRS
    table: PointTable
    row_values: Floats  # for each row of the table; NaN where it has none
    reading: Reading
    first_added_row: int | None = None  # of the table, if `plus` has added any
    classes: Legend = Legend({})  # if its values are the codes of classes
    covariates: Covariates = Covariates()
    location: Location | None = None  # of the file that it was read from
    domains: Domains | None = None
    placement: Placement | None = None  # if it has barriers or a centreline
    breaklines: tuple[Floats, ...] = ()  # the X, Y and Z of each one's corners
    row_facts: RowFacts = RowFacts()
    # For each row, the length or thickness that kriging weighs it by, if they are to count.
    row_lengths: Floats | None = None
    # Fits the variogram whose shape all its domains take, if they are not to have their own.
    shared_model: Callable[[], Model] | None = None
    composited_from: Drilling | None = None  # the table's own composites, if some were merged
    _drilling: Drilling | None = None
    # For the samples of one domain: which other points may inform it too.
    confines: Callable[[Floats], Bools] | None = None

    def __len__(self) -> int:
        return len(self.samples)

    @property
    def space(self) -> Space:
        """The plane, sphere or volume in which its distances are measured."""
        return self.samples.space

    @property
    def values(self) -> Floats:
        """The values of the samples, in the order of `points`: by X, then by Y."""
        return self.samples.values

    @property
    def drilling(self) -> Drilling:
        """What the table says of the samples' drill holes, in three dimensions."""
        if self.composited_from:
            return self.composited_from
        if self._drilling is None or self._drilling.samples is not self.samples:
            self._drilling = Drilling(self.table, self.samples, self.name)
        return self._drilling

    @property
    def routes(self) -> Routes:
        """The barriers and the centreline that the data set's distances follow, if any."""
        return self.placement.terrain.routes if self.placement else Routes()

    def with_samples(self: Data, samples: Samples) -> Data:
        """Return a copy with these samples, which are its own with other weights or the like."""
        data = copy(self)
        data.samples = samples
        return data

    def subset(self: Data, positions: Ints) -> Data:
        """Return a copy with only the samples at these positions."""
        data = self.with_samples(self.samples.subset(positions))
        data.points = self.points[positions]
        return data

    def require_flat(self, what: str, remedy: str = "") -> None:
        """Refuse samples in three dimensions, for something that works only in two."""
        if self.space.has_depth:
            text = tr("{what} works in two dimensions only.").format(what=what)
            raise InputError(" ".join([text, remedy or tr("Leave it out, or make a flat map.")]))

    def in_space(self: Data, space: Space) -> Data:
        """Return the same samples with their distances measured in another space."""
        return self.with_samples(self.samples.moved_to(space, self.points))

    def covariates_at(self, places: Floats, picked: Sequence[int] | None = None) -> Floats:
        """Read the covariate rasters, or the `picked` ones, at places in the samples' space."""
        return self.covariates.at(self.space.to_points(places), self.crs, picked)

    def record(self) -> Record:
        """Return the field and the rules for reading it as parameters, for a raster's metadata."""
        return {
            "FIELD": self.name if self.name in self.table.columns else None
        } | self.reading.record()


def count_and_range(data: DatasetBase) -> str:
    """Return the sentence that says how many samples are used, and their lowest and highest."""
    return tr("Using {count} samples, from {low:.6g} to {high:.6g}.").format(
        count=len(data), low=data.values.min(), high=data.values.max()
    )


def read_into(
    data: DatasetBase,
    table: PointTable,
    field: str | None,
    reading: Reading,
    weight_field: str | None,
    feedback: Feedback,
) -> None:
    """Fill a data set from a table, and report on its samples."""
    if reading.z:
        table = with_elevations(table, reading.z, reading.numbers, feedback)
    read_samples_into(data, table, field, reading, None, feedback)
    if reading.kind is not Kind.CLASS:
        feedback.info(count_and_range(data))
    warn_of_doubtful_samples(data.samples, table, data.row_values, reading, feedback)
    if weight_field:
        data.samples = data.samples.with_weights(
            reading.weights(table, weight_field, data.samples, feedback)
        )


def read_samples_into(
    data: DatasetBase,
    table: PointTable,
    field: str | None,
    reading: Reading,
    space: Space | None,
    feedback: Feedback,
) -> None:
    """Replace a data set's samples by those of a table, in this space or else in its own."""
    found = read_samples(table, field, reading, data.row_facts, space, feedback)
    data.name, data.crs, data.reading, data.table = field or "Z", table.crs, reading, table
    data.samples, data.points = found.samples, found.points
    data.row_values, data.row_facts = found.row_values, found.row_facts
    if found.classes is not None:
        data.classes = found.classes

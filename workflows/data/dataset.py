"""Clean samples with all that is known of them. Every job starts from one."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, for_caller, tr
from ...core.base.numbers import NumberReader
from ...core.base.options import name_of
from ...core.samples.kinds import Kind
from ...core.samples.legend import Legend
from ...core.samples.samples import Duplicates, Samples
from ...core.space.grid import Bounds
from ...core.space.space import Space
from ...core.variogram.model import Model
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.sources import table_of_boundary, table_of_file, table_of_frame
from ...formats.tables.table import PointTable, with_z
from ...formats.tables.vectors import cells_of
from .arguments import Record, as_array, as_points
from .array_table import class_columns, covariate_columns, table_of_arrays, value_column
from .breaklines import read_breaklines, warn_of_lost_shape
from .covariates import Covariates, are_values
from .depth import with_elevations
from .domains import Domains, FieldDomains, PolygonDomains, require_no_lines
from .drilling import Drilling
from .joining import CleanTable, added_errors, added_values, joined, require_joinable
from .polygons import Polygons
from .reading import Reading, require_kind
from .repeats import Repeats
from .routes import USUAL_ELONGATION, Routes
from .row_facts import RowFacts
from .sample_checks import warn_of_doubtful_samples
from .sides import Placement, SeparateParts, without_end_caps
from .spaces import space_for, spread_over
from .table_samples import read_samples
from .terrain import Terrain


class Dataset:
    """A Dataset holds the samples of one variable, with their CRS.

    Rows without a value or a place are dropped, and samples at one place are merged. If the CRS is
    in degrees, distances are measured in metres.

    Parameters
    ----------
    points
        A row of X and Y for each sample, or of X, Y and Z. In degrees, X is the longitude.
    values
        A value for each sample. Text such as "1,5" or "<0.5" is read as in a table.
    crs
        A code such as "EPSG:4326", WKT, or a CRS of pyproj or rasterio.
    name
        What results call the variable.
    weights
        A declustering weight for each sample. By default, the methods that need weights take them
        from polygons of influence.
    covariates
        Other variables that the value follows: the paths of rasters, or an array with a row for
        each sample. Only rasters are known at every cell of a map.
    feedback
        Receives the messages. By default they go to the `jazida` logger.
    duplicates
        What stands for samples at one place: "mean", "first", "maximum", "minimum" or "stop".
    no_data
        A code such as -9999, whose samples are skipped.
    below_limit
        What becomes of "<0.5": "stop", "limit", "half", "skip", or "bound" to keep it as a value
        that is only known to lie below 0.5. `Automatic` and `Kriging` use bounds.
    detection_limit
        The limit of results that don't state one, such as "ND".
    negative_limits
        Whether -0.5 means "<0.5".
    decimal_mark
        "detect", "point" or "comma", for numbers that are given as text.
    kind
        "quantity", "direction" for degrees, or "class" for names or codes.
    cap
        Values above it are lowered to it.
    holes
        In three dimensions, the name of each sample's drill hole.
    errors
        The standard deviation of each sample's own error, in the unit of the values. `Automatic`
        and `Kriging` then trust the precise samples more.
    class_covariates
        As `covariates`, but of classes such as soil types, whose codes or names have no order.
        Only `Automatic` uses them.
    drift_fields
        The samples' own values of the first rasters of `covariates`, with a row for each sample,
        such as the altitudes of stations. Where one is missing, the raster is read.

    Examples
    --------
    >>> points = [[0, 0], [0, 0], [100, 0], [0, 100], [50, 50]]
    >>> data = Dataset(points, [1, 3, 5, 7, None], name="zinc")
    >>> data
    <Dataset of zinc: 3 samples from 2 to 7, without a CRS>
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

    def __init__(
        self,
        points: Any,
        values: Any,
        *,
        crs: Any = None,
        name: str = "z",
        weights: Any = None,
        covariates: Any = None,
        feedback: Feedback | None = None,
        duplicates: Duplicates | str = "mean",
        no_data: float | None = None,
        below_limit: str = "stop",
        detection_limit: float | None = None,
        negative_limits: bool = False,
        decimal_mark: str = "detect",
        kind: Kind | str = "quantity",
        cap: float | None = None,
        holes: Any = None,
        errors: Any = None,
        class_covariates: Any = None,
        drift_fields: Any = None,
    ) -> None:
        arguments = dict(locals())
        points = as_points(points, (2, 3) if holes is None else (3,))
        columns = {name: value_column(values)}
        if weights is not None:
            columns["weights"] = as_array(weights, "WEIGHT_FIELD")
        if holes is not None:
            columns["holes"], arguments["holes"] = cells_of(holes), "holes"
        if errors is not None:
            column = f"errors of {name}"
            columns[column], arguments["errors"] = as_array(errors, "ERROR_FIELD"), column
        rules = Reading.from_arguments(arguments)
        if are_values(covariates):
            given = covariate_columns(covariates)
            columns, covariates = columns | given, list(given)
        if are_values(class_covariates):
            given = class_columns(class_covariates)
            columns, class_covariates = columns | given, list(given)
        if are_values(drift_fields):
            given = covariate_columns(drift_fields, "drift_field")
            columns, drift_fields = columns | given, list(given)
        table = table_of_arrays(points, columns, Crs.of(crs))
        rules = replace(rules, z=points.shape[1] == 3)
        weight_field = None if weights is None else "weights"
        self._read(table, name, rules, weight_field, for_caller(feedback))
        self.covariates = Covariates.of(covariates, self.table, class_covariates, drift_fields)

    @classmethod
    def from_frame(
        cls,
        frame: Any,
        field: str | None,
        *,
        x: str | None = None,
        y: str | None = None,
        crs: Any = None,
        weights: str | None = None,
        covariates: Any = None,
        feedback: Feedback | None = None,
        duplicates: Duplicates | str = "mean",
        no_data: float | None = None,
        below_limit: str = "stop",
        detection_limit: float | None = None,
        negative_limits: bool = False,
        decimal_mark: str = "detect",
        kind: Kind | str = "quantity",
        cap: float | None = None,
        z: bool | str = False,
        holes: str | None = None,
        errors: str | None = None,
        class_covariates: Any = None,
        drift_fields: Any = None,
    ) -> Dataset:
        """Take the samples from a pandas or GeoPandas frame, or from a dict of columns.

        Parameters
        ----------
        frame
            A row for each sample. Lines are sampled, and a polygon counts as a point within it.
        field
            The column that holds the values. None stands for the Z of the geometry.
        x, y
            The columns that hold the coordinates. By default they are the frame's geometry, or the
            columns with the usual names, such as x, easting and longitude.
        crs
            By default, the frame's own.
        weights, errors, covariates, class_covariates, drift_fields
            The names of columns. Covariates can also be the paths of rasters.
        feedback
            As for `Dataset`.
        duplicates, no_data, below_limit, detection_limit, negative_limits, decimal_mark, kind, cap
            As for `Dataset`.
        z, holes
            For three dimensions: the column of the elevations, or True for the geometry's or the
            usual one; and the column that names the drill holes.

        Examples
        --------
        >>> frame = {"east": [0, 100, 0], "north": [0, 0, 100], "zinc": ["1,5", "<1", "4"]}
        >>> Dataset.from_frame(frame, "zinc", below_limit="half").values.tolist()
        [1.5, 4.0, 0.5]
        """
        rules, feedback = Reading.from_arguments(locals()), for_caller(feedback)
        table = table_of_frame(frame, x, y, Crs.of(crs), rules.numbers, feedback)
        data = cls.from_table(table, field, rules, weights, feedback)
        return data.with_covariates(covariates, class_covariates, drift_fields)

    @classmethod
    def read(
        cls,
        path: str | PathLike[str],
        field: str | None,
        *,
        layer: str | None = None,
        x: str | None = None,
        y: str | None = None,
        crs: Any = None,
        weights: str | None = None,
        covariates: Any = None,
        feedback: Feedback | None = None,
        duplicates: Duplicates | str = "mean",
        no_data: float | None = None,
        below_limit: str = "stop",
        detection_limit: float | None = None,
        negative_limits: bool = False,
        decimal_mark: str = "detect",
        kind: Kind | str = "quantity",
        cap: float | None = None,
        z: bool | str = False,
        holes: str | None = None,
        errors: str | None = None,
        class_covariates: Any = None,
        drift_fields: Any = None,
    ) -> Dataset:
        """Read the samples from a text table, a workbook or, with pyogrio, any vector file.

        Parameters
        ----------
        path
            A text table may have any usual separator and encoding, decimal commas, and a title.
        field
            The column that holds the values. None stands for the Z of the geometry.
        layer
            The layer or the sheet. It is needed if the file has several.
        x, y, crs, weights, errors, covariates, class_covariates, drift_fields, feedback, z, holes
            As for `Dataset.from_frame`.
        duplicates, no_data, below_limit, detection_limit, negative_limits, decimal_mark, kind, cap
            As for `Dataset.from_frame`.
        """
        rules, feedback = Reading.from_arguments(locals()), for_caller(feedback)
        table = table_of_file(Path(path), layer, x, y, Crs.of(crs), rules.numbers, feedback)
        data = cls.from_table(table, field, rules, weights, feedback)
        data.location = Location(Path(path), layer or Path(path).stem)
        return data.with_covariates(covariates, class_covariates, drift_fields)

    @classmethod
    def from_table(
        cls,
        table: PointTable,
        field: str | None,
        reading: Reading,
        weight_field: str | None,
        feedback: Feedback,
    ) -> Dataset:
        """Read the samples from a table of points. Without a field, the values are their Z."""
        data = cls.__new__(cls)
        data._read(table, field, reading, weight_field, feedback)
        return data

    @classmethod
    def of_samples(cls, samples: Samples, crs: Crs, points: Floats) -> Dataset:
        """Wrap samples that are already clean, and at their places in the space."""
        data = cls.__new__(cls)
        data.name, data.crs, data.reading = "z", crs, Reading()
        data.samples, data.points = samples, points
        data.table, data.row_values = PointTable(np.empty((0, 3)), {}, crs), np.empty(0)
        return data

    @classmethod
    def without_samples(cls, bounds: Bounds, crs: Crs, feedback: Feedback) -> Dataset:
        """Make a data set for an unconditional simulation, whose `points` fill the box."""
        points = spread_over(bounds)
        return cls.of_samples(Samples.none(space_for(points, crs, feedback)), crs, points)

    @classmethod
    def without_values(cls, table: PointTable, feedback: Feedback) -> Dataset:
        """Make a data set that has only the places of a table's points, as a hull needs."""
        points = Samples.clean(table.points, np.zeros(len(table)), feedback=feedback).points
        return cls.of_samples(
            Samples.none(space_for(points, table.crs, feedback)), table.crs, points
        )

    def __len__(self) -> int:
        return len(self.samples)

    def __repr__(self) -> str:
        span = f" from {self.values.min():g} to {self.values.max():g}" if len(self) else ""
        where = f"in {self.crs}" if self.crs else "without a CRS"
        return f"<Dataset of {self.name}: {len(self)} samples{span}, {where}>"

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

    def with_covariates(
        self, covariates: Any, class_covariates: Any = None, drift_fields: Any = None
    ) -> Dataset:
        """Return the same samples with these rasters, or fields of their table, as covariates."""
        data = copy(self)
        data.covariates = Covariates.of(covariates, self.table, class_covariates, drift_fields)
        return data

    def with_samples(self, samples: Samples) -> Dataset:
        """Return a copy with these samples, which are its own with other weights or the like."""
        data = copy(self)
        data.samples = samples
        return data

    def with_domains(
        self,
        polygons: Any = None,
        field: str | None = None,
        *,
        soft_boundary: float = 0.0,
        feedback: Feedback | None = None,
    ) -> Dataset:
        """Return the same samples in domains, so that every method estimates each from its own.

        Parameters
        ----------
        polygons
            Shapely's polygons, a dict of them by name, a GeoPandas frame or a file.
        field
            The column of the polygons that names the domains. Without polygons it is a column of
            the samples, and any other place is in the domain of the nearest sample.
        soft_boundary
            Samples this near to a domain count in it too.
        feedback
            Receives the messages.
        """
        data, feedback = copy(self), for_caller(feedback)
        if polygons is not None:
            given = Polygons.of(polygons, "DOMAINS")
            require_no_lines(given.shapes)
            shapes, names = given.in_crs(self.crs, feedback), given.names(field)
            data.domains = PolygonDomains(shapes, names, self.space.plain, soft_boundary, feedback)
        elif field:
            cells = self.table.column(field)
            holes = self.drilling if self.space.has_depth else None
            data.domains = FieldDomains(self.samples, field, cells, soft_boundary, feedback, holes)
        elif soft_boundary:
            raise InputError(tr("SOFT_BOUNDARY needs domains. Set DOMAINS, or DOMAIN_FIELD."))
        else:
            raise InputError(tr("There are no domains. Set DOMAINS, or DOMAIN_FIELD."))
        if self.first_added_row and isinstance(data.domains, FieldDomains):
            data.domains.guess_for_added(self.first_added_row, self.samples, feedback)
        if self.placement:
            data.domains = self.placement.divided(data.domains, self.samples)
        return data

    def with_barriers(
        self, barriers: Any = None, *, within: Any = None, feedback: Feedback | None = None
    ) -> Dataset:
        """Return the same samples, for every method to measure distances round obstacles.

        Ground that no path joins to the rest is mapped from its own samples, or gets no data.
        Calls add up, as if all their barriers, and all their polygons `within`, were given at once.

        Parameters
        ----------
        barriers
            Lines and polygons that no path crosses: shapely's, a GeoPandas frame or a file.
        within
            Polygons that paths stay within, such as a lake with its islands.
        feedback
            Receives the messages.

        Examples
        --------
        >>> from shapely.geometry import LineString
        >>> wells = Dataset([[0, 0], [0, 90], [40, 50], [90, 0], [90, 90]], [1, 1, 1, 9, 9])
        >>> faulted = wells.with_barriers(LineString([(45, 10), (45, 80)]))
        >>> fit(faulted, "nearest").predict([[50, 50]])["estimate"].tolist()
        [9.0]
        """
        if barriers is None and within is None:
            raise InputError(tr("There are no barriers. Set BARRIERS, or MASK_IS_BARRIER."))
        feedback, more = for_caller(feedback), Routes(barriers, within)
        return self.routed(self.routes.with_more(more, self.points, self.crs, feedback), feedback)

    def with_centreline(
        self,
        centreline: Any,
        *,
        elongation: float = USUAL_ELONGATION,
        feedback: Feedback | None = None,
    ) -> Dataset:
        """Return the same samples, for every method to measure along and across a line.

        There can be only one, so it replaces any that the data set has.

        Parameters
        ----------
        centreline
            One line, which may be in pieces: shapely's, a GeoPandas frame or a file.
        elongation
            Distances along the line are divided by this, also for ranges and radii.
        feedback
            Receives the messages.
        """
        routes = replace(self.routes, centreline=centreline, elongation=elongation)
        return self.routed(routes, feedback)

    def with_breaklines(self, breaklines: Any) -> Dataset:
        """Return the same samples, for their map to pass along lines with Z and bend at them.

        They are added to any that it has.

        Parameters
        ----------
        breaklines
            Lines such as a ditch's crests and invert: shapely's, a GeoPandas frame or a file.
        """
        self.require_flat("BREAKLINES")
        if not len(self):
            raise InputError(tr("BREAKLINES need samples. Set INPUT."))
        data = copy(self)
        given = Polygons.of(breaklines, "BREAKLINES")
        data.breaklines = read_breaklines(given, self.crs, self.breaklines)
        return data

    @property
    def routes(self) -> Routes:
        """The barriers and the centreline that the data set's distances follow, if any."""
        return self.placement.terrain.routes if self.placement else Routes()

    def routed(self, routes: Routes, feedback: Feedback | None) -> Dataset:
        """Return the same samples with these routes in place of any that they had."""
        data, feedback = self._without_routes(), for_caller(feedback)
        if not routes:
            return data
        return data.on(Terrain(routes, data.points, data.space, data.crs, feedback), feedback)

    def on(self, terrain: Terrain, feedback: Feedback) -> Dataset:
        """Return the same samples, which have no routes yet, on a terrain that was laid out."""
        kept = without_end_caps(terrain, self.samples, self.points, feedback)
        data = self if len(kept) == len(self) else self.subset(kept)
        repeats = Repeats(data.row_values, data.row_facts, data.reading)
        placement = Placement(terrain, data.samples, data.points, repeats, feedback)
        data = data.with_samples(placement.samples)._moved(terrain.space, placement.points)
        data.placement, data.domains = placement, placement.divided(data.domains, data.samples)
        return data

    def _without_routes(self) -> Dataset:
        if not self.placement:
            return self
        data = self._moved(self.placement.terrain.plain, self.points)
        data.placement = None
        return data

    def _moved(self, space: Space, points: Floats) -> Dataset:
        """Return the samples at these points of a space, with only the user's own domains."""
        data = copy(self)
        data.points = points
        if len(self):
            data.samples = self.samples.moved_to(space, points)
        else:
            data.samples = Samples.none(space)
        given = self.domains.given if isinstance(self.domains, SeparateParts) else self.domains
        data.domains = given and given.among(data.samples)
        return data

    def subset(self, positions: Ints) -> Dataset:
        """Return a copy with only the samples at these positions."""
        data = self.with_samples(self.samples.subset(positions))
        data.points = self.points[positions]
        return data

    def require_flat(self, what: str) -> None:
        """Refuse samples in three dimensions, for something that works only in two."""
        if self.space.has_depth:
            raise InputError(
                tr("{what} works in two dimensions only. Start from a block model.").format(
                    what=what
                )
            )

    def plus(
        self,
        more: Any,
        field: str | None = None,
        *,
        value: float | None = None,
        feedback: Feedback | None = None,
    ) -> Dataset:
        """Return these samples with those of a second layer, such as a shoreline at a depth of 0.

        The added samples take their errors and domains from columns with the names of this data
        set's. Without those they count as exact, and are in the domain of the nearest sample.

        Parameters
        ----------
        more
            A `Dataset`, shapely's shapes, a frame or a file. Lines are sampled, and so are
            polygons' outlines.
        field, value
            The column that holds their values, or one value for all. By default it is their Z,
            or the values of a `Dataset`.
        feedback
            Receives the messages.

        Examples
        --------
        >>> from shapely.geometry import Point
        >>> soundings = Dataset([[0, 0], [10, 0], [0, 10]], [5, 4, 3])
        >>> len(soundings.plus(Point(20, 20), value=0))
        4
        """
        feedback = for_caller(feedback)
        table: PointTable
        if isinstance(more, Dataset):
            table = more._as_added_to(self, feedback)
            field = more.name if field is None and value is None else field
        else:
            table = table_of_boundary(more, self.reading.numbers, feedback)
        return self.plus_table(table, field, value, feedback)

    def plus_table(
        self, more: PointTable, field: str | None, value: float | None, feedback: Feedback
    ) -> Dataset:
        """Return these samples with those of a second table, as `plus` does once it has read it."""
        self.require_flat("EXTRA_INPUT")
        if self.placement:  # the routes are laid out anew, around all the samples
            both = self._without_routes().plus_table(more, field, value, feedback)
            return both.routed(self.routes, feedback)
        if self.reading.kind is Kind.CLASS and field is None and value is None:
            raise InputError(
                tr("The samples of EXTRA_INPUT need a class. Set EXTRA_FIELD or EXTRA_VALUE.")
            )
        require_joinable(self.samples, more, field, value)
        cells: Any
        reading, own, facts = self.reading, self.row_values, RowFacts()
        if reading.kind is Kind.CLASS:  # their codes are given anew, from all the names
            own, cells = self.classes.cells(own), more.column(field) if field else value
        else:  # each table is read by itself, since their decimal marks may differ
            cells = value
            if value is None:
                cells, facts = added_values(more, field, reading, feedback)
            reading = replace(reading, numbers=NumberReader())
        columns, added = {**self.table.columns, self.name: own}, {self.name: cells}
        if errors := reading.errors or (more.error_field if isinstance(more, CleanTable) else ""):
            # The errors of both are read again as one column, which warns of any that are missing.
            known = self.row_facts.errors
            blank = np.full(len(own), 0.0 if reading.errors else np.nan)
            columns[errors] = blank if known is None else known
            added[errors] = added_errors(more, self.reading, feedback)
        table, kept = joined(replace(self.table, columns=columns), self.samples, more, added)
        feedback.info(
            tr("Samples added from the second layer: {count}.").format(count=len(table) - len(own))
        )
        data = copy(self)
        if value is not None or (more.from_lines and not self.table.from_lines):
            facts = facts._replace(on_boundary=np.ones(len(more), bool))
        facts = self.row_facts.followed_by(len(own), facts.of_rows(kept), len(kept))
        data.row_facts = facts._replace(errors=None)
        data._read(table, self.name, replace(reading, errors=errors), None, feedback)
        data.reading = replace(self.reading, errors=errors)
        data.first_added_row = self.first_added_row or len(own)
        if more.from_lines and not self.table.from_lines and field is None and value is None:
            warn_of_lost_shape(data.samples, data.samples.rows >= len(own), feedback)
        if not (domains := self.domains):
            return data
        data = data.in_space(self.space)  # in which the domains measure
        if not isinstance(domains, FieldDomains):
            return data
        return data.with_domains(None, domains.field, soft_boundary=domains.soft, feedback=feedback)

    def _as_added_to(self, first: Dataset, feedback: Feedback) -> CleanTable:
        """Return its samples as a table to add to another data set, and say what they leave."""
        self.require_flat("EXTRA_INPUT")
        samples, kinds = self.samples, (first.reading.kind, self.reading.kind)
        if kinds[0] is not kinds[1]:
            text = tr('These samples are of the kind "{0}", and the added "{1}". Give one KIND.')
            raise InputError(text.format(*map(name_of, kinds)))
        if samples.weights is not None:
            raise InputError(
                tr(
                    "The added samples' weights would not hold among all the samples. Add them "
                    "without weights, and then decluster them together."
                )
            )
        fields = [getattr(each.domains, "field", each.domains) for each in (self, first)]
        if (self.domains and fields[0] != fields[1]) or (
            self.covariates.names and self.covariates.names != first.covariates.names
        ):
            feedback.warn(
                tr(
                    "The added data set's domains and covariates are not used, since the first's "
                    "hold for all the samples. To change them, give them after adding."
                )
            )
        values = self.classes.cells(self.values) if kinds[1] is Kind.CLASS else self.values
        rows = samples.rows.tolist()
        columns = {name: [its[row] for row in rows] for name, its in self.table.columns.items()}
        return CleanTable(
            with_z(self.points),
            {**columns, self.name: values},
            self.crs,
            from_lines=self.table.from_lines,
            value_field=self.name,
            error_field="" if samples.errors is None else self.reading.errors,
            facts=RowFacts(samples.errors, samples.bounds, samples.on_boundary),
        )

    def of_kind(self, kind: Kind, feedback: Feedback) -> Dataset:
        """Return the same table read as quantities, directions or classes."""
        if kind is self.reading.kind:
            return self
        require_kind(self.reading.kind, kind)
        if self.placement:
            other = self._without_routes().of_kind(kind, feedback)
            return other.on(self.placement.terrain, Quiet(feedback))
        data, reading = copy(self), replace(self.reading, kind=kind)
        table = replace(self.table, columns={**self.table.columns, self.name: self.row_values})
        data._read_samples(table, self.name, reading, self.space, feedback)
        return data

    def in_space(self, space: Space) -> Dataset:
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

    def _read(
        self,
        table: PointTable,
        field: str | None,
        reading: Reading,
        weight_field: str | None,
        feedback: Feedback,
    ) -> None:
        if reading.z:
            table = with_elevations(table, reading.z, reading.numbers, feedback)
        self._read_samples(table, field, reading, None, feedback)
        if reading.kind is not Kind.CLASS:
            feedback.info(
                tr("Using {count} samples, from {low:.6g} to {high:.6g}.").format(
                    count=len(self), low=self.values.min(), high=self.values.max()
                )
            )
        warn_of_doubtful_samples(self.samples, table, self.row_values, reading, feedback)
        if weight_field:
            self.samples = self.samples.with_weights(
                reading.weights(table, weight_field, self.samples, feedback)
            )

    def _read_samples(
        self,
        table: PointTable,
        field: str | None,
        reading: Reading,
        space: Space | None,
        feedback: Feedback,
    ) -> None:
        found = read_samples(table, field, reading, self.row_facts, space, feedback)
        self.name, self.crs, self.reading, self.table = field or "Z", table.crs, reading, table
        self.samples, self.points = found.samples, found.points
        self.row_values, self.row_facts = found.row_values, found.row_facts
        if found.classes is not None:
            self.classes = found.classes

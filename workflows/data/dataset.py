"""Clean samples with all that is known of them. Every job starts from one.

This is the public face. What a data set holds is in `dataset_base`, and the longer jobs are in
`adding`, `dividing` and `routing`.
"""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, for_caller, tr
from ...core.samples.kinds import Kind
from ...core.samples.samples import Duplicates, Samples
from ...core.space.grid import Bounds
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.sources import table_of_boundary, table_of_file, table_of_frame
from ...formats.tables.table import PointTable
from ...formats.tables.vectors import cells_of
from .adding import as_added_table, with_rows_added
from .arguments import as_array, as_points
from .array_table import class_columns, covariate_columns, table_of_arrays, value_column
from .breaklines import read_breaklines
from .covariates import Covariates, are_values
from .dataset_base import DatasetBase, read_into, read_samples_into
from .dividing import in_domains
from .polygons import Polygons
from .reading import Reading, require_kind
from .routes import USUAL_ELONGATION, Routes
from .routing import on_terrain, with_routes, without_routes
from .spaces import space_for, spread_over
from .terrain import Terrain


class Dataset(DatasetBase):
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
        read_into(self, table, name, rules, weight_field, for_caller(feedback))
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
        read_into(data, table, field, reading, weight_field, feedback)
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

    def __repr__(self) -> str:
        span = f" from {self.values.min():g} to {self.values.max():g}" if len(self) else ""
        where = f"in {self.crs}" if self.crs else "without a CRS"
        return f"<Dataset of {self.name}: {len(self)} samples{span}, {where}>"

    def with_covariates(
        self, covariates: Any, class_covariates: Any = None, drift_fields: Any = None
    ) -> Dataset:
        """Return the same samples with these rasters, or fields of their table, as covariates."""
        data = copy(self)
        data.covariates = Covariates.of(covariates, self.table, class_covariates, drift_fields)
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
        return in_domains(self, polygons, field, soft_boundary, for_caller(feedback))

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

    def routed(self, routes: Routes, feedback: Feedback | None) -> Dataset:
        """Return the same samples with these routes in place of any that they had."""
        return with_routes(self, routes, for_caller(feedback))

    def on(self, terrain: Terrain, feedback: Feedback) -> Dataset:
        """Return the same samples, which have no routes yet, on a terrain that was laid out."""
        return on_terrain(self, terrain, feedback)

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
            table = as_added_table(more, self, feedback)
            field = more.name if field is None and value is None else field
        else:
            table = table_of_boundary(more, self.reading.numbers, feedback)
        return self.plus_table(table, field, value, feedback)

    def plus_table(
        self, more: PointTable, field: str | None, value: float | None, feedback: Feedback
    ) -> Dataset:
        """Return these samples with those of a second table, as `plus` does once it has read it."""
        return with_rows_added(self, more, field, value, feedback)

    def of_kind(self, kind: Kind, feedback: Feedback) -> Dataset:
        """Return the same table read as quantities, directions or classes."""
        if kind is self.reading.kind:
            return self
        require_kind(self.reading.kind, kind)
        if self.placement:
            other = without_routes(self).of_kind(kind, feedback)
            return other.on(self.placement.terrain, Quiet(feedback))
        data, reading = copy(self), replace(self.reading, kind=kind)
        table = replace(self.table, columns={**self.table.columns, self.name: self.row_values})
        read_samples_into(data, table, self.name, reading, self.space, feedback)
        return data

"""`fit`, and what can be done with its result."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from os import PathLike
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.workers import Workers
from ...core.estimators.base import Output
from ...core.search.neighbourhood import Neighbourhood
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.model import Model
from ...formats import naming
from ...formats.crs import Crs
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ...formats.tables.sources import table_of_frame
from ...formats.tables.vectors import has_geometry
from ..data.arguments import Numbers, as_array, as_points
from ..data.array_table import class_columns
from ..data.covariates import class_codes
from ..data.dataset import Dataset
from ..data.raster import RasterLike
from ..data.secondary_data import points_for
from ..mapping import exports
from ..mapping.fit_checks import no_such_output, require_blocks
from ..mapping.fitted_map import FittedMap
from ..mapping.mask_advice import advise_on_mask
from ..mapping.raster_stream import RasterStream
from ..mapping.region import Region
from ..methods.method import Method
from ..methods.registry import MethodLike, as_method
from ..methods.run_options import RunOptions
from ..validation.holding_out import HoldOut
from ..validation.quantity_validation import Validation
from ..validation.verdict import Verdict, validate


def fit(
    data: Dataset,
    method: MethodLike = None,
    *,
    neighbourhood: Neighbourhood | None = None,
    min_value: float | None = None,
    max_value: float | None = None,
    min_raster: RasterLike | None = None,
    max_raster: RasterLike | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
) -> Fitted:
    """Fit a method to the samples, with its variogram if it was given none.

    Parameters
    ----------
    data
        The samples.
    method
        A method such as `Kriging(lognormal=True)`, or the name of one, such as "idw". By default
        it is `Automatic()`, or what suits a data set of directions or of classes.
    neighbourhood
        Which samples count at each target.
    min_value, max_value
        Estimates beyond these are moved to them, and counted.
    min_raster, max_raster
        The same, but different from place to place, as the ground is for a water table. They
        bound the quantiles and the probabilities too.
    outliers
        What becomes of the samples that look like mistakes: "keep", with a warning, or
        "leave_out". `Fitted.suspects` lists them either way.
    workers
        Who computes. By default, a thread for each core.
    feedback
        Receives messages and progress, and can stop the run.

    Examples
    --------
    >>> data = Dataset([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 6])
    >>> fitted = fit(data, Kriging("spherical(4, 200)"))
    >>> fitted.predict([[50, 50]])["estimate"].round(6).tolist()
    [3.0]
    """
    if not isinstance(data, Dataset):
        raise InputError(
            tr("Give a data set and then a method, as in fit(Dataset(xy, z), Kriging()).")
        )
    method = as_method(method, data.reading.kind)
    options = RunOptions.of(
        neighbourhood, workers, feedback, min_value, max_value, outliers, min_raster, max_raster
    )
    return Fitted(FittedMap(data, method, method.usual_outputs, options))


class Fitted:
    """A Fitted is a method fitted to samples, as `fit` returns it, which predicts and writes maps.

    Every method but `Classes` has the outputs "estimate" and "variance". Most also have
    "standard_error" and "interpolation_variance". Given cutoffs there is "probability", and given
    quantiles "quantile". Simulation adds "realisation", and kriging "neighbours",
    "negative_weights" and "slope".
    """

    def __init__(self, fitted_map: FittedMap) -> None:
        self._fitted_map = fitted_map
        self._feedback = fitted_map.options.feedback

    @property
    def data(self) -> Dataset:
        """The samples that it was fitted to."""
        return self._fitted_map.data

    @property
    def method(self) -> Method:
        """The settings that it was fitted with."""
        return self._fitted_map.method

    @property
    def model(self) -> Model | Coregionalisation | None:
        """The variogram model, whether it was given or fitted. `Automatic` has `choice` instead."""
        return self._fitted_map.model

    @property
    def choice(self) -> str | None:
        """What `Automatic` chose, as text that it can be given to repeat this fit."""
        return self._fitted_map.choice or None

    @cached_property
    def verdict(self) -> str:
        """How far the map can be trusted over the samples' hull, in plain words."""
        return str(self.judge())

    def judge(
        self,
        *,
        mask: Any = None,
        clip: str = "convex_hull",
        buffer: float = 0.0,
        concave_edge: float | None = None,
        extent: Any = None,
    ) -> Verdict:
        """Return the verdict for the area that will be mapped, with its `typical_error`.

        Parameters
        ----------
        mask, clip, buffer, concave_edge, extent
            As for `write`.
        """
        region, area = Region.from_arguments(locals()), None
        if not (region.is_the_hull and extent is None):
            area = region.layout(self.data, Quiet(self._feedback)).area
        return Verdict(self._fitted_map, area)

    @property
    def suspects(self) -> dict[str, Any]:
        """The samples that may be mistakes, the worst first, as a dict of arrays.

        They are "row" in the input, from 0; "x" and "y"; "observed"; "expected" from the
        neighbours; and "score", which is their difference over the usual one.
        """
        return self._fitted_map.screening.table()

    @property
    def uses_covariates(self) -> bool:
        """Whether the targets need covariates too."""
        return self._fitted_map.uses_covariates

    def predict(
        self,
        points: Any,
        *,
        outputs: Iterable[str] | str | None = None,
        covariates: Any = None,
        class_covariates: Any = None,
    ) -> Any:
        """Estimate at points.

        Parameters
        ----------
        points
            Rows of X and Y, and Z if the samples have one, in the data's CRS; or a frame with a
            geometry, in any CRS, or with columns that have the usual names for coordinates.
        outputs
            By default, the estimate, the variance, and whatever the method has levels for.
        covariates, class_covariates
            Their values, with a row for each point, if the data set has no rasters of them. A
            frame can have them as its columns.

        Returns
        -------
        A dict of arrays: "estimate", "variance", and "prob_1", "quantile_1", "sim_1" and so on. For
        a pandas frame it is a frame with the same index and geometry. A point without enough
        neighbours gets NaN.
        """
        is_frame = isinstance(points, Mapping) or hasattr(points, "columns") or has_geometry(points)
        found, from_frame = (
            self._from_frame(points)
            if is_frame
            else (as_points(points, self.data.points.shape[1:]), None)
        )
        known = from_frame
        if covariates is not None or class_covariates is not None:
            known = self._covariates(covariates, class_covariates, len(found))
        columns = naming.columns(
            self._fitted_map.at_points(found, self._outputs(outputs), None, known),
            self.data.classes,
        )
        if not hasattr(points, "iloc"):
            return columns
        if has_geometry(points):
            return points.geometry.to_frame().assign(**columns)
        return points.iloc[:, :0].assign(**columns)

    def write(
        self,
        path: str | PathLike[str],
        output: str | None = None,
        *,
        pixel_size: float | None = None,
        extent: Any = None,
        template: RasterLike | None = None,
        mask: Any = None,
        clip: str = "convex_hull",
        buffer: float = 0.0,
        concave_edge: float | None = None,
        block: int = 1,
        block_size: Numbers = None,
        bench_height: float | None = None,
        sub_points: Numbers = None,
        topography: RasterLike | None = None,
        max_distance: float | None = None,
        top: float | None = None,
        bottom: float | None = None,
    ) -> str:
        """Write one output as a raster, and return the source that opens it.

        Parameters
        ----------
        path
            Its extension gives the format. In a GeoPackage, only the raster's own layer is
            replaced; name it with "GPKG:maps.gpkg:zinc".
        output
            What to write: by default the estimate, or the likeliest class. Probabilities,
            quantiles and realisations get a band each.
        pixel_size
            The side of a cell, in the CRS's units. By default it is a round size from the extent.
        extent
            The raster's box, as (west, south, east, north). By default it is that of the hull.
        template
            A raster whose grid is copied, in place of `pixel_size` and `extent`.
        mask
            Polygons to clip to in place of the hull: shapely's, a GeoPandas frame or a file.
        clip
            "convex_hull", "concave_hull" or "none".
        buffer
            The distance by which the hull or the mask is grown.
        concave_edge
            The longest edge of the concave hull. By default it suits the samples' spacing.
        block
            Above 1, the mean of each cell is estimated, from that many sub-points each way.
        block_size, bench_height, sub_points, topography, max_distance, top, bottom
            As for `block_model`. Samples in three dimensions give a band for each bench.
        """
        wanted, where = self._outputs(output)[0], Region.from_arguments(locals())
        with exports.staging_beside(self.data, where, self._fitted_map.options.limits) as staging:
            targets = exports.raster_targets({wanted: path}, staging)
            self._map(where, [wanted]).write(targets, self._feedback)
            return targets[wanted].source

    def to_xarray(
        self,
        outputs: Iterable[str] | str | None = None,
        *,
        pixel_size: float | None = None,
        extent: Any = None,
        template: RasterLike | None = None,
        mask: Any = None,
        clip: str = "convex_hull",
        buffer: float = 0.0,
        concave_edge: float | None = None,
        block: int = 1,
        block_size: Numbers = None,
        bench_height: float | None = None,
        sub_points: Numbers = None,
        topography: RasterLike | None = None,
        max_distance: float | None = None,
        top: float | None = None,
        bottom: float | None = None,
    ) -> Any:
        """Compute the map as an `xarray.Dataset`, with its CRS.

        Parameters
        ----------
        outputs
            As for `predict`. Each becomes a variable.
        pixel_size, extent, template, mask, clip, buffer, concave_edge, block
            As for `write`.
        block_size, bench_height, sub_points, topography, max_distance, top, bottom
            As for `block_model`.
        """
        found = self._map(Region.from_arguments(locals()), self._outputs(outputs))
        return exports.to_xarray(found, self._fitted_map.levels)

    def cross_validate(
        self,
        scheme: str = "leave_one_out",
        *,
        folds: int = 10,
        block_size: float | None = None,
        seed: int = 1,
        test: Dataset | None = None,
    ) -> Validation:
        """Estimate each sample without using it. The variogram is not fitted again.

        For `Classes` the result is a `ClassValidation`.

        Parameters
        ----------
        scheme
            "leave_one_out", "random_folds" or "spatial_blocks". One at a time flatters clustered
            samples, since each has a close neighbour. A drill hole is always held out whole.
        folds
            The number of folds, for the last two.
        block_size
            The side of the squares that are held out whole. It has nothing to do with the blocks
            of a block model. By default, each fold gets about three.
        seed
            The same seed gives the same folds.
        test
            Other samples to estimate instead, in which case none is held out.
        """
        return validate(self._fitted_map, HoldOut(scheme, folds, block_size, seed), test)

    def __repr__(self) -> str:
        what = f"{self.method.label} of {self.data.name}, {len(self.data)} samples"
        return f"<{what}: {self.choice or self.model}>"

    def _repr_html_(self) -> str:
        data = self.data
        report = Report(tr("{method} of {name}").format(method=self.method.label, name=data.name))
        facts: dict[str, Any] = {tr("Samples"): len(data), tr("CRS"): str(data.crs) or "–"}
        if len(data):
            facts |= {tr("Minimum"): data.values.min(), tr("Maximum"): data.values.max()}
        facts[tr("Outputs")] = ", ".join(each.value for each in self._available())
        report.facts(facts)
        add_choice(report, self._fitted_map.reasons, str(self.choice or self.model or ""))
        return report.fragment()

    def _map(self, region: Region, outputs: list[Output]) -> RasterStream:
        require_blocks(self.method, region)
        layout = region.layout(self.data, self._feedback)
        if region.mask is not None:
            advise_on_mask(self.data, layout.area, self._feedback)
        return self._fitted_map.over_grid(layout, outputs)

    @property
    def _takes_covariates(self) -> bool:
        """Whether the fit was offered covariates, even if it then found none of them of use."""
        has_picked = any(each.covariates is not None for each in self._fitted_map.fits.values())
        return self.uses_covariates or has_picked

    def _available(self) -> list[Output]:
        levels = self._fitted_map.levels
        return [output for output in self.method.outputs if levels.get(output, True)]

    def _outputs(self, names: Iterable[str] | str | None) -> list[Output]:
        if names is None:
            return self._fitted_map.wanted
        known = {output.value: output for output in self._available()}
        listed = [names] if isinstance(names, str) else list(names)
        for name in listed or [""]:
            if name not in known:
                raise no_such_output(name, known.values())
        return [known[name] for name in listed]

    def _from_frame(self, frame: Any) -> tuple[Floats, Floats | None]:
        """Return a frame's points in the data's CRS, and its covariates if it has them all."""
        data, numbers = self.data, self.data.reading.numbers
        frame = frame.to_frame() if hasattr(frame, "to_frame") else frame
        table = table_of_frame(frame, None, None, Crs(), numbers, Quiet(self._feedback))
        if has_geometry(frame) and len(table) != len(frame):
            raise InputError(
                tr("The targets hold multipoints or lines. Make them single points first.")
            )
        fields = data.covariates.fields if self.uses_covariates else ()
        known = [
            class_codes(table.columns[name])
            if is_class
            else numbers.plain_column(name, table.columns[name], self._feedback)
            for name, is_class in zip(fields, data.covariates.are_classes)
            if name in table.columns
        ]
        covariates = np.array(known) if fields and len(known) == len(fields) else None
        return points_for(data, table, self._feedback), covariates

    def _covariates(self, quantities: Any, classes: Any, count: int) -> Floats:
        """Join the given values of both kinds of covariate, as (covariates, points)."""
        kinds = self.data.covariates.are_classes if self._takes_covariates else []
        numbers = codes = np.empty((0, count))
        if quantities is not None:
            numbers = np.atleast_2d(as_array(quantities, "DRIFT_RASTERS").T)
        if classes is not None:
            codes = np.array([class_codes(each) for each in class_columns(classes).values()])
        for found, is_class in ((numbers, False), (codes, True)):
            if found.shape != (expected := (kinds.count(is_class), count)):
                text = (
                    tr("The class covariates have shape {shape}, and this fit needs {expected}.")
                    if is_class
                    else tr("The covariates have shape {shape}, and this fit needs {expected}.")
                )
                raise InputError(text.format(shape=found.T.shape, expected=expected[::-1]))
        return np.vstack([numbers, codes])

"""Many maps on one grid: of several fields, of each date or group, or of both."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from ...core.base.messages import Feedback, for_caller, with_argument_names
from ...core.base.options import option
from ...core.base.workers import Workers
from ...core.estimators.base import Output
from ...core.samples.samples import Duplicates
from ...core.search.neighbourhood import Neighbourhood
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.sources import table_of_file, table_of_frame
from ..data.arguments import Numbers
from ..data.covariates import listed_names
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..data.reading import Reading
from ..data.routes import USUAL_ELONGATION, Routes
from ..data.series_groups import DateGrouping
from ..mapping import exports
from ..mapping.fit_checks import no_such_output
from ..mapping.region import Region
from ..methods.registry import MethodLike, as_method
from ..methods.run_options import RunOptions
from .series_maps import SeriesMaps
from .series_members import Relation, SeriesSettings, Sharing


@with_argument_names(DOMAINS="domains", DOMAIN_FIELD="domain_field")
def map_series(
    source: Any,
    fields: Sequence[str] | str,
    group: str | None = None,
    method: MethodLike = None,
    *,
    group_dates_by: str = "exact",
    share_model: str = "few",
    relation: str = "none",
    crs: Any = None,
    x: str | None = None,
    y: str | None = None,
    covariates: Any = None,
    class_covariates: Any = None,
    drift_fields: Sequence[str] | str | None = None,
    domains: Any = None,
    domain_field: str | None = None,
    soft_boundary: float = 0.0,
    barriers: Any = None,
    within: Any = None,
    centreline: Any = None,
    elongation: float = USUAL_ELONGATION,
    neighbourhood: Neighbourhood | None = None,
    min_value: float | None = None,
    max_value: float | None = None,
    min_raster: RasterLike | None = None,
    max_raster: RasterLike | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    duplicates: Duplicates | str = "mean",
    no_data: float | None = None,
    below_limit: str = "stop",
    detection_limit: float | None = None,
    negative_limits: bool = False,
    decimal_mark: str = "detect",
    kind: str = "quantity",
    cap: float | None = None,
    z: bool | str = False,
    holes: str | None = None,
) -> Series:
    """Fit a map to each field, or to each value of a field such as the date.

    One that can't be made is reported and skipped.

    Parameters
    ----------
    source
        A file, a frame, or a dict of columns.
    fields
        The columns to map.
    group
        The column by whose values the rows are split. Dates sort as dates.
    method
        By default it is `Automatic()`. Given a cutoff for each field, in their order, the maps are
        of the chance of reaching it.
    group_dates_by
        Which dates make one map: those that are equal ("exact"), or those of a "day", a "month" or
        a "year". A place with several readings in it is treated as `duplicates` says.
    share_model
        Which groups of a field take the shape of one variogram that is fitted to them all: those
        with "few" samples (under 30), "all" or "none".
    relation
        How the maps belong together. With "dates", the groups are dates of the same stations, and
        each map uses the others where a station has no reading. With "parts", the fields keep
        their sum, as sand, silt and clay do. With "surfaces", they are listed from the top down,
        and none rises above the one before it.
    crs, x, y, covariates, class_covariates, drift_fields, z, holes
        As for `Dataset.read`. The maps are flat, so the last two must stay unset.
    duplicates, no_data, below_limit, detection_limit, negative_limits, decimal_mark, kind, cap
        As for `Dataset.read`.
    domains, domain_field, soft_boundary
        Polygons that are each mapped from their own samples, as for `Dataset.with_domains`.
        Without polygons, `domain_field` is a column of the samples.
    barriers, within, centreline, elongation
        As for `Dataset.with_barriers` and `Dataset.with_centreline`.
    neighbourhood, min_value, max_value, min_raster, max_raster, outliers, workers, feedback
        As for `fit`.

    Examples
    --------
    >>> wells = {"x": [0, 9, 0] * 2, "y": [0, 0, 9] * 2, "level": [1, 2, 3, 2, 3, 5]}
    >>> wells["date"] = ["15/02/2025"] * 3 + ["20/01/2025"] * 3
    >>> map_series(wells, "level", "date", InverseDistance()).names
    ['level, 2025-01-20', 'level, 2025-02-15']
    """
    rules, feedback = Reading.from_arguments(locals()), for_caller(feedback)
    location = None
    if isinstance(source, (str, PathLike)):
        table = table_of_file(Path(source), None, x, y, Crs.of(crs), rules.numbers, feedback)
        location = Location(Path(source), Path(source).stem)
    else:
        table = table_of_frame(source, x, y, Crs.of(crs), rules.numbers, feedback)
    listed = [fields] if isinstance(fields, str) else list(fields)
    sharing = option(Sharing, share_model, "SHARE_MODEL")
    polygons = None if domains is None else Polygons.of(domains, "DOMAINS")
    settings = SeriesSettings(
        listed,
        group or "",
        as_method(method, rules.kind),
        sharing,
        rules,
        covariates,
        polygons,
        domain_field,
        soft_boundary,
        option(DateGrouping, group_dates_by, "GROUP_DATES_BY"),
        option(Relation, relation, "RELATION"),
        class_covariates,
        listed_names(drift_fields),
        routes=Routes(barriers, within, centreline, elongation),
    )
    options = RunOptions.of(
        neighbourhood, workers, feedback, min_value, max_value, outliers, min_raster, max_raster
    )
    maps = SeriesMaps(table, settings, options)
    maps.places.location = location
    maps.fit()
    return Series(maps, settings.output, options.feedback)


class Series:
    """A Series holds the fitted maps of several fields or groups, as `map_series` returns them.

    Attributes
    ----------
    names
        The names of the maps that could be made, in the order of the bands.
    """

    def __init__(self, maps: SeriesMaps, output: Output, feedback: Feedback) -> None:
        self._maps, self._output, self._feedback = maps, output, feedback

    @property
    def names(self) -> list[str]:
        """The names of the maps that could be made, in the order of the bands."""
        return self._maps.names

    def columns(self) -> dict[str, Any]:
        """Return a row for each map, with its model and scores. A skipped one has band 0.

        The scores are for the area that `write` or `to_xarray` last mapped, or until then for each
        map's hull.
        """
        return self._maps.columns()

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def filled(self) -> dict[str, Any]:
        """Return a row for each station on each date, if the series has `relation="dates"`.

        The columns are "field", "group", "x", "y", "value", "standard_error" and "filled", which
        is 1 where the value is an estimate for a gap, and 0 where it was read.
        """
        return self._maps.filled()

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
        """Write the maps as the bands of one raster, and return the source that opens it.

        Parameters
        ----------
        output
            "standard_error" writes that, in place of the estimates or the probabilities.
        path, pixel_size, extent, template, mask, clip, buffer, concave_edge, block
            As for `Fitted.write`. The hull is that of all the samples together.
        block_size, bench_height, sub_points, topography, max_distance, top, bottom
            As for `Fitted.write`. The maps are flat, so only the first and `sub_points` count.
        """
        where, (wanted, *_) = Region.from_arguments(locals()), self._outputs(output)
        with exports.staging_beside(self._maps.places, where, self._maps.limits) as staging:
            targets = exports.raster_targets({wanted: path}, staging)
            self._maps.judge_over(where)
            self._maps.over(where, [wanted]).write(targets, self._feedback)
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
        """Compute the maps as an `xarray.Dataset`, along the dimension "map".

        Parameters
        ----------
        outputs
            Any of the maps' own output, such as "estimate", and "standard_error".
        pixel_size, extent, template, mask, clip, buffer, concave_edge, block
            As for `write`.
        block_size, bench_height, sub_points, topography, max_distance, top, bottom
            As for `write`.
        """
        where, wanted = Region.from_arguments(locals()), self._outputs(outputs)
        levels = dict.fromkeys(wanted, tuple(self.names))
        self._maps.judge_over(where)
        return exports.to_xarray(self._maps.over(where, wanted), levels, "map")

    def _outputs(self, names: Iterable[str] | str | None) -> list[Output]:
        listed = [names] if isinstance(names, str) else list(names or [self._output.value])
        offered = self._maps.outputs(Output.STANDARD_ERROR.value in listed)
        known = {output.value: output for output in offered}
        for name in listed:
            if name not in known:
                raise no_such_output(name, {*offered, Output.STANDARD_ERROR})
        return [known[name] for name in listed]

    def __repr__(self) -> str:
        return f"<Series: {len(self.names)} of {len(self._maps)} maps>"

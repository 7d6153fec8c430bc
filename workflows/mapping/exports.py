"""Results in the forms that Python's users work with: files by path, frames and xarray."""

from __future__ import annotations

import importlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...formats.formulas import FormulaGuard
from ...formats.raster.target import RasterTarget
from ...formats.storage.staging import Staging
from ...formats.tables.delimited import format_delimited
from ...formats.tables.table import Columns
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..methods.value_limits import ValueLimits
from .fit_checks import no_such_output
from .raster_in_memory import RasterInMemory
from .raster_stream import RasterStream, Targets
from .region import Region

_BAND_DIMENSIONS = {
    Output.QUANTILE: "level",
    Output.REALISATION: "number",
    Output.CLASS_PROBABILITY: "name",
}


def optional_library(name: str) -> Any:
    """Import a library that Jazida can do without, or tell the user how to install it."""
    try:
        return importlib.import_module(name)
    except ImportError:
        package = "scikit-learn" if name.startswith("sklearn") else name
        raise InputError(
            tr("This needs {name}. Run: pip install {name}").format(name=package)
        ) from None


def to_frame(columns: Mapping[str, Any]) -> Any:
    """Return these columns as a pandas frame."""
    return optional_library("pandas").DataFrame(dict(columns))


@contextmanager
def staging_beside(
    data: Dataset,
    region: Region | None = None,
    limits: ValueLimits | None = None,
    shapes: Polygons | None = None,
) -> Iterator[Staging]:
    """Open a staging area that refuses to overwrite the files that these were read from."""
    with Staging() as staging:
        inputs = [(data.location, "INPUT")]
        for raster, is_class in zip(data.covariates.rasters, data.covariates.are_classes):
            inputs.append((raster.location, "CLASS_RASTERS" if is_class else "DRIFT_RASTERS"))
        inputs += [(each.location, key) for key, each in limits.rasters.items()] if limits else []
        inputs += [(region.template.location, "TEMPLATE")] if region and region.template else []
        surface = region and region.ground.topography
        inputs += [(surface.location, "TOPOGRAPHY")] if surface else []
        routes = data.routes
        for each in (shapes, region and region.mask, routes.barriers, routes.centreline):
            inputs += [(each.location, each.setting)] if each else []
        for location, setting in inputs:
            if location:
                staging.protect(location, setting)
        yield staging


def raster_targets(paths: Mapping[Output, str | PathLike[str]], staging: Staging) -> Targets:
    """Claim a raster file for each output in the staging area."""
    return {
        output: RasterTarget.claim(fspath(path), staging, f'"{output.value}"')
        for output, path in paths.items()
    }


def write_one(
    found: RasterStream, name: str, path: str | PathLike[str], staging: Staging, feedback: Feedback
) -> str:
    """Write the output with this name as a raster, and return the source that opens it."""
    if name not in [each.value for each in found.bands]:
        raise no_such_output(name, found.bands)
    targets = raster_targets({Output(name): path}, staging)
    found.write(targets, feedback)
    return targets[Output(name)].source


def write_csv(columns: Columns, path: Path, staging: Staging, feedback: Feedback) -> None:
    """Write a table as CSV, in which a spreadsheet will take no text for a formula."""
    guard = FormulaGuard("CSV")
    safe = {
        guard.as_text(name): [*map(guard.as_text, cells)] if _may_hold_text(cells) else cells
        for name, cells in columns.items()
    }
    staging.write_bytes(path, lambda file: file.write(format_delimited(safe).encode()))
    guard.report(path, feedback)


def _may_hold_text(cells: Any) -> bool:
    return not (isinstance(cells, np.ndarray) and np.issubdtype(cells.dtype, np.number))


def to_xarray(
    found: RasterStream, levels: Mapping[Output, tuple[Any, ...]], along: str = ""
) -> Any:
    """Compute a map as an `xarray.Dataset`.

    Its CRS is kept as the CF conventions, and so rioxarray, expect. `along` names the dimension of
    the bands.
    """
    xarray, grid = optional_library("xarray"), found.grid
    arrays, axes = RasterInMemory(found).arrays(), ("z", "y", "x") if grid.benches else ("y", "x")
    reference = {"GeoTransform": " ".join(repr(float(each)) for each in grid.geotransform)}
    reference |= dict.fromkeys(("crs_wkt", "spatial_ref"), found.crs.wkt) if found.crs else {}
    coordinates: dict[str, Any] = {
        "x": grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_width,
        "y": grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_height,
        "spatial_ref": ((), 0, reference),
    }
    coordinates |= {"z": grid.benches.middles} if grid.benches else {}
    variables: dict[str, Any] = {}
    for output, array in arrays.items():
        attributes = {"grid_mapping": "spatial_ref", "JAZIDA_CONTENT": found.contents[output].value}
        if output in levels:
            dimension = along or _BAND_DIMENSIONS.get(found.contents[output], "cutoff")
            coordinates[dimension] = list(levels[output])
            variables[output.value] = ((dimension, *axes), array, attributes)
        else:
            variables[output.value] = (
                axes,
                array[0],
                {"long_name": found.bands[output][0], **attributes},
            )
    return xarray.Dataset(variables, coordinates, dict(found.metadata))

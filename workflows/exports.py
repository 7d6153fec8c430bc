"""Results in the forms that Python's users work with: files by path, frames and xarray."""

from __future__ import annotations

import importlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from os import PathLike, fspath
from typing import Any

import numpy as np

from ..core.estimators.base import Output
from ..core.machine import usable_memory
from ..core.messages import InputError, tr
from ..formats.raster.target import RasterTarget
from ..formats.storage.staging import Staging
from .data.dataset import Dataset
from .rasters import Map, Targets, empty_map
from .region import Region

_BAND_DIMENSIONS = {
    Output.QUANTILE: "level",
    Output.REALISATION: "number",
    Output.CLASS_PROBABILITY: "name",
}


def optional_library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError:
        package = "scikit-learn" if name.startswith("sklearn") else name
        raise InputError(
            tr("This needs {name}. Run: pip install {name}").format(name=package)
        ) from None


def to_frame(columns: Mapping[str, Any]) -> Any:
    return optional_library("pandas").DataFrame(dict(columns))


@contextmanager
def staging_beside(data: Dataset, region: Region | None = None) -> Iterator[Staging]:
    """One that refuses to overwrite the files that these were read from."""
    with Staging() as staging:
        inputs = [(data.location, "INPUT")]
        inputs += [(raster.location, "DRIFT_RASTERS") for raster in data.covariate_rasters]
        inputs += [(region.template.location, "TEMPLATE")] if region and region.template else []
        for location, setting in inputs:
            if location:
                staging.protect(location, setting)
        yield staging


def raster_targets(paths: Mapping[Output, str | PathLike[str]], staging: Staging) -> Targets:
    return {
        output: RasterTarget.claim(fspath(path), staging, f'"{output.value}"')
        for output, path in paths.items()
    }


def to_xarray(found: Map, levels: Mapping[Output, tuple[Any, ...]], along: str = "") -> Any:
    """With its CRS as the CF conventions, and so rioxarray, keep it. `along` names the bands."""
    xarray, grid = optional_library("xarray"), found.grid
    needed = 8 * grid.rows * grid.columns * sum(map(len, found.bands.values()))
    if needed > usable_memory():
        raise InputError(
            tr(
                "These arrays need {needed:.1f} GB, and {usable:.1f} GB can be spared. Raise "
                "PIXEL_SIZE, or write a raster file instead."
            ).format(needed=needed / 1e9, usable=usable_memory() / 1e9)
        )
    arrays = {
        out: np.empty((len(names), grid.rows, grid.columns)) for out, names in found.bands.items()
    }
    for window, results, first in found.tiles:
        for output, array in arrays.items():
            array[(slice(first, first + len(results[output])), *window.slices)] = results[output]
    if all(np.isnan(array).all() for array in arrays.values()):
        raise empty_map()

    reference = {"GeoTransform": " ".join(repr(float(each)) for each in grid.geotransform)}
    reference |= dict.fromkeys(("crs_wkt", "spatial_ref"), found.crs.wkt) if found.crs else {}
    coordinates: dict[str, Any] = {
        "x": grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_width,
        "y": grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_height,
        "spatial_ref": ((), 0, reference),
    }
    variables: dict[str, Any] = {}
    for output, array in arrays.items():
        attributes = {"grid_mapping": "spatial_ref", "JAZIDA_CONTENT": found.contents[output].value}
        if output in levels:
            dimension = along or _BAND_DIMENSIONS.get(found.contents[output], "cutoff")
            coordinates[dimension] = list(levels[output])
            variables[output.value] = ((dimension, "y", "x"), array, attributes)
        else:
            variables[output.value] = (
                ("y", "x"),
                array[0],
                {"long_name": found.bands[output][0], **attributes},
            )
    return xarray.Dataset(variables, coordinates, dict(found.metadata))

"""What covariates and other dates cost in processor time, beside the same runs without them.

The arguments are the parts to run: "covariates", "dates", or by default both.
"""

from __future__ import annotations

import sys
import tempfile
import time
from typing import Any

import numpy as np
import rasterio

from jazida import api
from support import related, surveys
from support.log import Recorder

GIVEN: dict[str, Any] = {"workers": api.Workers(1), "feedback": Recorder()}
CRS = "EPSG:32632"


def write_raster(path: str, cells: np.ndarray) -> str:
    """Write the cells of one of the simulated rasters as a GeoTIFF."""
    west, north = -related.MARGIN, related.ACROSS * related.CELL - related.MARGIN
    place = rasterio.Affine(related.CELL, 0, west, 0, -related.CELL, north)
    with rasterio.open(path, "w", "GTiff", *cells.shape, 1, CRS, place, "float32") as raster:
        raster.write(cells.astype("float32"), 1)
    return path


def covariates(folder: str) -> None:
    """Time a fit, and a whole run with its verdict and raster, as the covariates grow in number."""
    layers = [related.on_lattice(surveys.waves(80, 100 + n, rough=False)) for n in range(100)]
    paths = [write_raster(f"{folder}/{n}.tif", each) for n, each in enumerate(layers)]
    print("| Samples | Covariates | Fit, s | Over none | Whole run, s | Over none |")
    print("|---" * 6 + "|")
    for count in (200, 1000, 5000):
        points = np.random.default_rng(0).uniform(0, 1000, (count, 2))
        first, *others = (related.read(each, points) for each in layers[:5])
        values = surveys.FIELDS["rough"](0)(points) + 2 * np.tanh(2 * first) + sum(others) / 2
        bare = None
        for given in (0, 20, 100):
            start = time.process_time()
            data = api.Dataset(points, values, crs=CRS, covariates=paths[:given])
            fitted = api.fit(data, **GIVEN)
            fit = time.process_time() - start
            fitted.write(f"{folder}/map.tif", "standard_error")
            fitted.judge()
            whole = time.process_time() - start
            bare = bare or (fit, whole)
            cells = f"{fit:.2f} | {fit / bare[0]:.1f} | {whole:.2f} | {whole / bare[1]:.1f}"
            print(f"| {count} | {given} | {cells} |", flush=True)


def dates(folder: str) -> None:
    """Time 200 stations on 365 dates, with a quarter of the readings missing."""
    table, settings, _ = related.dates(surveys.FIELDS["rough"], 0, 1.0, 200, 365, 0.25)
    print("| Relation | Fit, s | With the maps, s |\n|---|---|---|")
    for relation in ("none", "dates"):
        start = time.process_time()
        series = related.series(table, crs=CRS, **(settings | {"relation": relation}))
        fit = time.process_time() - start
        series.write(f"{folder}/series.tif", pixel_size=20)
        print(f"| {relation} | {fit:.0f} | {time.process_time() - start:.0f} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in sys.argv[1:] or ["covariates", "dates"]:
            {"covariates": covariates, "dates": dates}[part](scratch)

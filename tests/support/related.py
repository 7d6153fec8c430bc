"""Simulated rasters, networks of stations and related fields, with their truths.

A `field` here is a function that turns a seed into a function of points, as in `surveys.FIELDS`.
"""

import tempfile
from multiprocessing.util import get_temp_dir

import numpy as np

from jazida import api
from jazida.core.estimators.base import Output
from jazida.workflows.mapping.raster_in_memory import RasterInMemory
from jazida.workflows.mapping.region import Region

from .log import Recorder

CELL, ACROSS, MARGIN = 20, 60, 100  # the rasters cover a square of 1,000, and a margin round it


def centres():
    """Return the centres of the rasters' cells, row by row from the north."""
    rows, columns = (np.indices((ACROSS, ACROSS)).reshape(2, -1) + 0.5) * CELL
    return np.c_[columns - MARGIN, ACROSS * CELL - MARGIN - rows]


def on_lattice(function):
    """Return a function's values in the cells, in steps that a raster holds exactly."""
    return np.round(256 * function(centres()).reshape(ACROSS, ACROSS)) / 256


def read(cells, points):
    columns, rows = ((points + MARGIN) // CELL).astype(int).T
    return cells[ACROSS - 1 - rows, columns]


def raster(cells, name="layer"):
    """Write cells as an ASCII grid, in which NaN is no data, and return its path."""
    # That folder is removed at the end, even in a worker of a benchmark's pool.
    path = f"{tempfile.mkdtemp(dir=get_temp_dir())}/{name}.asc"
    header = f"ncols {ACROSS}\nnrows {ACROSS}\nxllcorner {-MARGIN}\nyllcorner {-MARGIN}\n"
    header += f"cellsize {CELL}\nNODATA_value -9999"
    np.savetxt(path, np.nan_to_num(cells, nan=-9999), "%.8f", header=header, comments="")
    return path


def series(table, **settings):
    given = {"workers": api.Workers(1), "feedback": Recorder()}
    return api.map_series(table, **(given | settings))


def cells_of(found, pixel_size=30):
    """Return the centres of a series' cells, and its estimates and standard errors there."""
    outputs = [Output.ESTIMATE, Output.STANDARD_ERROR]
    whole = RasterInMemory(found._maps.over(Region(pixel_size), outputs))
    estimates, errors = whole.arrays().values()
    mask = np.isfinite(estimates).all(axis=0)
    return whole.grid.centres(*np.nonzero(mask)), estimates[:, mask], errors[:, mask]


def table_of_dates(points, readings):
    """Return readings (dates, stations) as a table, without those that are NaN."""
    days, stations = np.nonzero(np.isfinite(readings))
    dates = (np.datetime64("2024-01-01") + days).astype(str).tolist()
    x, y = points[stations].T
    return {"x": x, "y": y, "date": dates, "level": readings[days, stations]}


def dates(field, seed, lasting=1.0, stations=50, count=6, missing=0.3):
    """Every date has a lasting field, and one of its own that is half as strong."""
    random = np.random.default_rng(seed)
    points, fields = (
        random.uniform(0, 1000, (stations, 2)),
        [field(1000 * seed + n) for n in range(count + 1)],
    )

    def truths(at):
        return np.array([lasting * fields[-1](at) + each(at) / 2 for each in fields[:-1]])

    readings = np.where(random.random((count, stations)) < missing, np.nan, truths(points))
    settings = {"fields": "level", "group": "date", "relation": "dates"}
    return table_of_dates(points, readings), settings, truths


def parts(field, seed):
    """Three positive fields of unlike sizes, as per cent of their sum."""
    points = np.random.default_rng(seed).uniform(0, 1000, (100, 2))
    fields = [field(1000 * seed + n) for n in range(3)]

    def truths(at):
        amounts = np.array([size * np.abs(f(at)) ** 1.5 for size, f in zip((3, 1.5, 0.5), fields)])
        return 100 * amounts / amounts.sum(axis=0)

    columns = dict(zip(("sand", "silt", "clay"), truths(points)))
    settings = {"fields": list(columns), "relation": "parts"}
    return {"x": points[:, 0], "y": points[:, 1], **columns}, settings, truths


def surfaces(field, seed, reached=0.5):
    """Three surfaces whose layers pinch out. Only some of the holes reach the lowest."""
    random = np.random.default_rng(seed)
    points, fields = random.uniform(0, 1000, (100, 2)), [field(1000 * seed + n) for n in range(3)]
    least = [np.quantile(each(points), 0.25) for each in fields]

    def truths(at):
        layers = [np.maximum(each(at) - low, 0) for each, low in zip(fields[1:], least[1:])]
        return 100 + 3 * fields[0](at) - np.cumsum([0 * at[:, 0], *layers], axis=0)

    columns = dict(zip(("top", "middle", "base"), truths(points)))
    columns["base"][random.random(100) > reached] = np.nan
    settings = {"fields": list(columns), "relation": "surfaces"}
    return {"x": points[:, 0], "y": points[:, 1], **columns}, settings, truths

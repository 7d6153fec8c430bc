"""Collar and assay tables of simple deposits, whose tonnage and metal can be worked out by hand."""

import numpy as np

from jazida import api
from support.deposit import EAST, NORTH
from support.log import Recorder

UTM = "EPSG:32723"
MODEL = "nugget(0.01) + spherical(0.1, 160, vertical=24)"
DENSITY = 2.5


def collars(across=4, spacing=60, height=lambda x, y: 300 + 0 * x):
    """Return the collars of a square grid of holes, on ground of that height."""
    x, y = np.indices((across, across)).reshape(2, -1) * float(spacing)
    names = [f"DH{n}" for n in range(len(x))]
    return {"hole": names, "x": EAST + x, "y": NORTH + y, "z": height(x, y)}


def intervals(holes, layers, seed=0, scatter=0.03):
    """Return a table of intervals, with the columns "au" and "rock".

    `layers(x, y)` lists a hole's layers as (top, bottom, grade, rock). Each is sampled in pieces
    of up to 3, whose grades scatter a little.
    """
    random, rows = np.random.default_rng(seed), []
    for name, x, y in zip(holes["hole"], holes["x"] - EAST, holes["y"] - NORTH):
        for top, bottom, grade, rock in layers(x, y):
            edges = np.r_[np.arange(top, bottom - 1e-6, 3.0), bottom]
            rows += [
                (name, *piece, grade * random.normal(1, scatter), rock)
                for piece in zip(edges, edges[1:])
            ]
    return dict(zip(("hole", "from", "to", "au", "rock"), map(np.array, zip(*rows))))


def samples(holes, assays, log=None, surveys=None, crs=UTM, **settings):
    """Desurvey the tables, and return the composites as a data set."""
    log = log or Recorder()
    found = api.desurvey(holes, surveys, assays, "au", crs=crs, feedback=log, **settings)
    return api.Dataset.from_frame(found.composites, "au", z=True, crs=crs, feedback=log)


def statement(data, cutoffs=(0,), model=MODEL, **settings):
    """Return a statement in blocks of 20 × 20 × 4, unless the settings say otherwise."""
    usual = {"block_size": (20, 20, 4), "density": DENSITY, "feedback": Recorder()}
    return api.resource_statement(data, cutoffs, model, **usual | settings)


def totals(table, cutoff=0, domain=None):
    """Return the classified tonnage and metal at a cutoff, of a statement or of its columns."""
    table = table.columns() if hasattr(table, "columns") else table
    rows = (table["cutoff"] == cutoff) & (table["class"] != "Unclassified")
    rows &= True if domain is None else table["domain"] == domain
    return table["tonnage"][rows].sum(), table["metal"][rows].sum()

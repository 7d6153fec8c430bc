"""The sample layer, and seeded fields simulated without the product's code."""

from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist

ROOT = Path(__file__).resolve().parents[2]
CERQUILHO = ROOT / "plugin" / "data" / "cerquilho.csv"
CASES = ROOT / "tests" / "cases"  # synthetic inputs, in EPSG:32632

YAMAMOTO = {
    "x": np.array([125, 160, 150, 25, 25.5]),
    "y": np.array([175, 125, 25, 50, 140.0]),
    "z": np.array([5.5, 5.0, 4.8, 3.0, 4.5]),
}


def cerquilho():
    table = np.genfromtxt(CERQUILHO, delimiter=",", names=True)
    return {"x": table["x"], "y": table["y"], "z": table["seam"], "coal": table["coal"]}


def xy(table):
    return np.column_stack([table["x"], table["y"]])


def rows(table, index):
    return {name: column[index] for name, column in table.items()}


def layout(kind, count, random, side=1000):
    """Points that are `uniform`, `gridded` or `clustered` in a square."""
    if kind == "gridded":
        across = round(count**0.5)
        return np.indices((across, across)).reshape(2, -1).T * (side / across)
    points = random.uniform(0, side, (count, 2))
    if kind == "clustered":
        centres = random.uniform(0.1 * side, 0.9 * side, (max(count // 100, 5), 2))
        clumped = centres[random.integers(len(centres), size=count)]
        clumped += random.normal(0, side / 8 / len(centres) ** 0.5, (count, 2))
        points[count // 3 :] = clumped[count // 3 :]
    return points


def gaussian_field(points, correlation, random, nugget=0.0):
    """A standard normal field, by Cholesky's method; `correlation` is a function of distance."""
    matrix = (1 - nugget) * correlation(cdist(points, points))
    np.fill_diagonal(matrix, 1 + 1e-9)
    return np.linalg.cholesky(matrix) @ random.normal(size=len(points))


def smooth_table(count=60, seed=0, kind="uniform"):
    """A quick table of positive values with some structure and some noise."""
    random = np.random.default_rng(seed)
    x, y = layout(kind, count, random).T
    return {
        "x": x,
        "y": y,
        "z": 5 + np.sin(x / 150) + np.cos(y / 200) + random.normal(0, 0.2, len(x)),
    }

"""Block models: speed beside gstat, memory, and real deposits from their raw tables.

Give a folder whose subfolders hold collar.csv, survey.csv and assay.csv, or no argument.
"""

from __future__ import annotations

import sys
import tempfile
import time
from itertools import product
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from jazida import api
from support import deposit, gstat, qgis_app
from support.process import python
from support.timing import timed

MODEL = "nugget(0.1) + spherical(0.9, 200, minor=100, vertical=40, azimuth=35, dip=20, roll=15)"
GRADES = {"babbitt": "CU", "tom": "Zn_pct"}
_RUN = """
import ast, resource, sys, time
from support import qgis_app
qgis_app.start()
start = time.perf_counter()
found = qgis_app.run("blockmodel", **ast.literal_eval(sys.argv[1]))
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
print(found["BLOCKS"], time.perf_counter() - start, peak)
"""


def settings(table: dict[str, np.ndarray], folder: str) -> dict[str, object]:
    """Save the composites, and return the parameters that model a box of 1,000 × 1,000 × 200."""
    layer, path = qgis_app.points_in_space(table), f"{folder}/composites.gpkg"
    extent = deposit.EAST, deposit.EAST + 1000, deposit.NORTH, deposit.NORTH + 1000
    return {
        "INPUT": qgis_app.run("native:savefeatures", INPUT=layer, OUTPUT=path)["OUTPUT"],
        **{"FIELD": "grade", "VARIOGRAM": MODEL, "MAX_POINTS": 32, "CLIP": 1},
        **{"EXTENT": ",".join(map(str, extent)), "TOP": 100, "BOTTOM": -100},
        **{"OUTPUT": f"{folder}/blocks.tif", "OUTPUT_VARIANCE": f"{folder}/variance.tif"},
    }


def gstats_seconds(table: dict[str, np.ndarray]) -> float:
    """Time gstat on 100,000 blocks. Its search ignores the ellipsoid, so its estimates differ."""
    centres = np.indices((50, 50, 40)).reshape(3, -1).T * [20, 20, 5]
    centres = centres + np.array([deposit.EAST + 10, deposit.NORTH + 10, -97.5])
    inside = "expand.grid(x=(-1.5:1.5) * 5, y=(-1.5:1.5) * 5, z=c(-1.25, 1.25))"
    model = gstat.vgm(api.parse_model(MODEL))
    call = f"krige(grade ~ 1, ~x+y+z, known, cells, {model}, nmax=32, block={inside})"
    known = {name: table[name] for name in ("x", "y", "z", "grade")}
    script = f"result <- data.frame(seconds=system.time({call})[[3]])"
    return gstat.run_r(script, known=known, cells=dict(zip("xyz", centres.T)))["seconds"][0]


def in_python(table: dict[str, np.ndarray]) -> np.ndarray:
    """Estimate the same 100,000 blocks through the Python interface, from arrays to arrays."""
    west, south = deposit.EAST, deposit.NORTH
    return api.block_model(
        api.Dataset(deposit.xyz(table), table["grade"], crs=qgis_app.UTM),
        api.Kriging(MODEL),
        neighbourhood=api.Neighbourhood(32),
        **{"block_size": (20, 20, 5), "clip": "none", "top": 100, "bottom": -100},
        extent=(west, south, west + 1000, south + 1000),
    ).estimates


def simulated() -> None:
    """Print the speed beside gstat on a simulated deposit, and the memory of a large model."""
    table = deposit.composites(20, 50, length=4)
    with tempfile.TemporaryDirectory() as folder:
        given = settings(table, folder)
        runs = {
            "From arrays to arrays": lambda: in_python(table),
            "From layer to GeoTIFFs, with the verdict": lambda: qgis_app.run(
                "blockmodel", BLOCK_SIZE="20; 20; 5", **given
            ),
        }
        theirs = gstats_seconds(table)
        print(f"100,000 blocks take gstat {theirs:.1f} s. The aim is 4 times as fast.")
        for name, work in runs.items():
            ours = timed(work).seconds
            print(f"{name}: {ours:.2f} s, or {theirs / ours:.1f} times as fast.", flush=True)
        count, seconds, peak = map(
            float, python(_RUN, given | {"BLOCK_SIZE": "4; 4; 1.25"}).split()
        )
        print(f"{count:,.0f} blocks: {seconds:.0f} s and {peak:.2f} GB. The aim is 2 GB.")


def real(folder: Path) -> None:
    """Print the time and the verdict for each real deposit, from its raw tables to blocks."""
    print("| Deposit | Unassayed core | Composites | Blocks | Seconds | Verdict |")
    print("|---" * 6 + "|")
    for (name, grade), as_zero in product(GRADES.items(), (False, True)):
        names = {"COLLARS": "collar", "SURVEYS": "survey", "INPUT": "assay"}
        tables = {key: QgsVectorLayer(f"{folder / name / each}.csv") for key, each in names.items()}
        zeros = {"GAPS_ARE_ZERO": as_zero, "BLANKS_ARE_ZERO": as_zero}
        start = time.perf_counter()
        composites = qgis_app.run("desurvey", FIELDS=[grade], **tables, **zeros)["OUTPUT"]
        found = qgis_app.run("blockmodel", INPUT=composites, FIELD=grade)
        cells = composites.featureCount(), found["BLOCKS"], time.perf_counter() - start
        figures = " | ".join(f"{each:,.0f}" for each in cells)
        print(f"| {name} | {'0' if as_zero else 'not sampled'} | {figures} | {found['VERDICT']} |")


if __name__ == "__main__":
    qgis_app.start()
    real(Path(sys.argv[1])) if sys.argv[1:] else simulated()

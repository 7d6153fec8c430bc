"""Time and peak memory for a million samples, from a GeoPackage to GeoTIFFs, inside QGIS."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

import numpy as np

from support import data, qgis_app
from support.process import python

_RUN = """
import resource, sys, time
from support import qgis_app
qgis_app.start()
layer, side = sys.argv[1], int(sys.argv[2])
start = time.perf_counter()
qgis_app.run(
    "kriging", INPUT=layer, FIELD="z", VARIOGRAM="nugget(0.1) + spherical(0.9, 200)", CLIP=1,
    EXTENT="0,1000,0,1000", PIXEL_SIZE=1000 / side,
    OUTPUT=layer + ".tif", OUTPUT_VARIANCE=layer + ".variance.tif",
)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6)
"""


def main() -> None:
    """Print the time and the peak memory for two sizes of grid, each in a process of its own."""
    print("| Samples | Cells | Seconds | Peak GB |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        text, layer = Path(folder, "points.csv"), Path(folder, "points.gpkg")
        rows = np.column_stack(list(data.smooth_table(1_000_000).values()))
        np.savetxt(text, rows, "%.6f", ",", header="x,y,z", comments="")
        options = "-oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -oo AUTODETECT_TYPE=YES -a_srs"
        subprocess.run(["ogr2ogr", *options.split(), qgis_app.UTM, layer, text], check=True)
        for side in (1581, 5000):  # ten times the cells
            seconds, peak = map(float, python(_RUN, layer, side).split())
            print(f"| 1,000,000 | {side}² | {seconds:.1f} | {peak:.2f} |", flush=True)


if __name__ == "__main__":
    main()

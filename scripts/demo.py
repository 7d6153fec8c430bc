"""Installs the plugin's ZIP in a throw-away profile, and maps the sample with qgis_process."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import rasterio
from matplotlib.figure import Figure
from package import ROOT, build

_PROGRAMS = Path(sys.base_prefix, "bin")  # those beside the Python that QGIS was built with
_MAPS = {
    "kriging": ("Ordinary kriging, m", "viridis", []),
    "multiquadric": ("Multiquadric, m", "viridis", []),
    "disjunctivekriging": ("Probability of 0.6 m or more", "YlOrRd", ["CUTOFFS=0.6"]),
}


def qgis_environment(profiles: Path) -> dict[str, str]:
    """Return the environment in which the QGIS of this Python uses the profiles in a folder."""
    return {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(profiles),
        "QT_QPA_PLATFORM": "offscreen",
        "PATH": f"{_PROGRAMS}:{os.environ['PATH']}",
        "PYTHONPATH": "",
    }


def qgis_process(profiles: Path, *arguments: str) -> None:
    """Run qgis_process with the profiles in a folder."""
    # Debian 12's wrapper passes an option that the program doesn't know.
    program = shutil.which("qgis_process.bin", path=_PROGRAMS) or "qgis_process"
    subprocess.run([program, *arguments], env=qgis_environment(profiles), cwd=profiles, check=True)


def draw(folder: Path, samples: Path) -> None:
    """Draw the three rasters side by side with their samples, as maps.png in the folder."""
    table = np.genfromtxt(samples, delimiter=",", names=True)
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    figure.suptitle("Thickness of the Cerquilho coal seam")
    for axes, (key, (title, colours, cutoffs)) in zip(figure.subplots(1, 3), _MAPS.items()):
        with rasterio.open(folder / f"{key}.tif") as raster:
            cells = raster.read(1, masked=True).filled(np.nan)
            west, south, east, north = raster.bounds
        limits = (0, 1) if cutoffs else (table["seam"].min(), table["seam"].max())
        image = axes.imshow(cells, colours, extent=(west, east, south, north), clim=limits)
        axes.plot(table["x"], table["y"], "k.", markersize=3)
        axes.set_title(title, fontsize=10)
        axes.set_axis_off()
        figure.colorbar(image, location="bottom", shrink=0.7)
    figure.savefig(folder / "maps.png", dpi=90)


def main(folder: Path) -> None:
    """Install the plugin, make the three maps in this folder, and draw them."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        profiles = Path(name)
        plugins = profiles / "profiles" / "default" / "python" / "plugins"
        with zipfile.ZipFile(build(profiles)) as archive:
            archive.extractall(plugins)
        samples = plugins / "jazida" / "plugin" / "data" / "cerquilho.csv"
        layer = f"delimitedtext://{samples.as_uri()}?xField=x&yField=y&crs=EPSG:32723"
        qgis_process(profiles, "plugins", "enable", "jazida")
        for key, (_, _, options) in _MAPS.items():
            given = [f"INPUT={layer}", "FIELD=seam", *options, f"OUTPUT={folder / key}.tif"]
            qgis_process(profiles, "run", f"jazida:{key}", "--", *given)
        draw(folder, samples)
    print(f"The rasters, and maps.png with a picture of them, are in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT / "build" / "demo")

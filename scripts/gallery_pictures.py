"""Runs the Python of each entry of the gallery, and draws its maps in the colours that QGIS gives.

The names of some entries, as arguments, draw only those.
"""

from __future__ import annotations

import io
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from made_up import wells as wells_place
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar
from PIL import Image
from shapely.geometry import Polygon

from jazida import api
from jazida.core.estimators.base import Output
from jazida.formats import colours
from jazida.formats.tables.vectors import read_vector_file
from support import gallery

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
_DOTS_AN_INCH, _THUMBNAIL = 100, (220, 140)
Names = dict[str, Any]  # those that an entry's Python has set


def panels(rows: int, columns: int, height: float) -> list[Any]:
    """Return the axes of a new figure, which is as wide as a page of the manual."""
    figure = Figure(figsize=(9, height), dpi=_DOTS_AN_INCH, layout="constrained")
    return list(figure.subplots(rows, columns, squeeze=False).ravel())


def classed(breaks: Sequence[float], content: Output = Output.ESTIMATE) -> dict[str, Any]:
    """Return the arguments by which matplotlib colours the classes between these breaks."""
    palette = colours.along(colours.ramp_of(content), len(breaks) + 1)
    shades = ListedColormap(palette[1:-1]).with_extremes(under=palette[0], over=palette[-1])
    return {"cmap": shades, "norm": BoundaryNorm(breaks, len(breaks) - 1)}


def draw_raster(axes: Any, path: Path, title: str, look: dict[str, Any], band: int = 1) -> Any:
    """Draw a band of a raster under a title, and return the image."""
    with rasterio.open(path) as raster:
        west, south, east, north = raster.bounds
        cells = raster.read(band, masked=True).filled(np.nan)
    axes.set_title(title, fontsize=10)
    axes.set_axis_off()
    axes.use_sticky_edges = False
    axes.margins(0.015)
    return axes.imshow(cells, extent=(west, east, south, north), interpolation="nearest", **look)


def legend(image: Any, axes: Any, label: str, side: str = "right", shrink: float = 0.8) -> None:
    """Add the colours' legend to one or several axes."""
    bar = image.figure.colorbar(
        image, ax=axes, location=side, extend="both", shrink=shrink, aspect=25, pad=0.02
    )
    bar.set_ticks(image.norm.boundaries, labels=[f"{each:g}" for each in image.norm.boundaries])
    bar.set_label(label, fontsize=9)
    bar.ax.tick_params(labelsize=9)


def dots(axes: Any, points: np.ndarray, size: float = 9, **look: Any) -> None:
    """Mark the samples."""
    look = {"c": "black", "edgecolors": "white", "linewidths": 0.5 * (size > 5)} | look
    axes.scatter(*points.T, size, zorder=3, **look)


def outline(axes: Any, path: Path, **look: Any) -> None:
    """Draw the polygon or the line that a file holds."""
    (shape,) = read_vector_file(path, None)[0]
    for line in [shape.exterior, *shape.interiors] if shape.area else [shape]:
        axes.plot(*line.xy, color="#222222", linewidth=0.9, **look)


def scale_bar(axes: Any, metres: int, is_beneath: bool = False) -> None:
    """Add a bar of this length, in the lower left corner or beneath the lower right one."""
    text = f"{metres} m" if metres < 1000 else f"{metres // 1000} km"
    place, corner = ("upper right", (1, 0)) if is_beneath else ("lower left", (0, 0))
    anchor = {"bbox_to_anchor": corner, "bbox_transform": axes.transAxes}
    bar = AnchoredSizeBar(axes.transData, metres, text, place, sep=3, frameon=False, **anchor)
    axes.add_artist(bar).set_in_layout(False)


def farm(names: Names, folder: Path) -> Any:
    """Draw the phosphorus beside its zones."""
    left, right = panels(1, 2, 4.4)
    look = classed([10, 15, 20, 25, 30, 40])
    image = draw_raster(left, folder / "phosphorus.tif", "The map and its samples", look)
    legend(image, left, "Phosphorus, mg/kg", "bottom")
    dots(left, names["soil"].points)
    zones, shades, keys = names["zones"], colours.along(colours.VALUES, 3), []
    labels = "Under 15 mg/kg", "15 to 30", "30 or more"
    for shade, label, area in zip(shades, labels, zones.columns()["hectares"]):
        keys.append(Patch(color=shade, label=f"{label}: {area:.0f} ha"))
    # The largest outlines go first, so that each hole is covered by the zone that fills it.
    parts = [(part, shade) for band, shade in zip(zones.bands, shades) for part in band.geoms]
    for part, shade in sorted(parts, key=lambda each: -Polygon(each[0].exterior).area):
        right.fill(*part.exterior.xy, color=shade, linewidth=0)
    right.set(xlim=left.get_xlim(), ylim=left.get_ylim(), aspect=1)
    right.set_title("The zones", fontsize=10)
    right.set_axis_off()
    right.figure.legend(
        handles=keys, loc="lower left", bbox_to_anchor=(0.56, 0), frameon=False, fontsize=9
    )
    for axes in (left, right):
        axes.set_anchor("N")
        outline(axes, names["files"]["boundary"])
    scale_bar(right, 200, True)
    return left


def plume(names: Names, folder: Path) -> Any:
    """Draw the median beside the chance of reaching the limit."""
    left, right = panels(1, 2, 3.3)
    image = draw_raster(left, folder / "tce.tif", "The median", classed([1, 5, 50, 500, 5000]))
    legend(image, left, "Trichloroethene, µg/L", "bottom", 0.6)
    look = classed([0.1, 0.3, 0.5, 0.7, 0.9], Output.PROBABILITY)
    image = draw_raster(right, folder / "chance.tif", "Where the limit is reached", look)
    legend(image, right, "Chance of 5 µg/L or more", "bottom", 0.6)
    wells = np.genfromtxt(names["files"]["wells"], delimiter=",", names=True)
    points, is_clean = np.c_[wells["x"], wells["y"]], np.isnan(wells["tce"])
    for axes in (left, right):
        dots(axes, points[~is_clean], 12, linewidths=0, label="Detected")
        dots(axes, points[is_clean], 12, c="white", edgecolors="black", label="Under 1 µg/L")
    left.figure.legend(
        *left.get_legend_handles_labels(),
        loc="lower center",
        frameon=False,
        fontsize=8,
        handletextpad=0,
    )
    scale_bar(right, 100, True)
    return left


def lake(names: Names, folder: Path) -> Any:
    """Draw the depths under the tracks."""
    (axes,) = panels(1, 1, 4.7)
    image = draw_raster(axes, folder / "lake.tif", "", classed(range(2, 17, 2)))
    legend(image, axes, "Depth, m")
    dots(axes, names["soundings"].points, 2.5)
    outline(axes, names["files"]["shore"])
    scale_bar(axes, 200)
    return axes


def river(names: Names, folder: Path) -> Any:
    """Draw the depths with the centreline, above those without it."""
    files, (upper, lower) = names["files"], panels(2, 1, 6)
    api.fit(names["with_banks"]).write(folder / "straight.tif", mask=files["banks"])
    look = classed(np.arange(0.5, 4.6, 0.5))
    image = draw_raster(upper, folder / "river.tif", "With the centreline", look)
    draw_raster(lower, folder / "straight.tif", "Without it", look)
    legend(image, [upper, lower], "Depth, m", shrink=0.6)
    for axes in (upper, lower):
        dots(axes, names["sections"].points, 2.5)
        outline(axes, files["banks"])
    scale_bar(lower, 100)
    return upper


def rainfall(names: Names, folder: Path) -> Any:
    """Draw the rain with the terrain, beside that from the gauges alone."""
    files, (left, right) = names["files"], panels(1, 2, 4.2)
    alone = api.fit(api.Dataset.read(files["gauges"], "rain", crs="EPSG:32723"))
    alone.write(folder / "alone.tif", mask=files["catchment"], pixel_size=400)
    look = classed(range(1200, 1801, 100))
    image = draw_raster(
        left, folder / "rain.tif", "With the terrain, whose contours are 150 m apart", look
    )
    draw_raster(right, folder / "alone.tif", "From the gauges alone", look)
    legend(image, [left, right], "Rain in a year, mm", "bottom", 0.5)
    with rasterio.open(files["terrain"]) as terrain:
        west, south, east, north = terrain.bounds
        lines = {"colors": "#999999", "linewidths": 0.5, "extent": (west, east, south, north)}
        left.contour(terrain.read(1), range(450, 2000, 150), origin="upper", **lines)
    for axes in (left, right):
        axes.set(xlim=(west, east), ylim=(south, north))
        dots(axes, names["gauges"].points, 14)
        outline(axes, files["catchment"])
    scale_bar(right, 10_000, True)
    return left


def wells(names: Names, folder: Path) -> Any:
    """Draw a wet date and a dry one, with the readings that were missed."""
    pair, readings = panels(1, 2, 3.9), names["readings"]
    points, look = np.c_[readings["x"], readings["y"]], classed(range(542, 557))
    for axes, date in zip(pair, ("2025-03-15", "2025-07-15")):
        band = names["series"].names.index(f"level, {date}") + 1
        image = draw_raster(axes, folder / "levels.tif", date, look, band)
        is_own, is_gap = np.array(readings["group"]) == date, readings["filled"] == 1
        dots(axes, points[is_own & ~is_gap], 14, label="Read")
        dots(
            axes,
            points[is_own & is_gap],
            22,
            c="white",
            edgecolors="black",
            label="Missed, and filled",
        )
        pump = np.add(wells_place.ORIGIN, wells_place.PUMP)
        axes.annotate("Pump", pump, (0, 8), textcoords="offset points", ha="center", fontsize=8)
    legend(image, pair, "Water table, m above the sea", "bottom", 0.5)
    axes.figure.legend(
        *axes.get_legend_handles_labels(),
        loc="lower left",
        frameon=False,
        fontsize=9,
        handletextpad=0,
    )
    scale_bar(axes, 500, True)
    return axes


def deposit(names: Names, folder: Path) -> Any:
    """Draw a section from west to east, along the middle row of holes."""
    (axes,), composites = panels(1, 1, 4.6), names["composites"]
    west, east = composites.points[:, 0].min() - 10, composites.points[:, 0].max() + 10
    line = [[west, 7_400_150], [east, 7_400_150]]
    cut, look = (
        api.section(folder / "copper.tif", line, composites, width=25),
        classed([0.25, 0.5, 0.75, 1, 1.25, 1.5]),
    )
    image = axes.pcolormesh(cut.distances, cut.elevations, cut.values[0], shading="nearest", **look)
    points = np.c_[cut.holes["distance"], cut.holes["z"]]
    dots(axes, points, 22, c=cut.holes["value"], **look)
    legend(image, axes, "Copper, %")
    axes.set(aspect=1, xlabel="Distance from west to east, m", ylabel="Elevation, m")
    return axes


def picture_of(figure: Any, area: Any = None) -> Any:
    """Return a figure, or this area of it, as an image."""
    content = io.BytesIO()
    figure.savefig(content, format="png", bbox_inches=area)
    return Image.open(content).convert("RGB")


def save(image: Any, name: str) -> None:
    """Save an image with a palette, which takes a third of the bytes."""
    few = image.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    palette = np.reshape(few.getpalette(), (-1, 3))
    palette[palette.min(axis=1) > 245] = 255  # or the background may come out tinted
    few.putpalette(palette.ravel().tolist())
    few.save(IMAGES / f"gallery-{name}.png", optimize=True)


def draw(entry: str) -> None:
    """Save an entry's picture, and its main panel as a thumbnail."""
    with tempfile.TemporaryDirectory() as folder:
        axes = globals()[entry](gallery.run_python(entry, folder), Path(folder))
    figure = axes.figure
    save(picture_of(figure), entry)
    figure.set_layout_engine("none")
    for each in (*axes.artists, *figure.legends):
        each.set_visible(False)
    axes.set_axis_off()
    small = picture_of(figure, axes.bbox.transformed(figure.dpi_scale_trans.inverted()))
    small.thumbnail(_THUMBNAIL, Image.Resampling.LANCZOS)
    save(small, f"{entry}-small")


if __name__ == "__main__":
    for name in sys.argv[1:] or gallery.ENTRIES:
        draw(name)

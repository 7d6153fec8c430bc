"""Draws the pictures of docs/barriers.md, with the styles that the results load with."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsHillshadeRenderer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage
from shapely.geometry import LineString

from support import qgis_app, surveys

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"


def draw(name: str, key: str, samples: Any, relief: float = 0, **parameters: Any) -> None:
    """Run an algorithm, and save a picture of its map under the samples.

    With `relief`, the map is hill-shaded with that exaggeration.
    """
    result = qgis_app.loaded(key, INPUT=samples, **parameters)
    symbol, layers = samples.renderer().symbol(), [samples, result]
    symbol.setColor(QColor("white"))
    if hasattr(symbol, "setSize"):
        symbol.setSize(1.3 if samples.featureCount() < 1000 else 0.3)
    if relief:
        shade = QgsRasterLayer(result.source())
        shade.setRenderer(QgsHillshadeRenderer(shade.dataProvider(), 1, 315, 45))
        shade.renderer().setZFactor(relief)
        shade.renderer().setOpacity(0.4)
        layers.insert(1, shade)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setExtent(result.extent())
    settings.setOutputSize(QSize(result.width(), result.height()))  # or the hillshade has stripes
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_RGB888)
    image.save(str(IMAGES / f"barrier-{name}.png"))


def draw_barriers() -> None:
    """Draw a lake round a spit, faults, and a ditch."""
    random = np.random.default_rng(0)

    def samples(at: np.ndarray, values: np.ndarray) -> Any:
        return qgis_app.points({"x": at[:, 0], "y": at[:, 1], "z": values}, "")

    def lines(*corners: np.ndarray) -> Any:
        kind = "LineStringZ" if corners[0].shape[1] == 3 else "LineString"
        return qgis_app.layer_of(kind, [LineString(each).wkt for each in corners], crs="")

    def show(name: str, layer: Any, relief: float, size: float, **more: Any) -> None:
        draw(name, "automatic", layer, relief, FIELD="z", PIXEL_SIZE=size, **more)

    lake = surveys.lake_round_a_spit(lambda at: 17 + at[:, 0] / 60 + np.sin(at[:, 1] / 90), random)
    water = qgis_app.polygons(lake.region["mask"], crs="")
    layer = samples(lake.data.points, lake.data.values)
    show("lake", layer, 20, 1.6, MASK=water, MASK_IS_BARRIER=True)

    faults = np.array([[(150, 120), (480, 480)], [(560, 520), (700, 90)]], float)
    at = random.uniform(0, [1000, 600], (200, 2))
    heights = at[:, 0] / 100 + 2 * np.sin(at[:, 1] / 150)
    for start, end in faults @ [1, 1j]:
        own = (at @ [1, 1j] - (start + end) / 2) / ((end - start) / 2)
        heights += 5 * np.sign(own.imag) * np.exp(-abs(own.imag)) * (1 - own.real**2).clip(0) ** 2
    show(
        "faults",
        samples(at, heights),
        15,
        1.6,
        BARRIERS=lines(*faults),
        CLIP=1,
        EXTENT="0,1000,0,600",
    )

    def ground(at: np.ndarray) -> np.ndarray:
        return at[:, 0] / 100 + np.sin(at[:, 1] / 30) - 2 * (1 - abs(off(at)) / 5).clip(0)

    def off(at: np.ndarray) -> np.ndarray:
        return at[:, 1] - 60 - 25 * np.sin(at[:, 0] / 35)

    at, x = random.uniform(0, [200, 120], (130, 2)), np.linspace(0, 200, 101)
    at = at[abs(off(at)) > 6]
    ditch = [np.c_[x, side - off(np.c_[x, 0 * x])] for side in (-5, 0, 5)]
    breaklines = lines(*(np.c_[each, ground(each)] for each in ditch))
    show("breaklines", samples(at, ground(at)), 2, 0.32, BREAKLINES=breaklines, CLIP=1)


if __name__ == "__main__":
    qgis_app.start()
    draw_barriers()

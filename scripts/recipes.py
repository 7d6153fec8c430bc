"""Draws the pictures of docs/recipes.md, with the styles that the results load with."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsHillshadeRenderer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage

from support import data, qgis_app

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
    image.save(str(IMAGES / f"recipe-{name}.png"))


if __name__ == "__main__":
    qgis_app.start()
    contours = QgsVectorLayer(str(data.CASES / "contours.geojson"))
    world = ("lon", "lat", "EPSG:4326")
    draw("tracks", "automatic", qgis_app.case("transects.csv"), 15, FIELD="depth", PIXEL_SIZE=2)
    draw("contours", "automatic", contours, 2, FIELD="height", PIXEL_SIZE=2.5)
    draw(
        "globe",
        "automatic",
        qgis_app.case("world.csv", *world),
        0.7,
        FIELD="temperature",
        PIXEL_SIZE=0.6,
    )
    draw(
        "directions",
        "automatic",
        qgis_app.case("stations.csv"),
        FIELD="wind_from",
        KIND=1,
        PIXEL_SIZE=2,
    )
    draw("classes", "classes", qgis_app.case("stations.csv"), FIELD="soil", PIXEL_SIZE=2)

"""Layers to try things on: the Cerquilho coal deposit, and some made-up drill holes."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ..core.base.messages import tr

_FILE = Path(__file__).with_name("data") / "cerquilho.csv"


def sample_layer() -> Any:
    """Return the Cerquilho coal thicknesses as a point layer."""
    source = f"{_FILE.as_uri()}?xField=x&yField=y&crs=EPSG:32723"
    layer = QgsVectorLayer(source, "Cerquilho", "delimitedtext")
    metadata = layer.metadata()
    metadata.setAbstract(
        tr(
            "Thicknesses in metres of a coal deposit in São Paulo state, from Job Jesus Batista "
            "(UNICAMP), printed in Lana (1989). The datum is not stated there; WGS 84 is assumed."
        )
    )
    layer.setMetadata(metadata)
    return layer


def add_sample_layer() -> None:
    """Add the Cerquilho sample to the project."""
    QgsProject.instance().addMapLayer(sample_layer())


def drill_hole_layers() -> dict[str, Any]:
    """Return the collars, surveys and assays of the deposit that scripts/deposit.py made up."""
    options = {"collars": "xField=x&yField=y&crs=EPSG:32723"}
    return {
        name: QgsVectorLayer(
            f"{_FILE.with_name(f'{name}.csv').as_uri()}?{options.get(name, 'geomType=none')}",
            name,
            "delimitedtext",
        )
        for name in ("collars", "surveys", "assays")
    }


def add_drill_holes() -> None:
    """Add the three tables of the drill-hole sample to the project."""
    QgsProject.instance().addMapLayers(list(drill_hole_layers().values()))

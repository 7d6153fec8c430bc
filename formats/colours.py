"""The colours of maps, in QGIS and in previews alike."""

from __future__ import annotations

import colorsys

from ..core.base.numbers import round_span
from ..core.estimators.base import Output

# Viridis and two of Cynthia Brewer's schemes: all read in order, also for the colour-blind.
VALUES = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
PROBABILITY = ("#ffffb2", "#fecc5c", "#fd8d3c", "#f03b20", "#bd0026")
UNCERTAINTY = ("#f2f0f7", "#cbc9e2", "#9e9ac8", "#756bb1", "#54278f")
# It ends where it starts, so that north has no seam.
DIRECTIONS = (
    "#3d5aa9",
    "#3b9cb0",
    "#62b874",
    "#c3c653",
    "#f2b45a",
    "#e2735c",
    "#bb4a87",
    "#77449f",
    "#3d5aa9",
)
# Paul Tol's muted scheme, which the colour-blind can tell apart too.
CLASSES = (
    "#cc6677",
    "#ddcc77",
    "#44aa99",
    "#332288",
    "#88ccee",
    "#117733",
    "#882255",
    "#999933",
    "#aa4499",
)
RESOURCE_CLASSES = ("#006837", "#78c679", "#ffffcc", "#d9d9d9")  # from measured down
_OF_CHANCE = (Output.PROBABILITY, Output.CLASS_PROBABILITY, Output.SHARE)
_OF_DOUBT = (
    Output.VARIANCE,
    Output.STANDARD_ERROR,
    Output.INTERPOLATION_VARIANCE,
    Output.UNCERTAINTY,
)


def scale_of(content: Output, low: float, high: float) -> tuple[tuple[str, ...], float, float]:
    """Return the colours of the ramp that suits a content, and the values at its two ends."""
    if content is Output.DIRECTION:
        return DIRECTIONS, 0, 360
    if content in _OF_CHANCE:
        return PROBABILITY, 0, 1
    return (UNCERTAINTY if content in _OF_DOUBT else VALUES, *round_span(low, high))


def of_classes(count: int) -> list[str]:
    """Return this many distinct colours for classes, starting with those of `CLASSES`."""
    more = (
        colorsys.hsv_to_rgb(n * 0.382 % 1, 0.4 + n % 2 * 0.35, 0.95 - n % 3 * 0.2)
        for n in range(count)
    )
    return [*CLASSES, *("#" + bytes(round(255 * part) for part in each).hex() for each in more)][
        :count
    ]


def of_legend(content: Output, count: int) -> list[str]:
    """Return the colours of a legend's classes, which are fixed for resource classes."""
    return list(RESOURCE_CLASSES) if content is Output.RESOURCE_CLASS else of_classes(count)

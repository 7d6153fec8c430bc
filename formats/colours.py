"""The colours of maps, in QGIS and in previews alike."""

from __future__ import annotations

import colorsys
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.base.arrays import Floats
from ..core.base.messages import Feedback, InputError, tr
from ..core.base.numbers import format_number, readable, round_span
from ..core.base.unused import warn_of_unused
from ..core.estimators.base import Output
from .breaks import round_breaks

# Viridis and two of Cynthia Brewer's schemes: all read in order, also for the colour-blind.
VALUES = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
PROBABILITY = ("#ffffb2", "#fecc5c", "#fd8d3c", "#f03b20", "#bd0026")
UNCERTAINTY = ("#f2f0f7", "#cbc9e2", "#9e9ac8", "#756bb1", "#54278f")
NEW_SITE = "#00d5ff"  # of a proposed sample, which stands out on all three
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
# These are in the unit of the samples, and on their scale.
OF_VALUES = (Output.ESTIMATE, Output.QUANTILE, Output.REALISATION, Output.GRADE)
_CHANCE_BREAKS = (0.1, 0.3, 0.5, 0.7, 0.9)
MOST_BREAKS = 30


@dataclass(frozen=True)
class LegendSettings:
    """LegendSettings hold the user's own breaks, from the lowest, and the unit of the values."""

    breaks: tuple[float, ...] = ()
    unit: str = ""

    def __post_init__(self) -> None:
        if len(self.breaks) > MOST_BREAKS:
            raise InputError(
                tr("BREAKS has {count} numbers, and the limit is {most}. Give fewer.").format(
                    count=len(self.breaks), most=MOST_BREAKS
                )
            )

    def warn_of_unused(self, contents: Sequence[Output], feedback: Feedback) -> None:
        """Warn of a setting that has no effect on rasters of these contents."""
        reason = tr("None of the rasters that were asked for holds values like the samples'.")
        if self.breaks and not set(contents) & set(OF_VALUES):
            warn_of_unused(["BREAKS"], reason, feedback)
        has_limit = Output.PROBABILITY in contents  # whose unit a map sheet gives
        if self.unit and not (has_limit or any(unit_of(each, self.unit) for each in contents)):
            warn_of_unused(["UNIT"], reason, feedback)


class Scale(NamedTuple):
    """A Scale colours a map: in classes between its breaks, or else along its whole ramp."""

    ramp: tuple[str, ...]
    low: float
    high: float
    breaks: tuple[float, ...] = ()

    @property
    def colours(self) -> list[str]:
        """The colour of each class, from the one below the first break."""
        return along(self.ramp, len(self.breaks) + 1)

    def labels(self, unit: str = "") -> list[str]:
        """Return the legend's text for each class, which includes its lower end."""
        texts = list(map(exactly, self.breaks))
        between = [f"{low} – {high}" for low, high in zip(texts, texts[1:])]
        return [f"{each} {unit}".strip() for each in (f"< {texts[0]}", *between, f"≥ {texts[-1]}")]


def scale_of(content: Output, values: Floats, breaks: Sequence[float] = ()) -> Scale:
    """Return the scale that suits a content with these values.

    The user's own `breaks` count only for a content that is on the scale of the samples.
    """
    if content is Output.DIRECTION:
        return Scale(DIRECTIONS, 0, 360)
    if content in _OF_CHANCE:
        return Scale(PROBABILITY, 0, 1, _CHANCE_BREAKS)
    known = values[np.isfinite(values)]
    span = round_span(float(known.min(initial=np.inf)), float(known.max(initial=-np.inf)))
    own = tuple(breaks) if content in OF_VALUES else ()
    most = 6 if content in _OF_DOUBT else 9  # the eye tells fewer shades of one hue apart
    return Scale(ramp_of(content), *span, own or round_breaks(known, most))


def ramp_of(content: Output) -> tuple[str, ...]:
    """Return the colours that suit a content, from its lowest values to its highest."""
    if content in _OF_CHANCE:
        return PROBABILITY
    return UNCERTAINTY if content in _OF_DOUBT else VALUES


def unit_of(content: Output, unit: str) -> str:
    """Return the unit of a content, given that of the samples. A probability has none."""
    if unit and content in (Output.VARIANCE, Output.INTERPOLATION_VARIANCE):
        return f"({unit})²"
    return unit if content in (*OF_VALUES, Output.STANDARD_ERROR) else ""


def along(ramp: Sequence[str], count: int) -> list[str]:
    """Return this many colours, evenly spaced from one end of a ramp to the other."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in ramp]).T
    places = np.linspace(0, len(ramp) - 1, count)
    mixed = np.array([np.interp(places, range(len(ramp)), each) for each in channels]).T
    return ["#" + bytes(each).hex() for each in mixed.round().astype(np.uint8)]


def exactly(number: float) -> str:
    """Write a break in the style of the messages, but without rounding it."""
    is_kept = float(readable(number).replace("\N{NO-BREAK SPACE}", "")) == number
    return readable(number) if is_kept else format_number(number)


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

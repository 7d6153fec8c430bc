"""Where the parts of a map sheet go on the paper. All lengths are millimetres."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Callable, NamedTuple

from ..core.base.messages import InputError, tr

Size = tuple[float, float]  # a width and a height

MARGIN, GAP = 12.0, 5.0
_TICK_LABELS = 5.0  # the room for the coordinates, left of the map and beneath it
_SCALE_ROW = 13.0
_SMALLEST_MAP = 60.0
_ROUND_SCALES = (1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 7.5, 8, 9, 10)


class Paper(Enum):
    """A Paper is a size of sheet, as its shorter and its longer side."""

    A4 = (210.0, 297.0)
    A3 = (297.0, 420.0)
    LETTER = (215.9, 279.4)
    TABLOID = (279.4, 431.8)


class Box(NamedTuple):
    """A Box is a rectangle on the page, from its top-left corner."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        """The position of its right edge."""
        return self.x + self.width

    @property
    def bottom(self) -> float:
        """The position of its lower edge."""
        return self.y + self.height


class SheetPlan(NamedTuple):
    """A SheetPlan gives the page's size, and a place on it for each part."""

    page: Size
    header: Box
    frame: Box  # of the map
    scale_row: Box  # for the scale bar and the north arrow
    panels: Sequence[Box]  # the legend, and any inset
    notes: Box


def plan_sheet(
    paper: Paper,
    aspect: float,
    panels: Sequence[Size],
    header_height: Callable[[float], float],
    notes_height: Callable[[float], float],
) -> SheetPlan:
    """Return the plan that shows largest a map whose width is `aspect` times its height.

    The page may stand or lie, with the panels beside the map or beneath it. The two functions give
    the height of the texts above and below, for their width.
    """
    plans = [
        plan
        for page in (paper.value, paper.value[::-1])
        for plan in _plans_on(page, panels, header_height, notes_height)
        if min(plan.frame[2:]) >= _SMALLEST_MAP
    ]
    if not plans:
        raise InputError(
            tr(
                "The legend and the texts leave no room for the map. Choose a larger PAPER, or "
                "shorten TITLE or VERDICT."
            )
        )
    return max(plans, key=lambda plan: min(plan.frame.width / aspect, plan.frame.height))


def round_scale(least: float) -> float:
    """Return the first round number, such as 25 000, that is at least this one."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(each * power for each in _ROUND_SCALES if each * power >= least)


def round_step(most: float) -> float:
    """Return the largest of 1, 2 and 5 times a power of ten that is at most this number."""
    power = 10.0 ** math.floor(math.log10(most))
    return max(each * power for each in (1, 2, 5) if each == 1 or each * power <= most)


def _plans_on(
    page: Size,
    panels: Sequence[Size],
    header_height: Callable[[float], float],
    notes_height: Callable[[float], float],
) -> Iterator[SheetPlan]:
    """Yield the plans with the panels beside the map and beneath it, as far as those fit."""
    width = page[0] - 2 * MARGIN
    header, below = Box(MARGIN, MARGIN, width, header_height(width)), notes_height(width)
    notes = Box(MARGIN, page[1] - MARGIN - below, width, below)
    top, bottom, left = header.bottom + GAP / 2, notes.y - GAP / 2, MARGIN + _TICK_LABELS
    widths, heights = zip(*panels)

    def plan(right: float, floor: float, places: Sequence[Box]) -> SheetPlan:
        frame = Box(left, top, right - left, floor - _SCALE_ROW - _TICK_LABELS - top)
        row = Box(left, floor - _SCALE_ROW, frame.width, _SCALE_ROW)
        return SheetPlan(page, header, frame, row, places, notes)

    if sum(heights) + GAP * (len(panels) - 1) <= bottom - top:
        x = header.right - max(widths)
        tops = [top + sum(heights[:n]) + GAP * n for n in range(len(panels))]
        yield plan(x - GAP, bottom, [Box(x, y, *size) for y, size in zip(tops, panels)])
    if sum(widths) + 2 * GAP * (len(panels) - 1) <= header.right - left:
        y = bottom - max(heights)
        lefts = [left + sum(widths[:n]) + 2 * GAP * n for n in range(len(panels))]
        yield plan(header.right, y, [Box(x, y, *size) for x, size in zip(lefts, panels)])

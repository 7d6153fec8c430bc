"""Round numbers that divide a map's values into classes, for its colours and its contours."""

from __future__ import annotations

import math
from itertools import count

import numpy as np

from ..core.base.arrays import Floats
from ..core.base.numbers import are_alike, significant

# The round numbers within one power of ten, from the finest series to the coarsest.
_SERIES = ((1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8), (1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))
_SKEWED = 0.3  # values are skewed if their median lies in this lowest share of their range


def round_breaks(values: Floats, most: int = 9) -> tuple[float, ...]:
    """Return up to `most` round numbers that divide these values into classes, from the lowest.

    They are evenly spaced, or go by ratios if the values are skewed. The highest and the lowest
    hundredth of the values have no say, so that one peak doesn't take all the colours. Values
    that differ only by rounding get no breaks.
    """
    known = values[np.isfinite(values)]
    if not len(known) or are_alike(known.min(), known.max()):
        return ()
    low, middle, high = np.quantile(known, [0.01, 0.5, 0.99]).tolist()
    if are_alike(low, high):
        low, high = float(known.min()), float(known.max())
    if middle - low < _SKEWED * (high - low) and low > -0.1 * high:
        # A plume falls to zero or a little below, where ratios would never end.
        start = low if low > 0 else float(np.quantile(known[known > 0], 0.1))
        if high > 4 * start:
            return _by_ratios(max(start, high / 1e6), high, most)
    return _evenly(low, high, most)


def multiples_between(step: float, low: float, high: float) -> tuple[float, ...]:
    """Return the multiples of a step that lie strictly between two numbers."""
    numbers = range(math.floor(low / step), math.ceil(high / step) + 1)
    multiples = (significant(number * step, 14) for number in numbers)
    return tuple(dict.fromkeys(each for each in multiples if low < each < high))


def as_stored(level: float) -> float:
    """Return the least value that counts as reaching a level.

    A raster in single precision holds 0.7 as 0.69999999, and that cell must still reach 0.7.
    """
    is_round = abs(level) < 1e38 and significant(level, 6) == level
    return min(level, float(np.float32(level))) if is_round else level


def top_of_class_under(level: float) -> float:
    """Return a number a hair under a break, to end the class beneath it in QGIS.

    A class here includes its lower end, but QGIS's include their upper end. The hair is wide enough
    to survive in a style file, which keeps 15 digits.
    """
    return as_stored(level) - max(1e-12 * abs(level), 1e-300)


def break_above(top: float) -> float:
    """Undo `top_of_class_under`. A number that didn't come from it is returned as it is."""
    for level in (0.0, *(significant(top, digits) for digits in range(1, 12))):
        if math.isclose(top_of_class_under(level), top, rel_tol=1e-14):
            return level
    return top


def _evenly(low: float, high: float, most: int) -> tuple[float, ...]:
    powers = count(math.floor(math.log10(high - low)) - 1)
    steps = (first * 10.0**power for power in powers for first in (1, 2, 2.5, 5))
    candidates = (multiples_between(step, low, high) for step in steps)
    return next(each for each in candidates if len(each) <= most)


def _by_ratios(low: float, high: float, most: int) -> tuple[float, ...]:
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)))
    for series in _SERIES:
        numbers = (significant(first * 10.0**power, 3) for power in powers for first in series)
        breaks = tuple(each for each in numbers if low < each < high)
        if len(breaks) <= most:
            break
    return breaks

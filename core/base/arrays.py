"""Names for the kinds of array that the core passes around, and one way to cut them up."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

# The names are for the reader: numpy 1.20 to 2 treat element types too differently to check them.
Floats = np.ndarray
Ints = np.ndarray
Bools = np.ndarray


def chunks(count: int, most: int) -> Iterator[slice]:
    """Cover `count` items with near-equal slices of at most `most` (and at least one) each."""
    pieces = -(-count // max(most, 1))
    for piece in range(pieces):
        yield slice(piece * count // pieces, (piece + 1) * count // pieces)


def ratio(above: Floats, below: Floats | float) -> Floats:
    """Divide two arrays, with NaN wherever the divisor is 0."""
    return above / np.where(below != 0, below, np.nan)


def squared_distances(a: Floats, b: Floats) -> Floats:
    """Return the squared distances between two arrays of points.

    Coordinates are on the first axis, and the other axes broadcast.
    """
    total = a[0] - b[0]
    total *= total
    for a_axis, b_axis in zip(a[1:], b[1:]):
        step = a_axis - b_axis
        step *= step
        total += step
    return total

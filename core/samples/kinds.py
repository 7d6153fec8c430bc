"""What kind of thing the values are, which decides how they can be averaged and compared."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import Feedback, InputError, tr

FULL_TURN = 360.0


class Kind(IntEnum):
    """A Kind says whether values are quantities, directions or classes, in the order of KIND."""

    QUANTITY = 0
    DIRECTION = 1  # in degrees
    CLASS = 2  # a code for each

    @property
    def average_label(self) -> str:
        """The words for this kind's average, as messages use them."""
        return (tr("their mean"), tr("their mean direction"), tr("their commonest class"))[self]

    def averages(self, values: Floats, groups: Ints) -> Floats:
        """Average the values within each of the groups 0, 1, 2 and so on.

        Directions get their vector mean. Classes get the commonest, and a tie goes to the lower
        code.
        """
        if self is Kind.QUANTITY:
            return np.bincount(groups, values) / np.bincount(groups)
        if self is Kind.DIRECTION:
            return bearing(*(np.bincount(groups, each) for each in components(values)))
        codes = np.unique(values)
        return codes[np.argmax([np.bincount(groups, values == code) for code in codes], axis=0)]


def components(degrees: Floats) -> Floats:
    """Return the sines and the cosines of directions, on a new first axis."""
    return np.array([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])


def bearing(sine: Floats, cosine: Floats) -> Floats:
    """Return the direction of vectors in degrees: 0 to under 360, even in single precision."""
    degrees = np.degrees(np.arctan2(sine, cosine)) % FULL_TURN
    return np.where(degrees > FULL_TURN - 1e-4, 0, degrees)


def shortest_turn(degrees: Floats) -> Floats:
    """Return the same angles, written from −180 to 180."""
    return (degrees + FULL_TURN / 2) % FULL_TURN - FULL_TURN / 2


def as_degrees(values: Floats, name: str, feedback: Feedback) -> Floats:
    """Return a field's directions from 0 to under 360.

    Values beyond ±360 are refused, and values that look like radians get a warning.
    """
    known = values[np.isfinite(values)]
    if (beyond := known[np.abs(known) > FULL_TURN]).size:
        raise InputError(
            tr(
                'The field "{name}" has values that are no directions in degrees, such as '
                "{value:g} ({count} in all). If that is a code for calm or for no data, give it "
                "as NODATA_VALUE."
            ).format(name=name, value=beyond[0], count=len(beyond))
        )
    if known.size and np.abs(known).max() < 6.3 and np.ptp(known) > 1:
        feedback.warn(
            tr(
                'No value of "{name}" is above 2π. They are taken as degrees; if they are '
                "radians, convert them first."
            ).format(name=name)
        )
    with np.errstate(invalid="ignore"):
        return values % FULL_TURN

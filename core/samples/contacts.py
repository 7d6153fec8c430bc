"""The domain of any place in the ground, from samples whose contacts in the holes are known."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..space.ellipse import Ellipsoid

_FEWEST_CONTACTS = 10
_THIN = 0.2  # the contacts' spread across their plane, over the lesser spread within it
_GLANCING, _ALIGNED = 0.3, 0.94  # cosines: of a hole and of the shortest axis, with the normal


def contact_marks(points: Floats, depths: Floats, holes: Ints, owners: Ints) -> tuple[Floats, Ints]:
    """Return two points for each contact, equally far to each side of it, and their domains.

    The samples come hole by hole and down each, with the depths of their tops and bottoms. With
    these marks among them, the nearest point changes its domain at the contact itself. Without,
    that happens midway between two samples' middles, which makes a thin vein far too thick.
    """
    middles = depths.mean(axis=1)
    is_contact = (holes[1:] == holes[:-1]) & (owners[1:] != owners[:-1]) & (np.diff(middles) > 0)
    above = np.flatnonzero(is_contact)
    below = above + 1
    contacts = (depths[above, 1] + depths[below, 0]) / 2
    shares = ((contacts - middles[above]) / (middles[below] - middles[above])).clip(1e-6, 1 - 1e-6)
    margins, steps = np.minimum(shares, 1 - shares) / 2, points[below] - points[above]
    marks = [points[above] + (shares + side * margins)[:, None] * steps for side in (-1, 1)]
    return np.vstack(marks), np.r_[owners[above], owners[below]]


def along_the_walls(shape: Ellipsoid, marks: tuple[Floats, Ints], flatness: float) -> Ellipsoid:
    """Return the shape, or if it cuts across a plain vein or seam, one that lies along that.

    A thin vein has too few samples for a variogram to find its dip, but the contacts show it.
    `marks` are from `contact_marks`, and `flatness` is the new shape's ratio of axes.
    """
    above, below = np.split(marks[0], 2)
    if len(above) < _FEWEST_CONTACTS:
        return shape
    _, spreads, axes = np.linalg.svd(above - above.mean(axis=0), full_matrices=False)
    normal, ways = axes[-1], below - above
    # The contacts of one fence of holes lie in a plane too, but the holes don't cross it.
    crossing = np.median(np.abs(ways @ normal) / np.linalg.norm(ways, axis=1).clip(1e-300))
    is_a_sheet = spreads[2] < _THIN * spreads[1] and crossing > _GLANCING
    if not is_a_sheet or abs(shape.axes[np.argmin(shape.lengths)] @ normal) > _ALIGNED:
        return shape
    return Ellipsoid.of_metric(np.eye(3) + (flatness**-2 - 1) * np.outer(normal, normal))


class NearestDomain:
    """A NearestDomain gives each place the domain of its nearest sample or mark of a contact."""

    def __init__(
        self, points: Floats, owners: Ints, marks: tuple[Floats, Ints], shape: Ellipsoid
    ) -> None:
        """Keep the points and marks, among which "nearest" is measured in units of the `shape`."""
        self.shape, self._owners = shape, np.r_[owners, marks[1]]
        every = self._reduced(np.vstack([points, marks[0]]))
        self._tree = cKDTree(every, balanced_tree=False)
        self._clearances = np.full(len(every), np.inf)  # from each point to a contact
        if len(marks[0]):
            self._clearances = cKDTree(every[len(points) :]).query(every)[0]

    def domains(self, places: Floats) -> Ints:
        """Return the domain of each place."""
        return self._owners[self._tree.query(self._reduced(places))[1]]

    def near_contacts(self, centres: Floats, sides: tuple[float, ...]) -> tuple[Ints, Bools]:
        """Return the domain at each block's centre, and whether a contact may cross the block."""
        nearest = self._tree.query(self._reduced(centres))[1]
        corners = (np.indices((2, 2, 2)).reshape(3, -1).T - 0.5) * sides
        radius = np.linalg.norm(self._reduced(corners), axis=1).max()
        return self._owners[nearest], self._clearances[nearest] <= 2 * radius

    def _reduced(self, points: Floats) -> Floats:
        return self.shape.to_unit(points.T).T

"""A simulated lens of ore in barren rock, with its drill holes and its true blocks."""

import numpy as np

from support import deposit
from support.deposit import EAST, NORTH

WASTE, DENSITY, DEPTH, LENGTH = 0.03, 2.9, 240.0, 4.0
_CENTRE = np.array([EAST + 280, NORTH + 280, 380])


class Lens:
    """A dipping ellipsoid of lognormal grades, whose size and attitude change with the seed."""

    def __init__(self, seed):
        self._random = random = np.random.default_rng(seed)
        angles = random.uniform(0, 360), random.uniform(10, 45), 0
        self._axes = deposit.axes(*angles)
        self._radii = random.uniform([130, 170, 18], [160, 220, 28])
        self._field = deposit.field((140, 180, 40), angles, seed, waves=200)

    def holds(self, points):
        """Return whether each point is in the lens."""
        return np.square((points - _CENTRE) @ self._axes.T / self._radii).sum(axis=1) < 1

    def grades(self, points):
        """Return the true grade at each point."""
        grades, inside = np.full(len(points), WASTE), self.holds(points)
        grades[inside] = 1.6 * np.exp(0.7 * self._field(points[inside] - _CENTRE) - 0.7**2 / 2)
        return grades

    def tables(self, spacing=70, infill=True):
        """Return the collars and the assays of upright holes, with 25 % of error in each assay.

        The infill is a closer grid around the richest hole, as a miner would drill it.
        """
        count = int(560 // spacing) + 1
        plan = (np.indices((count, count)).reshape(2, -1).T - (count - 1) / 2) * spacing
        plan = plan + _CENTRE[:2] + self._random.normal(0, spacing / 15, plan.shape)
        if infill:
            metal = self.grades(self._along(plan)).reshape(len(plan), -1).sum(axis=1)
            steps = (np.indices((4, 4)).reshape(2, -1).T - 1.5) * spacing / 2.5
            plan = np.vstack([plan, plan[metal.argmax()] + steps])
        points, names = self._along(plan), [f"L{n}" for n in range(len(plan))]
        collars = {"hole": names, "x": plan[:, 0], "y": plan[:, 1], "z": np.full(len(plan), 500.0)}
        tops = 500 - points[:, 2] - LENGTH / 2
        errors = self._random.lognormal(-(0.25**2) / 2, 0.25, len(points))
        return collars | {"depth": np.full(len(plan), DEPTH)}, {
            "hole": np.repeat(names, len(points) // len(plan)),
            "from": tops,
            "to": tops + LENGTH,
            "cu": self.grades(points) * errors,
            "rock": np.where(self.holds(points), "ore", "waste"),
        }

    def blocks(self, centres, sides):
        """Return the true mean grade of blocks, from 4 × 4 × 4 points in each."""
        steps = (np.indices((4, 4, 4)).reshape(3, -1).T - 1.5) / 4 * sides
        return self.grades((centres[:, None] + steps).reshape(-1, 3)).reshape(-1, 64).mean(axis=1)

    def truth(self, sides, cutoffs):
        """Return the tonnage and the metal of all the blocks that truly reach each cutoff."""
        corners = np.floor((_CENTRE + np.outer([-1, 1], [240, 240, 130])) / sides)
        cells = np.indices(np.ptp(corners, axis=0).astype(np.intp) + 1).reshape(3, -1).T
        grades = self.blocks((cells + corners[0] + 0.5) * sides, sides)
        sums = [((grades >= each).sum(), grades[grades >= each].sum()) for each in cutoffs]
        return DENSITY * np.prod(sides) * np.array(sums)

    @staticmethod
    def _along(plan):
        heights = 500 - np.arange(LENGTH / 2, DEPTH, LENGTH)
        return np.c_[np.repeat(plan, len(heights), axis=0), np.tile(heights, len(plan))]

"""Making each panel's reserves possible, without changing those of the whole deposit.

A truncated Hermite series gives barren panels a share of rich ore that scatters around 0. Raising
the negative ones to 0 would make ore out of nothing, so every panel's shares are first shifted by
as much as keeps their mean over the deposit.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools, Floats
from ..estimators.probability import never_rising
from .ladder import in_classes

_ROUNDS, _MOMENTUM, _TILTS = 20, 0.7, 2
# The share by which a panel's metal may be moved towards its kriged mean. With very skewed grades,
# that mean is mostly noise in a barren panel, and following it further would spoil the shares.
_MOST_MOVED = 0.25


@dataclass(frozen=True, eq=False)
class Consistency:
    """A Consistency turns a panel's kriged shares into a distribution with the panel's mean grade.

    Shares are (classes, ...): the part of each panel that reaches each class of a `Ladder`.
    """

    grades: Floats  # (classes,) rising
    shifts: Floats | float = 0.0  # (classes, 1): added to every panel's shares
    mean_shift: float = 0.0  # added to every panel's mean grade

    def unbiased_on(self, reached: Floats, means: Floats) -> Consistency:
        """Return a copy with the shifts that keep the mean shares of these panels."""
        wanted = never_rising(reached.mean(axis=1, keepdims=True))
        (shifts, step), mean_shift = np.zeros((2, *wanted.shape)), 0.0
        for _ in range(_ROUNDS):
            found = self._possible(reached + shifts, means + mean_shift).mean(axis=1, keepdims=True)
            # The mean's shift sees to the metal, so these aim at shares with the metal found.
            metal = self.grades @ in_classes(found)
            step = _MOMENTUM * step + self._tilted(wanted, metal) - found
            shifts, mean_shift = shifts + step, mean_shift + means.mean() - metal.item()
        return replace(self, shifts=shifts, mean_shift=mean_shift)

    def applied(self, reached: Floats, means: Floats) -> tuple[Floats, Bools]:
        """Return the possible shares, and which panels had kriged shares that were not."""
        flat = reached.reshape(len(reached), -1)
        was_impossible = (np.diff(reached, axis=0, append=0) > 1e-9).any(axis=0)
        possible = self._possible(flat + self.shifts, means.ravel() + self.mean_shift)
        return possible.reshape(reached.shape), was_impossible

    def _possible(self, reached: Floats, means: Floats) -> Floats:
        ordered = never_rising(reached)
        ordered[0] = 1
        return self._tilted(ordered, means)

    def _tilted(self, reached: Floats, means: Floats) -> Floats:
        """Move the panels towards these mean grades, by scaling each class by 1 + λ (z − z̄).

        Of all changes that give the mean, this is the least by χ². An empty class stays empty.
        """
        ore = in_classes(reached)
        own = self.grades @ ore
        most = _MOST_MOVED * (own - self.grades[0])
        aim = own + np.clip(means - own, -most, most)
        for _ in range(_TILTS):  # one would do, if no class had to stop at 0
            offsets = self.grades[:, None] - own
            variance = np.maximum((ore * offsets**2).sum(axis=0), 1e-200)
            ore *= 1 + (offsets * ((aim - own) / variance)).clip(-1, 1)
            ore /= ore.sum(axis=0)
            own = self.grades @ ore
        reached = np.cumsum(ore[::-1], axis=0)[::-1]
        return reached / reached[0]

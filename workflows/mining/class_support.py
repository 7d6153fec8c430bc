"""The best resource class that the drilling can support, whatever a rule gives each block."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.base.messages import tr
from ...core.mining.classification import INDICATED, INFERRED, MEASURED
from ...core.validation.verdict import USEFUL, WEAK
from ..data.dataset import Dataset
from ..validation.quantity_validation import Validation
from ..validation.verdict import Verdict

# In metres: the farthest that the holes of measured, indicated and inferred blocks may be by
# default. A variogram from wide drilling can't show what happens between the holes.
FARTHEST = (40.0, 80.0, 250.0)
_FEWEST_HOLES = 6  # fewer can't show that grades carry from one hole to the next


class ClassSupport(NamedTuple):
    """A ClassSupport holds the best class that the evidence allows, and a sentence on why."""

    best: int = MEASURED
    reason: str = ""
    is_a_warning: bool = False  # whether the reason may be a mistake in the input

    @classmethod
    def of(cls, data: Dataset, verdict: Verdict) -> ClassSupport:
        """Judge by the number of holes, and by how well held-out samples were estimated."""
        holes, found = data.samples.holes, verdict.validation
        if holes is not None and (count := len(np.unique(holes))) < _FEWEST_HOLES:
            text = tr(
                "Only {count} holes are named in HOLE_FIELD, and so few can't show that the grades "
                "carry between them."
            )
            return cls(INFERRED, text.format(count=count), is_a_warning=True)
        if not isinstance(found, Validation) or not found.errors.rmse_of_the_mean:
            return cls(INFERRED, tr("The estimates could not be tested on held-out samples."))
        of_the_mean = found.errors.rmse_of_the_mean
        # The typical error leans on the variogram, so the errors that were seen count too.
        if max(verdict.typical_error, found.rmse) > WEAK * of_the_mean:
            return cls(INFERRED, tr("Held-out samples were estimated no better than by the mean."))
        if verdict.typical_error > USEFUL * of_the_mean:
            text = tr("Held-out samples were estimated only a little better than by the mean.")
            return cls(INDICATED, text)
        return cls()

    @property
    def consequence(self) -> str:
        """A sentence on which classes are withheld."""
        if self.best == INDICATED:
            return tr("So nothing is classified as measured.")
        return tr("So nothing is classified as measured or indicated.")


def in_units_of(data: Dataset, metres: float) -> float:
    """Return a distance in the samples' unit, which without a CRS is taken to be the metre."""
    unit = data.crs.length_unit
    return float(f"{metres / (unit.metres if unit else 1):.3g}")

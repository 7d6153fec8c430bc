"""How far a quick result may be from the exact one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..estimators.base import Output

_IN_FIELD_UNITS = {Output.ESTIMATE, Output.QUANTILE, Output.REALISATION, Output.METAL, Output.GRADE}
_VARIANCES = {Output.VARIANCE, Output.INTERPOLATION_VARIANCE}
# The share of the tolerance that probed cells must meet, since the worst cell is seldom among them.
_AT_PROBES = 0.3


class Tolerance(NamedTuple):
    """A Tolerance is the largest error that a quick result may have."""

    share: float  # a share of the deviation; for a probability and the like, a share of 1
    deviation: float  # the samples' standard deviation

    def holds(self, output: Output, found: Floats, exact: Floats) -> bool:
        """Return whether quick results at some probed cells are close enough to the exact.

        Variances are compared by their square roots.
        """
        if output is Output.CORRECTED:  # it only feeds a count in the log
            return True
        if output in _VARIANCES:
            found, exact = np.sqrt(np.abs(found)), np.sqrt(np.abs(exact))
        unit = self.deviation if output in _IN_FIELD_UNITS | _VARIANCES else 1.0
        return bool(np.allclose(found, exact, 0, _AT_PROBES * self.share * unit, equal_nan=True))

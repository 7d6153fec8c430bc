"""How far a quick result may be from the exact one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..estimators.base import Output

_IN_FIELD_UNITS = {Output.ESTIMATE, Output.QUANTILE, Output.REALISATION, Output.METAL, Output.GRADE}
_VARIANCES = {Output.VARIANCE, Output.INTERPOLATION_VARIANCE}
_AT_PROBES = 0.3  # of the tolerance, since the worst cell is seldom among them


class Tolerance(NamedTuple):
    share: float  # of the deviation; for a probability and the like, of 1
    deviation: float  # of the samples

    def holds(self, output: Output, found: Floats, exact: Floats) -> bool:
        if output is Output.CORRECTED:  # which only serves a count in the log
            return True
        if output in _VARIANCES:
            found, exact = np.sqrt(np.abs(found)), np.sqrt(np.abs(exact))
        unit = self.deviation if output in _IN_FIELD_UNITS | _VARIANCES else 1.0
        return bool(np.allclose(found, exact, 0, _AT_PROBES * self.share * unit, equal_nan=True))

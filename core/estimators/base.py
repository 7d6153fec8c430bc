"""What the driver expects of an estimator, and the interpolation variance they all offer."""

from __future__ import annotations

from collections.abc import Set
from enum import Enum
from typing import Protocol

import numpy as np

from ..arrays import Floats
from ..messages import Feedback
from ..samples import Samples
from ..solvers.batched import dot
from ..solvers.system import Neighbours


class Output(Enum):
    ESTIMATE = "estimate"
    VARIANCE = "variance"
    INTERPOLATION_VARIANCE = "interpolation variance"
    PROBABILITY = "probability"  # a band for each cutoff
    CORRECTED = "corrected"  # 1 where the probabilities had to be put in order, else 0


Results = dict[Output, Floats]


class Predictor(Protocol):
    """An estimator fitted to samples. Many threads call it at once."""

    def bands(self, output: Output) -> int:
        return 1

    def predict(self, near: Neighbours, wanted: Set[Output]) -> Results:
        """At least the wanted outputs, each (targets, patches) or (bands, targets, patches)."""


class Estimator(Protocol):
    """The immutable settings of a method."""

    def fit(self, samples: Samples, feedback: Feedback) -> Predictor: ...


def interpolation_variance(
    near: Neighbours, values: Floats, weights: Floats, estimate: Floats
) -> Floats:
    """Yamamoto's S² = Σ wᵢ (zᵢ − z*)², which sees how much the neighbours disagree.

    Weights are first raised until none is negative, and scaled to sum to 1.
    """
    raised = (weights - np.minimum(weights.min(axis=0), 0)) * near.chosen
    # Beyond the range simple kriging gives no weight at all: then all count alike.
    raised += near.chosen & (raised.sum(axis=0) == 0)
    return dot(raised, (values[near.index] - estimate) ** 2) / raised.sum(axis=0)

"""Telling the user of the classes in a map that no sample lies in."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, tr
from ...core.base.numbers import format_number
from ..data.covariates import Covariates
from ..methods.domain_fit import DomainFit

_MOST_LISTED = 8


class UnseenClasses:
    """UnseenClasses counts the places whose class, in some covariate, none of the samples has."""

    def __init__(self, covariates: Covariates) -> None:
        self._covariates = covariates
        self._counts: dict[int, Counter[float]] = defaultdict(Counter)

    def count(self, fit: DomainFit, found: Floats) -> None:
        """Add some places, given the values there of the covariates that a fit follows."""
        are_classes = self._covariates.are_classes
        for position, codes, seen in zip(fit.covariates or (), found, fit.samples.covariates):
            if are_classes[position]:
                unseen = codes[np.isfinite(codes) & ~np.isin(codes, seen)]
                self._counts[position].update(dict(zip(*np.unique(unseen, return_counts=True))))

    def report(self, feedback: Feedback) -> None:
        """Warn of each covariate that had such places."""
        for position, counts in self._counts.items():
            if not counts:
                continue
            name = f'"{self._covariates.names[position]}"'
            if self._covariates.rasters:  # the codes of a field may only stand for its names
                codes = [format_number(float(code)) for code, _ in counts.most_common(_MOST_LISTED)]
                name += f" ({', '.join(codes + ['…'] * (len(counts) > _MOST_LISTED))})"
            feedback.warn(
                tr(
                    "Places in classes of {name} that no sample lies in: {count}. They are mapped "
                    "like the average class, with a larger error. Sample them, or merge each with "
                    "a class that is like it."
                ).format(name=name, count=sum(counts.values()))
            )

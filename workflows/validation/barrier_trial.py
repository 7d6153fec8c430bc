"""Whether a map predicts better with its mask as a barrier."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...core.base.messages import Quiet, tr
from ...core.base.numbers import readable
from ..data.dataset import Dataset
from ..data.routes import Routes
from ..mapping.fitted_map import FittedMap
from ..mapping.mask_advice import MANY_ACROSS, share_across_gaps
from ..mapping.region import Region
from ..methods.method import Method
from ..methods.run_options import RunOptions
from .verdict import Verdict

_CLEARLY = 0.95  # the ratio of two typical errors from which one is the smaller


def mask_has_gaps(data: Dataset, region: Region, options: RunOptions) -> bool:
    """Say whether many samples have a near neighbour across a gap in the region's mask."""
    if region.mask is None:
        return False
    return share_across_gaps(data, region.polygon(data, Quiet(options.feedback))) >= MANY_ACROSS


class BarrierTrial(NamedTuple):
    """A BarrierTrial holds the verdicts on a map with straight distances, and within its mask."""

    straight: Verdict
    within: Verdict

    @classmethod
    def of(cls, data: Dataset, method: Method, region: Region, options: RunOptions) -> BarrierTrial:
        """Fit and judge the method both ways over the region, which must have a mask."""
        quiet = Quiet(options.feedback)
        options, area = replace(options, feedback=quiet), region.layout(data, quiet).area
        within = Routes.with_mask(region.mask, True).within
        verdicts = []
        for mask in (None, within):
            own = data.routed(replace(data.routes, within=mask, buffer=region.buffer), quiet)
            verdicts.append(Verdict(FittedMap(own, method, method.usual_outputs, options), area))
        return cls(*verdicts)

    @property
    def is_better(self) -> bool:
        """Whether the typical error is clearly smaller with the mask as a barrier."""
        return self.within.typical_error < _CLEARLY * self.straight.typical_error

    @property
    def sentence(self) -> str:
        """The result in plain words. It is empty without typical errors, as for classes."""
        within, straight = self.within.typical_error, self.straight.typical_error
        if not within + straight >= 0:
            return ""
        if self.is_better:
            text = tr(
                "Distances within the mask predict better: the typical error is {within}, against "
                "{straight} with straight ones."
            )
        else:
            text = tr(
                "Distances within the mask predict no better: the typical error is {within}, "
                "against {straight} with straight ones."
            )
        return text.format(within=readable(within), straight=readable(straight))

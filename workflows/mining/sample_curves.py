"""The grade–tonnage curve of samples: each domain's histogram, changed to blocks, and summed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, Named, tr
from ...core.base.unused import given_keys, warn_of_unused
from ...core.estimators.probability import with_unit_sill
from ...core.mining.change_of_support import Correction, ValueCovariance, corrected
from ...core.mining.curve import Curve
from ...core.mining.laws import Law, curve_of_law
from ...core.samples.anamorphosis import Anamorphosis
from ...core.samples.declustering import polygon_weights, weights_of
from ...core.samples.samples import FEWEST_SAMPLES, Samples
from ...core.space.footprint import lattice_in
from ...core.variogram.model import Model
from ..data.arguments import Numbers
from ..data.dataset import Dataset
from ..data.domains import Domains
from ..data.rock import Rock, Scales
from ..exploration.suitability import require_quantities, warn_of_unused_soft_boundary
from ..exploration.territories import Territory, territories, warn_of_weightless
from ..mapping.region import Region
from ..methods.models import ModelLike, model_of_scores
from .curve_sources import MOST_CUTOFFS, CurveSource
from .cutoffs import cutoffs_or_round
from .resource_groups import Grouping, GroupSettings, Key

_LATTICE_ACROSS = 200


@dataclass(frozen=True)
class ChangeOfSupport:
    """A ChangeOfSupport says how the histogram of the samples becomes that of the blocks."""

    block_size: float | None = None
    correction: Correction = Correction.DISCRETE_GAUSSIAN
    variance_ratio: float | None = None
    model: ModelLike = None
    law: Law = Law.SAMPLES

    @property
    def given(self) -> list[str]:
        """Return the keys of the settings that were given."""
        return given_keys(
            {
                "BLOCK_SIZE": self.block_size,
                "CORRECTION": self.correction or None,
                "VARIANCE_RATIO": self.variance_ratio,
                "VARIOGRAM": self.model or None,
                "DISTRIBUTION": self.law or None,
            }
        )

    def settled(self, feedback: Feedback) -> ChangeOfSupport:
        """Return the settings as they apply, after a warning for each that another overrules."""

        def overruled(reason: str, *keys: str) -> None:
            warn_of_unused([key for key in keys if key in self.given], reason, feedback)

        if self.correction is Correction.NONE:
            reason = tr("CORRECTION turns the change of support off.")
            overruled(reason, "BLOCK_SIZE", "VARIANCE_RATIO", "VARIOGRAM")
        elif self.block_size is None and self.variance_ratio is None:
            reason = tr("A change of support needs BLOCK_SIZE or VARIANCE_RATIO.")
            overruled(reason, "CORRECTION", "VARIOGRAM")
        else:
            if self.variance_ratio is not None:
                if not 0 < self.variance_ratio <= 1:
                    raise InputError(tr("VARIANCE_RATIO must be above 0, and at most 1."))
                reason = tr("VARIANCE_RATIO sets the change of support.")
                overruled(reason, "BLOCK_SIZE", "VARIOGRAM")
            if self.law is not Law.SAMPLES:
                overruled(tr("The blocks have the same DISTRIBUTION as the points."), "CORRECTION")
            return self
        feedback.info(tr("The curve is that of points, which promises more than blocks can give."))
        return replace(self, correction=Correction.NONE, variance_ratio=1.0)


class _Population(NamedTuple):
    """A _Population is what one domain, or a deposit without any, has for its change of support."""

    variance: float  # the variance of the points
    variance_ratio: float
    model: Model | None

    @classmethod
    def of(cls, samples: Samples, support: ChangeOfSupport, feedback: Feedback) -> _Population:
        """Find the variance ratio of declustered samples, from their variogram if none is given."""
        points = Anamorphosis.of(samples.values, samples.weights)
        if support.variance_ratio or support.block_size is None or len(points.values) == 1:
            return cls(points.variance, support.variance_ratio or 1.0, None)
        model = model_of_scores(samples, support.model, feedback)
        model.require_sill(tr("Change of support"))
        kernel = ValueCovariance(points, with_unit_sill(model, feedback))
        return cls(points.variance, kernel.variance_ratio((support.block_size,) * 2), model)


class SampleCurves(CurveSource):
    """SampleCurves gives the curve of declustered samples, after a change of support.

    Each domain has its own weights, histogram and change of support, and the curve is their sum.
    A deposit without domains is treated as one, at position 0.
    """

    def __init__(
        self,
        data: Dataset,
        cutoffs: Numbers,
        support: ChangeOfSupport,
        rock: Rock,
        region: Region,
        feedback: Feedback,
    ) -> None:
        self._data, self._feedback, self.name, self.crs = data, feedback, data.name, data.crs
        data.require_flat(tr("A curve from samples"), tr("Start from a block model."))
        require_quantities(data, tr("A curve from samples"), feedback)
        self._scales = Scales(rock, data.crs, data.space, feedback)
        self._polygon, self.units = region.polygon(data, feedback), self._scales.units
        self._support = support.settled(feedback)
        self._territories = (
            self._of_domains(data.domains) if data.domains else {0: self._undivided(region)}
        )
        self._populations = {
            domain: self._population(domain, each) for domain, each in self._territories.items()
        }
        weights = np.zeros(len(data))
        for each in self._territories.values():
            weights[each.members] = each.weights * (each.area or 1)
        weighted = data.samples.with_weights(weights)
        self.cutoffs = cutoffs_or_round(cutoffs, weighted, MOST_CUTOFFS, 0, feedback)
        self.variance_ratio = self._pooled_ratio()
        models = {str(each.model): each.model for each in self._populations.values() if each.model}
        self.model = next(iter(models.values())) if len(models) == 1 else None

    def curve(self, cutoffs: Sequence[float], zone: BaseGeometry | None = None) -> Curve:
        """Return the curve of the whole deposit, or of its part within a zone."""
        within = self._territories if zone is None else self._within(zone)
        return self._summed(cutoffs, within, self._support.correction)

    def of_points(self) -> Curve | None:
        """Return the curve without the change of support, if there was one."""
        if self.variance_ratio >= 1:
            return None
        return self._summed(self.cutoffs, self._territories, Correction.NONE)

    def by_group(self, groups: GroupSettings) -> tuple[Grouping, dict[Key, Curve]]:
        """Return the curve of each of the data set's domains, which `groups` can't add to."""
        if groups:
            raise InputError(
                tr(
                    "CLASSES and DOMAIN_RASTER need blocks. Give RASTER, or TONNAGE with METAL. "
                    "With samples, give the domains as polygons."
                )
            )
        if not self._data.domains:
            return Grouping({}), {}
        return Grouping.of_domains(self._data.domains), {
            (domain,): self._curve(self.cutoffs, domain, each, self._support.correction)
            for domain, each in self._territories.items()
        }

    def _undivided(self, region: Region) -> Territory:
        samples = self._data.samples
        if samples.weights is None and not region.is_the_hull:
            weights = polygon_weights(samples, self._polygon, self._feedback)
        else:
            weights = weights_of(samples, self._feedback)
        return self._of_all_samples(weights, self._polygon)

    def _of_all_samples(self, weights: Floats, polygon: BaseGeometry) -> Territory:
        area = self._data.space.area(polygon)
        return Territory(np.arange(len(self._data)), weights, area, polygon)

    def _of_domains(self, domains: Domains) -> dict[int, Territory]:
        """Return the territories that have enough samples, with the user's weights if given."""
        data, feedback, kept = self._data, self._feedback, {}
        warn_of_weightless(data, domains, feedback)
        warn_of_unused_soft_boundary(data, feedback)
        given = data.samples.weights
        for domain, each in territories(data, domains, self._polygon, feedback).items():
            weights = each.weights if given is None else given[each.members]
            if len(weights) >= FEWEST_SAMPLES and weights.sum():
                kept[domain] = each._replace(weights=weights / weights.sum())
            else:
                Named(feedback, domains.names[domain]).warn(
                    tr(
                        "The domain is left out of the curve, because it has too few samples with "
                        "a weight: {count}, and {fewest} are needed. Merge it with a neighbour."
                    ).format(count=np.count_nonzero(weights), fewest=FEWEST_SAMPLES)
                )
        if not kept:
            raise InputError(
                tr(
                    "No domain has both enough samples and ground within the hull or mask. Check "
                    "the domains, and their CRS."
                )
            )
        return kept

    def _population(self, domain: int, territory: Territory) -> _Population:
        samples = self._data.samples.subset(territory.members).with_weights(territory.weights)
        domains = self._data.domains
        feedback = Named(self._feedback, domains.names[domain]) if domains else self._feedback
        return _Population.of(samples, self._support, feedback)

    def _pooled_ratio(self) -> float:
        """Return the variance of blocks within the domains over that of points within them."""
        ratios = [each.variance_ratio for each in self._populations.values()]
        sizes = [each.variance * self._territories[n].area for n, each in self._populations.items()]
        if len(set(ratios)) == 1 or not any(sizes):
            return ratios[0]
        return float(np.average(ratios, weights=sizes))

    def _within(self, zone: BaseGeometry) -> dict[int, Territory]:
        data, polygon = self._data, zone.intersection(self._polygon).buffer(0)
        if not polygon.area:
            return {}
        if not data.domains:
            weights = polygon_weights(data.samples, polygon, self._feedback)
            return {0: self._of_all_samples(weights, polygon)}
        found = territories(data, data.domains, polygon, self._feedback)
        return {domain: each for domain, each in found.items() if domain in self._populations}

    def _summed(
        self, cutoffs: Sequence[float], within: dict[int, Territory], how: Correction
    ) -> Curve:
        curves = (self._curve(cutoffs, domain, each, how) for domain, each in within.items())
        return sum(curves, Curve.empty(cutoffs))

    def _curve(
        self, cutoffs: Sequence[float], domain: int, territory: Territory, how: Correction
    ) -> Curve:
        if not territory.area:
            return Curve.empty(cutoffs)
        tonnage, weights = self._tonnage_and_weights(domain, territory)
        if not weights.sum():
            return Curve.empty(cutoffs)
        points = Anamorphosis.of(self._data.values[territory.members], weights)
        share = 1 if how is Correction.NONE else self._populations[domain].variance_ratio
        if (law := self._support.law) is not Law.SAMPLES:  # the blocks have the same law
            return curve_of_law(law, points.mean, points.variance * share, tonnage, cutoffs)
        blocks = corrected(points, share, how)
        return Curve.of(blocks.values, blocks.shares * tonnage, cutoffs)

    def _tonnage_and_weights(self, domain: int, territory: Territory) -> tuple[float, Floats]:
        """Return a territory's tonnage, and weights in proportion to each sample's part of it."""
        data, scales = self._data, self._scales
        grid, centres = lattice_in(territory.frame, _LATTICE_ACROSS)
        if scales.varies and data.domains:
            own = centres[data.domains.locate(centres) == domain]
            centres = own if len(own) else data.points[territory.members]
        tonnages, areas = scales.tonnages(grid, centres), scales.areas(grid, centres)
        weights = territory.weights
        if scales.varies:
            weights = weights * self._rock_of_each_sample(territory, centres, tonnages / areas)
        return np.nansum(tonnages) / areas.sum() * territory.area, weights

    def _rock_of_each_sample(
        self, territory: Territory, centres: Floats, per_area: Floats
    ) -> Floats:
        """Return the tonnage that each sample stands for, for a unit of its area.

        That is the rock at the sample itself, which keeps any tie between grade and thickness. The
        cells nearest to it stand in where that is unknown, and say how much of its area has data.
        """
        data = self._data.subset(territory.members)
        nearest = cKDTree(data.samples.points).query(data.space.to_places(centres))[1]
        cells, known, sums = (
            np.bincount(nearest, each, len(data))
            for each in (
                np.ones(len(centres)),
                np.isfinite(per_area) * 1.0,
                np.nan_to_num(per_area),
            )
        )
        own = self._scales.per_area(data.points)
        rock = np.nan_to_num(np.where(np.isnan(own), ratio(sums, known), own))
        return rock * np.nan_to_num(ratio(known, cells), nan=1)

"""Turning a domain's kriging into the rule that gives each of its blocks a resource class."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import cast

import numpy as np

from ...core.base.messages import InputError, tr
from ...core.base.numbers import readable
from ...core.driver.driver import Driver
from ...core.estimators.base import Estimator
from ...core.mining import classification as rules
from ...core.search.neighbourhood import Neighbourhood
from ...core.solvers.system import Mean, System
from ...core.space.block import Block
from ...core.variogram.automatic import is_nearly_nugget
from ...core.variogram.model import Model, main_proportions
from ..data.arguments import (
    as_list_text,
    as_numbers,
)
from ..mapping.fitted_map import FittedMap
from ..methods.domain_fit import DomainFit
from .class_rules import ClassRules, Rule
from .class_support import FARTHEST, in_units_of

_USUAL_HOLES, _USUAL_EFFICIENCIES, _USUAL_MARGINS = (3, 2, 1), (0.5, 0.3, 0.0), (0.15, 0.3, 0.5)
_CAUTIOUS_HOLES = (3, 3, 2)  # with the default distances, in three dimensions
_MOSTLY_NUGGET = 0.7  # of the samples' variance: chance alone may fit a structure to the rest


class Classifier:
    """A Classifier settles the limits that the user left open, from each domain's variogram."""

    def __init__(self, kriging: FittedMap, settings: ClassRules, block: Block | None) -> None:
        self._kriging, self._settings, self._block = kriging, settings, block
        self._data, self._feedback = kriging.data, kriging.options.feedback

    def of(self, fit: DomainFit) -> tuple[DomainFit, str]:
        """Return a fit that classifies a domain, and the sentences that state its rule."""
        by_rule = self._by_distance if self._settings.rule is Rule.DISTANCE else self._by_error
        driver, reason = by_rule(fit, cast(Model, fit.model))
        return replace(fit, driver=driver), reason

    @property
    def holes_of_inferred(self) -> int:
        """The holes that ground must lie among to be inferred, whatever the variogram says."""
        return self._counts[2] if self._settings.holes else _CAUTIOUS_HOLES[2]

    def _driver(self, fit: DomainFit, estimator: Estimator, search: Neighbourhood) -> Driver:
        return Driver(fit.samples, estimator, search, self._feedback, self._kriging.options.workers)

    def _by_distance(self, fit: DomainFit, model: Model) -> tuple[Driver, str]:
        samples, given = fit.samples, as_numbers(self._settings.limits, "")
        distances = given or rules.usual_distances(model, samples.diagonal, self._ceiling(fit))
        counts = self._counts
        is_cautious = samples.space.has_depth and not given
        if is_cautious:  # the inferred class has a rule of its own
            farthest = [in_units_of(self._data, each) for each in FARTHEST[:2]]
            distances, counts = tuple(map(min, distances, farthest)), self._counts[:2]
        shape, has_holes = main_proportions(model.structures), samples.holes is not None
        if samples.space.has_depth and not has_holes:
            raise InputError(
                tr("To count holes, each sample needs the name of its own. Set HOLE_FIELD.")
            )
        search = Neighbourhood(max(counts), max_per_hole=1 if has_holes else None, shape=shape)
        text = tr(
            "Measured, indicated and inferred ground has at least {counts} holes or samples within "
            "{distances}, along the variogram's longest axis and less across it."
        ).format(counts=as_list_text(counts), distances=as_list_text(distances))
        if is_cautious:
            text = tr(
                "Measured and indicated ground has at least {counts} holes within {distances}, "
                "along the variogram's longest axis and less across it. There the variogram has "
                "made 50 and 80 % of its rise from the nugget, unless that is beyond {farthest}."
            ).format(
                counts=as_list_text(counts),
                distances=as_list_text(distances),
                farthest=as_list_text(farthest),
            )
        elif not given:
            text += " " + tr(
                "There the variogram has made 50, 80 and 95 % of its rise from the nugget."
            )
        if self.lacks_continuity(fit):  # it leaves all to the rule for inferred ground
            text = tr(
                "The variogram shows hardly any continuity from one hole or sample to the next, so "
                "nothing is measured or indicated. If the geology shows it, set LIMITS."
            )
            never = rules.ByDistance(distances[:1], counts[:1], shape, rules.UNCLASSIFIED)
            return self._driver(fit, never, search), text
        estimator = rules.ByDistance(distances, counts, shape)
        return self._driver(fit, estimator, search), text

    def lacks_continuity(self, fit: DomainFit) -> bool:
        """Return whether the default distances would rest on a rise that is only noise."""
        if self._settings.rule is not Rule.DISTANCE or self._settings.limits:
            return False
        model = cast(Model, fit.model)
        is_mostly_nugget = model.nugget > _MOSTLY_NUGGET * self._ceiling(fit)
        return is_mostly_nugget or is_nearly_nugget(model, fit.samples)

    @property
    def _counts(self) -> tuple[int, ...]:
        """The holes that each class needs within its distance."""
        is_cautious = self._data.space.has_depth and not self._settings.limits
        usual = _CAUTIOUS_HOLES if is_cautious else _USUAL_HOLES
        return tuple(map(int, as_numbers(self._settings.holes, "") or usual))

    def _by_error(self, fit: DomainFit, model: Model) -> tuple[Driver, str]:
        rule, limits = self._settings.rule, as_numbers(self._settings.limits, "")
        if rule is Rule.INTERVAL:
            limits = limits or _USUAL_MARGINS
            text = tr(
                "Measured, indicated and inferred cells are known to within {limits} of their "
                "estimate, with 90 % confidence."
            ).format(limits="; ".join(f"{each:.0%}" for each in limits))
        elif rule is Rule.VARIANCE and limits:
            text = tr(
                "Measured, indicated and inferred cells have a kriging variance of at most "
                "{limits}."
            ).format(limits=as_list_text(limits))
        else:
            efficiencies = limits or _USUAL_EFFICIENCIES
            variance = self._block_variance(fit, model)
            limits = tuple(variance * (1 - each) for each in efficiencies)
            text = tr(
                "Measured, indicated and inferred cells have a kriging efficiency of at least "
                "{efficiencies}, which is a kriging variance of at most {limits}."
            ).format(
                efficiencies=as_list_text(efficiencies), limits="; ".join(map(readable, limits))
            )
        estimator = rules.ByError(fit.driver.estimator, limits, rule is Rule.INTERVAL)
        return self._driver(fit, estimator, fit.driver.neighbourhood), text

    def _block_variance(self, fit: DomainFit, model: Model) -> float:
        model.require_sill(tr("Kriging efficiency"))
        places, block = fit.samples.points, self._block
        middle = fit.samples.space.onto(places.mean(axis=0)[None]).T
        system = System(model, np.empty((1, 0)), Mean.ZERO)
        within = system.within(block and block.at(middle[..., None]), places.shape[1])
        return float(np.ravel(within)[0]) * min(self._ceiling(fit) / model.sill, 1)

    def _ceiling(self, fit: DomainFit) -> float:
        """Return the highest variance that the limits may rest on.

        A fitted sill can be far above the samples' variance, and would flatter the classes.
        """
        is_fitted = getattr(self._kriging.method, "model", None) is None
        return float(fit.samples.values.var()) if is_fitted else math.inf

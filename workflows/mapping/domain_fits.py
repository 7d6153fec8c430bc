"""A method fitted to all of a data set, or to each of its domains."""

from __future__ import annotations

from collections.abc import Collection
from copy import copy
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, Named, tr
from ...core.driver.driver import Driver, Support
from ...core.estimators.base import Output
from ...core.samples.samples import FEWEST_SAMPLES
from ...core.search.neighbourhood import ALL_SAMPLES_UP_TO
from ...core.space.block import Block
from ..data.dataset import Dataset
from ..data.domains import Domains
from ..data.sample_checks import warn_of_few
from ..methods.method import Method, Plan
from ..methods.run_options import RunOptions


class Part:
    def __init__(
        self, data: Dataset, method: Method, wanted: Collection[Output], options: RunOptions
    ) -> None:
        self.data, self.options, self.plan = data, options, method.plan(data, wanted, options)
        self.domain = 0  # its position among the data set's
        self.own_rows = self.plan.samples.rows  # without those from beyond a soft boundary
        # Only on a flat grid do all the samples cost little more than a few.
        all_up_to = ALL_SAMPLES_UP_TO if data.space.has_depth else method.all_samples_up_to
        self.neighbourhood = (self.plan.neighbourhood or options.neighbourhood).with_defaults(
            len(self.plan.samples), all_up_to, method.usual_tolerance
        )

    def with_plan(self, plan: Plan) -> Part:
        other = copy(self)
        other.plan, other.neighbourhood = plan, plan.neighbourhood or self.neighbourhood
        vars(other).pop("interpolator", None)
        return other

    @cached_property
    def driver(self) -> Driver:
        plan, options = self.plan, self.options
        given = self.neighbourhood, options.feedback, options.workers, self.support(None)
        return Driver(plan.samples, plan.estimator, *given)

    def support(self, block: Block | None) -> Support:
        if not len(self.plan.samples.covariates):
            return Support(block)
        return Support(block, partial(self.data.covariates_at, picked=self.plan.covariates))

    def used(self, covariates: Floats | None) -> Floats | None:
        """Of the values of all the data's covariates, those that the plan picked."""
        picked = self.plan.covariates
        return covariates if covariates is None or picked is None else covariates[list(picked)]


def parts_by_domain(
    data: Dataset, domains: Domains, method: Method, wanted: Collection[Output], options: RunOptions
) -> list[Part]:
    """A domain that can't be estimated is reported and left out."""
    feedback, owners = options.feedback, domains.owners(data.samples, data.points)
    _warn_of_outsiders(data, owners, feedback)
    method, parts, causes = method.with_levels(data, wanted, feedback), [], []
    for domain, name in enumerate(domains.names):
        named = replace(options, feedback=Named(feedback, name))
        try:
            part = Part(
                _samples_of(data, domains, domain, owners, named.feedback), method, wanted, named
            )
        except InputError as error:
            causes.append(f'"{name}": {error.text}')
            named.feedback.warn(tr("The domain is left empty. {cause}").format(cause=error.text))
            continue
        part.domain = domain
        part.own_rows = np.intersect1d(part.own_rows, data.samples.rows[owners == domain])
        parts.append(part)
    if not parts:
        raise InputError(tr("No domain could be estimated. {cause}").format(cause=causes[0]))
    return parts


def joint_plan(data: Dataset, domains: Domains, parts: list[Part]) -> Plan:
    """For records and reports. It has a model or a choice only if all the domains share it."""
    first, rows = parts[0].plan, np.concatenate([part.own_rows for part in parts])
    is_shared = len({part.plan.text for part in parts}) == 1
    texts = {domains.names[part.domain]: part.plan.text for part in parts}
    used = np.flatnonzero(np.isin(data.samples.rows, rows))
    return replace(
        first,
        samples=data.samples.subset(used) if len(first.samples) else first.samples,
        model=first.model if is_shared else None,
        choice=first.choice if is_shared else "",
        models=first.models if is_shared else "",
        reasons=[f'"{name}": {text}' for name, text in texts.items() if text],
        report=first.report if len(parts) == 1 else None,
    )


def _samples_of(
    data: Dataset, domains: Domains, domain: int, owners: Ints, feedback: Feedback
) -> Dataset:
    def confines(points: Floats) -> Bools:
        return domains.informs(domain, points, domains.locate(points))

    counted = np.flatnonzero(domains.informs(domain, data.points, owners))
    if len(counted) < FEWEST_SAMPLES:
        raise InputError(
            tr(
                "It has too few samples: {count}, and {fewest} are needed. Merge it with a "
                "neighbour, or set SOFT_BOUNDARY."
            ).format(count=len(counted), fewest=FEWEST_SAMPLES)
        )
    own = data.subset(counted)
    own.domains, own.confines = None, confines
    more = np.count_nonzero(owners[counted] != domain)
    text = (
        tr("It has {count} samples, and {more} more count from across its boundary.")
        if more
        else tr("It has {count} samples.")
    )
    feedback.info(text.format(count=np.count_nonzero(owners == domain), more=more))
    warn_of_few(own.samples, feedback)
    return own


def _warn_of_outsiders(data: Dataset, owners: Ints, feedback: Feedback) -> None:
    if len(outside := data.points[owners < 0]):
        feedback.warn(
            tr(
                "Samples outside all the domains: {count}, such as at ({x:.10g}, {y:.10g}). They "
                "count only within a soft boundary."
            ).format(count=len(outside), x=outside[0, 0], y=outside[0, 1])
        )

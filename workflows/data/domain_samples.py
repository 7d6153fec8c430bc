"""Splitting a data set into the samples that each of its domains is estimated from."""

from __future__ import annotations

from typing import Callable, TypeVar

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, Named, tr
from ...core.samples.samples import FEWEST_SAMPLES
from .dataset import Dataset
from .domains import Domains
from .sample_checks import warn_of_few

Result = TypeVar("Result")


def for_each_domain(
    data: Dataset, job: Callable[[Dataset, Feedback], Result], feedback: Feedback
) -> dict[int, Result]:
    """Run a job on the samples of each domain, and return its results by the domains' positions.

    A data set without domains is one domain, at position 0. The job's messages get the domain's
    name. A domain on which it fails is reported and left out. So is one that barriers cut off
    with too few samples, which was reported when they were laid out.
    """
    if not (domains := data.domains):
        return {0: job(data, feedback)}
    owners, results, causes = domains.owners(data.samples, data.points), {}, []
    warn_of_outsiders(data, owners, tr("They count only within a soft boundary."), feedback)
    for domain, name in enumerate(domains.names):
        if domain in domains.too_poor:
            continue
        named = Named(feedback, name)
        try:
            results[domain] = job(_samples_of(data, domains, domain, owners, named), named)
        except InputError as error:
            causes.append(f'"{name}": {error.text}')
            named.warn(tr("The domain is left empty. {cause}").format(cause=error.text))
    if not (results or causes):
        raise InputError(
            tr(
                "No part of the ground has {fewest} samples that a path joins. Check BARRIERS and "
                "MASK_IS_BARRIER, or map without them."
            ).format(fewest=FEWEST_SAMPLES)
        )
    if not results:
        raise InputError(tr("No domain could be estimated. {cause}").format(cause=causes[0]))
    return results


def warn_of_outsiders(data: Dataset, owners: Ints, consequence: str, feedback: Feedback) -> None:
    """Warn of the samples that no domain owns, with a sentence on what becomes of them."""
    if len(outside := data.points[owners < 0]):
        text = tr("Samples outside all the domains: {count}, such as at ({x:.10g}, {y:.10g}).")
        x, y = outside[0, :2]
        feedback.warn(f"{text.format(count=len(outside), x=x, y=y)} {consequence}")


def _samples_of(
    data: Dataset, domains: Domains, domain: int, owners: Ints, feedback: Feedback
) -> Dataset:
    """Return the samples of one domain, with those that count from across a soft boundary."""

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

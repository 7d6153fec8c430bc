"""What a job says of the parts of its input that it can't use: directions, classes and domains."""

from __future__ import annotations

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import warn_of_unused
from ...core.samples.kinds import Kind
from ..data.dataset import Dataset
from ..data.domains import PolygonDomains
from ..data.sample_checks import warn_of_bearings
from ..mapping.region import OUTLINE_KEYS, Region


def require_quantities(data: Dataset, job: str, feedback: Feedback) -> None:
    """Refuse directions and classes, and warn of quantities that look like bearings.

    The `job` is the subject of the message, such as "A variogram".
    """
    if data.reading.kind is Kind.DIRECTION:
        raise InputError(
            tr(
                '{job} needs quantities, and "{name}" holds directions, which can\'t be averaged '
                "as plain numbers. Use their sine and cosine instead, or another field."
            ).format(job=job, name=data.name)
        )
    if data.reading.kind is Kind.CLASS:
        raise InputError(
            tr(
                '{job} needs quantities, and "{name}" holds classes, whose codes can\'t be '
                "averaged. Use a field that is 1 for one class and 0 for the others."
            ).format(job=job, name=data.name)
        )
    warn_of_bearings(data.name, data.samples, feedback)


def warn_of_unused_domains(data: Dataset, reason: str, feedback: Feedback) -> None:
    """Warn that the data set's domains, if it has any, have no effect for this reason."""
    if data.domains:
        key = "DOMAINS" if isinstance(data.domains, PolygonDomains) else "DOMAIN_FIELD"
        warn_of_unused([key], reason, feedback)


def warn_of_unused_soft_boundary(data: Dataset, feedback: Feedback) -> None:
    """Warn that a soft boundary, if there is one, doesn't change a domain's statistics."""
    if data.domains and data.domains.soft:
        reason = tr("The statistics of a domain are those of its own samples.")
        warn_of_unused(["SOFT_BOUNDARY"], reason, feedback)


def check_for_variogram(data: Dataset, feedback: Feedback) -> None:
    """Refuse what has no variogram, and say that one variogram takes no notice of domains."""
    require_quantities(data, tr("A variogram"), feedback)
    reason = tr(
        "This is one variogram of all the samples. A method that is given no variogram fits one "
        "in each domain."
    )
    warn_of_unused_domains(data, reason, feedback)


def clipping_keys(region: Region) -> list[str]:
    """Return the keys of the settings of a region's outline that were given."""
    return region.given_among(OUTLINE_KEYS)

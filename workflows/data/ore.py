"""Preparing samples for a resource: a shell around the ore, caps by domain, and even lengths."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from ...core.base.messages import Feedback, InputError, Named, Quiet, tr
from ...core.samples.samples import FEWEST_SAMPLES
from ...core.variogram.automatic import fit_automatically
from .arguments import Record, normalise
from .by_domain import ByDomain, numbers_by_name, numbers_of, required_domains
from .dataset import Dataset
from .domains import FieldDomains
from .even_composites import with_even_composites

ORE, WASTE = "ore", "waste"  # fixed words, so that a script can name the two sides of a shell


@dataclass(frozen=True)
class OreRules:
    """OreRules say where the ore is, if no rock code does, and how each domain is capped."""

    shell_cutoff: float | None = None
    domain_caps: ByDomain = None

    def __post_init__(self) -> None:
        normalise(self, domain_caps=self.caps)

    @property
    def caps(self) -> dict[str, float]:
        """The cap of each domain that has one, by its name."""
        return numbers_by_name(self.domain_caps, "DOMAIN_CAPS")

    def record(self) -> Record:
        """Return the rules as the parameters of an algorithm, for a raster's metadata."""
        caps = "; ".join(f"{name} = {cap:g}" for name, cap in self.caps.items())
        return {"SHELL_CUTOFF": self.shell_cutoff, "DOMAIN_CAPS": caps or None}

    def applied_to(self, data: Dataset, feedback: Feedback) -> Dataset:
        """Return the samples as blocks are to be estimated from them."""
        if self.shell_cutoff is not None:
            data = _in_a_shell(data, self.shell_cutoff, feedback)
        elif isinstance(data.domains, FieldDomains) and not data.space.has_depth:
            domains, data = data.domains, copy(data)
            data.domains = domains.with_blanks_apart(data.samples, feedback)
        if self.caps:
            data = _capped(data, self.caps, feedback)
        return with_even_composites(data, feedback) if data.space.has_depth else data


def _in_a_shell(data: Dataset, cutoff: float, feedback: Feedback) -> Dataset:
    """Return the data set with two domains: the samples that reach the cutoff, and the rest."""
    if data.domains:
        raise InputError(tr("Give either domains or SHELL_CUTOFF, and not both."))
    count = np.count_nonzero(data.values >= cutoff)
    if min(count, len(data) - count) < FEWEST_SAMPLES:
        raise InputError(
            tr(
                "{count} of {total} samples reach SHELL_CUTOFF, and a shell needs {fewest} on each "
                "side. Choose a grade between the waste's and the ore's. If the waste was not "
                "assayed, desurvey with GAPS_ARE_ZERO or BLANKS_ARE_ZERO."
            ).format(count=count, total=len(data), fewest=FEWEST_SAMPLES)
        )
    cells = np.full(len(data.samples.merged_into), WASTE)
    cells[data.samples.rows[data.values >= cutoff]] = ORE
    shelled, drilling = copy(data), data.drilling if data.space.has_depth else None
    shelled.domains = FieldDomains(data.samples, data.name, cells, 0, feedback, drilling)
    shelled.domains.is_shell = True
    # The samples within a shell are picked by their grade, and too few to show which way it runs.
    shelled.shared_model = cache(partial(fit_automatically, data.samples, None, Quiet(feedback)))
    return shelled


def _capped(data: Dataset, caps: dict[str, float], feedback: Feedback) -> Dataset:
    """Return the data set with the samples of each named domain lowered to its cap."""
    domains = required_domains(data.domains, "DOMAIN_CAPS")
    numbers, values = numbers_of(domains, caps, "DOMAIN_CAPS"), data.values.copy()
    owners = domains.owners(data.samples, data.points)
    for domain in np.flatnonzero(np.isfinite(numbers)):
        own, cap = data.values[owners == domain], numbers[domain]
        values[owners == domain] = np.minimum(own, cap)
        Named(feedback, domains.names[domain]).info(
            tr(
                "Samples lowered to the cap of {cap:g}: {count}. That takes {share:.1%} off their "
                "sum."
            ).format(
                cap=cap,
                count=np.count_nonzero(own > cap),
                share=np.maximum(own - cap, 0).sum() / (np.abs(own).sum() or 1),
            )
        )
    return data.with_samples(data.samples.with_values(values))

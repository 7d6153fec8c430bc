"""What a method makes of the samples of one domain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from ...core.automatic.effects import Effect
from ...core.driver.driver import Driver
from ...core.samples.samples import Samples
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.model import Model
from ...formats.reports.page import Report


@dataclass(frozen=True, eq=False)
class DomainFit:
    """A DomainFit is a method fitted to one domain's samples, or to all if there are no domains.

    The driver makes the estimates. The rest says what was fitted, for logs, reports and metadata.
    """

    driver: Driver
    model: Model | Coregionalisation | None = None
    models: str = ""  # the text of each cutoff's model, if they don't share one
    choice: str = ""  # the text that repeats the fit, where the model alone doesn't
    reasons: Sequence[str] = ()  # sentences on what was chosen, and why
    covariates: tuple[int, ...] | None = None  # the positions of those it picked, if it did pick
    report: Callable[[], Report] | None = None  # makes a page on the model
    effects: Callable[[], Sequence[Effect]] | None = None  # works out what each covariate does

    @property
    def samples(self) -> Samples:
        """The samples that it estimates from, without any that lack a covariate."""
        return self.driver.samples

    @property
    def model_text(self) -> str:
        """The text of its variogram, or of each cutoff's."""
        return self.models or str(self.model or "")

    @property
    def text(self) -> str:
        """The text that a user gives to repeat this fit: its choice, or else its model."""
        return self.choice or self.model_text

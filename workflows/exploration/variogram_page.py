"""The report on a variogram, which describes the samples as the workbench does."""

from __future__ import annotations

from dataclasses import replace

from ...core.base.messages import Feedback, InputError, Quiet
from ...core.variogram.measures import Measure
from ...formats.reports.page import Report
from .study import Study
from .suggestion import Suggestion
from .variography import Variography


def variogram_page(found: Variography, feedback: Feedback) -> Report:
    """Return the report. For an automatic model, its words come from the workbench's simple one.

    The automatic model is made to predict, and its long ranges say little about the samples.
    """
    if not found.is_automatic:
        return found.report()
    settings, quiet = replace(found.settings, measure=Measure.SEMIVARIOGRAM), Quiet(feedback)
    try:
        suggestion = Suggestion.of(Study.of(found.data, settings, quiet), quiet)
    except InputError:  # too few samples to try other models on
        return found.report()
    is_other = suggestion.simple is not suggestion.average
    return found.report(suggestion.simple.model if is_other else None)

"""The part of a report that shows which covariates matter, and how."""

from __future__ import annotations

from ...core.automatic.effects import Effect
from ...core.base.messages import tr
from ...formats.plots.effects import draw_effect
from ...formats.plots.style import new_panels
from ...formats.reports.page import Report
from ..data.covariates import class_names
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap

_MOST_DRAWN = 9


def add_effects(report: Report, fitted_map: FittedMap) -> None:
    """Add each covariate's share and a plot of its effect, for every domain that follows any."""
    data = fitted_map.data
    for domain, fit in fitted_map.fits.items():
        if not (effects := fit.effects and fit.effects()):
            continue
        title = tr("What the covariates do")
        report.heading(f"{title}: {data.domains.names[domain]}" if data.domains else title)
        names = [data.covariates.names[each.position] for each in effects]
        report.table(
            {
                tr("Covariate"): names,
                tr("Share of what they all do"): [f"{each.share:.0%}" for each in effects],
                tr("Lowest mean"): [each.values.min() for each in effects],
                tr("Highest mean"): [each.values.max() for each in effects],
            }
        )
        figure, panels = new_panels(min(len(effects), _MOST_DRAWN))
        for axes, effect, name in zip(panels, effects, names):
            draw_effect(axes, effect, name, data.name, _classes(effect, name, data))
        span = (
            min(each.values.min() for each in effects),
            max(each.values.max() for each in effects),
        )
        margin = (span[1] - span[0]) / 20 or 1.0
        for axes in panels:
            axes.set_ylim(span[0] - margin, span[1] + margin)
        report.figure(
            figure,
            tr(
                "The mean value if one covariate were changed, and all else stayed the same. The "
                "steeper the line, the more it matters. Covariates that are alike share their "
                "effect, and none is shown to be a cause."
            ),
        )


def _classes(effect: Effect, name: str, data: Dataset) -> list[str]:
    if not effect.is_class:
        return []
    return class_names(data.table.column(name) if data.covariates.fields else (), effect.levels)

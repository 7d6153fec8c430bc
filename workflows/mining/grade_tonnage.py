"""A grade–tonnage curve, and its reconciliation with what was produced."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, for_caller, tr, with_argument_names
from ...core.base.options import option
from ...core.base.unused import warn_of_unused
from ...core.mining.change_of_support import Correction
from ...core.mining.economics import Mining
from ...core.mining.laws import Law
from ...formats.mining_reports.reserves import add_groups, add_reconciliation, curve_report
from ...formats.reports.page import Report, labelled
from ..data.arguments import Numbers
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..data.rock import Rock
from ..exploration.suitability import clipping_keys
from ..mapping.exports import to_frame
from ..mapping.region import Region
from ..methods.models import ModelLike
from .curve_sources import CurveSource, EstimateCurves
from .resource_groups import GroupSettings
from .sample_curves import ChangeOfSupport, SampleCurves


class Production(NamedTuple):
    """A Production holds the tonnage and the grade that were mined in each of some zones."""

    zones: Polygons
    names: Sequence[str]
    tonnage: Floats
    grade: Floats
    cutoff: float | None  # None stands for the curve's first cutoff


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    return {
        "VARIANCE_RATIO": tr("Block variance / point variance"),
        "F_TONNAGE": tr("Actual / estimated tonnage"),
        "F_GRADE": tr("Actual / estimated grade"),
        "F_METAL": tr("Actual / estimated metal"),
        "BREAK_EVEN": tr("Break-even cutoff"),
    }


@with_argument_names(DOMAINS="domains", DOMAIN_FIELD="domain_field")
def grade_tonnage(
    source: Dataset | RasterLike,
    cutoffs: Numbers = (),
    *,
    block_size: float | None = None,
    correction: str = "discrete_gaussian",
    variance_ratio: float | None = None,
    model: ModelLike = None,
    thickness: float | RasterLike = 1.0,
    density: float | RasterLike = 1.0,
    density_unit: str = "per_cubic_unit",
    grade_unit: str = "not_stated",
    distribution: str = "samples",
    mining: Mining | None = None,
    classes: RasterLike | None = None,
    domains: Any = None,
    domain_field: str | None = None,
    domain_raster: RasterLike | None = None,
    feedback: Feedback | None = None,
    mask: Any = None,
    clip: str = "convex_hull",
    buffer: float = 0.0,
    concave_edge: float | None = None,
) -> GradeTonnage:
    """Tabulate the tonnage, grade and metal that reach each cutoff.

    Parameters
    ----------
    source
        The samples, or the path of an estimated raster whose cells are the blocks. If the
        samples have domains, each has its own weights, histogram and change of support.
    cutoffs
        By default they are round numbers across the data.
    block_size
        For samples: the side of the square that is selected. By default the curve is of points.
    correction
        How the samples' histogram becomes the blocks': "discrete_gaussian", "affine",
        "indirect_lognormal" or "none".
    variance_ratio
        The blocks' variance over the points'. By default it follows from the size and the model.
    model
        The variogram of the normal scores. By default it is fitted.
    thickness
        A number or the path of a raster, in the CRS's unit of length, or metres for degrees.
    density
        A number or the path of a raster. With both at 1, the tonnage is an area.
    density_unit
        "per_cubic_unit" of the CRS, or "per_cubic_metre".
    grade_unit
        The unit of the grades, such as "per_cent" or "grams_per_tonne", as for `Mining`.
    distribution
        For samples: their own histogram, or the "normal" or "lognormal" law with their mean and
        variance.
    mining
        Costs for the break-even cutoff, and dilution and ore loss.
    classes, domains, domain_field, domain_raster
        For a raster: what to report its blocks by. `classes` is the raster of `classify`. Domains
        are polygons, as for `Dataset.with_domains`, or the "domain" raster of a block model.
        For samples, `domains` and `domain_field` do what `Dataset.with_domains` does.
    feedback
        Receives the messages.
    mask, clip, buffer, concave_edge
        For samples: the boundary of the deposit, as for `Fitted.write`.

    Examples
    --------
    >>> data = Dataset([[0, 0], [10, 0], [0, 10], [10, 10]], [1, 2, 3, 6])
    >>> curve = grade_tonnage(data, 2.5, thickness=2, density=3).curve
    >>> curve.tonnage.round(6).tolist(), curve.grade.round(6).tolist()
    ([300.0], [4.5])
    """
    region = Region.from_arguments(locals(), but="block_size")
    rock, feedback = Rock(thickness, density, density_unit), for_caller(feedback)
    law = option(Law, distribution, "DISTRIBUTION")
    groups = GroupSettings(classes, domains, domain_field, domain_raster)
    how = option(Correction, correction, "CORRECTION")
    support = ChangeOfSupport(block_size, how, variance_ratio, model, law)
    curves: CurveSource
    if isinstance(source, Dataset):
        data, groups = groups.moved_into(source, feedback)
        curves = SampleCurves(data, cutoffs, support, rock, region, feedback)
    else:
        warn_of_settings_for_samples([*support.given, *clipping_keys(region)], feedback)
        curves = EstimateCurves(source, cutoffs, rock, feedback)
    return GradeTonnage(curves, (mining or Mining()).in_unit(grade_unit), groups, feedback)


def warn_of_settings_for_samples(keys: Sequence[str], feedback: Feedback) -> None:
    """Warn that these given settings have no effect on the curve of a raster."""
    warn_of_unused(keys, tr("It applies only to a curve from samples."), feedback)


class GradeTonnage:
    """A GradeTonnage is the result of `grade_tonnage`: a curve, with its tables and its report.

    Attributes
    ----------
    curve
        It has the arrays `cutoffs`, `tonnage`, `share`, `grade`, `metal` and `benefit`.
    variance_ratio
        The blocks' variance over the points', or NaN for a raster. With domains, both are
        variances within the domains.
    model
        The variogram of the normal scores, if one was needed and all the domains share it.
    groups
        Columns with the curve of each class and domain, if those were given.
    """

    def __init__(
        self, source: CurveSource, mining: Mining, groups: GroupSettings, feedback: Feedback
    ) -> None:
        mining.warn_of_unused(feedback)
        mining.warn_of_no_density(source.units.are_tonnes, feedback)
        source.offer(mining.with_break_even(source.cutoffs))
        self._source, self._mining, self.curve = source, mining, source.curve(source.cutoffs)
        if self.curve.total == 0:
            raise InputError(
                tr("There is no tonnage. Check that the rasters overlap and have data.")
            )
        self.variance_ratio, self.model = source.variance_ratio, source.model
        self.groups: dict[str, Any] = {}
        grouping, curves = source.by_group(groups)
        if curves:
            self.groups = grouping.table(
                {key: mining.columns(each) for key, each in curves.items()}
            )

    def columns(self) -> dict[str, Floats]:
        """Return the curve as a table, with a row for each cutoff.

        The columns of what is mined, after dilution and ore loss, start with "m_".
        """
        return self._mining.columns(self.curve)

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return to_frame(self.columns())

    def numbers(self, reconciled: ZoneFactors | None = None) -> dict[str, float]:
        """Return the variance ratio and the factors, by the names that Processing gives them."""
        numbers = dict.fromkeys(number_labels(), math.nan) | {"VARIANCE_RATIO": self.variance_ratio}
        numbers["BREAK_EVEN"] = self._mining.break_even
        return numbers | (reconciled.overall if reconciled else {})

    def report(self, reconciled: ZoneFactors | None = None) -> Report:
        """Return a page with the curve and its plots. Its `html()` is the text of a file."""
        source = self._source
        title = tr("Grade–tonnage curve of {name}").format(name=source.name)
        report = curve_report(title, self.curve, source.units, self._mining, source.of_points())
        report.facts(labelled(number_labels(), self.numbers(reconciled)))
        if self.groups:
            add_groups(report, self.groups, source.units, self._mining.unit)
        if reconciled:
            add_reconciliation(report, reconciled.names, reconciled.columns)
        return report

    def _repr_html_(self) -> str:
        report = Report(tr("Grade–tonnage curve of {name}").format(name=self._source.name))
        report.paragraph(self._source.units.statement)
        report.table(self.columns())
        return report.fragment()


class ZoneFactors:
    """ZoneFactors holds what was produced over what was estimated, for each zone and for all."""

    def __init__(self, source: CurveSource, production: Production, feedback: Feedback) -> None:
        cutoff = source.cutoffs[0] if production.cutoff is None else production.cutoff
        feedback.info(
            tr("Production is reconciled at the cutoff {cutoff:g}.").format(cutoff=cutoff)
        )
        curves = [
            source.curve([cutoff], zone) for zone in production.zones.in_crs(source.crs, feedback)
        ]
        estimated = np.hstack([[curve.tonnage, curve.metal] for curve in curves])
        actual = np.array([production.tonnage, production.tonnage * production.grade])
        known = np.isfinite(actual).all(axis=0)
        self.names = production.names
        self.columns = {
            "e_tonnage": estimated[0],
            "e_grade": ratio(estimated[1], estimated[0]),
            "e_metal": estimated[1],
            **_factors(actual, estimated),
        }
        overall = _factors(actual[:, known].sum(axis=1), estimated[:, known].sum(axis=1))
        self.overall = {name.upper(): value.item() for name, value in overall.items()}


def _factors(actual: Floats, estimated: Floats) -> dict[str, Floats]:
    by_tonnage, by_metal = ratio(actual, estimated)
    return {"f_tonnage": by_tonnage, "f_grade": ratio(by_metal, by_tonnage), "f_metal": by_metal}

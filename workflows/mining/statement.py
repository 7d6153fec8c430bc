"""From samples to a resource statement that a reviewer can check."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.options import option
from ...core.base.workers import Workers
from ...core.mining.classification import CONFIDENCE, UNCLASSIFIED
from ...core.mining.curve import round_cutoffs
from ...core.mining.economics import Mining
from ...core.search.neighbourhood import Neighbourhood
from ...core.variogram.automatic import NO_VARIATION
from ...formats import naming
from ...formats.mining_reports import statement as pages
from ...formats.mining_reports.reserves import add_groups, curve_report
from ...formats.reports.page import Report
from ...formats.storage.location import Location
from ..data.arguments import Numbers, as_numbers
from ..data.by_domain import ByDomain
from ..data.dataset import Dataset
from ..data.domains import FieldDomains
from ..data.drilling import are_desurveyed
from ..data.ore import OreRules
from ..data.raster import RasterLike
from ..data.rock import Rock
from ..exploration.description import Description, Questions
from ..exploration.variography import ModelChoice, VariogramSettings, Variography
from ..mapping import exports
from ..mapping.region import Region
from ..methods.models import ModelLike, declustered
from ..methods.registry import MethodLike
from ..methods.run_options import RunOptions
from ..products.block_model import add_validation, add_views, verdict_of, verdict_sentences
from ..products.zonal_means import interval_columns
from ..products.zone_kriging import MOST_NODES, ZoneMean
from .bays import warn_of_bays
from .both_ways import both_ways_in_words, warn_of_unassayed_core
from .class_means import class_means
from .class_rules import USUAL_RULE, ClassRules, rule_and_model
from .classification import Classification, add_rules
from .inventory import Inventory, StatementSettings
from .selection import Selection
from .statement_inputs import inputs_in_words

_MOST_CUTOFFS = 6  # unless the user lists them


def resource_statement(
    data: Dataset,
    cutoffs: Numbers = (),
    model: ModelLike = None,
    *,
    method: MethodLike = USUAL_RULE,
    rule: str | None = None,
    limits: Numbers = (),
    min_holes: Numbers = (),
    speck_size: int | None = None,
    thickness: float | RasterLike = 1.0,
    thickness_field: str | None = None,
    density: float | RasterLike | Mapping[str, float] = 1.0,
    domain_densities: ByDomain = None,
    density_unit: str = "per_cubic_unit",
    grade_unit: str = "not_stated",
    mining: Mining | None = None,
    shell_cutoff: float | None = None,
    domain_caps: ByDomain = None,
    selection: str = "automatic",
    neighbourhood: Neighbourhood | None = None,
    min_value: float | None = None,
    max_value: float | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    pixel_size: float | None = None,
    extent: Any = None,
    template: RasterLike | None = None,
    mask: Any = None,
    clip: str = "convex_hull",
    buffer: float = 0.0,
    concave_edge: float | None = None,
    block: int = 1,
    block_size: Numbers = None,
    bench_height: float | None = None,
    sub_points: Numbers = None,
    topography: RasterLike | None = None,
    max_distance: float | None = None,
    top: float | None = None,
    bottom: float | None = None,
) -> Statement:
    """Krige blocks, classify them, and tabulate them by class, domain and cutoff.

    Parameters
    ----------
    data
        The samples, with their domains if they have any. Composites from `desurvey` are always
        taken in three dimensions, unless a thickness is given.
    cutoffs, thickness, density, density_unit, grade_unit, mining
        As for `grade_tonnage`.
    thickness_field
        On a map, the column with each sample's thickness. The thickness and thickness × grade are
        then kriged, and the grade is their ratio.
    domain_densities
        The density of some domains, such as {"ore": 3.1}. The others have `density`, which takes
        such a dict too.
    shell_cutoff, domain_caps
        As for `block_model`.
    selection
        Where a contact cuts a block, the cutoff applies to "whole_blocks", or to their undiluted
        "parts". By default it is parts if the ore is narrow or its contacts are well known.
    model, method, rule, limits, min_holes, speck_size
        As for `classify`.
    neighbourhood, min_value, max_value, outliers, workers, feedback
        As for `fit`.
    pixel_size, extent, template, mask, clip, buffer, concave_edge, block
        As for `Fitted.write`.
    block_size, bench_height, sub_points, topography, max_distance, top, bottom
        As for `block_model`. On a map, the cells are blocks too.
    """
    region = Region.from_arguments(locals())
    by, model = rule_and_model(method, rule, model)
    rules = ClassRules(by, limits, min_holes, speck_size)
    if isinstance(density, Mapping):
        if domain_densities:
            raise InputError(tr("Give the domains' densities only once, as DOMAIN_DENSITIES."))
        domain_densities = density
    general = 1.0 if isinstance(density, Mapping) else density
    rock = Rock(thickness, general, density_unit, thickness_field or "", domain_densities)
    mining, ore = (mining or Mining()).in_unit(grade_unit), OreRules(shell_cutoff, domain_caps)
    options = RunOptions.of(neighbourhood, workers, feedback, min_value, max_value, outliers)
    if thickness == 1 and not thickness_field:
        data = _in_depth_if_desurveyed(data, options.feedback)
    settings = StatementSettings(
        model, cutoffs, rules, rock, mining, ore, option(Selection, selection, "SELECTION")
    )
    return Statement(data, settings, region, options)


def _in_depth_if_desurveyed(data: Dataset, feedback: Feedback) -> Dataset:
    """Return composites in three dimensions, even if they were read without their `z`."""
    if data.space.has_depth or not are_desurveyed(data.table.columns):
        return data
    feedback.info(tr("The samples are taken in three dimensions."))
    deep = Dataset.from_table(data.table, data.name, replace(data.reading, z=True), None, feedback)
    deep.location, deep.domains = data.location, data.domains
    if isinstance(data.domains, FieldDomains):
        field, soft = data.domains.field, data.domains.soft
        return deep.with_domains(field=field, soft_boundary=soft, feedback=feedback)
    return deep


class Statement:
    """A Statement holds classified blocks and their table, as `resource_statement` returns them.

    Attributes
    ----------
    blocks, classes
        The `BlockModel`, and its `Classification`.
    """

    def __init__(
        self, data: Dataset, settings: StatementSettings, region: Region, options: RunOptions
    ) -> None:
        self._given, self._settings, self._options = data, settings, options
        self._mining, self._feedback = settings.mining, options.feedback
        settings.mining.warn_of_unused(options.feedback)
        settings.mining.warn_of_no_density(settings.rock.has_density, options.feedback)
        given = as_numbers(settings.cutoffs, "CUTOFFS", options.feedback)
        self._found = found = Inventory(data, settings, region, options)
        warn_of_unassayed_core(data, found, options.feedback)
        self._data, self._region, self._grid = found.data, found.region, found.layout.grid
        self.blocks = found.blocks
        self.classes = Classification(
            found.kriging, settings.rules, found.layout, found.region, verdict_of(self.blocks)
        )
        codes = self.classes.classes.ravel()[found.cells]
        self._codes = np.nan_to_num(codes, nan=UNCLASSIFIED).astype(np.intp)  # of each part
        low, high = found.grades.min(), np.quantile(found.grades, 0.98)
        usual = round_cutoffs(max(low, 0) if data.values.min() >= 0 else low, high, _MOST_CUTOFFS)
        self._cutoffs = settings.mining.with_break_even(given or usual)
        # At a cutoff of 0 the waste counts too, which is no resource to lead the page with.
        lowest = min((each for each in self._cutoffs if each > 0), default=self._cutoffs[0])
        self._leading = settings.mining.break_even if settings.mining.price else lowest
        is_ore = (self._codes < UNCLASSIFIED) & (found.grades >= self._leading)
        warn_of_bays(found, is_ore, options.feedback)

    def columns(self) -> dict[str, Any]:
        """Return a row for each class, domain and cutoff, with the columns of `GradeTonnage`."""
        return self._table(by_domain=bool(self._data.domains))

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def write(self, path: str | PathLike[str]) -> str:
        """Write the `report` to `path`, as one HTML file, and return that path."""
        with exports.staging_beside(self._data, self._region) as staging:
            staging.claim(Location(Path(path)), "path")
            staging.write_text(
                Path(path), self.report().html(getattr(self._feedback, "warnings", ()))
            )
        return fspath(path)

    def report(self) -> Report:
        """Make the whole statement as a page, whose `html()` is the text of a file."""
        found, mining, units = self._found, self._mining, self._found.units
        by_class = self._table(by_domain=False)
        cutoff = self._leading
        caveats = [
            *both_ways_in_words(self._given, found, self._settings, self._options, cutoff),
            *self.classes.caveats,
            *verdict_sentences(self.blocks),
        ]
        report = pages.statement_report(
            self._data.name, by_class, cutoff, units, mining.unit, caveats
        )
        add_groups(report, by_class, units, mining.unit, rounds=True)
        if self._data.domains:
            add_groups(report, self.columns(), units, mining.unit, rounds=True)
        if found.on_selection:
            report.paragraph(found.on_selection)
        report.heading(tr("What went in"))
        report.facts(inputs_in_words(self._given, found, self._settings))
        if self._means:
            errors = interval_columns(list(self._means.values()), CONFIDENCE)
            pages.add_errors(report, list(self._means), errors, units, mining.unit)
            curve = self._found.curve(self._cutoffs, np.flatnonzero(self._codes < UNCLASSIFIED))
            report.include(
                curve_report("", curve, units, mining, rounds=True),
                tr("Grade and tonnage of the three classes together"),
            )
        self._add_samples(report)
        report.heading(tr("The blocks"))
        add_views(report, self.blocks)
        report.heading(tr("The classes"))
        add_rules(report, self.classes)
        add_validation(report, self.blocks)
        return report

    @cached_property
    def _means(self) -> dict[str, ZoneMean]:
        return class_means(self._found, self._codes, MOST_NODES)

    def _table(self, by_domain: bool) -> dict[str, Any]:
        """Return the curve of each class, or of each class in each domain, as one table."""
        domains, tables = self._data.domains, []
        keys = np.c_[self._codes, self._found.domains * by_domain]
        for code, domain in np.unique(keys, axis=0).tolist():
            names = {"class": naming.resource_classes()[code]}
            names |= {"domain": domains.names[domain]} if domains and by_domain else {}
            curve = self._found.curve(
                self._cutoffs, np.flatnonzero((keys == [code, domain]).all(axis=1))
            )
            labels = {title: np.full(len(self._cutoffs), name) for title, name in names.items()}
            tables.append(labels | self._mining.columns(curve))
        return {name: np.concatenate([each[name] for each in tables]) for name in tables[0]}

    def _add_samples(self, report: Report) -> None:
        """Add the means that the page shows, the samples' statistics and their variograms."""
        data, found, quiet = self._data, self._found, Quiet(self._feedback)
        weighted = data.with_samples(declustered(data.samples, quiet))
        weighted.domains = None  # the validation shows the domains
        classified = found.tonnages * (self._codes < UNCLASSIFIED)
        weighings = {
            tr("The three classes, by tonnage and without a cutoff"): (found.grades, classified),
            tr("All the blocks, unclassified too, by tonnage"): (found.grades, found.tonnages),
            tr("The samples, declustered"): (data.values, weighted.samples.weights),
            tr("The samples, each counting alike"): (data.values, None),
        }
        means = {
            what: float(np.average(grades, weights=weights))
            for what, (grades, weights) in weighings.items()
            if weights is None or weights.any()
        }
        means[tr("All the blocks, each counting alike")] = self.blocks.numbers()["MEAN"]
        pages.add_means(report, means, self._mining.unit)
        report.include(
            Description(weighted, Questions(), quiet).report(),
            tr("The samples, declustered"),
            with_verdict=True,
        )
        for domain, fit in found.kriging.fits.items():
            name = data.domains.names[domain] if data.domains else data.name
            own = data.subset(np.flatnonzero(np.isin(data.samples.rows, fit.samples.rows)))
            own.domains = None
            if fit.model == NO_VARIATION:
                report.heading(tr("Variogram of {name}").format(name=name))
                report.paragraph(tr("All the values are equal, so there is no variogram."))
                continue
            with suppress(InputError):  # a few samples may have no pairs to show
                shown = Variography(own, VariogramSettings(), ModelChoice(fit.text), quiet)
                report.include(
                    shown.report(), tr("Variogram of {name}").format(name=name), with_verdict=True
                )

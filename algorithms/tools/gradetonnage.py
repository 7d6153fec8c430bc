"""The algorithm `jazida:gradetonnage`: the grade–tonnage curve."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader
from ...core.base.unused import no_samples
from ...core.mining.change_of_support import Correction
from ...core.mining.laws import Law
from ...workflows.exploration.suitability import clipping_keys
from ...workflows.mining import curve_sources
from ...workflows.mining.grade_tonnage import (
    GradeTonnage,
    Production,
    ZoneFactors,
    number_labels,
    warn_of_settings_for_samples,
)
from ...workflows.mining.resource_groups import GroupSettings
from ...workflows.mining.sample_curves import ChangeOfSupport, SampleCurves
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POLYGONS, Form
from ..outputs import features
from ..parameters import methods, region, resources
from ..parameters.samples import NUMBER_RULES, SAMPLE_RULES, sample_source, weight_field
from ..parameters.variogram import ModelOf, model_text


class GradeTonnageAlgorithm(Algorithm):
    """This algorithm tabulates tonnage and grade against the cutoff, and reconciles zones."""

    key = "gradetonnage"
    section = ToolboxGroup.RESERVES
    returns_model = True

    def about(self) -> About:
        """Return its name, its help and its search tags."""
        return About(
            tr("Grade–tonnage curve"),
            tr(
                "Tabulates and plots tonnage, grade, metal and benefit against the cutoff. Give "
                "it one source: samples with a block size, an estimated raster, or the tonnage "
                "and metal of Recoverable reserves. With the actual production of zones, it "
                "also reconciles the two. With samples and domains, each domain has its own "
                "weights, histogram and change of support."
            ),
            tr("selectivity, cutoff, change of support, affine, lognormal, reconciliation"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each number that it outputs."""
        return number_labels()

    def read(self, form: Form) -> Job:
        """Declare or read the parameters, and return the job that they describe."""
        samples, advanced = sample_source(form, optional=True), form.advanced
        help_text = tr(
            "For samples, this is the side of the square that is selected. If left empty, the "
            "curve is that of points."
        )
        size = form.optional_number("BLOCK_SIZE", tr("Block size"), help_text)
        help_text = tr(
            "A map or a block model, which is used instead of samples. Each of its cells is a "
            "block."
        )
        raster = form.raster("RASTER", tr("Estimated raster"), help_text)
        help_text = tr("This output of Recoverable reserves is used instead of samples.")
        tonnage = form.raster("TONNAGE", tr("Tonnage raster"), help_text)
        metal = form.raster("METAL", tr("Metal raster"), help_text)
        help_text = tr(
            "The table gets a row for each. If left empty, they are round numbers across the data."
        )
        cutoffs, rock = methods.cutoffs(form, help_text), resources.rock(form)
        support, weights = _change_of_support(advanced, size), weight_field(advanced)
        clipping, mined = region.clipping(advanced), _mined(advanced)
        groups, mining = resources.group_source(form), resources.mining(form)
        output, by_group = resources.curve_output(form, "OUTPUT").always(), groups.output(form)
        help_text = tr("The zones with their estimates, and the ratios of actual to estimated.")
        by_zone = form.sink("OUTPUT_ZONES", tr("Reconciliation"), help_text, POLYGONS, False)
        report = form.report(alone_shows=["ZONE_FIELD"])
        if mined:
            by_zone.always()
        if not samples.given:
            # The rules for numbers also read the production of the zones.
            form.set_aside(SAMPLE_RULES + NUMBER_RULES * (not mined), no_samples())

        def source_of_curve(feedback: Feedback) -> tuple[curve_sources.CurveSource, GroupSettings]:
            if sum(map(bool, (samples.given, raster, tonnage or metal))) != 1:
                raise InputError(tr("Give one source: INPUT, or RASTER, or TONNAGE with METAL."))
            outline, grouped = clipping.read(feedback), groups.read(feedback)
            if samples.given:
                data = samples.read(feedback, weights, [groups.domains.sample_field])
                data, grouped = grouped.moved_into(data, feedback)
                return SampleCurves(data, cutoffs, support, rock, outline, feedback), grouped
            unused = [*support.given, *clipping_keys(outline)]
            warn_of_settings_for_samples(unused, feedback)
            if raster:
                return curve_sources.EstimateCurves(raster, cutoffs, rock, feedback), grouped
            return curve_sources.ReserveCurves(tonnage, metal, cutoffs, rock, feedback), grouped

        def run(delivery: Delivery) -> Outputs:
            source, grouped = source_of_curve(delivery.feedback)
            found, reconciled = GradeTonnage(source, mining, grouped, delivery.feedback), None
            if found.groups:
                delivery.table(by_group, found.groups)
            if mined:
                rows, production = mined.read(samples.reading.numbers, delivery.feedback)
                reconciled = ZoneFactors(source, production, delivery.feedback)
                delivery.features(
                    by_zone, features.extended(mined.zones.source, rows, reconciled.columns)
                )
            delivery.table(output, found.columns())
            delivery.report(report, lambda: found.report(reconciled))
            return found.numbers(reconciled) | {"VARIOGRAM": str(found.model or "")}

        return run


def _change_of_support(form: Form, block_size: float | None) -> ChangeOfSupport:
    labels = tr("Discrete Gaussian"), tr("Affine"), tr("Indirect lognormal"), tr("None")
    help_text = tr(
        "This is how the samples' histogram becomes the blocks'. The affine one keeps its shape, "
        "which suits only small blocks."
    )
    correction = form.choice(
        "CORRECTION", tr("Change of support"), help_text, dict(zip(Correction, labels))
    )
    help_text = tr("If left empty, it follows from the block size and the variogram.")
    ratio = form.optional_number("VARIANCE_RATIO", tr("Block variance / point variance"), help_text)
    model = model_text(form, ModelOf.SCORES)
    laws = (tr("The samples' own"), tr("Normal"), tr("Lognormal"))
    help_text = tr(
        "With few samples, a law with their declustered mean and variance gives a smoother curve. "
        "Blocks then have the same law."
    )
    law = form.choice("DISTRIBUTION", tr("Distribution"), help_text, dict(zip(Law, laws)))
    return ChangeOfSupport(block_size, correction, ratio, model, law)


class _Mined(NamedTuple):
    """A _Mined holds the zones that were mined, and the fields with what they produced."""

    zones: resources.ZoneSource
    fields: tuple[str, str]  # the tonnage and the grade
    cutoff: float | None

    def read(self, numbers: NumberReader, feedback: Feedback) -> tuple[list[Any], Production]:
        """Return the zones' features, and the production that their fields record."""
        if not all(self.fields):
            raise InputError(tr("To reconcile ZONES, set ACTUAL_TONNAGE and ACTUAL_GRADE."))
        (rows, names), source = self.zones.read(feedback), self.zones.source
        table = source.columns(rows, self.fields)
        tonnage, grade = (numbers.column(name, table[name], feedback) for name in self.fields)
        return rows, Production(source.polygons(rows), names, tonnage, grade, self.cutoff)


def _mined(form: Form) -> _Mined | None:
    zones = resources.zone_source(form, tr("These mined areas are reconciled with the estimate."))
    help_text = tr("A field of the zones, with what was produced there.")
    tonnage = form.field("ACTUAL_TONNAGE", tr("Actual tonnage"), help_text, "ZONES")
    grade = form.field("ACTUAL_GRADE", tr("Actual grade"), help_text, "ZONES")
    help_text = tr(
        "The cutoff that the zones were mined at. If left empty, the curve's first is used."
    )
    cutoff = form.optional_number("ACTUAL_CUTOFF", tr("Cutoff of the production"), help_text)
    if not zones:
        form.set_aside(["ACTUAL_CUTOFF"], tr("There are no ZONES to reconcile."))
    return _Mined(zones, (tonnage, grade), cutoff) if zones else None

"""The algorithm `jazida:nextsamples`: where to sample next, and what that would buy."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import no_samples
from ...formats import gpx
from ...formats.crs import Crs
from ...workflows.data.dataset import Dataset
from ...workflows.mapping.region import Region
from ...workflows.methods.automatic import Automatic
from ...workflows.methods.kriging import Kriging
from ...workflows.methods.method import Method
from ...workflows.planning.next_samples import propose, without_samples
from ...workflows.planning.plan import USUAL_COUNT, PlanSettings
from ...workflows.planning.proposal import NextSamples, number_labels
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import ANY_SHAPES, POINTS, Form
from ..inputs.vectors import Source
from ..outputs import features, styles
from ..parameters import methods, region
from ..parameters.domains import any_domains
from ..parameters.more_samples import more_samples
from ..parameters.routes import route_source
from ..parameters.run_options import value_limits, worker_source
from ..parameters.samples import NUMBER_RULES, SAMPLE_RULES, sample_source
from ..parameters.variogram import ModelOf, model_text

_OF_THE_AUTOMATIC_MAP = (
    *("CHOICE", "KIND", "STATISTIC", "HONOUR_SAMPLES"),
    *("DRIFT_RASTERS", "CLASS_RASTERS", "DRIFT_FIELDS"),
)
_OF_MORE_SAMPLES = ("EXTRA_INPUT", "EXTRA_FIELD", "EXTRA_VALUE")


class NextSamplesAlgorithm(Algorithm):
    """This algorithm proposes ranked sites for new samples, and foretells their gain."""

    key = "nextsamples"
    section = ToolboxGroup.FIRST

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Where to sample next"),
            tr(
                "Proposes the sites at which new samples would improve the map most, and says what "
                "they would buy. With a limit, they go where they best settle which ground is over "
                "it. With no samples yet, they cover the mask evenly. The report plots the "
                "expected error against the number of samples, and the sites can go to a GPS."
            ),
            tr("sampling design, plan, infill, survey, monitoring network, densify, GPS, GPX"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return number_labels()

    def texts(self) -> Mapping[str, str]:
        """Return the label of its text output."""
        return {"SUMMARY": tr("What the new samples would buy")}

    def read(self, form: Form) -> Job:
        """Declare the samples, the aim and the sites, and return the planning as a job."""
        samples = sample_source(form, optional=True, may_be_uncertain=True)
        settings, clipping = _settings(form), region.clipping(form.advanced, form)
        help_text = tr(
            "The only places that can be sampled: points such as wells, lines such as roads, or "
            "polygons such as land with access. The new samples get their attributes."
        )
        candidates = form.source("CANDIDATES", tr("Candidate sites"), help_text, ANY_SHAPES)
        method = _method(form)
        help_text = tr("Variables that the value may follow, as in the automatic map.")
        rasters = methods.drift_rasters(form.advanced, help_text)
        classes, own = methods.class_rasters(form.advanced), methods.drift_fields(form)
        more, domains = more_samples(form, has_breaklines=False), any_domains(form.advanced)
        samples, routes = replace(samples, domains=domains), route_source(form)
        limits, run_options = value_limits(form.advanced), worker_source(form)
        help_text = tr(
            "The sites, with their rank from the best, and the error that is expected once each "
            "and those before it are sampled."
        )
        output = form.sink("OUTPUT", tr("New samples"), help_text, POINTS).always()
        help_text = tr("The same sites as waypoints, in longitude and latitude.")
        for_gps = form.file_output(
            "OUTPUT_GPX", tr("Waypoints for a GPS"), help_text, "GPX (*.gpx)", False
        )
        report = form.report()
        if output.text.lower().endswith(".gpx"):
            raise InputError(tr("GPX can't hold the fields of OUTPUT. Give it as OUTPUT_GPX."))

        if not samples.given:
            unused = [*SAMPLE_RULES, *NUMBER_RULES, *_OF_MORE_SAMPLES, *_OF_THE_AUTOMATIC_MAP]
            form.set_aside([*unused, "SOFT_BOUNDARY"], no_samples())
            method = method if isinstance(method, Kriging) else Automatic()
        elif isinstance(method, Kriging):
            reason = tr("It is for the automatic map, and with VARIOGRAM the map is kriging.")
            form.set_aside(_OF_THE_AUTOMATIC_MAP, reason)
            rasters, classes, own = [], [], []

        def read_samples(feedback: Feedback, area: Region) -> Dataset:
            if not samples.given:
                empty = without_samples(area, Crs(), feedback)
                return domains._replace(soft_boundary=0.0).applied_to(empty, feedback)
            data = samples.of_kind(method.reads).read_whole(feedback, other_fields=own)
            data = more.added_to(data.with_covariates(rasters, classes, own), feedback)
            return domains.applied_to(data, feedback)

        def run(delivery: Delivery) -> Outputs:
            feedback, aim = delivery.feedback, settings
            area = clipping.read(feedback)
            data = read_samples(feedback, area)
            if for_gps:
                gpx.require_crs(data.crs)
            data = data.routed(routes.read(feedback, area), feedback)
            rows = list(candidates.features(feedback)) if candidates else []
            if candidates:
                candidates.require_geometry()
                columns = candidates.columns(rows, candidates.fields.names())
                aim = replace(aim, candidates=replace(candidates.polygons(rows), columns=columns))
            with run_options.opened(feedback) as options:
                options = replace(options, limits=limits)
                found = propose(data, method, area, aim, options)
            delivery.features(output, _sites(found, candidates, rows), styles.ranked_sites)
            if for_gps:
                delivery.text(for_gps, found.gpx())
            delivery.report(report, found.report)
            return found.numbers() | {"SUMMARY": " ".join(found.sentences)}

        return run


def _sites(found: NextSamples, candidates: Source | None, rows: list[Any]) -> features.Features:
    """Return the sites as points, with the attributes of the candidates that they are at."""
    columns = found.own_columns()
    sites = features.points_in_space(columns, found.crs, "xy")
    if not candidates:
        return sites
    has_own = candidates.holds_points and {"x", "y"} <= set(
        map(str.lower, candidates.fields.names())
    )
    dropped = ["candidate", *"xy" * has_own]
    sites = sites._replace(columns={k: v for k, v in columns.items() if k not in dropped})
    return features.with_attributes_of(candidates, [rows[n] for n in columns["candidate"]], sites)


def _settings(form: Form) -> PlanSettings:
    """Declare how many new samples are wanted, what for, and how far apart."""
    help_text = tr(
        "Up to 500. They are ranked, so you can stop early. The report also shows what still more "
        "would buy."
    )
    count = form.integer("COUNT", tr("Number of new samples"), help_text, USUAL_COUNT)
    help_text = tr(
        "A limit, such as a legal one. The samples then go where they best settle which ground "
        "reaches it. If left empty, they go where they lower the map's error most."
    )
    cutoff = form.optional_number("CUTOFF", tr("Limit to settle"), help_text)
    help_text = tr(
        "No new sample lies closer than this to another, old or new. It is in the layer's units, "
        "or in metres if those are degrees."
    )
    spacing = form.number("MIN_SPACING", tr("Least spacing"), help_text, 0)
    return PlanSettings(count, cutoff, spacing)


def _method(form: Form) -> Method:
    """Declare the map that the samples are for: kriging if it has a variogram, else automatic."""
    form = form.advanced
    note = tr(
        "With a model, the samples are planned for ordinary kriging, and without one for the "
        "automatic map."
    )
    model = model_text(form, ModelOf.VALUES, note)
    usual = Automatic(choice=methods.choice(form), kind=methods.kind(form))
    automatic = methods.with_own_settings(form, usual)
    return Kriging(model) if model else automatic

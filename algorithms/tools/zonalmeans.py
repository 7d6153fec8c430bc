"""The algorithm `jazida:zonalmeans`: the mean and total of each polygon."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.mapping.region import Region
from ...workflows.products import zonal_means
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POLYGONS, Form
from ..outputs import features, styles
from ..parameters import block_geometry, resources
from ..parameters.run_options import worker_source
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text


class ZonalMeansAlgorithm(Algorithm):
    """This algorithm kriges the mean and the total of each polygon."""

    key = "zonalmeans"
    section = ToolboxGroup.RESERVES
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Zonal means"),
            tr(
                "Says how much is in each lease, field or other polygon, give or take. The whole "
                "polygon is kriged as one block, which gives its mean and its total with a "
                "standard error. In three dimensions, a zone is the part of the samples' hull that "
                "lies below its polygon."
            ),
            tr(
                "zones, polygons, error of the mean, confidence interval, total, lease, field, "
                "stock, volume"
            ),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return zonal_means.number_labels()

    def read(self, form: Form) -> Job:
        """Declare the samples, zones and rock, and return the kriging as a job."""
        samples = sample_source(form)
        zones = resources.zone_source(
            form, tr("If left empty, there is one zone: the samples' hull.")
        )
        model = model_text(form, ModelOf.VALUES)
        help_text = tr("The chance that the interval holds the true mean.")
        confidence = form.advanced.number(
            "CONFIDENCE", tr("Confidence, from 0 to 1"), help_text, 0.9
        )
        settings = zonal_means.ZonalSettings(
            model, confidence, resources.rock(form), block_geometry.limits(form.advanced)
        )
        samples = (
            samples.in_any_dimensions(form, by_shapes=True).in_any_domains(form).with_cap(form)
        )
        run_options = worker_source(form)
        help_text = tr(
            "The zones with mean, std_error, and the interval from low to high; with their area or "
            "tonnage as amount; and with the same four figures for the total."
        )
        output = form.sink("OUTPUT", tr("Zonal means"), help_text, POLYGONS).always()
        report = form.report(alone_shows=["ZONE_FIELD"])

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            data = samples.read(feedback)
            rows, names = zones.read(feedback) if zones else ([], [])
            with run_options.opened(feedback) as options:
                polygons = zones.source.polygons(rows) if zones else None
                found = zonal_means.ZonalMeans(data, polygons, names, settings, options)
            if zones:
                result = features.extended(zones.source, rows, found.columns())
            else:
                result = features.polygons(
                    [Region().polygon(data, feedback)], data.crs, found.columns()
                )
            delivery.features(output, result, styles.outline)
            delivery.report(report, found.report)
            return found.numbers() | {"VARIOGRAM": str(found.model or "")}

        return run

"""The algorithm `jazida:mapseries`: many maps on one grid."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import Quiet, tr
from ...core.estimators.base import Output
from ...formats.raster.bands import require_room_for_bands
from ...workflows.data.series_groups import DateGrouping
from ...workflows.methods.registry import estimates_quantities, method_names, needs_one_field
from ...workflows.products.series_maps import SeriesMaps
from ...workflows.products.series_members import Relation, SeriesSettings, Sharing
from ...workflows.products.series_related import no_gaps_filled
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POINTS, TABLE, Form
from ..outputs import features, styles
from ..parameters import region, samples
from ..parameters.any_method import any_method
from ..parameters.domains import any_domains
from ..parameters.legend import legend_settings
from ..parameters.mapping import standard_error_output
from ..parameters.routes import route_source
from ..parameters.run_options import run_options_source

METHOD_NAMES = method_names(lambda method: estimates_quantities(method) and needs_one_field(method))


class MapSeriesAlgorithm(Algorithm):
    """This algorithm makes a map for each field, date or group, as the bands of one raster."""

    key = "mapseries"
    section = ToolboxGroup.FIRST

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Map series"),
            tr(
                "Makes many maps on one grid: one for each field, or for each date or group. They "
                "are the bands of one raster, and a table has the model and the score of each. "
                "Dates play in the temporal controller, on one colour scale. A map that can't be "
                "made is reported and skipped."
            ),
            tr("batch, many fields, time series, dates, monthly, animation, multiband"),
        )

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {"VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the fields, groups, method and grid, and return the mapping as a job."""
        layer = samples.sample_layer(form)
        fields = form.fields(
            "FIELDS", tr("Value fields"), tr("Each gets its own maps."), optional=False
        )
        help_text = tr("If set, there is a map for each of its values, such as each date.")
        group = form.field("GROUP_FIELD", tr("Date or group field"), help_text)
        dates_by = form.choice(
            "GROUP_DATES_BY",
            tr("Group dates by"),
            tr(
                "The readings of each day, month or year can make one map. A place that was read "
                "several times in it gets their mean, unless the rule for samples at one place "
                "is changed."
            ),
            dict(
                zip(DateGrouping, (tr("Exact date and time"), tr("Day"), tr("Month"), tr("Year")))
            ),
        )
        relation = form.choice(
            "RELATION",
            tr("How the maps belong together"),
            tr(
                "Dates fill each other's gaps where a station missed a reading. Parts, such as "
                "sand, silt and clay, keep their sum. Surfaces, listed from the top down, never "
                "cross."
            ),
            {
                Relation.NONE: tr("They don't"),
                Relation.DATES: tr("Dates of one variable"),
                Relation.PARTS: tr("Parts of a whole"),
                Relation.SURFACES: tr("Surfaces from the top down"),
            },
        )
        help_text = tr(
            "Give one for each field, in the order of the fields. The maps are then of the "
            "probability of reaching it."
        )
        chosen = any_method(form, METHOD_NAMES, None, help_text).with_more_covariates(form)
        reading = samples.reading(form, has_bounds=True)
        sharing = form.advanced.choice(
            "SHARE_MODEL",
            tr("Groups that share one model"),
            tr(
                "Its shape is fitted to all the groups of a field, and each keeps its own mean and "
                "spread."
            ),
            dict(zip(Sharing, (tr("Those with under 30 samples"), tr("All"), tr("None")))),
        )
        block, grid, run_options = region.block(form), region.grid(form), run_options_source(form)
        domains, legend = any_domains(form.advanced), legend_settings(form)
        routes = route_source(form)
        help_text = tr("It has a band for each map, named for its field and group.")
        output = form.raster_output("OUTPUT", tr("Maps"), help_text, True).always()
        help_text = tr("A row for each map, with its band, model and RMSE, or why it was skipped.")
        table = form.sink("OUTPUT_TABLE", tr("Models and scores"), help_text, TABLE).always()
        errors = standard_error_output(form)
        help_text = tr(
            "For related dates: a point for each station on each date, with its reading, or with "
            "an estimate and its standard error where it has none."
        )
        filled = form.sink(
            "OUTPUT_FILLED", tr("Readings, with gaps filled"), help_text, POINTS, False
        )

        def run(delivery: Delivery) -> Outputs:
            feedback, (rasters, classes, own) = delivery.feedback, chosen.all_covariates
            if filled and relation is not Relation.DATES:
                raise no_gaps_filled()
            where = grid.read(feedback, block)
            settings = SeriesSettings(
                fields,
                group,
                chosen.method(feedback),
                sharing,
                reading,
                rasters,
                domains.polygons(feedback),
                domains.field,
                domains.soft_boundary,
                dates_by,
                relation,
                classes,
                own,
                routes=routes.read(feedback, where),
            )
            if len(set(fields)) > 1 and (legend.breaks or legend.unit):
                feedback.warn(
                    tr(
                        "Every field gets the same BREAKS and UNIT. If they differ, map each field "
                        "by itself."
                    )
                )
            names = [*fields, group, domains.sample_field, *own]
            rows = samples.required(layer, "INPUT").points(names, feedback)
            with run_options.opened(feedback) as options:
                series = SeriesMaps(rows, settings, options)
                outputs = series.outputs(bool(errors[Output.STANDARD_ERROR]))
                where.layout(series.places, Quiet(feedback))  # a bad one is refused before the fits
                for raster in filter(None, (output, *errors.values())):
                    require_room_for_bands(raster.text, series.most_bands)
                series.fit(where)
                delivery.map(
                    series.over(where, outputs), {settings.output: output, **errors}, legend
                )
                if filled:
                    points = features.points_in_space(series.filled(), rows.crs, "xy")
                    delivery.features(filled, points, styles.filled_readings(series.periods))
            delivery.table(table, series.columns())
            return {"VERDICT": series.verdict}

        return run

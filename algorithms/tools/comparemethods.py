"""The algorithm `jazida:comparemethods`: ranking the methods on held-out samples."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.mapping.region import OUTLINE_KEYS, no_raster
from ...workflows.methods.registry import METHODS
from ...workflows.validation.comparison import Comparison
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..parameters import methods, region
from ..parameters.holding_out import hold_out
from ..parameters.routes import route_source
from ..parameters.run_options import run_options_source
from ..parameters.samples import sample_source, weight_field

_RIVALS = ("kriging", "multiquadric", "idw", "disjunctive", "automatic")


class CompareMethodsAlgorithm(Algorithm):
    """This algorithm ranks several methods on the same held-out samples, and can map the best."""

    key = "comparemethods"
    section = ToolboxGroup.VALIDATION

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Compare methods"),
            tr(
                "Ranks five methods on the same held-out samples. They are the automatic map, "
                "kriging, the multiquadric, inverse distance and disjunctive kriging. It says when "
                "a difference is too small to mean anything, and can map the winner."
            ),
            tr("best, choose, rank, accuracy, RMSE"),
        )

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {"BEST": tr("The best method's algorithm"), "VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the samples, folds and rivals, and return the comparison as a job."""
        samples, held = sample_source(form).in_domains(form), hold_out(form)
        rivals = [methods.with_own_settings(form.advanced, METHODS[name]) for name in _RIVALS]
        weights, grid = weight_field(form.advanced), region.grid(form.advanced)
        run_options, routes = run_options_source(form), route_source(form)
        help_text = tr("It has a row for each method, with the best first.")
        output = form.sink("OUTPUT", tr("Ranking"), help_text, TABLE).always()
        help_text = tr("The estimate by the method with the lowest RMSE.")
        raster = form.raster_output("OUTPUT_MAP", tr("The winner's map"), help_text)
        report = form.report()
        if not raster:
            of_the_map = "PIXEL_SIZE", "EXTENT", "TEMPLATE", "TOLERANCE"
            outline = [key for key in OUTLINE_KEYS if key != "MASK" or not routes.mask_is_barrier]
            form.set_aside([*of_the_map, *outline], no_raster())

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            where = grid.read(feedback)
            data = samples.read(feedback, weights).routed(routes.read(feedback, where), feedback)
            layout = where.layout(data, feedback) if raster else None
            with run_options.opened(feedback) as options:
                found = Comparison(data, rivals, held, options)
                if layout:
                    delivery.map(
                        found.best.over_grid(layout, [Output.ESTIMATE]), {Output.ESTIMATE: raster}
                    )
            delivery.table(output, found.columns())
            delivery.report(report, found.report)
            return {"BEST": found.best.method.algorithm, "VERDICT": found.verdict}

        return run

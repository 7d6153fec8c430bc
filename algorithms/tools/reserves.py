"""The algorithm `jazida:recoverablereserves`: the ore in each panel."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...core.mining.recoverable import Recovery
from ...formats.raster.bands import require_room_for_bands
from ...workflows.mapping.raster_stream import stream_of
from ...workflows.methods.registry import METHODS
from ...workflows.mining.reserves import BlockSelection, Reserves
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region, resources
from ..parameters.block_geometry import ground
from ..parameters.run_options import run_options_source
from ..parameters.samples import sample_source, weight_field
from ..parameters.variogram import ModelOf, model_text


class RecoverableReservesAlgorithm(Algorithm):
    """This algorithm estimates how much of each panel is ore when selected in blocks."""

    key = "recoverablereserves"
    section = ToolboxGroup.RESERVES
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Recoverable reserves"),
            tr(
                "Estimates how much of each panel will reach each cutoff when it is selected in "
                "smaller blocks. It says how many blocks are ore, not which. Make panels about as "
                "large as the spacing of the samples, and blocks the size that you will mine or "
                "remediate."
            ),
            tr("SMU, selective mining unit, change of support, uniform conditioning, ore, tonnage"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return {"BREAK_EVEN": tr("Break-even cutoff")}

    def read(self, form: Form) -> Job:
        """Declare the samples, panels, blocks and costs, and return the estimation as a job."""
        samples = sample_source(form).in_any_dimensions(form).in_any_domains(form).with_cap(form)
        help_text = tr(
            "The rasters get a band for each. If left empty, they are round numbers across the "
            "data."
        )
        cutoffs = methods.cutoffs(form, help_text)
        help_text = tr(
            "The side of the square that is selected. If left empty, it is a quarter of a panel's."
        )
        size = form.optional_number("BLOCK_SIZE", tr("Block size"), help_text)
        grid = region.grid(form, tr("Panel size")).on(ground(form))
        labels = (
            tr("Disjunctive kriging"),
            tr("Conditional expectation"),
            tr("Uniform conditioning"),
        )
        help_text = tr(
            "All three use the discrete Gaussian model. Conditional expectation leans on it "
            "most; uniform conditioning least, since it starts from the kriged panel."
        )
        recovery = form.choice("METHOD", tr("Method"), help_text, dict(zip(Recovery, labels)))
        rock, model = resources.rock(form), model_text(form, ModelOf.SCORES)
        help_text = tr(
            "This allows for the information effect: blocks are selected on estimates from a "
            "future grid of samples this far apart. If left empty, they are selected on their true "
            "grades."
        )
        spacing = form.advanced.optional_number(
            "CONTROL_SPACING", tr("Grade-control spacing"), help_text
        )
        help_text = tr("A second grade, which is recovered with the blocks that are selected.")
        second = form.field("COPRODUCT_FIELD", tr("Co-product field"), help_text)
        terms = methods.own_settings(form, METHODS["disjunctive"])["TERMS"]
        selection = BlockSelection(cutoffs, size, recovery, model, spacing, terms, second)
        weights, mining = weight_field(form.advanced), resources.mining(form)
        run_options, rasters = (
            run_options_source(form, with_limits=False, has_depth=True),
            _rasters(form),
        )
        help_text = tr("The ore's tonnage × its grade of the co-product, if that field is set.")
        of_second = form.raster_output("OUTPUT_COPRODUCT", tr("Co-product"), help_text, True)
        rasters = {**rasters, Output.COPRODUCT: of_second.always()} if second else rasters
        table, report = resources.curve_output(form, "OUTPUT_TABLE"), form.report()

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            for each in rasters.values():
                require_room_for_bands(each.text, len(set(cutoffs)))
            data = samples.read(feedback, weights, [second])
            with run_options.opened(feedback) as options:
                found = Reserves(data, selection, rock, mining, grid.read(feedback), options)
                delivery.map(stream_of(found), rasters)
            delivery.table(table, found.columns())
            delivery.report(report, found.report)
            return {"VARIOGRAM": str(found.model or ""), "BREAK_EVEN": mining.break_even}

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    share = tr("The share of each panel that is ore, from 0 to 1.")
    tonnage = tr("The tonnage of the ore in each panel.")
    metal = tr("The ore's tonnage × its grade.")
    grade = tr("The mean grade of the ore. It has no data where there is no ore.")
    return {
        Output.SHARE: form.raster_output("OUTPUT", tr("Tonnage share"), share, True).always(),
        Output.TONNAGE: form.raster_output("OUTPUT_TONNAGE", tr("Tonnage"), tonnage, True),
        Output.METAL: form.raster_output("OUTPUT_METAL", tr("Metal"), metal, True),
        Output.GRADE: form.raster_output("OUTPUT_GRADE", tr("Mean grade"), grade, True),
    }

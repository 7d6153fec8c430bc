"""The algorithm `jazida:statement`: the resource statement."""

from __future__ import annotations

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.mapping.raster_stream import stream_of
from ...workflows.mining.inventory import StatementSettings
from ...workflows.mining.statement import Statement
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..parameters import block_geometry, mapping, methods, region, resources
from ..parameters.classes import class_rules
from ..parameters.run_options import run_options_source
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text


class StatementAlgorithm(Algorithm):
    """This algorithm kriges and classifies blocks, and states their tonnage and grade."""

    key = "statement"
    section = ToolboxGroup.RESERVES
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Resource statement"),
            tr(
                "Goes from samples to one page that a reviewer can check. It kriges blocks in each "
                "domain, classifies them, and gives tonnage and grade by class, domain and cutoff, "
                "with the data, the variograms and the validation. It works on maps and in three "
                "dimensions."
            ),
            tr("report, mineral resource, measured, indicated, inferred, tonnage, grade, audit"),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples, blocks, rules and rock, and return the reporting as a job."""
        samples, model = sample_source(form), model_text(form, ModelOf.VALUES)
        help_text = tr(
            "The table gets a row for each. If left empty, they are round numbers across the data."
        )
        cutoffs, rock = methods.cutoffs(form, help_text), resources.rock_of_samples(form)
        blocks = block_geometry.ground_of_blocks(form, tr("If left empty, they are 4; 4; 2."))
        samples = (
            samples.in_any_dimensions(form, by_shapes=True).in_any_domains(form).with_cap(form)
        )
        settings = StatementSettings(
            model,
            cutoffs,
            class_rules(form.advanced),
            rock,
            resources.mining(form),
            resources.ore_rules(form),
            resources.selection(form.advanced),
        )
        grid, run_options = (
            region.grid(form.advanced).on(blocks),
            run_options_source(form, has_depth=True),
        )
        form.hide("PIXEL_SIZE")
        estimates = mapping.estimate_output(form)
        help_text = tr("1 is measured, 2 indicated, 3 inferred and 4 unclassified.")
        classes = form.raster_output("OUTPUT_CLASSES", tr("Resource classes"), help_text, True)
        help_text = tr("A row for each class, domain and cutoff.")
        table = form.sink("OUTPUT_TABLE", tr("Resources"), help_text, TABLE).always()
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            data = samples.read(feedback, other_fields=[rock.thickness_field])
            where = grid.read(feedback)
            with run_options.opened(feedback) as options:
                found = Statement(data, settings, where, options)
                delivery.report(report, found.report)
            if estimates[Output.ESTIMATE]:
                delivery.map(stream_of(found.blocks), estimates)
            if classes:
                delivery.map(stream_of(found.classes), {Output.RESOURCE_CLASS: classes})
            delivery.table(table, found.columns())
            return {"VARIOGRAM": str(found.blocks.model or "")}

        return run

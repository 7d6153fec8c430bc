"""The algorithm `jazida:classify`: classifying resources."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.data.ore import OreRules
from ...workflows.mapping.raster_stream import stream_of
from ...workflows.mining import classification
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import block_geometry, region, resources
from ..parameters.classes import class_rules
from ..parameters.run_options import run_options_source
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text


class ClassifyAlgorithm(Algorithm):
    """This algorithm marks each cell or block as measured, indicated or inferred."""

    key = "classify"
    section = ToolboxGroup.RESERVES
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Classify resources"),
            tr(
                "Marks each cell or block as measured, indicated or inferred, by how well the "
                "samples inform it. The limits follow from the variogram unless you set them, and "
                "the report states them. Give your estimate as the template to get its grid. "
                "Classification remains a competent person's judgement, which this only supports."
            ),
            tr("measured, indicated, inferred, JORC, NI 43-101, confidence, efficiency"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return classification.number_labels()

    def read(self, form: Form) -> Job:
        """Declare the samples, rules and grid, and return the classification as a job."""
        samples, model = sample_source(form), model_text(form, ModelOf.VALUES)
        rules, grid, block = class_rules(form), region.grid(form), region.block(form)
        note = tr("If left empty, they are 4; 4; 2 in three dimensions.")
        grid = grid.on(block_geometry.ground_of_blocks(form.advanced, note))
        samples = (
            samples.in_any_dimensions(form, by_shapes=True).in_any_domains(form).with_cap(form)
        )
        ore = OreRules(resources.shell_cutoff(form.advanced))
        run_options = run_options_source(form, with_limits=False, has_depth=True)
        help_text = tr("1 is measured, 2 indicated, 3 inferred and 4 unclassified.")
        output = form.raster_output("OUTPUT", tr("Resource classes"), help_text, True).always()
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            data = ore.applied_to(samples.read(feedback), feedback)
            where = grid.read(feedback, block)
            with run_options.opened(feedback) as options:
                found = classification.classified(data, model, rules, where, options)
            delivery.map(stream_of(found), {Output.RESOURCE_CLASS: output})
            delivery.report(report, found.report)
            return found.numbers() | {"VARIOGRAM": str(found.model or "")}

        return run

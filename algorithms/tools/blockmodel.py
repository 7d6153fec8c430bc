"""The algorithm `jazida:blockmodel`: a block model from samples in three dimensions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.mapping.raster_stream import stream_of
from ...workflows.methods.method import Method
from ...workflows.methods.registry import estimates_quantities, method_names, needs_one_field
from ...workflows.products import block_model
from ...workflows.products.block_model import BlockModel
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POINTS, Form
from ..outputs import features
from ..parameters import block_geometry, domains, mapping, resources, samples
from ..parameters.any_method import any_method
from ..parameters.depth import DepthSource, Dimensions, hole_field
from ..parameters.variogram import ModelOf


def _suits_blocks(method: Method) -> bool:
    """Say whether a method needs nothing but the samples, since a block model has no drift."""
    has_drift = method.takes & {"DRIFT_DEGREE", "DRIFT_RASTERS"}
    return estimates_quantities(method) and needs_one_field(method) and not has_drift


METHOD_NAMES = method_names(_suits_blocks, first="kriging simple idw nearest multiquadric")
# The dialog hides these shared parameters, which a block model seldom or never needs.
_UNUSED = (
    "PIXEL_SIZE USE_Z DRIFT_DEGREE DRIFT_RASTERS CHOICE KIND EXTRA_INPUT EXTRA_FIELD EXTRA_VALUE "
    "BARRIERS MASK_IS_BARRIER CENTRELINE ELONGATION BREAKLINES"
)


class BlockModelAlgorithm(Algorithm):
    """This algorithm estimates the grade of each block of the ground."""

    key = "blockmodel"
    section = ToolboxGroup.DRILLING
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Block model"),
            tr(
                "Estimates the grade of each block of the ground from samples in three dimensions. "
                "Composites and a field are enough: the variogram, the search and the size of the "
                "blocks follow from them. The raster has a band for each bench, from the top. The "
                "report has plans, sections, swaths, and a verdict from holes that were left out."
            ),
            tr("3D, drill hole, bench, voxel, kriging, grade, GSLIB, VTK"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return block_model.number_labels()

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {**super().texts(), "VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the samples, method, blocks and files, and return the estimation as a job."""
        given = samples.sample_source(form, may_be_uncertain=True)
        help_text = tr("The probability raster has all the benches for each of these values.")
        chosen = any_method(form, METHOD_NAMES, ModelOf.BLOCKS, help_text)
        help_text = tr("If left empty, they are 4; 4; 2, or the centre for the nearest sample.")
        blocks = block_geometry.ground_of_blocks(form, help_text)
        depth = DepthSource(Dimensions.THREE, hole_field(form))
        given = replace(given, depth=depth, domains=domains.sample_domains(form)).with_cap(form)
        weights, ore = samples.weight_field(form.advanced), resources.ore_rules(form)
        request = mapping.map_request(
            form, given, 1, _rasters, ground=blocks, domains=domains.DomainSource()
        )
        if chosen.settings["CUTOFFS"]:
            request.rasters[Output.PROBABILITY].along_with(request.rasters[Output.ESTIMATE])
        form.hide(*_UNUSED.split())
        help_text = tr("A point at the centre of each block, with x, y, z and the results.")
        table = form.sink("OUTPUT_TABLE", tr("Table of blocks"), help_text, POINTS, False)
        help_text = tr("Every block as a row, from the lowest south-western one.")
        gslib = form.file_output(
            "OUTPUT_GSLIB", tr("GSLIB file"), help_text, "GSLIB (*.dat)", False
        )
        help_text = tr("It opens in ParaView and other viewers.")
        vtk = form.file_output("OUTPUT_VTK", tr("VTK file"), help_text, "VTK (*.vtk)", False)
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            data = ore.applied_to(given.read(feedback, weights), feedback)
            method = chosen.method(feedback)
            region = block_model.with_usual_sub_points(request.region.read(feedback), method)
            more = [Output.ESTIMATE] if report or any(request.rasters.values()) else []
            if table or gslib or vtk:
                more = [*method.usual_outputs, *[Output.DOMAIN] * bool(data.domains)]
            with request.mapped(feedback, data, method, region, more) as mapped:
                if mapped.map is None:  # only the targets were asked for
                    request.hand_out(delivery, mapped, region)
                    return mapping.model_output(mapped.fitted_map)
                model = BlockModel(mapped.fitted_map, mapped.map, region)
                request.hand_out(delivery, mapped._replace(map=stream_of(model)), region)
                if table:
                    delivery.features(table, features.points_in_space(model.columns(), data.crs))
                delivery.file(gslib, partial(block_model.write_gslib, model))
                delivery.file(vtk, partial(block_model.write_vtk, model))
                for sentence in block_model.verdict_sentences(model):
                    feedback.info(sentence)
                delivery.report(report, model.report)
            texts = mapping.model_output(mapped.fitted_map) | {
                "VERDICT": " ".join(block_model.verdict_sentences(model))
            }
            return model.numbers() | texts

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    chance = tr(
        "With kriging, the chance that a block's mean reaches each cutoff. With the probability "
        "methods, the expected share of the block that does."
    )
    domain = tr("The number of each block's domain, for reporting by domain.")
    return {
        **mapping.estimate_output(form),
        **mapping.standard_error_output(form),
        **mapping.variance_outputs(form),
        Output.PROBABILITY: form.raster_output("OUTPUT_PROBABILITY", tr("Probability"), chance),
        Output.DOMAIN: form.raster_output("OUTPUT_DOMAINS", tr("Domains"), domain),
    }

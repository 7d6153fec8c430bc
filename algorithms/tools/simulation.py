"""The algorithm `jazida:simulation`: equally likely maps."""

from __future__ import annotations

from ...core.base.messages import tr
from ...core.base.unused import no_samples
from ...core.estimators.base import Output
from ...core.estimators.simulation.bands import DEFAULT_LINES
from ...workflows.methods.simulation import Simulation
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region
from ..parameters.block_geometry import ground
from ..parameters.samples import NUMBER_RULES, SAMPLE_RULES, sample_source, weight_field
from ..parameters.variogram import ModelOf, model_text


class SimulationAlgorithm(Algorithm):
    """This algorithm draws equally likely maps by turning bands."""

    key = "simulation"
    section = ToolboxGroup.INTERPOLATION
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Simulation"),
            tr(
                "Draws equally likely maps that pass through the samples and vary as much as the "
                "truth does. A kriged map is smoother than that. Use them to carry uncertainty "
                "into any further calculation. Without samples, it draws a Gaussian field from a "
                "variogram and an extent."
            ),
            tr("turning bands, realisation, conditional, Monte Carlo, uncertainty, random field"),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples, realisations and map, and return the simulation as a job."""
        samples = sample_source(form, optional=True).in_any_dimensions(form)
        advanced = form.advanced
        method = Simulation(
            realisations=form.integer(
                "REALISATIONS",
                tr("Number of realisations"),
                tr("Each one is a band. The summaries need 100 or more to be steady."),
                10,
            ),
            seed=methods.seed(form),
            model=model_text(form, ModelOf.SCORES, tr("Without samples, it is the field's own.")),
            conditional=advanced.flag(
                "CONDITIONAL",
                tr("Pass through the samples"),
                tr("If off, the samples give only the histogram and the variogram."),
                True,
            ),
            mean=advanced.number(
                "MEAN",
                tr("Mean, without samples"),
                tr("The mean of the Gaussian field that is drawn."),
                0,
            ),
            lines=advanced.integer(
                "LINES",
                tr("Number of lines"),
                tr("Fewer are quicker, but can leave streaks."),
                DEFAULT_LINES,
            ),
            cutoffs=methods.cutoffs(advanced),
            below=methods.below(advanced),
            quantiles=methods.quantiles(form),
        )
        weights = weight_field(advanced)
        samples, block = samples.in_any_domains(form), region.block(form)
        request = mapping.map_request(
            form, samples, block, _rasters, ground=ground(form), domains=samples.domains
        )

        if not samples.given:
            form.set_aside([*SAMPLE_RULES, *NUMBER_RULES, "CONDITIONAL"], no_samples())

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            data = (
                samples.read_whole(feedback, weights)
                if samples.given
                else request.region.read(feedback).without_samples(feedback)
            )
            return mapping.model_output(request.deliver(delivery, data, method))

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    over_all = tr("It is taken over the realisations, at each cell.")
    share = tr("The share of the realisations that reach each cutoff.")
    return {
        Output.REALISATION: form.raster_output(
            "OUTPUT", tr("Realisations"), tr("It has a band for each realisation."), True
        ),
        Output.ESTIMATE: form.raster_output("OUTPUT_MEAN", tr("Mean"), over_all),
        **mapping.standard_error_output(form),
        Output.VARIANCE: form.raster_output("OUTPUT_VARIANCE", tr("Variance"), over_all),
        Output.QUANTILE: form.raster_output("OUTPUT_QUANTILES", tr("Quantiles"), over_all),
        Output.PROBABILITY: form.raster_output("OUTPUT_PROBABILITY", tr("Probability"), share),
    }

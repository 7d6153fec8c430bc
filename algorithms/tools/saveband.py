"""The algorithm `jazida:saveband`: one date, or one cutoff, as a raster by itself."""

from __future__ import annotations

from ...core.base.messages import tr
from ...formats.colours import LegendSettings
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters.samples import required
from ..parameters.stored_map import stored_map


class SaveBandAlgorithm(Algorithm):
    """This algorithm copies one band of a raster, with its name, its verdict and its breaks."""

    key = "saveband"
    section = ToolboxGroup.FINISHING

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Save one map of a series"),
            tr(
                "Saves one date of a series, or one band of any raster, as a raster by itself. It "
                "keeps its name and its verdict, and its colours change where the layer's do. "
                "Nothing is computed again."
            ),
            tr("date, band, extract, export, time series, single"),
        )

    def read(self, form: Form) -> Job:
        """Declare the raster, its band and the output, and return the copying as a job."""
        given = stored_map(form, tr("The layer of one date, or a raster with several bands."))
        help_text = tr("It has that one band, in single precision.")
        output = form.raster_output("OUTPUT", tr("Single map"), help_text, True).always()

        def run(delivery: Delivery) -> Outputs:
            source = required(given, "INPUT")
            breaks = source.shown_breaks if source.takes_breaks else ()
            legend = LegendSettings(breaks, source.stated("UNIT") if source.unit else "")
            delivery.map(source.alone(), {source.content: output}, legend, is_copy=True)
            return {}

        return run

"""The algorithm `jazida:contours`: contour lines and filled bands from any raster."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.products.contours import Contours, ContourSettings
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import LINES, POLYGONS, Form
from ..outputs import features, styles
from ..parameters.samples import required
from ..parameters.stored_map import stored_map


class ContoursAlgorithm(Algorithm):
    """This algorithm traces a raster's contour lines, and the bands between them."""

    key = "contours"
    section = ToolboxGroup.FINISHING

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Contours and zones"),
            tr(
                "Draws smooth, labelled contour lines from any raster, and the filled bands "
                "between them with their areas. By default the lines run where the map's colours "
                "change. With a least area, small patches join their neighbours, which gives "
                "zones that a machine can work."
            ),
            tr(
                "contour lines, isolines, isopleths, filled contours, isobands, area, management "
                "zones, polygons"
            ),
        )

    def read(self, form: Form) -> Job:
        """Declare the raster, the levels and the outputs, and return the tracing as a job."""
        given = stored_map(form, tr("Any raster. Its cells without data get no lines or bands."))
        help_text = tr("The values of the lines. If left empty, round numbers are chosen.")
        levels = form.numbers("LEVELS", tr("Levels, such as 300; 500"), help_text)
        help_text = tr("In place of the levels, a line is drawn at each multiple of this.")
        interval = form.optional_number("INTERVAL", tr("Interval"), help_text)
        help_text = tr(
            "A smaller part of a band joins the neighbour with which it shares most border, and "
            "the lines follow. With 0, nothing is merged."
        )
        min_area = form.number("MIN_AREA", tr("Least area of a zone, in hectares"), help_text, 0)
        help_text = tr(
            "The lines of a raster up to 500 cells across curve between its cells. Those of a "
            "finer one are smooth as they are."
        )
        smooth = form.advanced.flag("SMOOTH", tr("Smooth the lines"), help_text, True)
        settings = ContourSettings(levels, interval, min_area, smooth)
        lines = form.sink("OUTPUT", tr("Contours"), tr("Each line has its level."), LINES)
        help_text = tr("A row for each band, with its limits and its area in m² and in hectares.")
        bands = form.sink("OUTPUT_BANDS", tr("Filled bands"), help_text, POLYGONS)
        if not bands:
            lines.always()

        def run(delivery: Delivery) -> Outputs:
            source = required(given, "INPUT")
            found = Contours(source, settings, delivery.feedback)
            delivery.subject = source.name
            delivery.features(lines, features.contour_lines(found, source.crs), styles.contours)
            columns = found.columns()
            style = styles.bands(source.content, columns, found.levels, source.unit)
            delivery.features(bands, features.polygons(found.bands, source.crs, columns), style)
            return {}

        return run

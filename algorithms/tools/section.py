"""The algorithm `jazida:section`: a vertical section of a block model."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...formats.crs import Crs
from ...formats.tables.table import PointTable
from ...workflows.data.hole_tables import usual_column
from ...workflows.mapping.raster_stream import stream_of
from ...workflows.products.section import Section, table_of_traces
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import ANY_SHAPES, LINES, POINTS, Form
from ..inputs.vectors import Source
from ..outputs import features
from ..parameters.samples import required


class SectionAlgorithm(Algorithm):
    """This algorithm cuts a block model along a line, and shows the holes beside it."""

    key = "section"
    section = ToolboxGroup.DRILLING

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Vertical section"),
            tr(
                "Cuts a block model along a line, and shows the holes beside it. The report has "
                "the picture. The raster and the points have the distance along the line as X, the "
                "elevation as Y, and no CRS."
            ),
            tr("3D, profile, cross-section, slice, drill hole, block model"),
        )

    def read(self, form: Form) -> Job:
        """Declare the block model, line and holes, and return the cutting as a job."""
        help_text = tr("A raster with a band for each bench.")
        model = form.raster("INPUT", tr("Block model"), help_text, optional=False)
        help_text = tr("One line, which may bend. If the layer has more, select one.")
        line = form.source("LINE", tr("Section line"), help_text, LINES, optional=False)
        holes = form.source("HOLES", tr("Holes"), tr("Composites or traces, with Z."), ANY_SHAPES)
        field = form.field("FIELD", tr("Value field"), tr("It colours the holes."), "HOLES")
        help_text = tr(
            "Holes this far to each side are shown. If left empty, it is the side of a block."
        )
        width = form.optional_number("WIDTH", tr("Distance to each side"), help_text)
        output = form.raster_output("OUTPUT", tr("Section"), tr("The blocks along the line."), True)
        help_text = tr("The nearby samples, with their offset to the left of the line.")
        beside = form.sink("OUTPUT_HOLES", tr("Holes on the section"), help_text, POINTS, False)
        report = form.report()
        output.always()
        if not holes:
            form.set_aside(["WIDTH"], tr("There are no HOLES to show."))

        def run(delivery: Delivery) -> Outputs:
            feedback, source = delivery.feedback, required(line, "LINE")
            table = _points(holes, field, feedback) if holes else None
            corners = _corners(source, feedback)
            found = Section(
                required(model, "INPUT"), corners, source.crs, table, field, width, feedback
            )
            cut = stream_of(found)
            delivery.map(cut, dict.fromkeys(cut.bands, output))
            delivery.features(
                beside, features.points_in_space(found.holes, Crs(), ("distance", "z"))
            )
            delivery.report(report, found.report)
            return {}

        return run


def _corners(source: Source, feedback: Feedback) -> Floats:
    shapes = source.shapes_with_z(list(source.features(feedback)))
    lines = [part for each in shapes if each is not None for part in getattr(each, "geoms", [each])]
    if len(lines) != 1 or lines[0].geom_type != "LineString":
        raise InputError(
            tr(
                "LINE must hold one line, and has {count} shapes. Select one, and use only that."
            ).format(count=len(lines))
        )
    return np.array(lines[0].coords)[:, :2]


def _points(source: Source, field: str, feedback: Feedback) -> PointTable:
    names = list(filter(None, [field, usual_column("hole", source.fields.names(), 2)]))
    if source.holds_points:
        return source.points(names, feedback)
    rows = list(source.features(feedback))
    table = table_of_traces(source.shapes_with_z(rows), source.columns(rows, names), source.crs)
    if not len(table):
        raise InputError(
            tr('HOLES has no points or lines with Z. Make them with "Desurvey drill holes".')
        )
    return table

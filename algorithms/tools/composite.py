"""The algorithm `jazida:composite`: compositing the intervals of drill holes."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.data.series_groups import cell_text
from ...workflows.mining import compositing
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..outputs import features
from ..parameters.samples import number_reader, required


class CompositeAlgorithm(Algorithm):
    """This algorithm averages the intervals of drill holes to a regular length."""

    key = "composite"
    section = ToolboxGroup.DRILLING

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Composite drill holes"),
            tr(
                "Averages the intervals of drill holes to a regular length, or to one thickness "
                "and grade a hole. Gaps count as not sampled, and overlapping intervals are "
                "averaged; both are reported. Each result keeps the geometry of its hole's first "
                "row, so points can be mapped at once."
            ),
            tr("drill hole, borehole, interval, assay, regularise, thickness, accumulation"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return compositing.number_labels()

    def read(self, form: Form) -> Job:
        """Declare the intervals and their length, and return the compositing as a job."""
        help_text = tr("A table or layer with a row for each interval.")
        intervals = form.source("INPUT", tr("Intervals"), help_text, TABLE, optional=False)
        fields = compositing.IntervalFields(
            form.field(
                "HOLE_FIELD", tr("Hole"), tr("The name or number of the hole."), optional=False
            ),
            form.field(
                "FROM_FIELD", tr("From"), tr("The depth of the interval's top."), optional=False
            ),
            form.field(
                "TO_FIELD", tr("To"), tr("The depth of the interval's bottom."), optional=False
            ),
            form.field(
                "FIELD", tr("Value field"), tr("The grade of the interval."), optional=False
            ),
        )
        help_text = tr(
            "It is measured from the top of the first interval. If left empty, each hole gives one "
            "composite."
        )
        length = form.optional_number("LENGTH", tr("Composite length"), help_text)
        numbers = number_reader(form)
        help_text = tr(
            "Each row has the hole, its depths, the length that was sampled, the grade, and "
            "length × grade."
        )
        output = form.sink("OUTPUT", tr("Composites"), help_text, TABLE).always()
        help_text = tr("Each row has the hole, the kind of flaw and its depths.")
        flaws = form.sink("FLAWS", tr("Gaps and overlaps"), help_text, TABLE, False)
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            source = required(intervals, "INPUT")
            rows = list(source.features(delivery.feedback))
            table = source.columns(rows, fields)
            found = compositing.Compositing(table, fields, length, numbers, delivery.feedback)
            named = zip(map(cell_text, table[fields.hole]), rows)
            collars = dict(
                reversed([(hole, row.geometry()) for hole, row in named if row.hasGeometry()])
            )
            located = [collars.get(hole) for hole in found.composites["hole"]]
            delivery.features(
                output, features.shapes(source.kind, source.qgis_crs, located, found.composites)
            )
            delivery.table(flaws, found.flaws)
            delivery.report(report, found.report)
            return found.numbers

        return run

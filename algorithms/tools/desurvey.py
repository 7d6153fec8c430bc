"""The algorithm `jazida:desurvey`: placing drill-hole composites in space."""

from __future__ import annotations

from dataclasses import replace

from ...core.base.messages import Feedback, tr
from ...workflows.data.hole_tables import HoleTable, setting_of
from ...workflows.mining.depth_units import DepthUnit
from ...workflows.mining.desurvey_settings import DesurveySettings
from ...workflows.mining.desurveying import Desurveying
from ...workflows.mining.drill_holes import Dips
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import LINES, POINTS, TABLE, Form
from ..inputs.vectors import Source
from ..outputs import features
from ..parameters.samples import number_reader, required


class DesurveyAlgorithm(Algorithm):
    """This algorithm turns collar, survey and assay tables into composites in space."""

    key = "desurvey"
    section = ToolboxGroup.DRILLING

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Desurvey drill holes"),
            tr(
                "Turns collar, survey and assay tables into composites at their places in space. "
                "The holes follow their surveys by minimum curvature. Columns are found by their "
                "usual names, and the log says which were taken. Whatever is wrong in the tables "
                "is listed, with what was done about it."
            ),
            tr("drill hole, borehole, collar, survey, assay, composite, bench, trace, 3D"),
        )

    def read(self, form: Form) -> Job:
        """Declare the three tables and their columns, and return the desurveying as a job."""
        help_text = tr("A table or a point layer with a row for each hole.")
        collars = form.source("COLLARS", tr("Collars"), help_text, TABLE, optional=False)
        help_text = tr(
            "A hole without one follows its collar's dip and azimuth, or goes straight down."
        )
        surveys = form.source("SURVEYS", tr("Surveys"), help_text, TABLE)
        help_text = tr("A table or layer with a row for each interval.")
        intervals = form.source("INPUT", tr("Intervals"), help_text, TABLE, optional=False)
        help_text = tr(
            "A table with a row for each logged interval of rock. Its depths need not be the "
            "assays'. The composites get its rock types, and none crosses a contact."
        )
        lithology = form.source("LITHOLOGY", tr("Lithology"), help_text, TABLE)
        settings, chosen = _settings(form), _columns(form.advanced)
        if lithology and chosen["LITHOLOGY"]["rock"]:
            form.set_aside(["ROCK_FIELD"], tr("LITHOLOGY_FIELD takes its place."))
        crs = form.crs("CRS", tr("CRS of the collars"), tr("It is needed only if they have none."))
        help_text = tr(
            "Points with Z, with the hole, the depths, the sampled length and the grades."
        )
        output = form.sink("OUTPUT", tr("Composites"), help_text, POINTS).always()
        traces = form.sink("OUTPUT_TRACES", tr("Traces"), tr("A line with Z for each hole."), LINES)
        help_text = tr("Each row has the hole, the kind of flaw and its depths.")
        flaws = form.sink("FLAWS", tr("Flaws"), help_text, TABLE)

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            at_collars = _table(required(collars, "COLLARS"), chosen, feedback)
            found = Desurveying(
                replace(at_collars, crs=crs or at_collars.crs),
                _table(surveys, chosen, feedback) if surveys else None,
                _table(required(intervals, "INPUT"), chosen, feedback),
                _table(lithology, chosen, feedback) if lithology else None,
                settings,
                feedback,
            )
            delivery.features(output, features.points_in_space(found.composites, found.crs))
            delivery.features(traces, features.lines_in_space("hole", found.traces, found.crs))
            delivery.table(flaws, found.flaws)
            return {}

        return run


def _table(source: Source, chosen: dict[str, dict[str, str]], feedback: Feedback) -> HoleTable:
    rows = list(source.features(feedback))
    points = source.first_points(rows) if source.holds_points and source.name == "COLLARS" else None
    columns = source.columns(rows, source.fields.names())
    return HoleTable(source.name, columns, chosen[source.name], points, source.crs)


def _settings(form: Form) -> DesurveySettings:
    return DesurveySettings(
        form.fields("FIELDS", tr("Grades"), tr("They are all composited at once."), optional=False),
        form.optional_number(
            "LENGTH",
            tr("Composite length"),
            tr("If left empty, it is the commonest length of the assayed intervals."),
        ),
        form.advanced.optional_number(
            "BENCH_HEIGHT",
            tr("Bench height"),
            tr("If set, composites end where a hole passes a multiple of this elevation."),
        ),
        form.field(
            "ROCK_FIELD", tr("Rock type"), tr("No composite crosses a change in this field.")
        ),
        form.advanced.flag(
            "BLANKS_ARE_ZERO",
            tr("Blank assays are 0"),
            tr("Otherwise they count as not sampled. For core without a row, see GAPS_ARE_ZERO."),
        ),
        form.advanced.choice(
            "DIPS",
            tr("Dip of a hole that goes straight down"),
            tr("By default, the sign that most holes have means down."),
            dict(zip(Dips, (tr("Detect"), "90", "-90", "0", tr("Either 90 or -90: always down")))),
        ),
        number_reader(form),
        form.flag(
            "GAPS_ARE_ZERO",
            tr("Core without a row is 0"),
            tr(
                "Turn it on if barren core was not assayed. It covers each hole from its collar to "
                "its end. Otherwise such core counts as not sampled."
            ),
        ),
        form.advanced.choice(
            "DEPTH_UNIT",
            tr("Unit of the depths"),
            tr(
                'By default it is read from names such as "From_ft", or else is that of the '
                "coordinates. The composites are always in the unit of the coordinates."
            ),
            dict(
                zip(DepthUnit, (tr("Detect"), tr("Metres"), tr("Feet"), tr("As the coordinates")))
            ),
        ),
    )


def _columns(form: Form) -> dict[str, dict[str, str]]:
    """Declare the columns' fields, and return for each table the field set for each role."""
    labels = {
        "COLLARS": {"hole": tr("Hole, in the collars"), "x": "X", "y": "Y", "z": tr("Elevation")},
        "SURVEYS": {
            "hole": tr("Hole, in the surveys"),
            "depth": tr("Depth"),
            "azimuth": tr("Azimuth"),
            "dip": tr("Dip"),
        },
        "INPUT": {"hole": tr("Hole"), "from": tr("From"), "to": tr("To")},
        "LITHOLOGY": {
            "rock": tr("Rock type, in the lithology"),
            "hole": tr("Hole, in the lithology"),
            "from": tr("From, in the lithology"),
            "to": tr("To, in the lithology"),
        },
    }
    help_text = tr("If left empty, it is found by its name.")
    return {
        table: {
            role: form.field(setting_of(table, role), label, help_text, table)
            for role, label in roles.items()
        }
        for table, roles in labels.items()
    }

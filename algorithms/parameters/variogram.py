"""The VARIOGRAM parameter, and the settings of an experimental variogram."""

from __future__ import annotations

from enum import Enum
from pathlib import Path
from typing import ClassVar, NamedTuple

from qgis.core import QgsProcessingParameterString

from ...core.base.messages import tr
from ...core.variogram.coregionalisation.model import EXAMPLE as JOINT_EXAMPLE
from ...core.variogram.experimental import Lagging
from ...core.variogram.measures import Measure
from ...core.variogram.text import EXAMPLE
from ...core.variogram.variable import Transform
from ...formats.model_file import names_a_file
from ...workflows.data.raster import Raster
from ...workflows.exploration.variography import VariogramSettings
from ..form import Form
from .methods import drift_settings
from .samples import weight_field


class ModelOf(Enum):
    """A ModelOf says what an algorithm's model describes, which the workbench must then show."""

    VALUES = "values"
    SCORES = "scores"
    METHOD = "method"  # its METHOD and TRANSFORM decide
    BLOCKS = "blocks"  # as for METHOD, but in a block model
    TRANSFORM = "transform"  # as in `jazida:variogram`
    SEVERAL = "several"  # several variables, for cokriging


class VariogramParameter(QgsProcessingParameterString):
    """A VariogramParameter is a text parameter that can have the workbench as its widget.

    QGIS finds a widget by a parameter's type, so it has a type of its own while it has a widget.
    """

    widget_type: ClassVar[str] = ""

    def type(self) -> str:
        """Return the type of its widget if one is registered, or else that of plain text."""
        return self.widget_type or super().type()


def model_text(form: Form, subject: ModelOf | None, note: str = "") -> str:
    """Declare VARIOGRAM, and return its text or the path of its file.

    With a `subject`, the dialog offers the workbench. The `note` is added to the help.
    """
    help_text = tr(
        "A model such as {example}, or a file with that text. Leave it empty to have one fitted."
    ).format(example=JOINT_EXAMPLE if subject is ModelOf.SEVERAL else EXAMPLE)
    label = tr("Variogram of the normal scores") if subject is ModelOf.SCORES else tr("Variogram")
    kind = (
        VariogramParameter if subject else QgsProcessingParameterString
    )  # plain text has no workbench
    definition = kind("VARIOGRAM", label, optional=True)
    definition.setMetadata({"subject": subject.value} if subject else {})
    text = form.unrecorded_text(definition, f"{help_text} {note}".strip()).strip()
    if names_a_file(text):
        form.uses_file("VARIOGRAM", Path(text))
    return text


class VariogramSource(NamedTuple):
    """A VariogramSource holds a variogram's settings, and the rasters and weights to read."""

    settings: VariogramSettings
    drift_rasters: list[Raster]
    weight_field: str


def variogram_source(form: Form) -> VariogramSource:
    """Declare the transform, the measure, the lags and the directions of a variogram."""
    transform = form.choice(
        "TRANSFORM",
        tr("Variogram of"),
        tr(
            "Match it to the method: logarithms for lognormal kriging, normal scores for "
            "disjunctive kriging and simulation, residuals for kriging with a drift."
        ),
        {each: each.label for each in Transform},
    )
    form = form.advanced
    help_text = tr(
        "An indicator is 1 where the value reaches this. If left empty, the median of the samples "
        "is used."
    )
    threshold = form.optional_number("THRESHOLD", tr("Indicator threshold"), help_text)
    (degree, rasters), weights = drift_settings(form), weight_field(form)
    measure = form.choice(
        "MEASURE",
        tr("Measure"),
        tr(
            "The other measures resist outliers or clustering better, and so can show the range "
            "more clearly. A model is drawn only over the semivariogram and Cressie–Hawkins's."
        ),
        {each: each.label for each in Measure},
    )
    lagging = _lagging(form)
    help_text = tr(
        "Azimuths in degrees clockwise from north, such as 0; 45; 90; 135. If left empty, all "
        "directions are taken together."
    )
    azimuths = form.numbers("AZIMUTHS", tr("Directions"), help_text)
    help_text = tr(
        "In three dimensions: degrees below the level, for each direction or one for all. If left "
        "empty, only pairs within 5 degrees of the level count."
    )
    dips = form.numbers("DIPS", tr("Dips"), help_text)
    help_text = tr("A pair counts for a direction if it is within this many degrees of it.")
    tolerance = form.number("ANGLE_TOLERANCE", tr("Angular tolerance"), help_text, 22.5)
    help_text = tr("The farthest that a pair may stray to each side of a direction.")
    bandwidth = form.optional_number("BANDWIDTH", tr("Bandwidth"), help_text)
    settings = VariogramSettings(
        transform, threshold, degree, measure, lagging, azimuths, tolerance, bandwidth, dips=dips
    )
    return VariogramSource(settings, rasters, weights)


def _lagging(form: Form) -> Lagging:
    help_text = tr(
        "The span of distances in each lag. If left empty, it is a fifteenth of the cutoff."
    )
    width = form.optional_number("LAG_WIDTH", tr("Lag width"), help_text)
    help_text = tr(
        "A lag holds the pairs within this distance of each multiple of the width. If left empty, "
        "lags run from one multiple to the next."
    )
    tolerance = form.optional_number("LAG_TOLERANCE", tr("Lag tolerance"), help_text)
    help_text = tr(
        "Farther pairs are left out. If left empty, it is a third of the samples' diagonal."
    )
    return Lagging(
        width, form.optional_number("CUTOFF", tr("Cutoff distance"), help_text), tolerance
    )

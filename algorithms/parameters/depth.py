"""Whether the samples have three dimensions, and which holes they are from."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import NamedTuple

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...workflows.data.depth import lie_above_each_other, lie_along_holes
from ...workflows.data.drilling import are_desurveyed
from ...workflows.data.hole_tables import usual_column
from ...workflows.methods.models import model_text
from ..form import Form
from ..inputs.vectors import Source

_LOOKED_AT = 20_000  # the features that are read to detect three dimensions


class Dimensions(IntEnum):
    """Dimensions are the options of the DIMENSIONS parameter, in its order."""

    DETECT = 0
    TWO = 1
    THREE = 2


class DepthSource(NamedTuple):
    """A DepthSource holds the parameters that say whether the samples have three dimensions."""

    dimensions: Dimensions = Dimensions.TWO
    hole_field: str = ""
    by_shapes: bool = False  # whether points above one another are enough to detect three

    def is_deep(self, source: Source, feedback: Feedback) -> bool:
        """Decide whether a layer's samples are taken in three dimensions."""
        if self.dimensions is Dimensions.TWO and self.hole_field:
            raise InputError(tr("HOLE_FIELD needs three DIMENSIONS. Change one of the two."))
        if self.dimensions is not Dimensions.DETECT:
            return self.dimensions is Dimensions.THREE
        is_deep = bool(self.hole_field)
        if self.by_shapes and not is_deep:
            is_deep = are_desurveyed(source.fields.names())
        if self.by_shapes and not is_deep and source.holds_points and not source.crs.in_degrees:
            holes = self.holes_in(source)
            some = source.points([holes], Quiet(feedback), most=_LOOKED_AT)
            is_deep = lie_above_each_other(some.coordinates) or lie_along_holes(some, holes)
        if is_deep:
            feedback.info(tr("The samples are taken in three dimensions."))
        return is_deep

    def holes_in(self, source: Source) -> str:
        """Return the field that names the holes: the one given, or else one with a usual name."""
        return self.hole_field or usual_column("hole", source.fields.names(), 2) or ""


def depth_source(form: Form, by_shapes: bool = False) -> DepthSource:
    """Declare DIMENSIONS and HOLE_FIELD.

    Only with `by_shapes` do points above one another count as three dimensions, so that algorithms
    that were released as flat stay so unless they are told otherwise.
    """
    help_text = (
        tr("By default there are three if the points lie along drill holes, or above one another.")
        if by_shapes
        else tr("By default there are two, unless a hole field is set or the variogram has three.")
    )
    labels = tr("Detect"), tr("Two, as on a map"), tr("Three, with each point's Z")
    dimensions = form.choice(
        "DIMENSIONS", tr("Dimensions"), help_text, dict(zip(Dimensions, labels))
    )
    if dimensions is Dimensions.DETECT and _has_depth(form.peek("VARIOGRAM")):
        dimensions = Dimensions.THREE
    return DepthSource(dimensions, hole_field(form.advanced), by_shapes)


def hole_field(form: Form) -> str:
    """Declare HOLE_FIELD, and return the name of the field that was chosen."""
    help_text = tr(
        "The field that names each sample's drill hole. In three dimensions, one with a usual name "
        "is found by itself."
    )
    return form.field("HOLE_FIELD", tr("Hole field"), help_text)


def _has_depth(given: str) -> bool:
    """Say whether the text or file of a variogram has a vertical range."""
    try:
        return bool(re.search(r"^[^#]*vertical\s*=", model_text(given), re.I | re.M))
    except InputError:  # the user is told of it where the model is read
        return False

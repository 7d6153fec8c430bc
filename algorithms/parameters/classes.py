"""The rules for resource classes."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.mining.class_rules import ClassRules, Rule
from ..form import Form


def class_rules(form: Form) -> ClassRules:
    """Declare the rule that ground is classified by, with its limits and its smoothing."""
    labels = (
        tr("Distance and number of holes"),
        tr("Kriging variance"),
        tr("Kriging efficiency"),
        tr("Confidence interval"),
    )
    rule = tr(
        "The last three depend on the size of the cells or blocks. For the confidence interval, "
        "make them as large as a parcel of production."
    )
    limits = tr(
        "Distances, variances, efficiencies, or the 90% interval to each side as a share of the "
        "estimate. If left empty, distances follow from the variogram, variances and efficiencies "
        "are those of efficiencies 0.5; 0.3; 0, and intervals are 0.15; 0.3; 0.5. Classes that the "
        "drilling can't support are then withheld."
    )
    holes = tr(
        "The holes, or on a map the samples, that each class needs within its distance. If left "
        "empty, they are 3; 2; 1, or 3; 3; 2 for drill holes with the default distances."
    )
    specks = tr(
        "Patches of fewer cells take the class around them, and 0 keeps all. If left empty, it is "
        "about half the area of one hole."
    )
    return ClassRules(
        form.choice("METHOD", tr("Classify by"), rule, dict(zip(Rule, labels))),
        form.numbers("LIMITS", tr("Limits for measured; indicated; inferred"), limits),
        form.advanced.numbers("MIN_HOLES", tr("Minimum number of holes"), holes),
        form.advanced.optional_integer("SPECK_SIZE", tr("Smallest patch, in cells"), specks),
    )

"""The parameters of each method, which the algorithms that map and that validate share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString

from ...core.base.messages import tr
from ...core.samples.kinds import Kind
from ...workflows.data.raster import Raster
from ...workflows.methods.method import Method
from ..form import Form


def own_settings(form: Form, *methods: Method) -> dict[str, Any]:
    """Declare the settings that each of these methods has to itself, and return them by key."""
    found: dict[str, Any] = {}
    for key, label, help_text, default, is_advanced, options in dict.fromkeys(
        setting for method in methods for setting in method.own_settings()
    ):
        place = form.advanced if is_advanced else form
        if options:
            found[key] = place.choice(key, label, help_text, dict(options))
            continue
        declare: Any = {bool: place.flag, int: place.integer, float: place.number}[type(default)]
        found[key] = declare(key, label, help_text, default)
    return found


def with_own_settings(form: Form, method: Method) -> Method:
    """Declare the settings that a method has to itself, and return it with their values."""
    return method.with_settings(own_settings(form, method))


def kriging_settings(main: Form) -> dict[str, Any]:
    """Declare what the kinds of kriging take. Only TRANSFORM is outside the advanced parameters."""
    form = main.advanced
    help_text = tr(
        "The known mean, which with logarithms is the mean of those. If left empty, the "
        "declustered mean of the samples is used."
    )
    mean = form.optional_number("MEAN", tr("Mean, for simple kriging"), help_text)
    degree, rasters = drift_settings(form)
    return {
        "MEAN": mean,
        "DRIFT_DEGREE": degree,
        "DRIFT_RASTERS": rasters,
        "TRANSFORM": lognormal(main),
    }


def lognormal(form: Form) -> bool:
    """Declare TRANSFORM, and return whether the logarithms are to be kriged."""
    return form.choice(
        "TRANSFORM",
        tr("Transform"),
        tr(
            "Lognormal kriging suits positive, skewed values and is never negative. The "
            "variogram is then that of the natural logarithms; results are in the field's "
            "units."
        ),
        {False: tr("None"), True: tr("Logarithm")},
    )


def drift_settings(form: Form) -> tuple[int, list[Raster]]:
    """Declare the degree of the drift and its rasters, and return both."""
    help_text = tr(
        "The degree of the trend in the coordinates: 1 is a tilted plane, 2 a dome or basin."
    )
    return form.integer("DRIFT_DEGREE", tr("Drift degree (1 or 2)"), help_text, 1), drift_rasters(
        form
    )


def drift_rasters(form: Form, help_text: str = "") -> list[Raster]:
    """Declare DRIFT_RASTERS, the variables that the value follows."""
    usual = tr(
        "Variables that the value follows, such as a terrain model for rainfall. Where one has no "
        "data, so has the result."
    )
    return form.rasters("DRIFT_RASTERS", tr("Drift rasters"), help_text or usual)


def class_rasters(form: Form) -> list[Raster]:
    """Declare CLASS_RASTERS, the classes that the value may follow."""
    help_text = tr(
        "Rasters of codes, such as soil type or land use, whose numbers have no order. A class "
        "that no sample lies in is mapped like the average of the others, and less surely."
    )
    return form.rasters("CLASS_RASTERS", tr("Class rasters"), help_text)


def drift_fields(form: Form) -> list[str]:
    """Declare DRIFT_FIELDS, the samples' own values of the drift rasters."""
    help_text = tr(
        "A field for each of the first drift rasters, in their order, with each sample's own value "
        "of it. A station knows its altitude better than a coarse terrain model does. Where a "
        "field is empty, the raster is read."
    )
    return form.advanced.fields("DRIFT_FIELDS", tr("Samples' own drift values"), help_text)


def choice(form: Form) -> str:
    """Declare CHOICE, the text that repeats an earlier automatic map."""
    help_text = tr(
        "What an earlier automatic map chose, from its log, its results or its raster's metadata. "
        "The map is then made the same way, and nothing is fitted."
    )
    definition = QgsProcessingParameterString("CHOICE", tr("Choice to repeat"), optional=True)
    return form.advanced.unrecorded_text(definition, help_text)


def cutoffs(form: Form, help_text: str = "") -> tuple[float, ...]:
    """Declare CUTOFFS, and return its numbers."""
    usual = tr(
        "The probability raster gets a band for each of these values. If left empty, the median of "
        "the samples is used."
    )
    return form.numbers("CUTOFFS", tr("Cutoffs, such as 300; 500"), help_text or usual)


def below(form: Form) -> bool:
    """Declare BELOW, which turns the probabilities round."""
    help_text = tr(
        "The probability is then that of being under each cutoff, as for a nutrient that may be "
        "lacking. If off, it is that of reaching the cutoff."
    )
    return form.flag("BELOW", tr("Chance of being below the cutoffs"), help_text)


def quantiles(form: Form) -> tuple[float, ...]:
    """Declare QUANTILES, and return its numbers."""
    help_text = tr(
        "The quantile raster gets a band for each of these levels between 0 and 1. If left empty, "
        "they are 0.05; 0.5; 0.95."
    )
    return form.advanced.numbers("QUANTILES", tr("Quantiles, such as 0.05; 0.95"), help_text)


def seed(form: Form) -> int:
    """Declare SEED, which makes a random result repeatable."""
    return form.integer("SEED", tr("Random seed"), tr("The same seed gives the same result."), 1)


def kind(form: Form) -> Kind:
    """Declare KIND, which says whether the values are quantities or directions."""
    return form.choice(
        "KIND",
        tr("Kind of value"),
        tr(
            "As directions, such as of the wind, 350 and 10 give north. Their variance is in "
            "degrees²."
        ),
        {Kind.QUANTITY: tr("Quantity"), Kind.DIRECTION: tr("Direction in degrees")},
    )

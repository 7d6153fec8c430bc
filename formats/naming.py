"""What results are called: fields have fixed names, and bands are described for people."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..core.base.arrays import Floats
from ..core.base.messages import tr
from ..core.base.numbers import readable, significant
from ..core.estimators.base import Output, Results
from ..core.samples.legend import Legend
from .crs import Crs

_CHANCE = re.compile(r"P\((.+?) ([≥<]) ([-+.\de]+)\)(.*)", re.DOTALL)
_NUMBERED = {
    Output.PROBABILITY: "prob",
    Output.QUANTILE: "quantile",
    Output.REALISATION: "sim",
}


def columns(results: Results, classes: Legend | None = None) -> dict[str, Floats]:
    """Return each band of the results under its field's name, with classes by their names."""
    found = {
        f"{_NUMBERED[output]}_{number}" if output in _NUMBERED else output.value: band
        for output, bands in results.items()
        for number, band in enumerate(bands, start=1)
    }
    if classes and Output.CLASS in results:
        found[Output.CLASS.value] = classes.cells(found[Output.CLASS.value])
    return found


def bands(
    output: Output, name: str, levels: Sequence[Any] | None, amount: str = "", below: bool = False
) -> list[str]:
    """Return the description of each of an output's bands, one for each of the `levels`.

    `name` is the variable's. `amount` is the word for the tonnage, which may be only an area or a
    volume. With `below`, a probability is that of being under its level.
    """
    pattern = {
        Output.ESTIMATE: tr("{name}, estimate"),
        Output.VARIANCE: tr("{name}, variance"),
        Output.STANDARD_ERROR: tr("{name}, standard error"),
        Output.INTERPOLATION_VARIANCE: tr("{name}, interpolation variance"),
        Output.PROBABILITY: "P({name} < {level:.10g})" if below else "P({name} ≥ {level:.10g})",
        Output.QUANTILE: tr("{name}, quantile {level:g}"),
        Output.NEIGHBOURS: tr("Neighbours used"),
        Output.NEGATIVE_WEIGHTS: tr("Sum of negative weights"),
        Output.SLOPE: tr("Slope of regression"),
        Output.REALISATION: tr("{name}, realisation {level:g}"),
        Output.SHARE: tr("Share where {name} ≥ {level:.10g}"),
        Output.TONNAGE: tr("{amount} where {name} ≥ {level:.10g}"),
        Output.METAL: tr("Metal where {name} ≥ {level:.10g}"),
        Output.GRADE: tr("Mean grade where {name} ≥ {level:.10g}"),
        Output.COPRODUCT: tr("Co-product where {name} ≥ {level:.10g}"),
        Output.RESOURCE_CLASS: tr("{name}, resource class"),
        Output.DOMAIN: tr("Domain"),
        Output.DIRECTION: tr("{name}, direction"),
        Output.CLASS: tr("{name}, likeliest class"),
        Output.CLASS_PROBABILITY: "P({name} = {level})",
        Output.UNCERTAINTY: tr("{name}, chance of another class"),
    }[output]
    return [pattern.format(name=name, level=level, amount=amount) for level in levels or [0]]


def chance_in_words(band: str, unit: str) -> tuple[str, str] | None:
    """Return the variable of a band such as "P(zinc ≥ 500)", and what the band shows in words.

    It is None for a band with any other name.
    """
    if not (found := _CHANCE.fullmatch(band)):
        return None
    name, sign, level, rest = found.groups()  # the rest may be a date
    pattern = (
        tr("The chance that {name} is under {limit}")
        if sign == "<"
        else tr("The chance that {name} is {limit} or more")
    )
    return name, pattern.format(name=name, limit=f"{level} {unit}".strip()) + rest


def on_unit(unit: str) -> str:
    """Return the sentence that gives a verdict its unit, or an empty text if there is none."""
    return tr("Errors are in {unit}.").format(unit=unit) if unit else ""


def resource_classes() -> dict[int, str]:
    """Return the name of each resource class by its code, in the user's language."""
    return {1: tr("Measured"), 2: tr("Indicated"), 3: tr("Inferred"), 4: tr("Unclassified")}


def heading(content: Output) -> str:
    """Return the word that stands above the colours in a legend."""
    if content in (Output.PROBABILITY, Output.CLASS_PROBABILITY, Output.UNCERTAINTY):
        return tr("Probability")
    is_coded = content in (Output.CLASS, Output.RESOURCE_CLASS, Output.DOMAIN)
    return tr("Class") if is_coded else tr("Value")


def cell_size(width: float, height: float, crs: Crs) -> str:
    """Return the size of a cell for people, such as "40 m" or "0.1 × 0.05°"."""
    size = " × ".join(dict.fromkeys(readable(significant(side, 5)) for side in (width, height)))
    if crs.in_degrees:
        return f"{size}°"
    unit = crs.length_unit
    return f"{size} {'m' if unit.metres == 1 else unit.name}" if unit else size

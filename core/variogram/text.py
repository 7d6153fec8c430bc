"""The model text: `nugget(0.05) + spherical(0.6, 900, minor=400, azimuth=30)`.

Users store it in models, projects and rasters, so whatever parses today must always parse.
"""

from __future__ import annotations

import difflib
import re

from ..base.messages import InputError, tr
from .families import FAMILIES
from .model import FIELD_OF_ARGUMENT, Model, Structure

EXAMPLE = "nugget(0.05) + spherical(0.6, 900)"

_TERM = re.compile(r"\s*(\w+)\s*\(([^()]*)\)\s*")
NUMBER = re.compile(r"[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf)", re.ASCII)


def parse_model(text: str) -> Model:
    """Read a variogram model from its text. Nothing in it is evaluated.

    Parameters
    ----------
    text
        Terms between plus signs. Case, spacing and comments after `#` don't matter.

    Examples
    --------
    >>> parse_model("nugget(0.25) + spherical(0.5, 900)").sill
    0.75
    """
    try:
        return parse_terms(re.sub(r"#.*", "", text).lower())
    except InputError as error:
        raise InputError(
            tr("Can't use the variogram model. {cause} A model looks like this: {example}").format(
                cause=error.text, example=EXAMPLE
            )
        ) from None


def parse_terms(text: str) -> Model:
    """Read a model from text that is already in lower case and has no comments."""
    nugget, structures, position = 0.0, [], 0
    while True:
        term = _TERM.match(text, position)
        if not term:
            raise InputError(
                tr('Expected a name and numbers in brackets, but found "{found}".').format(
                    found=_excerpt(text[position:])
                )
            )
        kind, arguments = term.groups()
        if kind == "nugget":
            nugget += _parse_nugget(arguments)
        else:
            structures.append(_parse_structure(kind, arguments))
        if term.end() == len(text):
            return Model(nugget, tuple(structures))
        if text[term.end()] != "+":
            raise InputError(
                tr('Expected + before "{found}".').format(found=_excerpt(text[term.end() :]))
            )
        position = term.end() + 1


def _excerpt(text: str) -> str:
    return " ".join(text.split())[:40]


def _parse_nugget(arguments: str) -> float:
    sill = _parse_arguments("nugget", arguments, ("sill",), ())["sill"]
    return Model(sill).nugget if sill else 0.0  # the model checks it


def _parse_structure(kind: str, arguments: str) -> Structure:
    if kind not in FAMILIES:
        known = ["nugget", *FAMILIES]
        raise InputError(
            tr('There is no structure "{kind}". Use one of: {known}.').format(
                kind=_excerpt(kind),
                known=", ".join(difflib.get_close_matches(kind, known) or known),
            )
        )
    optional = FAMILIES[kind].anisotropy_arguments
    given = _parse_arguments(kind, arguments, FAMILIES[kind].arguments, optional)
    if given.keys() & optional[2:] and not given.keys() & optional[:2]:
        raise InputError(
            tr("{kind}: an angle does nothing without {minor}= or vertical=. Add one.").format(
                kind=kind, minor=optional[0]
            )
        )
    return Structure(
        kind, **{FIELD_OF_ARGUMENT.get(name, name): value for name, value in given.items()}
    )


def _parse_arguments(
    kind: str, text: str, required: tuple[str, ...], optional: tuple[str, ...]
) -> dict[str, float]:
    form = f"{kind}({', '.join([*required, *(f'{name}=…' for name in optional)])})"
    given: dict[str, float] = {}
    for position, argument in enumerate(text.split(",") if text.strip() else []):
        name, _, number = (piece.strip() for piece in argument.rpartition("="))
        if not name and position >= len(required):
            raise InputError(
                tr("Too many numbers for {form}. Write decimals with a point, not a comma.").format(
                    form=form
                )
            )
        name = name or required[position]
        if name in given or name not in required + optional:
            raise InputError(
                tr('"{name}" is unknown or repeated in {form}.').format(
                    name=_excerpt(name), form=form
                )
            )
        if not NUMBER.fullmatch(number):
            raise InputError(
                tr('{kind}: the {name} "{found}" is not a number.').format(
                    kind=kind, name=name, found=_excerpt(number)
                )
            )
        given[name] = float(number)
    for name in required:
        if name not in given:
            raise InputError(tr("The {name} is missing in {form}.").format(name=name, form=form))
    return given

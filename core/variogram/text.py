"""The model text: `nugget(0.05) + spherical(0.6, 900, minor=400, azimuth=30)`.

Users store it in models, projects and rasters, so whatever parses today must always parse.
"""

from __future__ import annotations

import difflib
import re

from ..messages import InputError, tr
from .families import FAMILIES
from .model import Model, Structure

EXAMPLE = "nugget(0.05) + spherical(0.6, 900)"

_TERM = re.compile(r"\s*(\w+)\s*\(([^()]*)\)\s*")
NUMBER = re.compile(r"[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf)", re.ASCII)
# The field of `Structure` for each argument that isn't named after it.
_FIELDS = {"slope": "sill", "ratio": "minor", "nu": "shape", "exponent": "shape"}


def format_model(model: Model) -> str:
    """Text that `parse_model` turns back into exactly this model."""
    terms = [f"nugget({format_number(model.nugget)})"] if model.nugget else []
    return " + ".join(terms + [_format_structure(part) for part in model.structures])


def parse_model(text: str) -> Model:
    """Read a model; case, spacing and `#` comments don't matter. Nothing is evaluated."""
    try:
        return parse_terms(re.sub(r"#.*", "", text).lower())
    except InputError as error:
        raise InputError(
            tr("Can't use the variogram model. {cause} A model looks like this: {example}").format(
                cause=error, example=EXAMPLE
            )
        ) from None


def format_number(number: float) -> str:
    return repr(float(number)).removesuffix(".0")


def _anisotropy_arguments(kind: str) -> tuple[str, str]:
    return "minor" if FAMILIES[kind].has_range else "ratio", "azimuth"


def _format_structure(part: Structure) -> str:
    names = part.family.arguments
    if part.minor is not None:
        names += _anisotropy_arguments(part.kind)
    arguments, unnamed = [], min(2, len(part.family.arguments))
    for position, name in enumerate(names):
        number = format_number(getattr(part, _FIELDS.get(name, name)))
        arguments.append(number if position < unnamed else f"{name}={number}")
    return f"{part.kind}({', '.join(arguments)})"


def parse_terms(text: str) -> Model:
    """Of text in lower case and without comments."""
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
    minor, azimuth = _anisotropy_arguments(kind)
    given = _parse_arguments(kind, arguments, FAMILIES[kind].arguments, (minor, azimuth))
    if azimuth in given and minor not in given:
        raise InputError(
            tr("{kind}: an azimuth does nothing without {minor}=. Add that too.").format(
                kind=kind, minor=minor
            )
        )
    return Structure(kind, **{_FIELDS.get(name, name): value for name, value in given.items()})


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

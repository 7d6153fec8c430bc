"""Taking arguments in whichever of the usual forms a caller has them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any, Union

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.number_lists import parse_list
from ...core.base.numbers import format_number
from ...core.base.options import Option, name_of, option

Numbers = Union[float, str, Sequence[float], np.ndarray, None]  # such as 300, or "300; 500"
# Settings by their keys, as a raster's metadata keeps them.
Record = dict[str, Any]


class Usual(str):
    """A Usual is an argument's default text, which can be told from the same text when given."""


def normalise(settings: object, **fields: Any) -> None:
    """Set fields of a frozen dataclass, as its `__post_init__` does to tidy its arguments."""
    for name, value in fields.items():
        object.__setattr__(settings, name, value)


def as_numbers(given: Numbers, setting: str, feedback: Feedback | None = None) -> tuple[float, ...]:
    """Return a list of numbers. `feedback`, or else the logger, hears how doubtful text is read."""
    if given is None or isinstance(given, str):
        return parse_list(setting, given or "", feedback)
    numbers = as_array(given, setting).ravel()
    if not np.isfinite(numbers).all():
        raise InputError(tr("{name} is not a finite number. Give one.").format(name=setting))
    return tuple(numbers.tolist())


def as_list_text(given: Numbers) -> str | None:
    """Return numbers as a text such as "300; 500", or None if there are none."""
    return "; ".join(map(format_number, as_numbers(given, "", Quiet(Feedback())))) or None


def as_array(given: Any, setting: str) -> Floats:
    """Return numbers as an array of floats, with NaN for those that are masked."""
    try:
        return np.ma.filled(np.ma.asarray(given, float), np.nan)
    except (TypeError, ValueError) as error:
        raise InputError(
            tr("{name} must be numbers, in rows of equal length: {cause}.").format(
                name=setting, cause=error
            )
        ) from None


def as_points(given: Any, coordinates: Collection[int] = (2,)) -> Floats:
    """Return points as rows, and refuse them unless their length is among `coordinates`."""
    points = as_array(given, "TARGETS")
    if points.ndim != 2 or points.shape[1] not in coordinates:
        text = (
            tr("The points have shape {shape}. Give a row of X and Y for each.")
            if 2 in coordinates
            else tr("The points have shape {shape}. Give a row of X, Y and Z for each.")
        )
        raise InputError(text.format(shape=points.shape))
    return points


def require_positive(value: float | None, setting: str) -> None:
    """Refuse a setting that is given but is not above 0."""
    if value is not None and not value > 0:
        raise InputError(tr("{name} must be above 0.").format(name=setting))


def require_confidence(confidence: float) -> None:
    """Refuse a confidence that does not lie between 0 and 1."""
    if not 0 < confidence < 1:
        raise InputError(tr("CONFIDENCE must lie between 0 and 1, such as 0.9."))


def either_name(kind: type[Option], method: Any, other: Any, other_name: str) -> Option:
    """Return the option that was given as `method` or under its other name, unless they differ.

    The default of `method` is a `Usual`, which gives way to the other.
    """
    first = option(kind, method, "METHOD")
    if other is None:
        return first
    second = option(kind, other, f"`{other_name}`")
    if first is not second and not isinstance(method, Usual):
        raise InputError(
            tr('METHOD is "{first}", but `{name}` is "{second}". Give only `{name}`.').format(
                first=name_of(first), second=name_of(second), name=other_name
            )
        )
    return second


def one_of(in_method: Any, as_argument: Any, setting: str) -> Any:
    """Return a setting that can be given within the method or beside it, but not in both ways."""
    if in_method and as_argument:
        raise InputError(
            tr("{name} is given both in the method and beside it. Give it once.").format(
                name=setting
            )
        )
    return in_method or as_argument

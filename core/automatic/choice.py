"""What the automatic map chose, and its text: `power=0.25; model=spherical(1, 900)`.

Users store it in models and rasters, so whatever parses today must always parse.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..base.messages import InputError, tr
from ..base.numbers import format_number
from ..variogram.drift import Drift
from ..variogram.model import Model
from ..variogram.text import parse_model
from .box_cox import BoxCoxPower
from .dependence import Dependence

_EXAMPLE = "power=0.5; tail=high; trend=0; covariates=1,3; neighbours=32; model=spherical(1, 900)"
_POSITIONS = r"[1-9]\d{0,3}( *, *[1-9]\d{0,3})*"
_NUMBER = r"(\d{1,9}(\.\d{0,20})?|\.\d{1,20})(e[-+]?\d\d?)?"
_SIZES = ("straight", "bent", "length", "caution")  # of a `Dependence`
_FORMS = {
    "power": r"0|1|0?\.\d{1,9}",
    "tail": r"high|low",
    "trend": r"[012]",
    "covariates": _POSITIONS,
    "classes": _POSITIONS,
    "weights": rf"{_NUMBER}( *, *{_NUMBER})*",
    **dict.fromkeys(_SIZES, _NUMBER),
    "neighbours": r"[89]|[1-9]\d{1,3}",
    "model": r".+",
}


@dataclass(frozen=True)
class Choice:
    """A Choice holds the transform, drift, model and neighbours that the automatic map chose.

    It holds nothing in the values' units, so it also suits other values of the same kind.
    """

    model: Model  # the variogram of the transformed values, less their drift
    bend: BoxCoxPower = field(default_factory=BoxCoxPower)
    trend: int = 0  # the degree of a polynomial in the coordinates
    covariates: tuple[int, ...] = ()  # their positions among those given, from 0
    neighbours: int | None = None  # None leaves it to the usual rule
    # How the values depend on the covariates. Without it, those are an external drift.
    dependence: Dependence | None = None

    @property
    def drift(self) -> Drift:
        """The drift that the chosen trend and covariates make up."""
        return Drift(self.trend, bool(self.covariates) and self.dependence is None)

    def __str__(self) -> str:
        entries = {
            "power": f"{self.bend.power:.9f}".rstrip("0").rstrip("."),
            "tail": "low" if self.bend.low_tail else "",
            "trend": self.trend,
            "covariates": ",".join(str(position + 1) for position in self.covariates),
            **self._entries_of_dependence(),
            "neighbours": self.neighbours,
            "model": self.model,
        }
        return "; ".join(f"{name}={value}" for name, value in entries.items() if value)

    def _entries_of_dependence(self) -> dict[str, str]:
        if not (found := self.dependence):
            return {}
        classes = [n + 1 for n, is_class in zip(self.covariates, found.are_classes) if is_class]
        return {
            "classes": ",".join(map(str, classes)),
            "weights": ",".join(map(format_number, found.weights)),
            **{name: format_number(getattr(found, name)) for name in _SIZES},
        }


def parse_choice(text: str) -> Choice:
    """Read a `Choice` from its text. Only `model` is required, and it must have a sill."""
    given: dict[str, str] = {}
    for entry in filter(str.strip, text.lower().split(";")):
        name, _, value = (" ".join(part.split()) for part in entry.partition("="))
        if name in given or name not in _FORMS or not re.fullmatch(_FORMS[name], value, re.ASCII):
            raise _unreadable(entry.strip()[:40].replace('"', "'"))
        given[name] = value
    if "model" not in given:
        raise _unreadable("model=")
    model = parse_model(given["model"])
    model.require_sill(tr("The automatic map"))
    positions = set(_positions(given, "covariates"))
    return Choice(
        model,
        BoxCoxPower(float(given.get("power", 1)), given.get("tail") == "low"),
        int(given.get("trend", 0)),
        tuple(sorted(positions)),
        int(given["neighbours"]) if "neighbours" in given else None,
        _dependence(given),
    )


def _positions(given: dict[str, str], name: str) -> list[int]:
    return [int(each) - 1 for each in given.get(name, "").split(",") if each]


def _dependence(given: dict[str, str]) -> Dependence | None:
    """Read the entries of a dependence, which needs a weight for each covariate, in order."""
    if given.keys().isdisjoint({"classes", "weights", *_SIZES}):
        return None
    positions, classes = _positions(given, "covariates"), _positions(given, "classes")
    weights = tuple(float(each) for each in given.get("weights", "").split(",") if each)
    sizes = {name: float(given[name]) for name in _SIZES if name in given}
    faults = {
        "covariates": not positions or positions != sorted(set(positions)),
        "weights": len(weights) != len(positions),
        "classes": not set(classes) <= set(positions),
        **{name: sizes.get(name) == 0 for name in ("length", "caution")},
    }
    for name in filter(faults.get, faults):
        raise _unreadable(f"{name}={given.get(name, '')}"[:40])
    return Dependence(weights, tuple(each in classes for each in positions), **sizes)


def _unreadable(entry: str) -> InputError:
    return InputError(
        tr(
            'CHOICE has a wrong, repeated or missing entry: "{entry}". Copy it whole from an '
            "earlier run, or leave it empty. It looks like this: {example}"
        ).format(entry=entry, example=_EXAMPLE)
    )

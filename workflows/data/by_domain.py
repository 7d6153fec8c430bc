"""A setting that has its own number in each domain, such as the density or the cap."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Union

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.base.number_text import DecimalMark
from ...core.base.numbers import parse_typed
from .domains import Domains
from .series_groups import cell_text

ByDomain = Union[Mapping[str, float], str, None]  # the text is such as "ore = 3.1; waste = 2.7"


def numbers_by_name(given: ByDomain, setting: str) -> dict[str, float]:
    """Return the number of each domain that a setting names. All must be above 0."""
    try:
        if isinstance(given, str):
            pairs = [
                re.split(r"[=:](?=[^=:]*$)", each) for each in given.split(";") if each.strip()
            ]
            given = {name: parse_typed(text, DecimalMark.POINT) or 0 for name, text in pairs}
        numbers = {cell_text(name): float(number) for name, number in dict(given or {}).items()}
    except (TypeError, ValueError):
        numbers = {"": math.nan}
    if not all(0 < number < math.inf for number in numbers.values()):
        raise InputError(
            tr(
                "{name} takes the names of domains, each with a number above 0, such as "
                '"ore = 3.1; waste = 2.7".'
            ).format(name=setting)
        )
    return numbers


def required_domains(domains: Domains | None, setting: str) -> Domains:
    """Return the domains that a setting needs, or refuse it if there are none."""
    if domains is None:
        raise InputError(
            tr("{name} needs domains. Set a domain field, or SHELL_CUTOFF.").format(name=setting)
        )
    return domains


def numbers_of(domains: Domains, given: Mapping[str, float], setting: str) -> Floats:
    """Return a setting's number for each of the domains, with NaN for those that it leaves out."""
    keys = ["".join(name.split()).casefold() for name in domains.names]
    numbers = np.full(len(keys), np.nan)
    for name, number in given.items():
        if (key := "".join(name.split()).casefold()) not in keys:
            raise InputError(
                tr('{setting} names "{name}", which is no domain. Use any of: {names}.').format(
                    setting=setting, name=name, names=", ".join(f'"{n}"' for n in domains.names)
                )
            )
        numbers[keys.index(key)] = number
    return numbers

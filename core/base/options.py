"""Choosing one of a few options by its member, its number or its name."""

from __future__ import annotations

from enum import Enum
from typing import TypeVar

from .messages import InputError, tr

Option = TypeVar("Option", bound=Enum)


def option(kind: type[Option], given: Option | str | int, setting: str) -> Option:
    """Return the member of an enum that was given as itself, as its value or by its name.

    Anything else raises an `InputError`, which calls the setting `setting`.
    """
    for member in kind:
        if given in (member, member.value) or str(given).lower().replace(" ", "_") == name_of(
            member
        ):
            return member
    raise InputError(
        tr('{setting} can\'t be "{given}". Use one of: {names}.').format(
            setting=setting, given=given, names=", ".join(map(name_of, kind))
        )
    )


def name_of(member: Enum) -> str:
    """Return the name by which users give an option: the member's, in lower case."""
    return member.name.lower()

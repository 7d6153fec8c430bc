"""Telling the user of a setting that was given and has no effect.

A setting that is given is used, or the user is told, and every such message is made here. Settings
go by their keys, such as MAX_POINTS, which each front end then puts in its own terms.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from .messages import Feedback, tr


def warn_of_unused(keys: Iterable[str], reason: str, feedback: Feedback) -> None:
    """Warn that each of these given settings has no effect.

    The `reason` is one or two whole sentences, which say why, and how to make it count.
    """
    for key in keys:
        feedback.warn(tr("{name} is not used. {reason}").format(name=key, reason=reason))


def given_keys(settings: Mapping[str, Any], defaults: Mapping[str, Any] | None = None) -> list[str]:
    """Return the keys of the settings that differ from their default, which is None if unlisted."""
    usual = defaults or {}
    return [
        key
        for key, value in settings.items()
        if value is not None and (usual.get(key) is None or value != usual[key])
    ]


def no_samples() -> str:
    """Return the reason why a setting that is for samples has no effect on a run without any."""
    return tr("It applies only to samples, and INPUT is not set.")

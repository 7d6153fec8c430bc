"""A file that holds a model's text."""

from __future__ import annotations

import codecs
import os.path
import re
from pathlib import Path

from ..core.base.messages import InputError, tr

_LARGEST = 100_000  # bytes
_LIKE_A_PATH = re.compile(r"[^(#]*[/\\].*|.*\.[a-z]{2,}", re.IGNORECASE)


def names_a_file(text: str) -> bool:
    """Return whether a text is the path of a file, or looks like one, rather than a model."""
    # Unlike Path, os.path takes any text, however long or odd, without raising.
    is_file = os.path.isfile(text)  # noqa: PTH113
    return is_file or ("#" not in text and bool(_LIKE_A_PATH.fullmatch(text)))


def resolve_model_text(text: str) -> str:
    """Return a model's text, which is either given itself or in the file that is named."""
    text = text.strip()
    return read_model_file(Path(text)) if names_a_file(text) else text


def read_model_file(path: Path) -> str:
    """Return the text of a model's file, and refuse one that is empty or far too large."""
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST + 1)
    except (OSError, ValueError) as error:
        raise InputError(
            tr(
                "Can't read the variogram file {path}: {cause}. Check the path, or type the model."
            ).format(path=path, cause=getattr(error, "strerror", error))
        ) from None
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    # Only comments can hold other characters than ASCII, so any code page will do.
    text = content.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace").strip()
    if not text or len(content) > _LARGEST:
        raise InputError(
            tr("{path} holds no variogram model. Choose a file that Jazida saved.").format(
                path=path
            )
        )
    return text

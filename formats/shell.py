"""Writing a program and its arguments as one line for the system's shell."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Sequence

from ..core.base.messages import InputError, tr

_PLAIN = re.compile(r"[\w.:\\/-]+", re.ASCII)
# The Command Prompt has these beside the environment's variables.
_OWN_VARIABLES = ("CD", "DATE", "TIME", "RANDOM", "ERRORLEVEL", "CMDEXTVERSION", "CMDCMDLINE")


def command_line(words: Sequence[str]) -> str:
    """Return the line that gives a program these very words, in a shell or the Command Prompt."""
    return " ".join(map(_for_command_prompt, words)) if os.name == "nt" else shlex.join(words)


def _for_command_prompt(word: str) -> str:
    """Return the word quoted for Windows' programs, or refuse it if the prompt would act on it.

    Carets can't protect it, since a batch file that passes its arguments on has lost them.
    """
    if _PLAIN.fullmatch(word):
        return word
    # Programs take \" as a quotation mark, but to the prompt each one ends or opens a text.
    unquoted = "".join(word.split('"')[1::2])
    variables = {name.upper() for name in (*os.environ, *_OWN_VARIABLES)}
    if (
        word.count('"') % 2
        or re.search(r"[&|<>^]", unquoted)
        or re.search(r"[\r\n]", word)
        or any(name.partition(":")[0].upper() in variables for name in word.split("%")[1:-1])
    ):
        raise InputError(
            tr(
                "The Command Prompt would misread {text}. Simplify that name or filter, or copy "
                "the run as Python."
            ).format(text=word)
        )
    # Backslashes are doubled only where they come before a quotation mark.
    escaped = re.sub(r'(\\*)("|$)', r"\1\1\2", word).replace('"', r"\"")
    return f'"{escaped}"'

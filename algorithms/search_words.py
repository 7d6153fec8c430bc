"""The tags by which QGIS's toolbox and its locator find an algorithm.

The toolbox shows an algorithm if each typed word is part of its title, id, tags, tooltip, group or
provider. So a tooltip that names another method puts the algorithm in that method's list. It lists
them by group, and Enter opens the first, so no tag may hold the title of a later algorithm.

The locator looks for the whole typed text within one tag, the group or the provider. It adds a
score for how well the letters fit the title, and lists the best first. So a phrase must be one tag.

Both ignore case. In QGIS 3.22 and 3.44, neither ignores accents.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import Callable

from ..core.base.messages import in_english


def search_words(phrases: Callable[[], Sequence[str]]) -> list[str]:
    """Return some phrases as tags: in the user's language, without accents too, and in English.

    `phrases` is called once for each language. The title belongs among them, since the locator
    ranks a match in both the title and a tag above all others.
    """
    own = phrases()
    with in_english():
        english = phrases()
    return list(dict.fromkeys([*own, *map(_without_accents, own), *english]))


def _without_accents(text: str) -> str:
    letters = unicodedata.normalize("NFD", text)
    return "".join(each for each in letters if not unicodedata.combining(each))

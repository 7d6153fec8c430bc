"""The gallery's pages: their Python, their steps, and the figures that they quote."""

import os
import re
from pathlib import Path

import pytest

from . import manual
from .data import ROOT

ENTRIES = sorted(path.stem for path in (ROOT / "docs" / "gallery").glob("*.md"))
_NUMBER = r"(\d(?:[\d,]*\d)?(?:\.\d+)?)"


def run_python(entry, folder):
    """Run an entry's Python as it is written, in a folder, and return the names that it sets."""
    (example,), names, before = manual.examples(f"gallery/{entry}.md"), {}, Path.cwd()
    os.chdir(folder)
    try:
        exec(example, names)
    finally:
        os.chdir(before)
    return names


def _text(entry):
    return (ROOT / "docs" / "gallery" / f"{entry}.md").read_text(encoding="utf-8")


def steps(entry):
    """The numbered steps, each on one line."""
    found = re.findall(r"^\d+\. (.*(?:\n +.*)*)", _text(entry), re.MULTILINE)
    return [" ".join(each.split()) for each in found]


def labels(entry):
    """All that the page has in italics, but for the paths through menus."""
    prose = " ".join(re.sub(r"```.*?```", "", _text(entry), flags=re.DOTALL).split())
    return {each for each in re.findall(r"\*([^*]+)\*", prose) if "▸" not in each}


def is_called(text, label):
    """The manual leaves out a label's example, an option's explanation, and Qt's marks."""
    return re.sub(r"&|(, such as |: | \[| >$).*", "", text) == label


def quoted(entry, phrase):
    """The figures that stand where the phrase has "#". Each equals any number that rounds to it.

    They may also be 2 % off, so that another version of a library doesn't outdate the page.
    """
    pattern = _NUMBER.join(map(re.escape, phrase.split("#")))
    found = re.search(pattern, " ".join(_text(entry).split()))
    assert found, f"{entry}.md does not say: {phrase}"
    figures = [_about(each) for each in found.groups()]
    return figures if figures[1:] else figures[0]


def _about(figure):
    last_place = 10.0 ** -len(figure.partition(".")[2])
    return pytest.approx(float(figure.replace(",", "")), rel=0.02, abs=last_place / 2)


def check_verdict(entry, verdict):
    """The verdict starts with the words that the page quotes, and with nearly its numbers."""
    shown = " ".join(manual.examples(f"gallery/{entry}.md", "text")[0].split())
    given, wanted = re.split(_NUMBER, " ".join(str(verdict).split())), re.split(_NUMBER, shown)
    assert "#".join(given[::2]).startswith("#".join(wanted[::2])), str(verdict)
    for number, figure in zip(given[1::2], wanted[1::2]):
        assert float(number) == _about(figure), str(verdict)

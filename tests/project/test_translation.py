"""Every text that a user sees goes through `tr`, and has its Portuguese."""

import ast
import re
import string

import pytest

from support.data import ROOT

# Calls whose text arguments reach the user.
SHOWN = {"InputError", "CannotWrite", "About", "Report", "info", "warn", "tell", "label"}
SHOWN |= {"heading", "paragraph", "figure", "require_sill", "set_title", "text", "flag", "choice"}
SHOWN |= {"number", "integer", "optional_number", "optional_integer", "field", "fields", "source"}
SHOWN |= {"raster", "rasters", "extent", "raster_output", "sink", "file_output", "addTab", "addRow"}
SHOWN |= {"QLabel", "QPushButton", "QCheckBox", "setText", "setToolTip", "setPlaceholderText"}
SHOWN |= {"setWindowTitle"}
WORDS = re.compile(r"[A-Z][a-z]{2,}|[a-z]{2,} [a-z]{2,}")


@pytest.fixture
def tools(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return __import__("translations")


def bare_words(source):
    """Literal words given to such a call directly, in a list, or in an f-string."""

    def literals(node):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value
        elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "format":
            yield from literals(node.func.value)
        elif not isinstance(node, ast.Call):
            for child in ast.iter_child_nodes(node):
                yield from literals(child)

    return [
        text
        for call in ast.walk(ast.parse(source))
        if isinstance(call, ast.Call) and ast.unparse(call.func).split(".")[-1] in SHOWN
        for argument in (*call.args, *call.keywords)
        for text in literals(argument)
        if WORDS.search(text)
    ]


def test_no_text_bypasses_translation(tools):
    assert bare_words("run.feedback.warn('Too few: {}'.format(n))") == ["Too few: {}"]
    sources = [path for path in tools.shipped_files() if path.suffix == ".py"]
    assert not [text for path in sources for text in bare_words(path.read_text(encoding="utf-8"))]


def test_the_portuguese_is_complete_and_keeps_placeholders_and_parameter_names(tools):
    def fixed_parts(text):
        fields = {field[1:3] for field in string.Formatter().parse(text) if field[1]}
        return fields, set(re.findall(r"\b[A-Z]+(?:_[A-Z]+)+\b", text))

    catalogue = tools.read(ROOT / "i18n" / "jazida_pt_BR.ts")
    translated = {text for text, translation in catalogue.items() if translation}
    assert translated == set(tools.texts_in_code()), "run scripts/translations.py, and fill it in"
    assert not [text for text in catalogue if fixed_parts(text) != fixed_parts(catalogue[text])]

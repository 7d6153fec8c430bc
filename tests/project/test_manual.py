"""The manual's examples run, its links lead somewhere, and its reference is current."""

import re
import shutil
from pathlib import Path

import pytest

from jazida import api
from jazida.core.variogram.coregionalisation.model import parse_coregionalisation
from jazida.plugin.sample import sample_layer
from support import data, manual, qgis_app
from support.data import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize(
    ("page", "language", "files"),
    [
        ("python.md", "python", {"seam.tif", "variance.tif"}),
        ("python.md", "python qgis", {"seam.tif"}),
        ("python.md", "python holes", {"blocks.vtk", "statement.html"}),
        ("contributing.md", "python", set()),
    ],
)
def test_the_examples_run(page, language, files, tmp_path, monkeypatch):
    qgis_app.start()
    monkeypatch.chdir(tmp_path)
    tables = {Path(shutil.copy(each, tmp_path)) for each in data.CERQUILHO.parent.glob("*.csv")}
    names = {"xy": data.xy(data.cerquilho()), "z": data.cerquilho()["z"], "layer": sample_layer()}
    examples = manual.examples(page, language)
    for example in examples:
        exec(example, names)
    assert examples and {path.name for path in set(tmp_path.iterdir()) - tables} == files


def test_the_stored_model_texts_open_and_print_the_same():
    plain, joint = (text.strip() for text in manual.examples("methods.md", "model"))
    assert (str(api.parse_model(plain)), str(parse_coregionalisation(joint))) == (plain, joint)
    (choice,) = (text.strip() for text in manual.examples("methods.md", "choice"))
    assert api.Automatic(choice=choice).choice == choice


def test_every_public_name_is_documented():
    text = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert not [name for name in api.__all__ if f"`{name}" not in text]


def test_the_reference_is_current(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    reference = __import__("reference")
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page(), "run make docs"


def test_links_lead_somewhere():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\((.*?)\)", page.read_text("utf-8"))
    ]
    assert len(links) > 20
    for page, link in links:
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert (
            not anchor or f"# {anchor.replace('-', ' ')}\n" in target.read_text("utf-8").lower()
        ), link

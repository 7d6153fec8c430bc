"""The manual's examples run, its links lead somewhere, and its reference is current."""

import re
import shutil
from pathlib import Path

import pytest

from jazida import api
from jazida.core.variogram.coregionalisation.model import parse_coregionalisation
from jazida.workflows.methods.registry import METHODS
from support import data, interface, manual, qgis_app
from support.data import ROOT
from support.qgis_app import sample_layer

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
GALLERY = sorted((ROOT / "docs" / "gallery").glob("*.md"))


@pytest.mark.parametrize(
    ("page", "language", "files"),
    [
        ("python.md", "python", {"seam.tif", "variance.tif"}),
        ("python.md", "python qgis", {"seam.tif", "seam.qml"}),
        ("gallery.md", "python", set()),
        ("trust.md", "python", set()),
        ("next-samples.md", "python", {"sites.gpx"}),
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


def test_the_reference_has_main_parameters_in_place_and_options_on_their_own_lines(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    text = __import__("reference").page()
    sections = {re.search(r"`jazida:(\w+)`", each)[1]: each for each in text.split("\n### ")[1:]}
    rows = re.findall(r"^\|.*?\| `(\w+)` \|", sections["idw"].split("\n## ")[0], re.MULTILINE)
    assert {"INPUT", "FIELD", "POWER", "PIXEL_SIZE", "MASK", "OUTPUT"} <= set(rows)
    assert "RADIUS" not in rows and "`RADIUS`" in sections["idw"]
    as_html = __import__("manual_pages").page(text, "")
    assert "<br>• Convex hull (option 0)<br>• Nothing (option 1)<br>" in as_html


def test_every_method_name_is_documented_and_every_documented_flag_exists():
    text = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert not [name for name in METHODS if f'`"{name}"`' not in text]
    flags = {flag for command in interface.commands().values() for flag in command}
    assert not set(re.findall(r"(?<![\w-])--[a-z][\w-]+", text)) - flags


def test_the_readme_lists_every_page():
    text = PAGES[0].read_text(encoding="utf-8")
    assert not [page.name for page in PAGES[1:] if f"](docs/{page.name})" not in text]


def test_the_gallery_lists_every_entry():
    text = (ROOT / "docs" / "gallery.md").read_text(encoding="utf-8")
    assert GALLERY and all(f"](gallery/{page.name})" in text for page in GALLERY)


def test_links_lead_somewhere(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    anchor_of = __import__("manual_pages").anchor_of
    links = [
        (page, link)
        for page in (*PAGES, *GALLERY)
        for link in re.findall(r"\]\((.*?)\)", page.read_text("utf-8"))
    ]
    assert len(links) > 20
    for page, link in links:
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in map(anchor_of, headings), link


def test_the_pages_for_a_browser_keep_a_bar_in_a_cell_and_italics_in_a_link(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    html = __import__("manual_pages").page("| A | B |\n|---|---|\n| `a\\|b` | [*c*](d.md) |", "")
    assert '<td><code>a|b</code></td><td><a href="d.html"><i>c</i></a></td>' in html

"""Builds the plugin's ZIP, as the QGIS plugin repository and "Install from ZIP" want it."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from manual_pages import page

ROOT = Path(__file__).resolve().parents[1]
_FILES = ("__init__.py", "metadata.txt", "LICENSE", "README.md")
_FOLDERS = ("core", "formats", "workflows", "api", "algorithms", "ui", "plugin", "i18n")
_SUFFIXES = {".py", ".svg", ".csv", ".geojson", ".asc", ".prj", ".ts", ".model3"}


def shipped_files() -> list[Path]:
    """List the files that go into the ZIP as they are, apart from the manual's pictures."""
    files = [ROOT / name for name in _FILES]
    for name in _FOLDERS:
        files += sorted(path for path in (ROOT / name).rglob("*") if path.suffix in _SUFFIXES)
    return files


def contents() -> dict[str, bytes]:
    """Return the bytes of all that the ZIP holds, by their paths in the plugin's folder."""
    files = {
        path: path.read_bytes() for path in (*shipped_files(), *ROOT.glob("docs/images/*.png"))
    }
    for path in (ROOT / "README.md", *ROOT.glob("docs/**/*.md")):
        home = "../" * (len(path.relative_to(ROOT).parts) - 1) + "README.html"
        files[path.with_suffix(".html")] = page(path.read_text(encoding="utf-8"), home).encode()
    return {path.relative_to(ROOT).as_posix(): files[path] for path in sorted(files)}


def build(folder: Path) -> Path:
    """Write the ZIP into a folder, and return its path."""
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    destination = folder / f"jazida-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(destination, "w") as archive:
        for name, content in contents().items():
            # A fixed date and mode make the same sources give the same bytes.
            entry = zipfile.ZipInfo(f"jazida/{name}")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return destination


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "build"))

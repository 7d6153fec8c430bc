"""Loading a translation. Qt Linguist's .ts file is read as it is, so nothing is compiled."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QXmlStreamReader

from ..core.base.messages import set_translator

FOLDER = Path(__file__).parents[1] / "i18n"


def install(locale: str) -> None:
    """Make `tr` translate into the locale's language, if there is a catalogue for it.

    Any variant of a language gets its translation: Portugal's Portuguese gets Brazil's.
    """
    files = [*FOLDER.glob(f"jazida_{locale}.ts"), *FOLDER.glob(f"jazida_{locale[:2]}_*.ts")]
    catalogue = read_catalogue(files[0]) if files else {}
    set_translator(lambda text: catalogue.get(text) or text)


def read_catalogue(path: Path) -> dict[str, str]:
    """Return the translation of each source text in a .ts file."""
    reader, catalogue, source = QXmlStreamReader(path.read_bytes()), {}, ""
    while not reader.atEnd():
        reader.readNext()
        if reader.isStartElement() and reader.name() == "source":
            source = reader.readElementText()
        elif reader.isStartElement() and reader.name() == "translation":
            catalogue[source] = reader.readElementText()
    return catalogue

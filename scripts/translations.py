"""Brings each i18n/*.ts up to date with the texts in the code, for Qt Linguist or an editor."""

from __future__ import annotations

import ast
import xml.etree.ElementTree as ET
from pathlib import Path

from package import ROOT, shipped_files


def texts_in_code() -> list[str]:
    """List every argument of `tr`, in the order of the files."""
    calls = [
        node
        for path in shipped_files()
        if path.suffix == ".py"
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    ]
    return list(dict.fromkeys(ast.literal_eval(call.args[0]) for call in calls))


def read(path: Path) -> dict[str, str]:
    """Return the translation of each text in a catalogue, which is empty if it has none."""
    messages = ET.parse(path).iter("message")  # noqa: S314 (the project's own file)
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write(path: Path, known: dict[str, str]) -> int:
    """Write a catalogue of the code's texts, and return how many still lack a translation."""
    root = ET.Element("TS", version="2.1", language=path.stem.removeprefix("jazida_"))
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "Jazida"
    for text in sorted(texts_in_code()):
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = known.get(text)
    ET.indent(root, "")
    path.write_bytes(ET.tostring(root, "utf-8", xml_declaration=True) + b"\n")
    return len(root.findall(".//translation[@type]"))


if __name__ == "__main__":
    for catalogue in (ROOT / "i18n").glob("*.ts"):
        print(f"{catalogue.name}: {write(catalogue, read(catalogue))} texts to translate")

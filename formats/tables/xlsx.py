"""The cells of an Excel workbook, which is a ZIP of XML parts (ECMA-376).

GDAL reads these files too, but it gives a whole column one type, so that a number under a title
becomes text, and it overlooks that a workbook may count its dates from 1904.
"""

from __future__ import annotations

import posixpath
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any, NamedTuple
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from ...core.base.messages import Feedback, InputError, tr
from ..storage.change import reason
from .finding import Row

SUFFIXES = (".xlsx", ".xlsm")
MOST_BYTES = 2**30  # of one part, unpacked

_DAY_ZERO, _DAY_ZERO_OF_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}  # the built-in
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_COLUMN = re.compile(r"[A-Z]{1,3}(?=\d)")
_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


class _Element(NamedTuple):
    """An _Element is an XML element that has ended. No name in it has a namespace."""

    parent: str
    tag: str
    attributes: dict[str, str]
    text: str


class Workbook:
    """A Workbook gives the rows of its sheets, as numbers, texts and dates."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        main = next(part for kind, part in self._links("").values() if kind == "officeDocument")
        links = self._links(main)
        self._parts = dict(links.values())
        self._day_zero, self._sheets = _DAY_ZERO, {}
        for _, tag, attributes, _ in self._elements(main):
            if tag == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._day_zero = _DAY_ZERO_OF_1904
            elif tag == "sheet" and links[attributes["id"]][0] == "worksheet":
                self._sheets[attributes["name"]] = links[attributes["id"]][1]

    @property
    def sheet_names(self) -> list[str]:
        """Return the names of the sheets that have cells, which charts don't."""
        return list(self._sheets)

    @property
    def date_offset(self) -> timedelta:
        """Return how much later its dates are than a reader that counts from 1900 takes them."""
        return self._day_zero - _DAY_ZERO

    def rows(self, sheet: str, feedback: Feedback) -> list[Row]:
        """Return the rows of a sheet that have something in them."""
        texts, date_styles = self._shared_texts(), self._date_styles()
        rows: list[Row] = []
        cells: list[Any] = []
        line, content, is_formula, uncalculated = 0, "", False, 0
        for parent, tag, attributes, text in self._elements(self._sheets[sheet], feedback):
            if tag == "v" or (tag == "t" and parent != "rPh"):
                content += text
            elif tag == "f":
                is_formula = True
            elif tag == "c":
                kind, is_date = attributes.get("t", "n"), attributes.get("s", "0") in date_styles
                cells += [""] * (_column_of(attributes.get("r", "")) - len(cells))
                cells.append(content and self._cell(content, kind, is_date, texts))
                uncalculated += is_formula and not content and kind == "n"
                content, is_formula = "", False
            elif tag == "row":
                line = int(attributes.get("r", line + 1))
                if (row := Row.of(line, cells)).cells:
                    rows.append(row)
                cells = []
        if uncalculated:
            feedback.warn(
                tr(
                    'Formulas in the sheet "{name}" that were saved without their result, and '
                    "count as empty: {count}. Open the workbook in a spreadsheet program, and save "
                    "it."
                ).format(name=sheet, count=uncalculated)
            )
        return rows

    def _cell(self, content: str, kind: str, is_date: bool, texts: list[str]) -> Any:
        if kind == "s":
            return texts[int(content)]
        if kind != "n":
            return {"0": "FALSE", "1": "TRUE"}[content] if kind == "b" else _unescaped(content)
        number = float(content)
        if is_date:
            with suppress(OverflowError):
                moment = self._day_zero + timedelta(seconds=round(number * 86400))
                if 0 <= number < 1:
                    return moment.time()
                return moment.date() if moment.time() == time() else moment
        return number

    def _shared_texts(self) -> list[str]:
        texts, runs = [], []
        for parent, tag, _, text in self._elements(self._parts.get("sharedStrings")):
            if tag == "t" and parent != "rPh":  # which is only how the text is pronounced
                runs.append(text)
            elif tag == "si":
                texts.append(_unescaped("".join(runs)))
                runs = []
        return texts

    def _date_styles(self) -> set[str]:
        """Return the styles that show a number as a date, which is all that makes it one."""
        is_date, formats = dict.fromkeys(_DATE_FORMATS, True), []
        for parent, _, attributes, _ in self._elements(self._parts.get("styles")):
            if parent == "numFmts":
                code = _LITERALS.sub("", attributes["formatCode"]).lower()
                is_date[int(attributes["numFmtId"])] = bool(re.search("[dmyh]", code))
            elif parent == "cellXfs":
                formats.append(int(attributes.get("numFmtId", 0)))
        return {str(style) for style, each in enumerate(formats) if is_date.get(each)}

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the name of each part that this one refers to, by the link's id."""
        folder, name = posixpath.split(part)
        return {
            attributes["Id"]: (
                posixpath.basename(attributes["Type"]),
                posixpath.normpath(posixpath.join("/", folder, attributes["Target"])).lstrip("/"),
            )
            for _, tag, attributes, _ in self._elements(
                posixpath.join(folder, "_rels", f"{name}.rels")
            )
            if tag == "Relationship"
        }

    def _elements(self, part: str | None, feedback: Feedback | None = None) -> Iterator[_Element]:
        """Yield each element as it ends, without holding the whole part in memory."""
        if part is None:
            return
        if self._archive.getinfo(part).file_size > MOST_BYTES:
            raise InputError(
                tr("The workbook has a sheet of over 1 GB when unpacked. Save it as CSV.")
            )
        opened: list[tuple[str, dict[str, str], list[str]]] = [("", {}, [])]
        ended: list[_Element] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            named = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            opened.append((tag.rpartition(":")[2], named, []))

        def end(_: str) -> None:
            tag, attributes, texts = opened.pop()
            ended.append(_Element(opened[-1][0], tag, attributes, "".join(texts)))

        def refuse(*_: Any) -> None:
            # No workbook has one, and its entities could fill the memory.
            raise ValueError("DOCTYPE")

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = lambda text: opened[-1][2].append(text)
        parser.StartDoctypeDeclHandler = refuse
        with self._archive.open(part) as stream:
            while chunk := stream.read(2**18):
                if feedback:
                    feedback.check()
                parser.Parse(chunk, False)
                yield from ended
                ended.clear()
        parser.Parse(b"", True)
        yield from ended


@contextmanager
def opened_workbook(path: Path) -> Iterator[Workbook]:
    """Open a workbook, and turn whatever is wrong with its file into a message."""
    damage = (BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, ValueError)
    try:
        with ZipFile(path) as archive:
            yield Workbook(archive)
    except InputError:
        raise
    except OSError as error:
        raise InputError(
            tr("Can't read {path}: {cause}. Check the path.").format(path=path, cause=reason(error))
        ) from None
    except (*damage, RuntimeError, StopIteration):
        raise InputError(
            tr(
                "{path} is damaged, has a password, or is not an Excel workbook. Open it in a "
                "spreadsheet program, and save it again without a password, or as CSV."
            ).format(path=path)
        ) from None


def _column_of(reference: str) -> int:
    """Return 0 for "A7" and 26 for "AA7". A cell without a reference follows the one before."""
    number = 0
    for letter in found[0] if (found := _COLUMN.match(reference)) else "":
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)

"""Putting a map sheet together, printing it, and leaving it in the project."""

from __future__ import annotations

import re
import tempfile
import textwrap
from collections.abc import Sequence
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from qgis.core import QgsLayoutExporter, QgsLayoutSize, QgsPrintLayout

from ... import __version__
from ...core.base.messages import tr
from ...core.base.numbers import readable
from ...formats.naming import on_unit
from ...formats.sheet_plan import Box, Paper, plan_sheet
from ...workflows.products.stored_map import StoredMap
from ..run_record import crs_name
from . import frames, items, layers
from .items import Text

_DOTS_IN_AN_INCH = 200
_GREY = "#555555"
_WIDE = 1.6  # a map with this aspect is best shown above its legends, which are then kept low
_INSET = 50.0  # the millimetres of its longer side


class Shown(NamedTuple):
    """A Shown is a band of a raster, with the layer that draws it."""

    source: StoredMap
    layer: Any


class Contents(NamedTuple):
    """The Contents of a sheet are its rasters, its vector layers and its texts."""

    main: Shown
    uncertainty: Shown | None
    samples: Any  # this layer and the next three may be None
    contours: Any
    zones: Any  # they are drawn in place of the main raster
    new_samples: Any
    title: str
    verdict: str
    verdict_lead: str  # says what the verdict is on, if that is not what the map shows
    verdict_unit: str


class MapSheet:
    """A MapSheet is a print layout of one map. Only `add_to_project` changes the project."""

    def __init__(self, contents: Contents, paper: Paper, project: Any) -> None:
        self._contents, self._project = contents, project
        self._layout = layout = QgsPrintLayout(project)
        layout.initializeDefaults()
        layout.renderContext().setDpi(_DOTS_IN_AN_INCH)
        taken = {each.name() for each in project.layoutManager().layouts()}
        title = " ".join(contents.title.split())
        names = (title if number == 1 else f"{title} ({number})" for number in count(1))
        self.name = next(name for name in names if name not in taken)
        layout.setName(self.name)
        self._view = view = frames.View.of(contents.main.layer, project.transformContext())

        frame, legend, legend_size = self._add_map()
        inset = _Inset(layout, contents.uncertainty, view) if contents.uncertainty else None
        header, notes = self._header(), self._notes()
        plan = plan_sheet(
            paper,
            view.aspect,
            [legend_size, *([inset.size] if inset else [])],
            lambda width: sum(each.height(width) for each in header),
            lambda width: sum(each.height(width) for each in notes),
        )
        layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*plan.page))
        items.add_texts(layout, header, plan.header)
        items.add_texts(layout, notes, plan.notes)
        items.place(legend, plan.panels[0])
        if inset:
            inset.place(plan.panels[1])
        self._show(frame, plan.frame, plan.scale_row)
        layout.undoStack().stack().clear()  # or the user's first Undo would take the sheet apart

    def write(self, suffix: str, file: BinaryIO) -> None:
        """Print the sheet into an open file, as ".pdf" or ".png"."""
        exporter = QgsLayoutExporter(self._layout)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"sheet{suffix}")
            if suffix == ".png":
                is_done = exporter.renderPageToImage(0, dpi=_DOTS_IN_AN_INCH).save(str(path))
            else:
                settings = QgsLayoutExporter.PdfExportSettings()
                settings.dpi, settings.appendGeoreference = 300, False
                settings.exportMetadata = False  # it would name the project's author
                result = exporter.exportToPdf(str(path), settings)
                is_done = result == QgsLayoutExporter.ExportResult.Success
            if not is_done:
                raise OSError(tr("QGIS could not print the layout"))
            file.write(path.read_bytes())

    def add_to_project(self) -> None:
        """Add the layout, and in a hidden group any of its layers that the project lacks."""
        main, uncertainty, samples, contours, zones, new_samples, *_ = self._contents
        ground = main.layer if zones is None else zones
        used = new_samples, samples, contours, ground, uncertainty and uncertainty.layer
        lacking = [
            each for each in used if each is not None and not self._project.mapLayer(each.id())
        ]
        if lacking:
            name = tr('Layers of the sheet "{name}"').format(name=self.name)
            group = self._project.layerTreeRoot().addGroup(name)
            for layer in lacking:
                # A twin of a layer in the project would be mistaken for it in every list.
                if self._project.mapLayersByName(layer.name()):
                    layer.setName(tr("{name} (on the sheet)").format(name=layer.name()))
                group.addLayer(self._project.addMapLayer(layer, False))
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
        self._project.layoutManager().addLayout(self._layout)

    def _add_map(self) -> tuple[Any, Any, tuple[float, float]]:
        """Add the main map and its legend, and return both with the legend's size."""
        main, _, samples, contours, zones, new_samples, *_ = self._contents
        ground = main.layer if zones is None else zones
        overlays = [
            (samples, tr("Samples")),
            (new_samples, tr("Sites for new samples")),
            (contours, tr("Contours")),
        ]
        overlays = [(layer, title) for layer, title in overlays if layer is not None]
        drawn = [*(layer for layer, _ in overlays), ground]
        frame = frames.add_frame(self._layout, "map", self._view, drawn)
        self._layout.setReferenceMap(frame)
        entries = [items.Entry(ground, _wrapped(main.source.name), is_reversed=zones is not None)]
        entries += [items.Entry(layer, title) for layer, title in overlays]
        if samples is not None and (dots := layers.as_dots(samples)) is not None:
            # The map keeps this style to itself, so the user's layer stays as it is.
            frame.setKeepLayerStyles(True)
            frame.setLayerStyleOverrides({samples.id(): layers.style_of(dots)})
            entries[1] = entries[1]._replace(symbol=dots.renderer().symbol())
        rows = 7 if self._view.aspect > _WIDE else 18
        return (frame, *items.add_legend(frame, "legend", entries, 8, rows))

    def _show(self, frame: Any, box: Box, row: Box) -> None:
        """Put the map in its box, and beneath it the scale and the north arrow."""
        scale = self._view.show(frame, box)
        frames.add_coordinates(frame, self._view, self._project.transformContext())
        items.add_north_arrow(frame, row)
        if not self._view.crs.isGeographic():  # in degrees, no one scale holds across the map
            items.add_scale_bar(frame, row, scale and scale / 1000)
        if scale:
            ratio = Text("scale", f"1 : {readable(scale)}", 7, colour=_GREY)
            items.add_texts(self._layout, [ratio], Box(row.x, row.bottom - 4, 60, 4))

    def _header(self) -> Sequence[Text]:
        return [Text("title", self._contents.title, 17, is_bold=True)]

    def _notes(self) -> Sequence[Text]:
        """Return the verdict, with its first sentence in bold, and the facts of the map."""
        first, *rest = re.split(r"(?<=\.)\s+", self._contents.verdict.strip(), maxsplit=1)
        source, crs = self._contents.main.source, self._contents.main.layer.crs()
        facts = [
            tr("CRS: {crs}.").format(crs=crs_name(crs))
            if crs.isValid()
            else tr("No CRS is stated.")
        ]
        if self._view.degrees is not None and self._view.metres:
            facts.append(tr("Drawn on an equal-area projection."))
        facts.append(tr("Cell size: {size}.").format(size=source.cell_size))
        facts.append(tr("Made by Jazida {version}.").format(version=__version__))
        texts = [
            Text("verdict, lead", self._contents.verdict_lead, 8.5),
            Text("verdict", first, 9.5, is_bold=True),
            Text("verdict, unit", on_unit(self._contents.verdict_unit), 8.5),
            Text("verdict, continued", "".join(rest), 8.5),
            Text("facts", " ".join([*facts, date.today().isoformat()]), 7, colour=_GREY),
        ]
        return [each for each in texts if each.text]


class _Inset:
    """An _Inset is a small map of the uncertainty, with its title above and its legend beneath."""

    def __init__(self, layout: Any, shown: Shown, view: frames.View) -> None:
        self._layout, self._view = layout, view
        self._frame = frames.add_frame(layout, "inset", view, [shown.layer])
        self._title = Text("inset title", shown.source.name, 8, is_bold=True)
        self._is_wide = view.aspect > _WIDE  # then its legend stands beside it
        self._legend, self._legend_size = items.add_legend(
            self._frame, "inset legend", [items.Entry(shown.layer, "")], 6.5, 12
        )
        self._map_size = _INSET, min(max(_INSET / view.aspect, 20), _INSET)
        width = max(_INSET, self._legend_size[0])
        self._top = self._title.height(width)
        self.size = width, self._top + self._map_size[1] + 1.5 + self._legend_size[1]
        if self._is_wide:
            height = max(self._map_size[1], self._legend_size[1])
            self.size = _INSET + 3 + self._legend_size[0], self._top + height

    def place(self, box: Box) -> None:
        """Put its three items in a box of its `size`."""
        items.add_texts(self._layout, [self._title], box)
        small = Box(box.x, box.y + self._top, *self._map_size)
        self._view.show(self._frame, small)
        corner = (small.right + 3, small.y) if self._is_wide else (small.x, small.bottom + 1.5)
        items.place(self._legend, Box(*corner, *self._legend_size))


def _wrapped(title: str) -> str:
    """Break a legend's title into short lines, since a legend is as wide as its longest."""
    return "\n".join(textwrap.wrap(title, 28))

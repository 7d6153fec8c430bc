"""Delivering the results of a run to the places that its output parameters name."""

from __future__ import annotations

import uuid
from collections.abc import Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO, Callable

from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ..core.base.messages import Feedback, Quiet, tr
from ..core.estimators.base import Output
from ..formats.colours import LegendSettings
from ..formats.naming import cell_size
from ..formats.raster.target import RasterTarget
from ..formats.reports.page import Report
from ..formats.reports.record import Picture, add_record
from ..formats.storage.location import Location
from ..formats.storage.staging import Staging
from ..formats.tables.table import Columns
from ..workflows.data.arguments import as_list_text
from ..workflows.mapping.raster_stream import RasterStream
from . import run_record
from .feedback import ProcessingFeedback
from .form import Form
from .outputs import features, results_viewer, style_files, styles, vector_targets
from .outputs.destination import Destination, DestinationKind
from .outputs.loading import OnLoad, Place, RasterLoad, prepare_features
from .outputs.vector_targets import VectorTarget
from .outputs.writing import Writing
from .servers import ServerTable


class Delivery:
    """A Delivery takes the results of a run, and writes each to its destination.

    It is a context: entering it refuses bad destinations, and leaving it without an error puts all
    the results in place. A result that wasn't asked for is passed over.
    """

    def __init__(
        self, algorithm: str, form: Form, context: Any, feedback: ProcessingFeedback
    ) -> None:
        self.feedback = feedback
        # What is done on the main thread, once all the results are in place.
        self.afterwards: list[Callable[[], None]] = []
        self.facts: dict[str, str] = {}  # of the input and the grid, for the report
        self.pictures: list[Picture] = []  # the first band of each raster that was written
        self.subject: str = form.record.get("FIELD", "")  # what the layers' names begin with
        self._algorithm, self._form, self._context = algorithm, form, context
        self._staging, self._run = Staging(), uuid.uuid4().hex
        self._rasters: dict[Destination, RasterTarget] = {}
        self._vectors: dict[Destination, VectorTarget] = {}
        self._texts: dict[Destination, str] = {}
        self._styles: dict[
            Destination, styles.Style | RasterLoad | None
        ] = {}  # of all that were written

    def __enter__(self) -> Delivery:
        with ExitStack() as self._stack:
            self._stack.enter_context(self._staging)
            self._claim()
            self._stack = self._stack.pop_all()
        return self

    def __exit__(self, *error: Any) -> None:
        if error[0]:
            self._stack.__exit__(*error)
            return
        with self._stack:
            self.feedback.check()

    @property
    def replaced(self) -> list[Location]:
        """The files and layers that the run writes to."""
        return self._staging.outputs

    @property
    def project(self) -> Any:
        """The project that the run belongs to, if any. Only the main thread may use it."""
        return self._context.project()

    def path_of(self, destination: Destination) -> Path:
        """Return where a file output goes, even if it is a temporary one."""
        return Path(self._texts[destination])

    def map(
        self,
        found: RasterStream,
        destinations: Mapping[Output, Destination],
        legend: LegendSettings | None = None,
        is_copy: bool = False,
    ) -> None:
        """Compute a map, and write each output that was asked for, with its style.

        A copy keeps the record of the run that made its original.
        """
        asked = {output: each for output, each in destinations.items() if each}
        targets = {output: self._rasters[each] for output, each in asked.items()}
        legend = legend or LegendSettings()
        legend.warn_of_unused([found.contents[output] for output in asked], self.feedback)
        found = found.stating(BREAKS=as_list_text(legend.breaks), UNIT=legend.unit)
        found = found if is_copy else found.made_by(self._algorithm, self._form.record)
        grid = found.grid
        if Output.SEPARATION not in asked:
            self.facts[tr("Cell size")] = cell_size(grid.cell_width, grid.cell_height, found.crs)
        for output, raster in found.write(targets, self.feedback).items():
            first = raster.bands[0]
            self.pictures.append((first.name, raster.content, first.overview, grid.bounds))
            self._styles[asked[output]] = load = RasterLoad(raster, bool(found.scales), legend)
            qml = style_files.of_renderer(load.renderer(load.levels[0]))
            style_files.store(qml, targets[output].location, self._staging, self.feedback)

    def features(
        self, destination: Destination, found: features.Features, style: styles.Style | None = None
    ) -> None:
        """Write features with their style, if their output was asked for."""
        if not destination:
            return
        target = self._vectors[destination]
        target.write(Writing(found, destination, target.place, self._context, self.feedback))
        self._styles[destination] = style
        if target.location and not destination.details.useRemapping():
            fields = found.fields(Quiet(Feedback()))
            qml = style_files.of_features(found, fields, style) if style else ""
            style_files.store(qml, target.location, self._staging, self.feedback)

    def table(self, destination: Destination, columns: Columns) -> None:
        """Write columns as a table without geometry."""
        self.features(destination, features.table(columns))

    def text(self, destination: Destination, text: str) -> None:
        """Write a text file."""
        if destination:
            self._staging.write_text(Path(self._texts[destination]), text)
            self._styles[destination] = None

    def file(self, destination: Destination, write: Callable[[BinaryIO], object]) -> None:
        """Write a file by passing its binary stream to `write`."""
        if destination:
            self._staging.write_bytes(Path(self._texts[destination]), write)
            self._styles[destination] = None

    def report(self, destination: Destination, make: Callable[[], Report]) -> None:
        """Make a report if it was asked for, and write it as a page with the run's warnings."""
        if destination:
            report = make()
            add_record(report, self.facts, run_record.changed_settings(self._form))
            self.text(destination, report.html(self.feedback.warnings))
            results_viewer.remember(self._texts[destination], report.title)

    def hand_over(self) -> dict[str, str]:
        """Return the text that opens each result, and tell Processing which ones to load.

        Processing finds a layer to load by that very text.
        """
        targets: dict[Destination, RasterTarget | VectorTarget] = {**self._rasters, **self._vectors}
        sources = {}
        for destination, style in self._styles.items():
            source = (
                targets[destination].source if destination in targets else self._texts[destination]
            )
            sources[destination.name] = source
            if source.startswith("GPKG:"):
                self._open_for_processing(source)
            if destination in targets and destination.details.destinationProject is not None:
                self._load(destination, source, style)
        return sources

    def _open_for_processing(self, source: str) -> None:
        """Open a raster for QGIS 3.22, which itself opens only sources that start with a path."""
        if QgsProcessingUtils.mapLayerFromString(source, self._context) is None:
            self._context.temporaryLayerStore().addMapLayer(QgsRasterLayer(source, source))

    def _load(
        self, destination: Destination, source: str, style: styles.Style | RasterLoad | None
    ) -> None:
        hints, details = QgsProcessingUtils.LayerHint, destination.details
        name, field = destination.definition.description(), self.subject
        name = f"{field}, {name[0].lower()}{name[1:]}" if field else name
        rank = self._form.destinations.index(destination)
        place = Place(details.destinationProject, self._form.samples_id, self._run, rank)
        if isinstance(style, RasterLoad):
            name, style = style.raster.bands[0].name, partial(style.prepare, place)
        elif style:
            style = partial(prepare_features, style, place)
        entry = QgsProcessingContext.LayerDetails(
            details.destinationName or name,
            details.destinationProject,
            destination.name,
            hints.Raster if destination.kind is DestinationKind.RASTER else hints.Vector,
        )
        self._context.addLayerToLoadOnCompletion(source, entry)
        if style:
            self._context.layerToLoadOnCompletionDetails(source).setPostProcessor(OnLoad(style))

    def _claim(self) -> None:
        tables = [(each, name) for each, name in self._form.inputs if isinstance(each, ServerTable)]
        tables_read = len(tables)
        for stored, name in self._form.inputs:
            if isinstance(stored, Location):
                self._staging.protect(stored, name)
        for each in sorted(filter(None, self._form.destinations), key=lambda each: each.kind.value):
            if each.kind is DestinationKind.FEATURES:
                self._vectors[each] = vector_targets.claim(each, self._staging, tables)
            elif each.kind is DestinationKind.RASTER:
                self._rasters[each] = self._claim_raster(each)
            else:
                self._texts[each] = self._path(each, QgsProcessingParameters.parameterAsFileOutput)
                self._staging.claim(Location(Path(self._texts[each])), each.name)
        on_servers = [table for table, _ in tables[tables_read:]]
        self._form.unsaved_edits.require_apart_from([*self._staging.outputs, *on_servers])

    def _claim_raster(self, destination: Destination) -> RasterTarget:
        path = self._path(destination, QgsProcessingParameters.parameterAsOutputLayer)
        if "." not in Path(path).name:
            path += f".{destination.definition.defaultFileExtension()}"
        chosen = destination.chosen_format
        target = RasterTarget.claim(path, self._staging, destination.name, chosen_driver=chosen)
        # QGIS keeps the choice when the name is edited afterwards. It also takes the choice from
        # the first word of the dialog's filter, which may be no format at all, as in "All files".
        if chosen.upper() not in ("", target.driver.upper()) and gdal.GetDriverByName(chosen):
            self.feedback.warn(
                tr(
                    "The format {chosen} was chosen for {path}, but a file with that extension is "
                    "written as {driver}."
                ).format(chosen=chosen, path=path, driver=target.driver)
            )
        return target

    def _path(self, destination: Destination, read: Callable[..., str]) -> str:
        """Return the path of a destination's file, letting QGIS name a temporary one."""
        if "|" in destination.text or destination.text.upper().startswith("GPKG:"):
            return destination.text
        return read(destination.definition, {destination.name: destination.text}, self._context)

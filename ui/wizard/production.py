"""What follows Finish: each field's map, and then its contours, next samples and sheet, in turn."""

from __future__ import annotations

from collections.abc import Generator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsMapLayer, QgsProcessing, QgsProject, QgsVectorLayer

from ...core.base.messages import tr
from .. import documents, layer_tree
from ..background_run import BackgroundRun, Outcome
from .keeping import distinct_stems, file_name
from .request import Request

_OF_SAMPLES = "jazida/samples"  # on a group: the id of the layer that its map was made from
# A generator of runs. It yields an algorithm's name and parameters, and is sent the outcome.
_Runs = Generator[tuple[str, dict[str, Any]], Outcome, None]


@dataclass(frozen=True)
class Extras:
    """Extras say what is made from each map besides its rasters."""

    contours: bool = False
    bands: bool = False
    least_area: float | None = None  # of a band's patches, in hectares
    sheet: bool = False
    paper: int = 0
    titles: Mapping[str, str] = field(default_factory=dict)  # of the sheets, by field
    report: bool = False
    new_samples: int = 0  # how many to plan


@dataclass
class Made:
    """Made records what came of one field's runs."""

    title: str
    verdict: str = ""
    sheet: Path | None = None
    report: Path | None = None
    plan: Path | None = None  # the report on where to sample next
    promise: str = ""  # what those samples would buy
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


def destinations(outputs: Mapping[str, str], stem: str, folder: Path | None) -> dict[str, str]:
    """Return where each output goes, from its file's ending. Without a folder, it is temporary."""
    if folder is None:
        return dict.fromkeys(outputs, QgsProcessing.TEMPORARY_OUTPUT)
    endings = {name: Path(ending) for name, ending in outputs.items()}
    return {
        name: str(folder / f"{stem}_{file_name(ending.stem)}{ending.suffix}")
        for name, ending in endings.items()
    }


class Production:
    """A Production makes all that the wizard was asked for, and groups each field's layers.

    A run that fails costs only what depends on it. One that is cancelled ends them all.
    """

    def __init__(
        self, requests: Sequence[Request], extras: Extras, samples_id: str, folder: Path | None
    ) -> None:
        # By its id, a layer that is removed before its turn only fails that run.
        self._requests = [replace(each, settings=_with_ids(each.settings)) for each in requests]
        self._extras = extras
        self._samples_id, self.folder = samples_id, folder
        self.made: list[Made] = []
        self._last_map_id = ""  # the next field's group goes beneath that map's

    def start(self, ended: Callable[[Production], None]) -> None:
        """Start the first run. `ended` is called after the last."""
        runs = self._runs()

        def go_on(outcome: Outcome) -> None:
            if not outcome.is_cancelled:
                told = self.made[-1].warnings  # the plan reads the same samples as the map
                told += [each for each in outcome.warnings if each not in told]
                self.made[-1].errors += filter(None, [outcome.error])
            following = None
            with suppress(StopIteration):
                following = None if outcome.is_cancelled else runs.send(outcome)
            if following:
                with documents.viewer_kept_closed():  # the sheet lists itself
                    BackgroundRun(*following, go_on).start()
                return
            runs.close()
            self._drop_empty_folder()
            ended(self)

        BackgroundRun(*next(runs), go_on).start()

    def _runs(self) -> _Runs:
        stems = distinct_stems([request.title for request in self._requests])
        for request, stem in zip(self._requests, stems):
            self.made.append(Made(request.title))
            yield from self._runs_of(request, stem, self.made[-1])

    def _runs_of(self, request: Request, stem: str, made: Made) -> _Runs:
        def to(outputs: Mapping[str, str]) -> dict[str, str]:
            return destinations(outputs, stem, self.folder)

        extras, (main, *others) = self._extras, request.outputs
        report = {"REPORT": tr("report") + ".html"} if extras.report else {}
        mapped = yield request.key, request.parameters(to(request.outputs | report))
        if mapped.error:
            return
        made.verdict, made.report = mapped.results.get("VERDICT", ""), _path(mapped, "REPORT")
        if request.is_series:
            layers = [layer_tree.layers_beside(mapped.layer(each)) for each in request.outputs]
            every = [each for own in layers for each in own]
            every.sort(key=lambda each: not _has_shapes(each))  # the rasters would hide points
            self._put_away(made, mapped.layer(main), every)
            filled = layer_tree.entry_of(mapped.layer_ids.get("OUTPUT_FILLED", ""))
            if filled is not None:
                filled.setExpanded(True)  # its rings mean nothing without their legend
            return
        contoured, planned = Outcome(), Outcome()
        try:
            outputs = {"OUTPUT": tr("contours") + ".gpkg"} if extras.contours else {}
            outputs |= {"OUTPUT_BANDS": tr("bands") + ".gpkg"} if extras.bands else {}
            if outputs and mapped.layer(main):
                given = {"INPUT": mapped.layer(main), "MIN_AREA": extras.least_area}
                contoured = yield "contours", _without_unset(given) | to(outputs)
            if extras.new_samples and mapped.layer(main):
                endings = {"OUTPUT": ".gpkg", "REPORT": ".html"}
                endings |= {"OUTPUT_GPX": ".gpx"} if mapped.layer(main).crs().isValid() else {}
                files = to({name: tr("new samples") + ending for name, ending in endings.items()})
                planned = yield "nextsamples", request.next_samples(extras.new_samples, files)
                made.plan = _path(planned, "REPORT")
                made.promise = planned.results.get("SUMMARY", "")
            if extras.sheet and mapped.layer(main):
                given = {
                    "INPUT": mapped.layer(main),
                    "SAMPLES": QgsProject.instance().mapLayer(self._samples_id),
                    "CONTOURS": contoured.layer("OUTPUT"),
                    "DRAW_CONTOURS": contoured.layer("OUTPUT") is not None,
                    # Once patches are merged, the raster is another map than the zones.
                    "ZONES": contoured.layer("OUTPUT_BANDS") if extras.least_area else None,
                    "NEW_SAMPLES": planned.layer("OUTPUT"),
                    "UNCERTAINTY": mapped.layer(others[0]) if others else None,
                    "TITLE": extras.titles.get(request.field_name) or None,
                    "PAPER": extras.paper,
                }
                sheet = to({"OUTPUT": tr("sheet") + ".pdf"})
                made.sheet = _path((yield "mapsheet", _without_unset(given) | sheet), "OUTPUT")
        finally:  # also if the user cancels
            layers = [planned.layer("OUTPUT"), *map(contoured.layer, ("OUTPUT", "OUTPUT_BANDS"))]
            self._put_away(made, mapped.layer(main), [*layers, *map(mapped.layer, request.outputs)])

    def _put_away(self, made: Made, main: Any, layers: Sequence[Any]) -> None:
        """Group a field's layers beneath the samples, with only the map's legend open."""
        if main is None:  # the user has removed it
            return
        documents.attach(main, [path for path in (made.report, made.sheet, made.plan) if path])
        present = [each for each in layers if each is not None]
        last = layer_tree.entry_of(self._last_map_id)
        is_first = last is None or last.parent().parent() is None
        anchor = layer_tree.entry_of(self._samples_id) if is_first else last.parent()
        group = layer_tree.gather(present, made.title, anchor)
        for node in group.children():
            node.setExpanded(node.layerId() == main.id())
        group.setCustomProperty(_OF_SAMPLES, self._samples_id)
        # One map of these samples shows at a time, since QGIS draws the labels of all on top.
        for each in group.parent().findGroups() if is_first else [group]:
            is_ours = each.customProperty(_OF_SAMPLES) == self._samples_id
            if is_ours and not (is_first and each.findLayer(main.id())):
                each.setExpanded(False)
                each.setItemVisibilityChecked(False)
        self._last_map_id = main.id()

    def _drop_empty_folder(self) -> None:
        if self.folder:
            with suppress(OSError):  # as it is if anything was made
                self.folder.rmdir()
                self.folder = None


def _has_shapes(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.isSpatial()


def _path(outcome: Outcome, output: str) -> Path | None:
    return Path(outcome.results[output]) if outcome.results.get(output) else None


def _with_ids(settings: Mapping[str, Any]) -> dict[str, Any]:
    """Return the settings with each layer's id in place of the layer."""

    def by_id(value: Any) -> Any:
        if isinstance(value, list):
            return [by_id(each) for each in value]
        return value.id() if isinstance(value, QgsMapLayer) else value

    return {name: by_id(value) for name, value in settings.items()}


def _without_unset(parameters: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in parameters.items() if value is not None}

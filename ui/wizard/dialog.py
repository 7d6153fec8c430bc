"""The wizard's window: it connects the pages to the state, and starts the runs at the end."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QWizard

from ...algorithms.manual import manual_url
from ...core.automatic.choice import Choice
from ...core.base.messages import InputError, tr
from ...core.samples.kinds import Kind
from ..workbench.map_workbench import MapWorkbench
from . import keeping
from .announcement import announce
from .pages.data_page import DataPage
from .pages.keep_page import KeepPage
from .pages.page import draw
from .pages.question_page import QuestionPage
from .pages.result_page import ResultPage
from .production import Production, destinations
from .request import Question, Request
from .wizard_state import WizardState, trial_title


def _definitions() -> dict[str, Any]:
    """Return the parameters of the algorithms that the wizard runs, for their labels and help."""
    registry = QgsApplication.processingRegistry()
    return {
        each.name(): each.clone()
        # Of two parameters with one name, the later is kept.
        for key in ("nextsamples", "mapsheet", "contours", "mapseries", "automatic")
        for each in registry.algorithmById(f"jazida:{key}").parameterDefinitions()
    }


class Wizard(QWizard):
    """The Wizard leads the user from a layer of samples to a map that is kept, in four pages."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface, self.state = iface, WizardState()
        self._wish = Question.VALUE
        self._subject = ("", "")  # the layer's id and the field that the later pages are set for
        self._own_models: dict[str, Choice] = {}  # by field
        self._covariates: dict[str, list[str]] = {}  # those that the own models were made with
        self._notice = ""  # what has happened unasked, until the user changes something
        self._drawn: tuple[object, tuple[float, ...]] = (object(), ())  # a preview and its breaks
        definitions = _definitions()
        self.data, self.question, self.outcome, self.keep = self._pages = (
            DataPage(definitions),
            QuestionPage(definitions),
            ResultPage(definitions),
            KeepPage(definitions),
        )
        self.setWindowTitle(tr("Make a map"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWizardStyle(QWizard.WizardStyle.ClassicStyle)  # the others ignore a dark theme
        for option in (
            QWizard.WizardOption.HaveFinishButtonOnEarlyPages,
            QWizard.WizardOption.HaveHelpButton,
        ):
            self.setOption(option)
        for page in self._pages:
            page.setFinalPage(True)
            self.addPage(page)
        self.resize(980, 660)
        self._connect()

    def open_on(self, layer: Any, question: Question = Question.VALUE) -> None:
        """Show the wizard on this layer, or on the topmost points if this has no geometries."""
        is_usable = isinstance(layer, QgsVectorLayer) and layer.isSpatial()
        self._wish = question
        self.data.source.set_values({}, layer if is_usable else _first_points())
        self.question.list_rasters()
        self.show()
        self._read()

    def requests(self) -> list[Request]:
        """Return the runs that the pages ask for: one for each field, or one for related fields."""
        requests = self._requests_by_field()
        return requests[:1] if self.question.joins_fields else requests

    def _requests_by_field(self) -> list[Request]:
        page, shared = self.question, self.data.values() | self.question.values()
        is_chance, fields = page.question is Question.CHANCE, page.fields
        looks = fields  # the row of the last page that each field takes its look from
        if page.joins_fields:
            shared["FIELDS"], looks = fields, [", ".join(fields)] * len(fields)
        self.keep.offer(looks, page.question, bool(shared["GROUP_FIELD"]) or page.joins_fields)
        return [
            Request(
                shared
                | self.keep.values(look)
                | {"FIELD": field, "CHOICE": str(self._own_model(field) or "")},
                page.question,
                page.limit(field).value() if is_chance else None,
            )
            for field, look in zip(fields, looks)
        ]

    def accept(self) -> None:
        """Start the runs and close, or show on the page why they can't start."""
        for number, page in enumerate(self._pages):
            if not page.validatePage():
                self._turn_to(number)
                return
        self._guarded(self._finish)

    def done(self, result: int) -> None:
        """Stop the background work, and close."""
        self._close_workbenches()
        for part in (self.data.source, self.question, self.keep):
            part.blockSignals(True)
        self.state.tasks.stop()
        self.state.inspection = None
        super().done(result)

    def keyPressEvent(self, event: Any) -> None:
        """Handle a key as a wizard does, except for Enter."""
        # Enter only confirms a number. It must not turn the page, or finish.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _connect(self) -> None:
        data, state, outcome, project = self.data, self.state, self.outcome, QgsProject.instance()
        for signal in (data.source.chosen, data.source.samples_changed, data.settings.changed):
            signal.connect(lambda *_: self._guarded(self._read))
        for signal in (data.source.fields.activated, data.source.layers.activated):
            signal.connect(self._forget_notice)
        data.source.losing_layer.connect(self._lose_layer)
        data.settings.refused.connect(lambda text: data.tell([text]))
        for row in (data.suspects, outcome.suspects):
            row.ruled.connect(self._rule_on_suspects)
            row.picked.connect(self._select)
        self.question.limit_edited.connect(outcome.field.setCurrentText)
        self.question.changed.connect(self._forget_notice)
        self.question.changed.connect(self._ask)
        outcome.field.activated.connect(self._ask)
        outcome.adjust.clicked.connect(self._adjust)
        outcome.drop.clicked.connect(self._drop_model)
        self.keep.changed.connect(self._present_plan)
        self.keep.copy_python.clicked.connect(lambda: self._guarded(self._copy_python))
        self.keep.copy_command.clicked.connect(lambda: self._guarded(self._copy_command))
        state.field_found.connect(self._take_field)
        state.inspected.connect(self._present_samples)
        state.previewed.connect(self._present_preview)
        state.barrier_tried.connect(self._present_barrier)
        state.tasks.busy_changed.connect(self._show_busy)
        project.layerTreeRoot().layerOrderChanged.connect(self._follow_the_project)
        project.layersRemoved.connect(self._follow_the_project)
        self.currentIdChanged.connect(self._present_plan)  # a new page enables Finish afresh
        self.helpRequested.connect(lambda: QDesktopServices.openUrl(QUrl(manual_url("tutorial"))))

    def _turn_to(self, number: int) -> None:
        step = self.next if number > self.currentId() else self.back
        for _ in range(abs(number - self.currentId())):
            step()

    def _guarded(self, act: Callable[[], object]) -> None:
        try:
            act()
        except InputError as error:
            self.currentPage().tell([error.text])

    # The samples

    @property
    def _has_samples(self) -> bool:
        return bool(self.state.inspection and self.state.inspection.data)

    def _read(self) -> None:
        source = self.data.source
        self._close_workbenches()
        self.state.clear()
        if source.layer is None:
            self.state.refuse(
                tr(
                    "The project has no layer of samples. Add one, or load a sample from the "
                    "Raster menu."
                )
            )
        elif source.field:
            self.state.inspect(self.data.values())
        else:
            self.state.find_field(source.layer)

    def _take_field(self, name: str) -> None:
        self.data.source.fields.setField(name)
        if name:
            self._read()
        else:
            self.state.refuse(tr("The layer has no fields. Choose another."))

    def _lose_layer(self) -> None:
        self._notice = tr("The layer of the samples was removed from the project.")
        self.restart()
        self._read()

    def _follow_the_project(self, *_: object) -> None:
        """List the project's rasters again, and ask again if a raster or a mask in use has gone."""
        page = self.question
        before = page.rasters.ids()
        page.list_rasters()
        if set(before) - set(page.rasters.ids()):
            self._notice = tr("A raster that the map used was removed from the project.")
        if page.rasters.ids() != before or "MASK" in page.values():
            self._ask()

    def _forget_notice(self, *_: object) -> None:
        self._notice = ""

    def _rule_on_suspects(self, rule: int) -> None:
        for row in (self.data.suspects, self.outcome.suspects):
            row.rule.setCurrentIndex(rule)
        self._guarded(self._read)

    def _select(self, ids: list[int]) -> None:
        source = self.data.source
        if source.selected_only.isChecked():
            self.currentPage().tell([tr('The selection is kept while "Selected only" is on.')])
            return
        source.layer.selectByIds(ids)
        self._iface.mapCanvas().flashFeatureIds(source.layer, ids)
        text = tr("Samples selected on the map: {count}.").format(count=len(ids))
        self.currentPage().messages.tell(text)

    def _present_samples(self) -> None:
        found, source = self.state.inspection, self.data.source
        self.data.present(found)
        for page in self._pages:
            page.is_ready = self._has_samples
            page.completeChanged.emit()
        if not (found and found.data):
            self._present_preview()
            return
        # The later pages keep their answers while only the rules for reading change.
        if self._subject != (subject := (source.layer.id(), source.field)):
            if self._subject[0] != subject[0]:
                self._own_models.clear()
                self.keep.start_on(source.layer)
            self._subject = subject
            self.outcome.field.clear()
            self.question.start_on(source.layer, found, self._wish)
        self._ask()

    # The preview

    def _ask(self, *_: object) -> None:
        if not self._has_samples:
            return
        self._drop_models_of_other_covariates()
        picker, fields = self.outcome.field, self.question.fields
        self.outcome.offer_fields(fields, picker.currentText())
        try:
            others = [name for name in fields if name != picker.currentText()]
            self.state.ask(self._requests_by_field()[picker.currentIndex()], others)
        except InputError as error:
            self.state.refuse(error.text)

    def _present_preview(self) -> None:
        state, field = self.state, self.outcome.field.currentText()
        problems = [text for text in (self._notice, state.error) if text]
        self.data.present_flaws(state.inspection, " ".join(problems))
        if state.inspection and not self._has_samples:
            problems += state.inspection.flaws
        notes = [
            tr('"{field}" is mapped with your own model.').format(field=name)
            for name in self.question.fields
            if self._own_model(name)
        ]
        notes += self.question.notes()
        self._present_barrier()
        self.question.tell([*problems, *state.warnings], [*notes, *filter(None, [state.grid])])
        self.outcome.present(state.preview, [*problems, *state.warnings])
        self.outcome.present_model(self._own_model(field))
        self.outcome.adjust.setEnabled(
            bool(state.preview)
            and self.question.question.kind is Kind.QUANTITY
            and not self.question.values()["GROUP_FIELD"]
            and not self.question.joins_fields
        )
        self._present_plan()

    def _present_barrier(self) -> None:
        self.question.offer_barrier(self.state.has_gaps, self.state.on_barrier)

    def _present_plan(self, *_: object) -> None:
        """Say where the results will go, colour the map, and allow Finish if nothing is wrong."""
        preview, error, notes = self.state.preview, self.state.error, list[str]()
        breaks: tuple[float, ...] = ()
        if self._has_samples and not error:
            try:
                requests = self.requests()
                by_field = [each.breaks for each in self._requests_by_field()]
                breaks = by_field[self.outcome.field.currentIndex()]
                self.keep.extras()
                notes = self._describe_plan(requests)
            except InputError as refusal:
                error = refusal.text
                self.currentPage().tell([error])
        self.keep.tell([error] if error else [], notes)
        if preview is not self._drawn[0] or breaks != self._drawn[1]:
            self._drawn = preview, breaks
            for canvas in (self.question.preview, self.outcome.answer, self.keep.preview):
                draw(canvas, preview, preview and preview.answer, breaks)
        self.button(QWizard.WizardButton.FinishButton).setEnabled(self._has_samples and not error)

    def _describe_plan(self, requests: list[Request]) -> list[str]:
        notes = [tr("The results will be temporary, and are lost when QGIS closes.")]
        if parent := self.keep.parent_folder():
            folder = keeping.free_folder(parent, self._folder_name(requests))
            notes = [tr('The files go into a new folder, "{folder}".').format(folder=folder)]
        if requests[0].is_series:
            notes.append(tr("A series has no report. Its table has the verdict on each map."))
        if requests[0].joins_fields:
            notes.append(
                tr(
                    "For the contours, the sheet or the file of one field, select its layer "
                    "afterwards, and use Jazida's menu."
                )
            )
        elif requests[0].is_series:
            notes.append(
                tr(
                    "For the contours, the sheet or the file of one date, select its layer "
                    "afterwards, and use Jazida's menu."
                )
            )
        return notes

    def _show_busy(self, title: str) -> None:
        if title and title != trial_title():  # the trial has its own line, and the preview stands
            for page in self._pages[1:3] if self.state.inspection else self._pages[:3]:
                page.tell([], [title])

    # The user's own models

    def _own_model(self, field: str) -> Choice | None:
        page = self.question
        may_have_one = page.question.kind is Kind.QUANTITY and not page.joins_fields
        return self._own_models.get(field) if may_have_one else None

    def _adjust(self) -> None:
        if not self.state.preview:
            return
        field, fitted_map = self.outcome.field.currentText(), self.state.preview.fitted_map

        def take(choice: Choice) -> None:
            if str(choice) != fitted_map.choice:
                self._own_models[field] = choice
                self._ask()

        self._close_workbenches()
        MapWorkbench(self, fitted_map, take).open_on(self.data.source.values() | {"FIELD": field})

    def _drop_model(self) -> None:
        del self._own_models[self.outcome.field.currentText()]
        self._ask()

    def _drop_models_of_other_covariates(self) -> None:
        """A model is of what the covariates leave unexplained, so it suits no others."""
        if self.question.question is Question.CLASSES:  # which only greys the rasters
            return
        chosen = self.question.rasters.covariate_choices()
        if chosen != self._covariates:
            self._covariates = chosen
            self._close_workbenches()
            if self._own_models:
                self._own_models.clear()
                self._notice = tr("Your own model was dropped, since the rasters have changed.")

    def _close_workbenches(self) -> None:
        for workbench in self.findChildren(MapWorkbench):
            workbench.reject()

    # The end

    def _copy_python(self) -> None:
        QApplication.clipboard().setText("\n".join(each.as_python() for each in self.requests()))

    def _copy_command(self) -> None:
        requests = self.requests()
        commands = (
            request.as_command(destinations(request.outputs, stem, Path()))
            for request, stem in zip(requests, keeping.distinct_stems([e.title for e in requests]))
        )
        QApplication.clipboard().setText("\n".join(commands))

    def _folder_name(self, requests: list[Request]) -> str:
        is_one = len(requests) == 1
        (stem,) = keeping.distinct_stems(
            [requests[0].title if is_one else self.data.source.layer.name()]
        )
        return keeping.file_name(stem, tr("map") if is_one else tr("maps"))

    def _finish(self) -> None:
        requests, extras, folder = self.requests(), self.keep.extras(), None
        for request in requests:
            request.parameters({})  # which refuses what can't be run, before a folder is made
        if parent := self.keep.parent_folder():
            folder = keeping.make_folder(parent, self._folder_name(requests))
            if self.keep.has_own_folder:
                keeping.remember_folder(parent)
        self.keep.remember()
        production = Production(requests, extras, self.data.source.layer.id(), folder)
        production.start(partial(announce, self._iface))
        super().accept()


def _first_points() -> Any:
    """Return the topmost layer of points, which is likelier to hold samples than contours are."""
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    points = QgsWkbTypes.geometryType(QgsWkbTypes.Type.Point)
    vectors = (each for each in layers if isinstance(each, QgsVectorLayer))
    return next((each for each in vectors if each.geometryType() == points), None)

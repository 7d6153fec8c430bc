"""The wizard's window: it connects the pages to the state, and runs the algorithm at the end."""

from __future__ import annotations

from html import escape
from typing import Any, Callable

from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QWizard

from ...algorithms.form import Form
from ...algorithms.manual import manual_url
from ...algorithms.tools.automatic import AutomaticAlgorithm
from ...core.base.messages import InputError, tr
from ..background_run import BackgroundRun
from ..workbench.dialog import Workbench
from ..workbench.handover import ChosenModel
from .pages import DataPage, QuestionPage, ResultPage
from .request import Question, Request, choice_of
from .wizard_state import WizardState


class Wizard(QWizard):
    """The Wizard leads the user from a layer of samples to a map, in three pages."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface, self._choice, self.state = iface, "", WizardState()
        form = Form()
        AutomaticAlgorithm().read(form)
        self.data, self.question, self.outcome = self._pages = (
            DataPage(form.definitions),
            QuestionPage(form.definitions),
            ResultPage(form.definitions),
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
        self.resize(900, 580)
        self._connect()

    def open_on(self, layer: Any) -> None:
        """Show the wizard on this layer, or on the first with geometries if this has none."""
        is_usable = isinstance(layer, QgsVectorLayer) and layer.isSpatial()
        self.data.source.set_values({}, layer if is_usable else None)
        self.show()
        self._read()

    def request(self) -> Request:
        """Return what the pages ask for at present."""
        page = self.question
        more = tuple(page.more_fields.checkedItems()), page.group.currentField()
        choice = self._choice if page.question in (Question.VALUE, Question.CHANCE) else ""
        return Request(
            self.data.values(), page.area_values(), page.question, page.limit.value(), *more, choice
        )

    def accept(self) -> None:
        """Start the run and close, or show on the page why it can't start."""
        self._guarded(self._finish)

    def done(self, result: int) -> None:
        """Stop the background work, and close."""
        self.data.source.blockSignals(True)
        self.state.tasks.stop()
        super().done(result)

    def keyPressEvent(self, event: Any) -> None:
        """Handle a key as a wizard does, except for Enter."""
        # Enter only confirms a number. It must not turn the page, or finish.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _connect(self) -> None:
        data, state, outcome = self.data, self.state, self.outcome
        for signal in (data.source.chosen, data.source.samples_changed, data.settings.changed):
            signal.connect(lambda *_: self._guarded(self._read))
        data.source.losing_layer.connect(state.clear)
        data.settings.refused.connect(lambda text: data.tell([text]))
        self.question.changed.connect(lambda: self._guarded(self._ask))
        state.field_found.connect(self._take_field)
        state.inspected.connect(self._present_samples)
        state.previewed.connect(self._present_preview)
        state.tasks.busy_changed.connect(self._show_busy)
        outcome.adjust.clicked.connect(self._adjust)
        outcome.copy_python.clicked.connect(lambda: self._copy(Request.as_python))
        outcome.copy_command.clicked.connect(lambda: self._copy(Request.as_command))
        self.helpRequested.connect(lambda: QDesktopServices.openUrl(QUrl(manual_url("tutorial"))))

    def _guarded(self, act: Callable[[], object]) -> None:
        try:
            act()
        except InputError as error:
            self.currentPage().tell([error.text])

    def _read(self) -> None:
        source, self._choice = self.data.source, ""
        self.state.clear()
        if source.layer is None:
            self.data.tell(
                [
                    tr(
                        "The project has no layer of samples. Add one, or load the Cerquilho "
                        "sample from the Raster menu."
                    )
                ]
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
            self.data.tell([tr("The layer has no fields. Choose another.")])

    def _ask(self) -> None:
        if self.state.inspection and self.state.inspection.data:
            self.state.ask(self._checked_request())

    def _checked_request(self) -> Request:
        request = self.request()
        if request.area.get("MASK", True) is None:
            raise InputError(
                tr("The project has no layer of polygons. Add one, or choose another area.")
            )
        return request

    def _present_samples(self) -> None:
        found = self.state.inspection
        self.data.present(found)
        for page in self._pages:
            page.is_ready = bool(found and found.data)
            page.completeChanged.emit()
        if found:
            self.question.start_on(self.data.source.layer, found)
            self._guarded(self._ask)

    def _present_preview(self) -> None:
        for page in (self.question, self.outcome):
            page.present(self.state.preview, self.state.warnings)
        request = self.request()
        is_plain = request.question in (Question.VALUE, Question.CHANCE) and not request.is_series
        self.outcome.adjust.setEnabled(is_plain)

    def _show_busy(self, title: str) -> None:
        if title:
            for page in self._pages[1:] if self.state.inspection else self._pages:
                page.tell([], [title])

    def _adjust(self) -> None:
        Workbench(self, self._take_model).open_on(self.data.values())

    def _take_model(self, chosen: ChosenModel) -> None:
        if chosen.values["FIELD"] != self.data.source.field:
            raise InputError(
                tr(
                    "This model is of another field. Choose the wizard's own here, or change it "
                    "there."
                )
            )
        self._choice = choice_of(chosen)
        self._guarded(self._ask)

    def _copy(self, text_of: Callable[[Request], str]) -> None:
        self._guarded(lambda: QApplication.clipboard().setText(text_of(self._checked_request())))

    def _finish(self) -> None:
        request, bar = self._checked_request(), self._iface.messageBar()

        def announce(results: dict[str, Any]) -> None:
            if verdict := results.get("VERDICT"):
                bar.pushMessage(
                    "Jazida", escape(verdict.partition(". ")[0] + "."), Qgis.MessageLevel.Info, 15
                )

        def complain(reason: str) -> None:
            bar.pushMessage("Jazida", escape(reason), Qgis.MessageLevel.Critical, 0)

        BackgroundRun(request.key, request.parameters(), announce, complain).start()
        super().accept()

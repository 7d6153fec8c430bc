"""The workbench as the wizard opens it: on the transform and the model of an automatic map."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QComboBox, QLabel

from ...algorithms.parameters.variogram import variogram_source
from ...core.automatic.box_cox import POWERS, BoxCoxPower
from ...core.automatic.choice import Choice, parse_choice
from ...core.base.messages import tr
from ...workflows.exploration.map_study import study_of_map
from ...workflows.mapping.fitted_map import FittedMap
from ..widgets.decimal_marks import localised
from .dialog import Workbench
from .workbench_state import form_with


def transform_label(bend: BoxCoxPower) -> str:
    """Return the name of one of the automatic map's transforms."""
    named = {1: tr("Raw values"), 0.5: tr("Square roots"), 0: tr("Logarithms")}
    name = named.get(bend.power) or localised(tr("Power {power:g}").format(power=bend.power))
    return tr("{transform}, from the top down").format(transform=name) if bend.low_tail else name


class MapWorkbench(Workbench):
    """This workbench shapes the model of one automatic map, and hands back a new choice for it.

    It works on the samples that the map was fitted to, so those can't be changed here. Whatever
    the user leaves alone stays as the map had it.
    """

    def __init__(
        self, parent: Any, fitted_map: FittedMap, take_choice: Callable[[Choice], None]
    ) -> None:
        super().__init__(parent)
        self._fitted_map, self._take_choice = fitted_map, take_choice
        self._choice = parse_choice(fitted_map.choice)
        self._bends = list(dict.fromkeys((*POWERS, self._choice.bend)))
        self.transform, self.trend = QComboBox(), QComboBox()
        self.transform.addItems([transform_label(bend) for bend in self._bends])
        self.transform.setCurrentIndex(self._bends.index(self._choice.bend))
        self.trend.addItems([tr("None"), tr("A tilted plane"), tr("A dome or a basin")])
        self.trend.setCurrentIndex(self._choice.trend)
        self.settings.widgets["TRANSFORM"].parentWidget().hide()
        for label, box in ((tr("Variogram of"), self.transform), (tr("Trend"), self.trend)):
            self.top.addWidget(QLabel(label))
            self.top.addWidget(box, 1)
            box.activated.connect(lambda: self._guarded(self._transform_changed))
        while self.tabs.count() > self.tabs.indexOf(self.pairs) + 1:  # the map has no use for them
            self.tabs.removeTab(self.tabs.count() - 1)
        for button in (self.save, self.copy):  # kriging would take the scaled sills literally
            button.hide()
        self.source.setEnabled(False)
        self.source.losing_layer.connect(self.reject)
        self.use.setText(tr("Use this model"))

    def _edited_choice(self) -> Choice:
        """Return the map's choice, with the transform, trend and model that are shown."""
        model = self.state.model or self._choice.model
        model.require_sill(tr("The automatic map"))
        bend = self._bends[self.transform.currentIndex()]
        return replace(self._choice, model=model, bend=bend, trend=self.trend.currentIndex())

    def _transform_changed(self) -> None:
        self._choice = self._edited_choice()
        self._read_again()

    def _start_afresh(self) -> None:
        self.state.propose(self._choice.model, wished=False)
        self._read_again()
        self.messages.tell(
            tr(
                "This is the model of the map in the wizard. Only its shape counts there, so the "
                "dots are scaled to its height."
            )
        )

    def _load_study(self) -> None:
        def start() -> None:
            settings = variogram_source(form_with(self.settings.values())).settings
            self.state.start_study(partial(study_of_map, self._fitted_map, self._choice, settings))

        self._guarded(start)

    def _remember(self) -> None:
        """Keep nothing with the layer, since other algorithms would take the sills literally."""

    def _hand_over(self) -> None:
        self._take_choice(self._edited_choice())
        self.accept()

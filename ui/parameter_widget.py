"""The VARIOGRAM parameter in Processing's dialog: its text, and a button for the workbench."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any
from weakref import WeakValueDictionary

from qgis.core import (
    QgsApplication,
    QgsProcessingParameterString,
    QgsProcessingParameterType,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QToolButton, QWidget

from ..algorithms.base import ICONS
from ..algorithms.compat import plain
from ..algorithms.parameters.variogram import ModelOf, VariogramParameter
from ..core.base.messages import tr
from .context import project_context
from .workbench.handover import remembered_for, to_dialog, to_workbench, wants_joint_model

_TYPE = "jazida_variogram"
_STANDARD_DIALOG = 0  # not the batch dialog or the modeler
# What the model designer may link to the parameter: a model's inputs, and other steps' outputs.
_FROM_PARAMETERS = ["string", "file", "expression"]
_FROM_OUTPUTS = ["outputString", "outputFile"]


class _VariogramType(QgsProcessingParameterType):
    """This is the parameter's type, which the designer asks for its sources from QGIS 3.44 on."""

    def id(self) -> str:
        return _TYPE

    def name(self) -> str:
        return tr("Variogram")

    def description(self) -> str:
        return tr("Variogram model")

    def create(self, name: str) -> Any:
        return QgsProcessingParameterString(name)

    def flags(self) -> Any:
        """Keep it out of the designer's inputs, since a model could not save it. A text serves."""
        return type(super().flags())(0)

    def acceptedParameterTypes(self) -> list[str]:
        return _FROM_PARAMETERS

    def acceptedOutputTypes(self) -> list[str]:
        return _FROM_OUTPUTS


class VariogramWidgetFactory(QgsProcessingParameterWidgetFactoryInterface):
    """This factory makes the widgets of the variogram parameter.

    While it is registered, the parameter has a type of its own. Otherwise it is plain text.
    """

    def __init__(self) -> None:
        super().__init__()
        self._type = _VariogramType()
        self._as_text: dict[str, Any] = {}  # QGIS's widgets keep pointers to these

    def register(self) -> None:
        """Add the factory and the parameter's type to Processing."""
        QgsGui.processingGuiRegistry().addParameterWidgetFactory(self)
        QgsApplication.processingRegistry().addParameterType(self._type)
        VariogramParameter.widget_type = _TYPE

    def unregister(self) -> None:
        """Remove the factory and the type, so that the parameter is plain text again."""
        VariogramParameter.widget_type = ""
        QgsApplication.processingRegistry().removeParameterType(self._type)
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self)

    def parameterType(self) -> str:
        """Return the type of parameter that the factory serves."""
        return _TYPE

    def createWidgetWrapper(self, parameter: Any, dialog_type: Any) -> Any:
        """Return the box with a workbench button, or plain text in a batch or the designer."""
        if getattr(dialog_type, "value", dialog_type) == _STANDARD_DIALOG:
            return _kept_alive(_Wrapper(parameter, dialog_type))
        # There the layer isn't known yet.
        return QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
            self._text(parameter), dialog_type
        )

    def compatibleParameterTypes(self) -> list[str]:
        """Return the model inputs that may feed the parameter, as QGIS asks before 3.44."""
        return _FROM_PARAMETERS

    def compatibleOutputTypes(self) -> list[str]:
        """Return the steps' outputs that may feed the parameter, as QGIS asks before 3.44."""
        return _FROM_OUTPUTS

    def compatibleDataTypes(self, parameter: Any) -> list[int]:
        """Return no types of layer, since the parameter takes none."""
        return []

    def _text(self, parameter: Any) -> Any:
        text = QgsProcessingParameterString(
            parameter.name(), parameter.description(), optional=True
        )
        text.setHelp(parameter.help())
        return self._as_text.setdefault(parameter.description() + parameter.help(), text)


def _kept_alive(thing: Any) -> Any:
    """Make a Qt object hold on to its own Python half, and return it.

    QGIS 3.22 hands Processing a second Python object for a wrapper or widget of ours, and drops the
    first, whose methods it still calls. So the C++ object itself must hold on to the first, which
    from then on can't use what it inherits.
    """
    thing.setProperty("python", lambda: thing)
    return thing


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """This wrapper connects a `_ModelBox` to Processing's dialog and its other parameters."""

    def __init__(self, parameter: Any, dialog_type: Any) -> None:
        super().__init__(parameter, dialog_type)
        self._parameter, self._address = parameter, sip.unwrapinstance(self)

    def createWidget(self) -> Any:
        self._box = _ModelBox(self._parameter)
        self._box.text.textChanged.connect(lambda: self._announce())
        return _kept_alive(self._box.holder)

    def postInitialize(self, wrappers: Any) -> None:
        # Weakly, or the dialog's own wrapper of this parameter could never be freed.
        self._box.wrappers = WeakValueDictionary(
            {w.parameterDefinition().name(): w for w in wrappers}
        )
        for each in wrappers:
            if each.parameterDefinition().name() in (
                "INPUT",
                "FIELD",
                "USE_Z",
                "METHOD",
                "TRANSFORM",
            ):
                each.widgetValueHasChanged.connect(self._box.changed)
        self._box.changed()

    def setWidgetValue(self, value: Any, context: Any) -> None:
        self._box.text.setText(str(plain(value) or ""))

    def widgetValue(self) -> str:
        return self._box.text.text()

    def _announce(self) -> None:
        current = sip.wrapinstance(self._address, QgsAbstractProcessingParameterWidgetWrapper)
        current.widgetValueHasChanged.emit(current)


class _ModelBox:
    """This box holds the model's text, a button for the workbench, and one for a stored model."""

    def __init__(self, parameter: Any) -> None:
        self.holder = QWidget()
        self._subject = ModelOf(parameter.metadata()["subject"])
        self.wrappers: Mapping[str, Any] = {}  # of all the dialog's parameters, in order
        self.text = QLineEdit()
        self.text.setPlaceholderText(tr("Fitted automatically"))
        self.text.setToolTip(parameter.toolTip())
        self.button = QPushButton(QIcon(str(ICONS / "variogram.svg")), tr("Workbench…"))
        self.button.setAutoDefault(False)
        self.button.clicked.connect(self._open_workbench)
        self.offer = QToolButton()
        self.offer.setText(tr("Use my edited model"))
        self.offer.hide()
        self.offer.clicked.connect(lambda: self._set(self._remembered()))
        # Only once the dialog has settled, since one change sets off others.
        self._pause = QTimer(self.holder)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._update_offer)
        self.text.textChanged.connect(self.changed)
        layout = QHBoxLayout(self.holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.offer)
        layout.addWidget(self.button)

    def changed(self, *_: Any) -> None:
        if not sip.isdeleted(self._pause):
            self._pause.start(0)

    def _remembered(self) -> dict[str, Any]:
        values = self._values()
        source: Any = values.get("INPUT")
        source = source.source.staticValue() if hasattr(source, "selectedFeaturesOnly") else source
        layer = QgsProject.instance().mapLayer(source) if isinstance(source, str) else None
        return {} if layer is None else remembered_for(values, self._subject, layer)

    def _update_offer(self) -> None:
        text = self._remembered().get("VARIOGRAM", "")
        self.offer.setToolTip(text)
        self.offer.setVisible(text not in ("", self.text.text()))

    def _values(self) -> dict[str, Any]:
        return {name: each.parameterValue() for name, each in self.wrappers.items()}

    def _open_workbench(self) -> None:
        from .workbench.dialog import Workbench  # brings matplotlib, which takes a moment

        workbench, values = Workbench(self.button.window(), self._take_back), self._values()
        self.button.destroyed.connect(workbench.reject)  # the dialog may be docked, and close alone
        workbench.open_on(
            to_workbench(values, self._subject), wants_joint_model(values, self._subject)
        )

    def _take_back(self, chosen: Any) -> None:
        """Set the dialog to the workbench's model, with its layer, field, transform and drift."""
        self._set(to_dialog(chosen, self._values(), self._subject))

    def _set(self, settings: Mapping[str, Any]) -> None:
        context = project_context()
        # In the dialog's order, since a layer resets the fields that depend on it.
        for name, wrapper in self.wrappers.items():
            if name in settings and settings[name] != wrapper.parameterValue():
                wrapper.setParameterValue(settings[name], context)

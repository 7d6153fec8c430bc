"""The plugin class. It imports little, so that it loads even when a library is missing."""

from __future__ import annotations

import logging
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from ..core.base.messages import set_translator
from . import translation
from .dependencies import what_to_install

if TYPE_CHECKING:
    from ..ui.parameter_widget import VariogramWidgetFactory
    from .menu import Menu


class JazidaPlugin:
    """JazidaPlugin is the object that QGIS loads. It adds the provider, the menu and a widget."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._menu: Menu | None = None
        self._widgets: VariogramWidgetFactory | None = None
        translation.install(QgsApplication.locale())
        self._advice = what_to_install()

    def initProcessing(self) -> None:
        """Register the provider, or log what is missing. `qgis_process` calls only this."""
        if self._advice:
            QgsMessageLog.logMessage(self._advice, "Jazida", Qgis.MessageLevel.Critical)
            logging.getLogger("jazida").error(self._advice)
        elif self._provider is None:
            from .bundled_models import ProviderWithModels

            self._provider = ProviderWithModels()
            self._provider.register()

    def initGui(self) -> None:
        """Register the provider, and add the menu and the variogram parameter's widget."""
        from .menu import Menu

        self.initProcessing()
        self._menu = Menu(self._iface, self._advice)
        if not self._advice:
            from ..algorithms.form import ANY_SHAPES
            from ..algorithms.inputs.value_field import ValueField
            from ..ui import documents
            from ..ui.parameter_widget import VariogramWidgetFactory
            from .active_layer import ActiveLayerKeeper
            from .starting_layer import starting_layer

            ValueField.active_layer = lambda: starting_layer([ANY_SHAPES])
            self._widgets = VariogramWidgetFactory()
            self._widgets.register()
            self._keeper = ActiveLayerKeeper()
            self._on_reading = self._iface.projectRead.connect(documents.list_those_of_the_project)

    def unload(self) -> None:
        """Remove all that the plugin added to QGIS."""
        if self._menu:
            self._menu.remove()
        if self._widgets:
            self._widgets.unregister()
            self._keeper.stop()
            self._iface.projectRead.disconnect(self._on_reading)
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._menu = self._provider = self._widgets = None
        set_translator(str)

"""Playing a series of dates in QGIS's Temporal Controller."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsInterval,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QCoreApplication, QDateTime, Qt
from qgis.PyQt.QtWidgets import QApplication

from ...workflows.data.series_groups import Period

_UNITS = QgsUnitTypes.TemporalUnit


def show_during(layer: Any, period: Period) -> None:
    """Make a layer visible only in this period, whenever the controller is on."""
    timing = layer.temporalProperties()
    timing.setMode(Qgis.RasterTemporalMode.FixedTemporalRange)
    timing.setFixedTemporalRange(_range(period))
    timing.setIsActive(True)


def set_controller(project: Any, periods: Sequence[Period]) -> None:
    """Make the controller span these periods, step from each to the next, and rest on the first."""
    periods = sorted(set(periods))
    whole = QgsDateTimeRange(_moment(periods[0][0]), _moment(max(end for _, end in periods)))
    settings = project.timeSettings()
    settings.setTemporalRange(whole)
    settings.setTimeStep(1)
    settings.setTimeStepUnit(_UNITS.TemporalIrregularStep)
    for controller in _controllers():
        controller.setAvailableTemporalRanges(list(map(_range, periods)))
        controller.setTemporalExtents(whole)
        controller.setFrameDuration(QgsInterval(1, _UNITS.TemporalIrregularStep))
        controller.rewindToStart()


def _controllers() -> list[Any]:
    """Return the desktop's controller, or none where QGIS has no window."""
    if not isinstance(QCoreApplication.instance(), QApplication):
        return []
    windows = [each for each in QApplication.topLevelWidgets() if each.objectName() == "QgisApp"]
    return [each for window in windows for each in window.findChildren(QgsTemporalNavigationObject)]


def _range(period: Period) -> Any:
    # QGIS 3.22 includes a range's end whatever it is told, so it ends a second early.
    return QgsDateTimeRange(_moment(period[0]), _moment(period[1]).addSecs(-1))


def _moment(time: datetime) -> Any:
    return QDateTime(time.date(), time.time(), Qt.TimeSpec.UTC)

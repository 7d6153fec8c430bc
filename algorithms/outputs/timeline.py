"""Playing a series of dates in QGIS's Temporal Controller."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any

from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsExpression,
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


def show_features_during(layer: Any, field: str, periods: Mapping[str, Period]) -> None:
    """Show each feature only in the period that its field names, whenever the controller is on.

    A feature whose field names no period shows in all of them.
    """

    def looked_up(times: Mapping[str, datetime], otherwise: datetime) -> str:
        def text(time: datetime) -> str:
            return f"'{time.replace(tzinfo=None).isoformat(timespec='seconds')}'"

        pairs = ", ".join(f"{QgsExpression.quotedString(k)}, {text(v)}" for k, v in times.items())
        column = QgsExpression.quotedColumnRef(field)
        return f"to_datetime(coalesce(map_get(map({pairs}), {column}), {text(otherwise)}))"

    starts = {name: start for name, (start, _) in periods.items()}
    ends = {name: end - timedelta(seconds=1) for name, (_, end) in periods.items()}  # as in _range
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    timing.setStartExpression(looked_up(starts, min(starts.values())))
    timing.setEndExpression(looked_up(ends, max(ends.values())))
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

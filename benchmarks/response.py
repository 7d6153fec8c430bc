"""How soon things answer: cancelling, refusing, the variogram of a large layer, and redrawing."""

from __future__ import annotations

import threading
import time
from contextlib import suppress
from typing import Any

from qgis.core import QgsProcessingException

from support import data, qgis_app
from support.desktop import in_desktop

MODEL = "nugget(0.1) + spherical(0.9, 200)"
_LONG_RUNS = {
    "kriging, 32 neighbours": ("kriging", {"VARIOGRAM": MODEL}),
    "kriging, all samples": ("kriging", {"VARIOGRAM": MODEL, "MAX_POINTS": 0}),
    "fitting the model": ("kriging", {}),
    "disjunctive kriging": ("disjunctivekriging", {"VARIOGRAM": MODEL}),
    "simulation": ("simulation", {"VARIOGRAM": MODEL, "REALISATIONS": 100}),
}
_REDRAW = """
import statistics, time
from support import gui
gui.menu_entries()["Load the Cerquilho sample"].trigger()
gui.menu_entries()["Variogram workbench…"].trigger()
(window,) = gui.windows("Workbench")
gui.choose(window.source.fields, "seam")
for position in (0, 1):
    tab, times = window.tabs.widget(position), []
    gui.open_tab(window.tabs, tab)
    for reach in range(300, 600, 20):
        gui.settle(window)
        start = time.perf_counter()
        window.state.propose_text(f"nugget(0.01) + spherical(0.03, {reach}, minor=200)")
        window.grab()  # paints all of it, the plot too
        times.append(1000 * (time.perf_counter() - start))
    name, typical = window.tabs.tabText(position), statistics.median(times)
    print(f"| Redrawing the {name} tab | {typical:.0f} ms, at most {max(times):.0f} |")
window.reject()

from qgis.core import QgsProject
from qgis.utils import iface
from support import data, qgis_app
many = qgis_app.points(qgis_app.placed(data.smooth_table(100_000)))
iface.setActiveLayer(QgsProject.instance().addMapLayer(many))
iface.mapCanvas().setRenderFlag(False)
gui.menu_entries()["Variogram workbench…"].trigger()
window, start = gui.windows("Workbench")[-1], time.perf_counter()
gui.choose(window.source.fields, "z")
while not window.state.study:
    gui.pump()
print(f"| The workbench's first plot, 100,000 samples | {time.perf_counter() - start:.1f} s |")
window.reject()
"""


def delay_after_cancelling(key: str, after: float, **settings: Any) -> float:
    """Cancel a run after some seconds, and return how much longer it took to end."""
    feedback, moments = qgis_app.Log(), []
    threading.Timer(after, lambda: (moments.append(time.perf_counter()), feedback.cancel())).start()
    qgis_app.run(key, feedback, **settings)
    return time.perf_counter() - moments[0]


def seconds(key: str, **settings: Any) -> float:
    """Return how long a run takes to finish or to be refused."""
    start = time.perf_counter()
    with suppress(QgsProcessingException):
        qgis_app.run(key, **settings)
    return time.perf_counter() - start


def main() -> None:
    """Print the times to redraw, to cancel, to refuse and to compute a large variogram."""
    print("| What | Time |\n|---|---|")
    print(in_desktop(_REDRAW), end="")
    qgis_app.start()
    some, many = (
        {"INPUT": qgis_app.points(data.smooth_table(n)), "FIELD": "z"} for n in (10_000, 100_000)
    )
    for name, (key, settings) in _LONG_RUNS.items():
        given = {"PIXEL_SIZE": 0.2, **some, **settings}
        worst = max(delay_after_cancelling(key, after, **given) for after in (0.3, 1, 2.5))
        print(f"| Cancelling: {name} | at most {worst:.2f} s |", flush=True)
    refusal = seconds("kriging", PIXEL_SIZE=1e-3, **many)
    print(f"| Refusing 10¹² cells, with 100,000 samples | {refusal:.2f} s |")
    print(f"| Refusing all of 100,000 samples | {seconds('kriging', MAX_POINTS=0, **many):.2f} s |")
    print(
        f"| The lags of 100,000 samples | {seconds('variogram', VARIOGRAM=MODEL, **many):.1f} s |"
    )


if __name__ == "__main__":
    main()

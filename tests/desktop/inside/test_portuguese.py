"""QGIS in Brazilian Portuguese, which writes decimals with a comma."""

import re
from pathlib import Path

import processing
import pytest
from qgis.core import QgsApplication, QgsProcessingException

from support import gui
from support.qgis_app import Raster


def test_the_toolbox_messages_and_reports_are_translated(cerquilho):
    kriging = QgsApplication.processingRegistry().algorithmById("jazida:kriging")
    assert (kriging.displayName(), kriging.group()) == ("Krigagem", "3. Escolher o método")
    given = {"INPUT": cerquilho, "FIELD": "seam"}
    with pytest.raises(QgsProcessingException, match="o alcance é 0"):
        processing.run("jazida:kriging", {**given, "VARIOGRAM": "spherical(1, 0)"})
    report = processing.run("jazida:gradetonnage", {**given, "REPORT": "TEMPORARY_OUTPUT"})[
        "REPORT"
    ]
    assert "Teor de corte" in Path(report).read_text(encoding="utf-8")


def test_decimal_commas_from_the_workbench_to_a_map(cerquilho):
    gui.menu_entries()["Bancada de variografia…"].trigger()
    (window,) = gui.windows("Workbench")
    gui.choose(window.source.fields, "seam")
    gui.choose(window.settings.widgets["TRANSFORM"], "Escores normais")
    gui.type_in(window.model_panel.text, "spherical(0.75, 300)")
    gui.type_in(window.model_panel.editor.nugget, "0,25")
    gui.settle(window)
    assert window.model_panel.editor.rows[0].numbers["sill"].text() == "0,75"
    assert window.width() <= 1366
    gui.click(window.use)
    (dialog,) = gui.windows("AlgorithmDialog")
    wrappers = dialog.mainWidget().wrappers
    gui.type_in(wrappers["PIXEL_SIZE"].wrappedWidget(), "12,5")
    wrappers["CUTOFFS"].wrappedWidget().setText("0,4; 0,6")
    gui.click(dialog.runButton())
    gui.wait_for(dialog.results)
    raster = Raster(dialog.results()["OUTPUT"])
    assert raster.names == ["P(seam ≥ 0.4)", "P(seam ≥ 0.6)"] and raster.transform[1] == 12.5
    assert raster.metadata["JAZIDA_VARIOGRAM"] == "nugget(0.25) + spherical(0.75, 300)"


def test_the_wizard_takes_a_decimal_comma_and_fits_the_screen(cerquilho):
    gui.menu_entries()["Fazer um mapa…"].trigger()
    (wizard,) = gui.windows("Wizard")
    gui.wait_for(lambda: wizard.state.inspection)
    wizard.next()
    gui.type_in(wizard.question.limit(wizard.data.source.field), "0,5")
    wizard.next()
    gui.wait_for(lambda: wizard.state.preview)
    assert (
        wizard.state.preview.answer.name.endswith("≥ 0.5)")
        and "Erro típico" in wizard.outcome.verdict.text()
    )
    wizard.outcome.answer.draw()
    plot, bar = wizard.outcome.answer.figure.axes
    drawn = [plot.get_title(), *(label.get_text() for label in bar.get_yticklabels())]
    shown = " ".join([*drawn, wizard.outcome.verdict.text(), wizard.outcome.messages.toPlainText()])
    assert "≥ 0,5)" in shown and not re.search(r"\d\.\d", shown)
    assert wizard.width() <= 1366 and wizard.height() <= 768 - 70

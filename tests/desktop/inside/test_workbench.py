import numpy as np
import processing
import pytest
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication, QToolButton

from jazida.core.variogram.text import parse_model
from support import data, gstat, gui
from support.qgis_app import Raster, placed, points

LANA = f"exponential(0.0448, {3 / 0.0067:.2f})"


def open_workbench(field="seam"):
    gui.menu_entries()["Variogram workbench…"].trigger()
    (window,) = gui.windows("Workbench")
    gui.choose(window.source.fields, field)
    return window


@pytest.fixture
def window(cerquilho):
    window = open_workbench()
    gui.settle(window)
    return window


def set_model(window, text):
    gui.type_in(window.model_panel.text, text)
    gui.settle(window)


def test_from_a_layer_to_a_raster(window):
    assert "Using 81 samples" in window.messages.toPlainText()
    set_model(window, LANA)
    gui.click(window.use)
    (dialog,) = gui.windows("AlgorithmDialog")
    gui.click(dialog.runButton())
    gui.wait_for(lambda: len(QgsProject.instance().mapLayers()) == 2)
    (layer,) = [e for e in QgsProject.instance().mapLayers().values() if type(e) is QgsRasterLayer]
    assert layer.renderer().type() == "singlebandpseudocolor"
    cells = data.rows(Raster(layer.source()).table(), slice(0, None, 999))
    expected = gstat.krige(data.cerquilho(), cells, parse_model(LANA))[0]
    np.testing.assert_allclose(cells["z"], expected, rtol=1e-6)


def test_live_scores_are_gstats_cross_validation(window):
    set_model(window, LANA)
    script = f"result <- krige.cv(z ~ 1, ~x+y, d, model={gstat.vgm(parse_model(LANA))})"
    theirs = gstat.run_r(script, d=data.cerquilho())
    rmse, _, standardised, _ = (label.text() for label in window.check_panel.scores)
    assert rmse == f"{np.sqrt(np.mean(theirs['residual'] ** 2)):.3g}"
    assert standardised == f"{np.mean(theirs['zscore'] ** 2):.3g}"


def test_dragging_changes_range_sill_and_nugget(window):
    set_model(window, "nugget(0.01) + spherical(0.03, 400)")
    canvas = window.variogram.canvas
    gui.drag(canvas, (400, 0.04), (600, 0.05))
    shown = canvas.grab().toImage()
    canvas.draw()
    assert shown == canvas.grab().toImage()  # the quick redraw left nothing of the old line
    (part,) = window.state.model.structures
    assert (part.sill, part.range) == pytest.approx((0.04, 600), rel=0.02)
    gui.drag(window.variogram.canvas, (0, 0.01), (0, 0.02))
    assert (window.state.model.nugget, window.state.model.sill) == pytest.approx((0.02, 0.05), 0.03)
    assert window.model_panel.editor.nugget.value() == window.state.model.nugget


def test_typing_adding_locking_fitting_and_removing(window):
    set_model(window, "spherical(0.03, 400)")
    editor = window.model_panel.editor
    gui.click(editor.add)
    gui.choose(editor.rows[1].kind, "gaussian")
    gui.type_in(editor.rows[1].numbers["range"], "777.7777777")
    editor.rows[1].numbers["range"].lock.trigger()
    gui.click(editor.rows[0].remove)
    gui.type_in(editor.rows[0].numbers["sill"], "-1")
    assert "0 or more" in window.messages.toPlainText()
    assert str(window.state.model) == "gaussian(0.006, 777.7777777)"

    gui.click(window.model_panel.fit)
    gui.settle(window)
    start = gstat.vgm(parse_model("nugget(0.01) + gaussian(0.01, 777.7777777)"))
    script = f"result <- fit.variogram(variogram(z ~ 1, ~x+y, d), {start}, fit.ranges=FALSE)[2]"
    model = window.state.model
    expected = gstat.run_r(script, d=data.cerquilho())["psill"]
    assert [model.nugget, model.structures[0].sill] == pytest.approx(expected, rel=1e-3)
    assert model.structures[0].range == 777.7777777


def test_auto_brings_the_automatic_model_back(window):
    automatic = window.state.model
    set_model(window, LANA)
    gui.click(window.model_panel.auto)
    gui.settle(window)
    assert window.state.model == automatic != parse_model(LANA)


def test_picking_the_highest_pair_selects_its_samples(window, cerquilho):
    gui.open_tab(window.tabs, window.pairs)
    dots = window.pairs.canvas.axes[0].lines[0].get_xydata()
    distance, height = dots[dots[:, 1].argmax()]
    gui.drag(window.pairs.canvas, (distance - 3, height * 1.02), (distance + 3, height * 0.98))
    one, other = cerquilho.selectedFeatures()
    assert one.geometry().distance(other.geometry()) == pytest.approx(distance)
    assert (one["seam"] - other["seam"]) ** 2 / 2 == pytest.approx(height)


@pytest.mark.parametrize(
    ("transform", "algorithm", "settings"),
    [
        ("Logarithms", "kriging", {"TRANSFORM": 1, "METHOD": 0}),
        ("Normal scores", "disjunctivekriging", {"METHOD": 0}),
        ("Indicators", "disjunctivekriging", {"METHOD": 2}),
        ("Drift residuals", "kriging", {"TRANSFORM": 0, "METHOD": 2}),
    ],
)
def test_each_transform_draws_every_tab_and_goes_to_its_method(
    window, transform, algorithm, settings
):
    gui.choose(window.settings.widgets["TRANSFORM"], transform)
    gui.settle(window)
    for position in (1, 2, 3, 0):
        gui.open_tab(window.tabs, window.tabs.widget(position))
        assert all(axes.has_data() for axes in window.tabs.widget(position).canvas.axes)
    gui.click(window.use)
    (dialog,) = gui.windows("AlgorithmDialog")
    assert dialog.algorithm().name() == algorithm
    assert settings.items() <= dialog.createProcessingParameters().items()


def test_save_load_copy_and_export(window, tmp_path):
    set_model(window, LANA)
    gui.click_and_name_file(window.save, tmp_path / "seam")
    set_model(window, "nugget(1)")
    gui.click_and_name_file(window.load, tmp_path / "seam.txt")
    gui.click(window.copy)
    assert QApplication.clipboard().text() == LANA
    gui.click_and_name_file(window.export, tmp_path / "plot.svg")
    plot = (tmp_path / "plot.svg").read_text()
    assert "Semivariogram" in plot and "stroke: #d55e00" in plot  # the model's line


def test_the_project_remembers_a_model_for_each_field(window, tmp_path):
    set_model(window, LANA)
    gui.choose(window.source.fields, "coal")
    gui.settle(window)
    assert str(window.state.model) != LANA
    gui.click(window.leave)
    project = QgsProject.instance()
    assert project.write(str(tmp_path / "coal.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "coal.qgz"))
    window = open_workbench()
    gui.settle(window)
    assert str(window.state.model) == LANA


def test_the_scores_of_a_remembered_model_stay_fresh_when_the_suggestion_comes(window):
    set_model(window, LANA)
    scores = [label.text() for label in window.check_panel.scores]
    gui.click(window.leave)
    window = open_workbench()
    gui.settle(window)
    assert window.state.suggestion and window.model_panel.auto.isEnabled()
    assert window.check_panel.isEnabled()
    assert [label.text() for label in window.check_panel.scores] == scores


@pytest.mark.parametrize("removed", [True, False])
def test_long_work_can_be_stopped_or_lose_its_layer(removed):
    layer = QgsProject.instance().addMapLayer(points(placed(data.smooth_table(30_000))))
    window = open_workbench("z")
    gui.pump()
    assert window.state.is_busy
    if removed:
        QgsProject.instance().removeMapLayer(layer)
    else:
        gui.click(window.cancel)
    gui.wait_for(lambda: not window.state.tasks._alive)
    assert window.isVisible() and window.state.study is None and not window.use.isEnabled()


def test_it_fits_a_small_screen_and_follows_a_dark_theme(cerquilho):
    QgsApplication.setUITheme("Night Mapping")
    try:
        window = open_workbench()
        gui.settle(window)
        canvas = window.variogram.canvas
        assert canvas.grab().toImage().pixelColor(2, 2).lightness() < 100
        assert QColor(canvas.axes[0].xaxis.label.get_color()).lightness() > 150
        assert window.width() <= 1366 and window.height() <= 768 - 70  # title bar and task bar
    finally:
        QgsApplication.setUITheme("default")


def test_a_joint_model_goes_from_its_tab_to_cokriging(window):
    tab = window.cokriging
    gui.open_tab(window.tabs, tab)
    gui.choose(tab.layers, tab.layers.itemText(1))
    gui.choose(tab.fields, "coal")
    gui.settle(window)
    assert [axes.get_title() for axes in tab.canvas.axes] == ["seam", "seam × coal", "coal"]
    assert all(axes.lines for axes in tab.canvas.axes) and tab.joint.total[0, 1] > 0
    typed = "nugget([0.01, 0; 0, 0.01]) + spherical([0.03, 0.02; 0.02, 0.02], 400)"
    gui.type_in(tab.text, typed)
    gui.click(window.use)
    (dialog,) = gui.windows("AlgorithmDialog")
    gui.click(dialog.runButton())
    gui.wait_for(dialog.results)
    assert dialog.results()["VARIOGRAM"] == typed


def test_meuse_opens_with_a_simple_model_whose_handles_are_on_its_curve():
    QgsProject.instance().addMapLayer(points(placed(gstat.meuse())))
    window = open_workbench("zinc")
    gui.settle(window)
    found, lags = window.state.suggestion, window.state.study.lags
    assert window.state.model == found.simple.model == found.simple.model.rounded(4)
    assert (
        1 <= len(found.simple.model.structures) <= 2
        and found.simple.rmse < 1.05 * found.average.rmse
    )
    assert f"{found.average.rmse:.0f} with Average, and 368" in window.model_panel.scores.text()
    for button in (window.model_panel.average, window.model_panel.auto):
        gui.click(button)
        (axes,) = window.variogram.canvas.axes
        curve, handles = axes.lines[0].get_xydata(), window.variogram.handles
        assert curve[:, 1].max() < axes.get_ylim()[1]
        np.testing.assert_allclose(
            handles[:, 1], np.interp(handles[:, 0], *curve.T), rtol=2e-3, atol=1
        )
    gaps = np.interp(lags.distances, *curve.T) - lags.values
    assert np.sqrt(np.mean(gaps**2)) < 0.15 * lags.values.max()


def test_a_fit_drops_dead_structures_and_stays_in_bounds(window):
    gui.click(window.model_panel.average)
    gui.click(window.model_panel.fit)
    gui.settle(window)
    parts = window.state.model.structures
    assert all(1e-4 < part.sill < 0.1 and part.range < 2000 for part in parts)
    assert len(parts) < len(window.state.suggestion.average.model.structures)
    assert "dropped" in window.messages.toPlainText()
    set_model(window, LANA)
    assert "dropped" not in window.messages.toPlainText()


def test_a_whole_drag_is_undone_at_once_and_can_be_redone(window):
    set_model(window, "spherical(0.04, 400)")
    gui.drag(window.variogram.canvas, (400, 0.04), (500, 0.04), (600, 0.045))
    moved = window.state.model
    gui.click(window.model_panel.undo)
    assert str(window.state.model) == "spherical(0.04, 400)" != str(moved)
    gui.click(window.model_panel.redo)
    assert window.state.model == moved and not window.model_panel.redo.isEnabled()


def test_an_edited_model_is_offered_in_the_next_dialog(window, cerquilho):
    gui.choose(window.settings.widgets["TRANSFORM"], "Logarithms")
    set_model(window, LANA)
    gui.click(window.leave)
    dialog = processing.createAlgorithmDialog(
        "jazida:kriging", {"INPUT": cerquilho, "FIELD": "coal"}
    )
    dialog.show()
    wrappers = dialog.mainWidget().wrappers
    offer = wrappers["VARIOGRAM"].wrappedWidget().findChild(QToolButton)
    gui.wait_for(offer.isHidden)
    gui.choose(wrappers["FIELD"].wrappedWidget(), "seam")
    gui.wait_for(offer.isVisible, 5)
    gui.click(offer)
    assert {
        "VARIOGRAM": LANA,
        "TRANSFORM": 1,
    }.items() <= dialog.createProcessingParameters().items()


def test_the_cokriging_tab_follows_the_transform(window):
    gui.choose(window.settings.widgets["TRANSFORM"], "Logarithms")
    tab = window.cokriging
    gui.open_tab(window.tabs, tab)
    gui.settle(window)
    gui.choose(tab.layers, tab.layers.itemText(1))
    gui.choose(tab.fields, "coal")
    gui.settle(window)
    assert tab.joint.total[0, 0] == pytest.approx(np.log(data.cerquilho()["z"]).var(), rel=0.4)
    gui.click(window.use)
    assert gui.windows("AlgorithmDialog")[0].createProcessingParameters()["TRANSFORM"] == 1

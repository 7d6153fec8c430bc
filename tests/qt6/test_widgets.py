import ast
import importlib
from functools import reduce

from PyQt6.QtCore import QLocale

from jazida.core.base.messages import set_translator, tr
from jazida.core.variogram.text import parse_model
from jazida.plugin import translation
from jazida.ui.widgets.canvas import Canvas
from jazida.ui.widgets.messages import Messages
from jazida.ui.widgets.model_editor import ModelEditor
from support import gui
from support.data import ROOT


def test_the_model_editor_under_a_decimal_comma(application):
    QLocale.setDefault(QLocale("pt_BR"))
    editor, models = ModelEditor(), []
    editor.proposed.connect(editor.show_model)
    editor.proposed.connect(models.append)
    editor.show_model(parse_model("spherical(0.5, 300)"))
    gui.click(editor.add)
    gui.choose(editor.rows[1].kind, "gaussian")
    gui.type_in(editor.nugget, "0,25")
    gui.type_in(editor.rows[1].numbers["range"], "1.500")
    editor.nugget.lock.trigger()
    assert str(models[-1]) == "nugget(0.25) + spherical(0.5, 300) + gaussian(0.1, 1500)"
    assert editor.rows[0].numbers["sill"].text() == "0,5" and editor.locked() == {(-1, "sill")}


def test_messages_and_plots_take_the_decimal_comma_but_code_and_names_do_not(application):
    QLocale.setDefault(QLocale("pt_BR"))
    canvas, messages = Canvas(), Messages()
    messages.tell('0.25 em (1.5, -2), pm2.5, "<0.5", /a/0.5/b e spherical(0.5, 300). Fim: 1.5.')
    assert messages.toPlainText() == (
        '0,25 em (1,5; -2), pm2.5, "<0.5", /a/0.5/b e spherical(0.5, 300). Fim: 1,5.'
    )
    canvas.axes[0].set(xticks=[0.5, 1.0], title="P(z ≥ 0.6)")
    canvas.draw()
    assert [label.get_text() for label in canvas.axes[0].get_xticklabels()] == ["0,5", "1,0"]
    assert canvas.axes[0].get_title() == "P(z ≥ 0,6)"


def test_the_canvas_draws_and_messages_stay_text(application):
    canvas, messages = Canvas(), Messages()
    canvas.axes[0].set_facecolor("#ff0000")
    image = canvas.grab().toImage()
    assert image.pixelColor(image.rect().center()).name() == "#ff0000"
    messages.tell("<b>x</b>")
    assert messages.toPlainText() == "<b>x</b>"


def test_the_translation_loads():
    translation.install("pt_BR")
    nugget = tr("Nugget")
    set_translator(str)
    assert nugget == "Efeito pepita"


def test_every_qt_name_in_the_plugin_exists_in_qt6():
    missing, checked = [], 0
    for path in (
        p for folder in ("algorithms", "ui", "plugin") for p in (ROOT / folder).rglob("*.py")
    ):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        modules = {
            alias.name: importlib.import_module(node.module)
            for node in nodes
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt.")
            for alias in node.names
        }
        for node in nodes:
            names = (
                ast.unparse(node).split(".")
                if isinstance(node, (ast.Attribute, ast.Name))
                else [""]
            )
            if names[0] in modules and all(map(str.isidentifier, names)):
                checked += 1
                if (
                    reduce(lambda found, name: getattr(found, name, None), names, modules[names[0]])
                    is None
                ):
                    missing.append(".".join(names))
    assert checked > 100
    # compat.py uses these only before QGIS 3.38.
    assert set(missing) == {"QVariant.Double", "QVariant.LongLong", "QVariant.String"}

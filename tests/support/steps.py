"""Following the manual's numbered steps in the QGIS desktop, by their very words.

A step may say the phrases in `Reader.PHRASES`. Whatever it has in *italics* must belong to one of
them, so a label that the page misquotes, or that the product has changed, fails the test.
"""

import re

from qgis.core import QgsApplication
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit
from qgis.utils import iface

from . import gui
from .gallery import is_called
from .wizard import finish, settle, tree

_LABEL = r"\*([^*]+)\*"


class Reader:
    """A Reader does what each step says, and keeps the verdicts and results that it sees."""

    PHRASES = (
        ("choose", r"[Cc]hoose \*Raster ▸ Jazida ▸ ([^*]+)\*"),
        ("open_wizard", r"press Jazida's button on the toolbar"),
        ("check_field", r"The wizard has taken `(\w+)`"),
        ("open_algorithm", rf"[Oo]pen {_LABEL} from the Processing Toolbox"),
        ("read_verdict", r"Read the verdict"),
        ("press", rf"[Pp]ress {_LABEL}"),
        ("tick_in", rf"[Tt]ick `([^`]+)` in {_LABEL}"),
        ("tick", rf"[Tt]ick {_LABEL}"),
        ("set", rf"{_LABEL} to [*`]([^*`]+)[*`]"),
    )

    def __init__(self):
        self.wizard = self.algorithm = None
        self.verdicts, self.results, self._settings = [], [], {}

    def follow(self, step):
        while found := [
            (match.start(), name, match)
            for name, pattern in self.PHRASES
            if (match := re.search(pattern, step))
        ]:
            start, name, match = min(found, key=lambda each: each[0])
            assert "*" not in step[:start], f"not understood: {step}"
            getattr(self, name)(*match.groups())
            step = step[match.end() :]
        assert "*" not in step, f"not understood: {step}"

    def choose(self, path):
        *submenus, last = path.split(" ▸ ")
        entries = gui.menu_entries()
        assert all(entries[last] in entries[each].menu().actions() for each in submenus)
        entries[last].trigger()

    def open_wizard(self):
        action = gui.menu_entries()["Make a map…"]
        gui.click(iface.pluginToolBar().widgetForAction(action))
        (self.wizard,) = gui.windows("Wizard")
        gui.wait_for(lambda: self.wizard.state.inspection)

    def check_field(self, name):
        assert self.wizard.data.source.field == name

    def open_algorithm(self, title):
        algorithms = QgsApplication.processingRegistry().providerById("jazida").algorithms()
        (self.algorithm,) = (each for each in algorithms if each.displayName() == title)
        self._settings = {}

    def read_verdict(self):
        settle(self.wizard)
        assert self.wizard.outcome.verdict.isVisible() and self.wizard.state.preview
        self.verdicts.append(" ".join(self.wizard.state.preview.verdict.sentences))

    def press(self, label):
        if label == "Run":
            self.results.append(gui.run_in_dialog(self.algorithm.name(), **self._settings))
            self.algorithm = None
            return
        button = self._shown(QAbstractButton, label)
        gui.wait_for(button.isEnabled, 30)
        if label == "Finish":
            finish(self.wizard)
        else:
            gui.click(button)

    def tick(self, label):
        buttons = [each for each in self._all(QAbstractButton) if is_called(each.text(), label)]
        (box,) = buttons or [self._box(label)]
        gui.tick(box)
        assert box.isChecked()

    def tick_in(self, item, label):
        if self.algorithm:
            self._settings[self._parameter(label).name()] = [item]
            return
        box = self._box(label)
        assert isinstance(box, QgsCheckableComboBox)
        box.setCheckedItems([item])
        assert box.checkedItems() == [item]

    def set(self, label, value):
        if self.algorithm:
            self._set_parameter(self._parameter(label), value)
            return
        box = self._box(label)
        assert box.isEnabled(), label
        if isinstance(box, QComboBox):
            gui.choose(box, _option(map(box.itemText, range(box.count())), value))
        else:
            gui.type_in(box, value)

    def _set_parameter(self, parameter, value):
        if parameter.type() == "enum":
            value = parameter.options().index(_option(parameter.options(), value))
        elif parameter.type() in ("source", "raster", "vector"):
            # A map sheet may keep a hidden copy of the same name, beneath the others.
            value = next(node.layer() for node in tree() if node.name() == value)
        self._settings[parameter.name()] = value

    def _parameter(self, label):
        (found,) = (
            each
            for each in self.algorithm.parameterDefinitions()
            if is_called(each.description(), label) and not each.isDestination()
        )
        return found

    def _all(self, kind):
        gui.pump()
        return [each for each in self.wizard.findChildren(kind) if each.isVisible()]

    def _shown(self, kind, label):
        found = [each for each in self._all(kind) if is_called(each.text(), label)]
        assert len(found) == 1, f"{len(found)} of the page's labels read: {label}"
        return found[0]

    def _box(self, label):
        """The box that has this text within it, or else the nearest beside or beneath it."""
        if within := [each for each in self._all(QLineEdit) if each.placeholderText() == label]:
            return within[0]
        text = self._area(self._shown(QLabel, label))
        boxes = [
            (self._area(each), each) for each in self._all((QLineEdit, QComboBox, QAbstractButton))
        ]
        beside = [
            (area.left(), box)
            for area, box in boxes
            if area.left() > text.left() and area.top() < text.center().y() < area.bottom()
            if box.parent() is self._shown(QLabel, label).parent()
        ]
        beneath = [
            (area.top(), box)
            for area, box in boxes
            if area.top() > text.top() and area.left() < text.center().x() < area.right()
        ]
        return min(beside or beneath, key=lambda each: each[0])[1]

    def _area(self, widget):
        return widget.rect().translated(widget.mapTo(self.wizard, widget.rect().topLeft()))


def _option(texts, label):
    (found,) = (each for each in texts if is_called(each, label))
    return found

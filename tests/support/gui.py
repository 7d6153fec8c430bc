"""Using real dialogs as a person does: with the mouse and the keyboard."""

import gc
import time

from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QLineEdit

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


def pump():
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    time.sleep(0.005)  # lets Python's other threads run


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        pump()
    for _ in range(3):
        pump()


def settle(workbench):
    wait_for(lambda: not workbench.state.is_busy)


def click(widget):
    QTest.mouseClick(widget, LEFT)


def type_in(box, text):
    box.selectAll()
    QTest.keyClick(box, Qt.Key.Key_Backspace)
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def tick(box):
    """Click a check box or a radio button on its mark, since its middle may be empty."""
    assert box.isEnabled() and box.isVisible()
    QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))


def choose(combo, text):
    """With the arrow keys, in its open list."""
    assert combo.findText(text) >= 0, text
    combo.showPopup()
    for key in [Qt.Key.Key_Home, *[Qt.Key.Key_Down] * combo.findText(text), Qt.Key.Key_Return]:
        QTest.keyClick(combo.view(), key)
    assert combo.currentText() == text


def open_tab(tabs, tab):
    QTest.mouseClick(tabs.tabBar(), LEFT, pos=tabs.tabBar().tabRect(tabs.indexOf(tab)).center())
    wait_for(tab.isVisible)


def drag(canvas, start, *path):
    """Between places in the units of its first plot."""
    pixels = canvas.axes[0].transData.transform([start, *path])
    drag_pixels(canvas, *(QPointF(x, canvas.height() - y) for x, y in pixels))


def drag_pixels(widget, start, *path):
    """Drag with the left button, between points of the widget."""
    steps = (
        (QEvent.Type.MouseButtonPress, start, LEFT, LEFT),
        *((QEvent.Type.MouseMove, each, NONE, LEFT) for each in path),
        (QEvent.Type.MouseButtonRelease, path[-1], LEFT, NONE),
    )
    for kind, point, button, held in steps:
        event = QMouseEvent(kind, QPointF(point), button, held, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(widget, event)


def click_and_name_file(button, path):
    def answer():
        type_in(QApplication.activeModalWidget().findChild(QLineEdit, "fileNameEdit"), str(path))

    QTimer.singleShot(200, answer)
    click(button)


def run_in_dialog(key, **settings):
    """Its results are loaded, and returned."""
    import processing

    dialog = processing.createAlgorithmDialog(f"jazida:{key}", settings)
    dialog.show()
    click(dialog.runButton())
    wait_for(dialog.results)
    results = dialog.results()
    dialog.close()
    return results


def menu_entries():
    """Jazida's actions by their texts, with those of its submenu."""
    from qgis.utils import iface

    menus = [each.menu() for each in iface.rasterMenu().actions() if "Jazida" in each.text()]
    menus += [each.menu() for menu in menus for each in menu.actions() if each.menu()]
    return {action.text(): action for menu in menus for action in menu.actions()}


def windows(class_name=""):
    """The dialogs that are open."""
    gc.collect()  # or it may free a window while Qt's list of them is being read
    return [
        window
        for window in QApplication.topLevelWidgets()
        if isinstance(window, QDialog)
        and class_name in type(window).__name__
        and window.isVisible()
    ]

"""Running Python in the real QGIS desktop, with the plugin installed from its ZIP."""

import os
import site
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from .data import ROOT

# The last four sections keep QGIS off the network.
_SETTINGS = """
[PythonPlugins]
jazida=true
processing=true

[locale]
overrideFlag=true
userLocale={locale}
globalLocale={locale}

[plugin-manager]
automatically-check-for-updates=false

[fonts]
downloadMissingFonts=false

[qgis]
checkVersion=false

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
"""
_STARTER = """
import os, sys, traceback
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer
def start():
    # QGIS takes these for its console, and shows uncaught errors in a dialog that waits.
    sys.stdout, sys.stderr, sys.excepthook = sys.__stdout__, sys.__stderr__, sys.__excepthook__
    sys.path[:0] = {path!r}
    # The system's own file dialog is out of the tests' reach.
    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    status = 1
    try:
        exec({source!r}, dict(__name__="__main__"))
        status = 0
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(status)
QTimer.singleShot(0, start)
"""


def install_zip(profiles):
    """Into the default profile under this folder, which is returned."""
    command = [sys.executable, ROOT / "scripts" / "package.py", profiles]
    built = subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
    profile = profiles / "profiles" / "default"
    with zipfile.ZipFile(built) as archive:
        archive.extractall(profile / "python" / "plugins")
    return profile


def in_desktop(source, locale="en_US"):
    """On a virtual screen of 1366 × 768. Returns what it printed; it must succeed."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        settings = install_zip(folder) / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir()
        settings.write_text(_SETTINGS.format(locale=locale))
        # The wizard's last resort for its files is among the user's documents.
        (folder / "user-dirs.dirs").write_text(f'XDG_DOCUMENTS_DIR="{folder / "Documents"}"\n')
        path = [str(ROOT / "tests"), site.getsitepackages()[0]]
        (folder / "starter.py").write_text(_STARTER.format(source=source, path=path))
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24 -dpi 96"]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", name]
        changes = {"PYTHONPATH": "", "QT_QPA_PLATFORM": "xcb", "XDG_CONFIG_HOME": name}
        # QGIS takes a layer anywhere in the temporary folder for a scratch layer.
        (folder / "tmp").mkdir()
        changes["TMPDIR"] = str(folder / "tmp")
        # QGIS must find the Python that it was built with, and not that of a virtual environment.
        changes["PATH"] = f"{sys.base_prefix}/bin:{os.environ['PATH']}"
        done = subprocess.run(
            [*screen, "timeout", "900", *qgis, "--code", "starter.py"],
            env={**os.environ, **changes},
            cwd=folder,
            capture_output=True,
            text=True,
        )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout

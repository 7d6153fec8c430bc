"""Starts the QGIS desktop, which then runs the tests in `inside` itself."""

from pathlib import Path

import pytest

from support.desktop import in_desktop

INSIDE = Path(__file__).with_name("inside")


@pytest.mark.parametrize(
    ("name", "locale"),
    [
        ("test_workbench.py", "en_US"),
        ("test_dialogs.py", "en_US"),
        ("test_wizard.py", "en_US"),
        ("test_wizard_keeping.py", "en_US"),
        ("test_wizard_settings.py", "en_US"),
        ("test_wizard_knowledge.py", "en_US"),
        pytest.param("test_gallery.py", "en_US", marks=pytest.mark.once),
        ("test_copied_command.py", "en_US"),
        ("test_designer.py", "en_US"),
        ("test_depth.py", "en_US"),
        ("test_portuguese.py", "pt_BR"),
    ],
)
def test_in_the_desktop(name, locale):
    # No pythonpath: the plugin under test is the installed one, not the checkout.
    arguments = [
        str(INSIDE / name),
        "-q",
        "--tb=short",
        "-opythonpath=",
        "-oaddopts=",
        "-pno:cacheprovider",
    ]
    arguments += [f"--confcutdir={INSIDE}", "--import-mode=importlib"]
    arguments += ["-ofaulthandler_timeout=150"]
    assert " passed" in in_desktop(
        f"import pytest, sys; sys.exit(pytest.main({arguments}))", locale
    )

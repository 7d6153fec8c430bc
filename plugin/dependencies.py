"""Finding out which libraries are missing, and how this system gets them."""

from __future__ import annotations

import importlib
import shutil
import sys

from ..core.base.messages import tr

# Importing a compiled part also finds a library that is installed but broken.
_NEEDED = {
    "numpy": "numpy",
    "scipy": "scipy.spatial",
    "shapely": "shapely.geometry",
    "matplotlib": "matplotlib",
}


def what_to_install() -> str:
    """Return advice on installing the missing libraries, or an empty text if none is missing."""
    missing = [name for name, module in _NEEDED.items() if not _imports(module)]
    if not missing:
        return ""
    return tr(
        "Jazida needs {libraries}, which QGIS can't import. {remedy} Then restart QGIS."
    ).format(libraries=", ".join(missing), remedy=remedy(missing, sys.platform))


def remedy(missing: list[str], platform: str) -> str:
    """Return a sentence on how to install these libraries on this platform."""
    packages = " ".join(f"python3-{name}" for name in missing)
    if platform == "win32":
        return tr("Run the OSGeo4W Setup, choose Advanced Install, and add {packages}.").format(
            packages=packages
        )
    if platform == "darwin":
        return tr("Reinstall QGIS from its official installer, which includes what is needed.")
    for manager in ("apt", "dnf", "zypper"):
        if shutil.which(manager):
            return tr('Run "{command}".').format(command=f"sudo {manager} install {packages}")
    return tr("Use the package manager that installed QGIS.")


def _imports(module: str) -> bool:
    try:
        importlib.import_module(module)
    except (ImportError, OSError, ValueError):  # the last two from a mismatched binary
        return False
    return True

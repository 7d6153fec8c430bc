"""The Processing context in which a dialog reads parameters."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsProject


def project_context() -> Any:
    """Return a new Processing context on the current project."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context

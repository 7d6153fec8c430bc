import pytest
from qgis.core import QgsProject

from support import qgis_app


@pytest.fixture(autouse=True)
def qgis():
    qgis_app.start()
    yield
    QgsProject.instance().clear()

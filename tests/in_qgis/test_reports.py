"""What a report says of its run."""

import re
import time
from datetime import date

import numpy as np
import pytest
from osgeo import gdal
from qgis.PyQt.QtGui import QIcon

from jazida.core.estimators.base import Output
from jazida.formats.plots.maps import draw_cells
from jazida.formats.plots.style import new_figure
from support import data, gstat
from support.qgis_app import UTM, placed, points, run, write_raster


def test_a_maps_report_shows_it_and_how_it_was_made_under_a_name_of_its_own(tmp_path):
    from processing.core.ProcessingResults import resultsList

    layer, path = points(placed(data.smooth_table())), tmp_path / "report.html"
    layer.setName("Wells <i>")
    found = run("kriging", INPUT=layer, FIELD="z", PIXEL_SIZE=25, TRANSFORM=1, REPORT=path)
    page = path.read_text("utf-8")
    facts = dict(re.findall(r"<th>(.*?)</th><td.*?>(.*?)</td>", page))
    assert facts["Layer"] == "Wells &lt;i&gt;" and facts["CRS"].startswith("EPSG:32723 – WGS 84")
    assert facts["Cell size"] == "25 m" and facts["Date"].startswith(str(date.today()))
    assert facts["Transform (TRANSFORM)"] == "Logarithm"
    assert re.search(r'<img [^>]*alt="(.*?)"', page)[1].startswith("The dots are the samples")
    short, exact = re.findall(r"<code>(.*?)</code>", page)
    digits = [len(each.replace(".", "").strip("0")) for each in re.findall(r"\d+\.\d+", short)]
    assert max(digits) == 4 and exact == found["VARIOGRAM"]
    resultsList.addResult(QIcon(), "Report", time.localtime(), found["REPORT"])
    assert resultsList.getResults().pop().name == re.search(r"<h1>(.*?)</h1>", page)[1]


def test_meuses_zinc_stops_being_alike_where_gstats_fit_levels_off(tmp_path):
    fit = "fit.variogram(variogram(zinc ~ 1, ~x + y, meuse), vgm(1e5, 'Sph', 900, 1e4))"
    (expected,) = gstat.run_r(f"data(meuse); result <- data.frame(r={fit}$range[2])")["r"]
    layer = points(gstat.meuse(), "EPSG:28992")
    run("variogram", INPUT=layer, FIELD="zinc", REPORT=tmp_path / "report.html")
    said = re.search(r"alike at about (\d+)", (tmp_path / "report.html").read_text("utf-8"))
    assert abs(int(said[1]) / expected - 1) < 0.1


def test_a_report_gives_the_unit_beside_the_verdict_and_on_the_colour_bar(tmp_path):
    given = {"INPUT": points(placed(data.smooth_table())), "FIELD": "z", "PIXEL_SIZE": 100}
    run("kriging", UNIT="<b>$_$", REPORT=tmp_path / "report.html", **given)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert re.search(r'"verdict">Typical error.*\n<p>Errors are in &lt;b&gt;\$_\$\.</p>', page)
    for content, unit in ((Output.STANDARD_ERROR, "ppm"), (Output.PROBABILITY, "")):
        figure, (axes,) = new_figure()
        draw_cells(axes, "z", content, np.eye(2), (0, 0, 2, 2), {}, unit="ppm")
        assert figure.axes[-1].get_ylabel() == unit


def test_a_report_claims_only_a_test_and_explains_its_two_errors(tmp_path):
    layer, path = points(gstat.meuse(), "EPSG:28992"), tmp_path / "report.html"
    run("kriging", INPUT=layer, FIELD="zinc", PIXEL_SIZE=200, REPORT=path)
    page = path.read_text("utf-8")
    assert "zinc, tested on hidden samples</h1>" in page
    typical = re.search(r"Typical error ([\d.]+),", page)[1]
    assert typical != re.search(r"RMSE</th><td.*?>(.*?)<", page)[1] and "the two differ" in page


@pytest.mark.parametrize(
    ("unit", "lead", "title"),
    [
        ("m", "The mean is 3 m, which makes a volume of 600 m³.", "Volume (m³)"),
        ("ft", "The mean is 3 ft, which makes a quantity of 600 ft × m².", "Quantity (ft × m²)"),
        ("", "The mean is 3, which makes a quantity of 600.", "Quantity"),
    ],
)
def test_a_volume_can_be_read_off_the_global_estimate(tmp_path, unit, lead, title):
    path = write_raster(tmp_path / "depth.tif", np.array([[2.0, 4.0]]), 5e5, 74e5, 10, UTM)
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("JAZIDA_UNIT", unit)
    run("globalestimate", INPUT=path, REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert lead in page and f"<th>{title}</th>" in page and "<th>Area (m²)</th>" in page
    assert "If the values are depths" in page and "grade" not in page

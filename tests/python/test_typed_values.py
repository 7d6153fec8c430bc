"""Laboratory text and lists of numbers reach Python and the command."""

import rasterio

from jazida import api
from jazida.api.command import main


def test_python_tells_its_logger_how_a_list_was_read(caplog):
    assert api.Automatic(cutoffs="500,1000").cutoffs == (500, 1000)
    assert caplog.text.count('`cutoffs` "500,1000" was read as 500; 1000.') == 1


def test_the_command_takes_a_detection_limit_and_tells_how_a_list_was_read(tmp_path, capsys):
    (tmp_path / "soil.csv").write_text("x,y,zinc\n0,0,BDL\n90,0,700\n0,90,1200 J\n90,90,800\n")
    given = ["map", str(tmp_path / "soil.csv"), "--field", "zinc", "--below-limit", "half"]
    given += ["--model", "spherical(9000, 100)", "--cutoffs", "500,1000"]
    given += ["--probability", str(tmp_path / "chance.tif")]
    assert main(given) == 1 and "Set --detection-limit" in capsys.readouterr().err
    assert main([*given, "--detection-limit", "10"]) == 0
    messages = capsys.readouterr().err
    assert "from 5 to 1200" in messages and messages.count("was read as 500; 1000") == 1
    with rasterio.open(tmp_path / "chance.tif") as raster:
        assert raster.count == 2

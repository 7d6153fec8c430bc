"""The jazida command."""

import io
import json

import numpy as np
import pytest

from jazida import api
from jazida.api.command import main
from support import data, gstat

MODEL = "nugget(0.01) + spherical(0.04, 400)"
SAMPLES = [str(data.CERQUILHO), "--field", "seam", "--crs", "EPSG:32723"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_validate_prints_gstats_scores_and_writes_its_files(capsys, tmp_path):
    files = ["--output", "residuals.csv", "--report", "report.html"]
    assert main(["validate", *SAMPLES, "--model", MODEL, "--json", *files]) == 0
    script = f"result <- krige.cv(z ~ 1, ~x+y, d, model={gstat.vgm(api.parse_model(MODEL))})"
    residuals = gstat.run_r(script, d=data.cerquilho())["residual"]
    assert json.loads(capsys.readouterr().out)["rmse"] == pytest.approx(
        np.sqrt(np.mean(residuals**2))
    )
    np.testing.assert_allclose(
        np.genfromtxt("residuals.csv", delimiter=",", names=True)["residual"], residuals, atol=1e-7
    )
    assert "<img" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_variogram_prints_a_model_that_map_takes(capsys, tmp_path):
    assert (
        main(["variogram", *SAMPLES, "--output", "model.txt", "--lags", "lags.csv", "--quiet"]) == 0
    )
    printed = capsys.readouterr()
    assert printed.out == (tmp_path / "model.txt").read_text() and not printed.err
    theirs = gstat.run_r("result <- variogram(z ~ 1, ~x+y, d)[1:3]", d=data.cerquilho())
    np.testing.assert_allclose(
        np.genfromtxt("lags.csv", delimiter=",", names=True)["value"], theirs["gamma"]
    )
    assert (
        main(["map", *SAMPLES, "--model", "model.txt", "--pixel-size", "100", "--output", "a.tif"])
        == 0
    )
    assert printed.out in capsys.readouterr().err


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (["--pixel-size", "0"], "--pixel-size is 0"),
        (["--field", "zinc"], "Choose one of: id,"),
        (["--method", "idw", "--lognormal"], "--lognormal is not used"),
        (["--method", "idw", "--max-points", "4", "--min-points", "5"], "raise --max-points"),
        (["--variance", "a.tif"], "would overwrite"),
    ],
)
def test_bad_input_ends_with_1_and_names_the_flag(capsys, tmp_path, more, message):
    assert main(["map", *SAMPLES, "--output", "a.tif", *more]) == 1
    assert message in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_the_samples_own_file_is_never_overwritten(capsys, tmp_path):
    (tmp_path / "samples.csv").write_bytes(data.CERQUILHO.read_bytes())
    assert main(["validate", "samples.csv", "--field", "seam", "--output", "./samples.csv"]) == 1
    assert (tmp_path / "samples.csv").read_bytes() == data.CERQUILHO.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "code", "shown"),
    [
        (["--help"], 0, "variogram"),
        (["map", "--help"], 0, "--pixel-size"),
        (["map"], 2, "required"),
        ([], 2, "usage"),
    ],
)
def test_help_and_bad_usage(capsys, arguments, code, shown):
    with pytest.raises(SystemExit) as ended:
        main(arguments)
    assert ended.value.code == code and shown in "".join(capsys.readouterr())


@pytest.mark.parametrize("is_terminal", [True, False])
def test_only_a_terminal_gets_a_progress_bar(monkeypatch, is_terminal):
    monkeypatch.setattr(
        "sys.stderr", stream := type("Stream", (io.StringIO,), {"isatty": lambda _: is_terminal})()
    )
    assert main(["map", *SAMPLES, "--method", "idw", "--output", "a.tif"]) == 0
    assert ("#] 100%" in stream.getvalue()) == is_terminal


def test_an_interruption_ends_with_130_and_keeps_the_old_file(monkeypatch, tmp_path):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("jazida.api.terminal.Terminal.progress", interrupt)
    (tmp_path / "a.tif").write_text("old")
    assert main(["map", *SAMPLES, "--method", "idw", "--output", "a.tif"]) == 130
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]

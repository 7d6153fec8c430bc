"""R's gstat as the peer, and the data sets that come with it. A missing R is a failure."""

import math
import subprocess
import tempfile
from functools import cache
from pathlib import Path

import numpy as np

_KINDS = {
    "spherical": ("Sph", 1),
    "exponential": ("Exp", 3),
    "gaussian": ("Gau", math.sqrt(3)),
    "hole": ("Wav", 1),
}


@cache
def _session():
    """One R for the whole process, since starting it takes longer than most scripts."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.Popen(["R", "--no-echo", "--vanilla"], text=True, **pipes)


def _run_script_in(folder):
    session, printed = _session(), ""
    session.stdin.write(
        f'rm(list=ls()); setwd("{folder}");'
        ' failed <- inherits(try(source("script.R")), "try-error");'
        ' cat("\\nENDED", failed, "\\n"); flush(stdout())\n'
    )
    session.stdin.flush()
    while (line := session.stdout.readline()) and not line.startswith("ENDED"):
        printed += line
    assert line.split() == ["ENDED", "FALSE"], printed


def run_r(script, **tables):
    """Run a script on data frames (dicts of columns); it leaves its answer in `result`."""
    with tempfile.TemporaryDirectory() as folder:
        lines = ["suppressMessages({library(sp); library(gstat)})"]
        for name, columns in tables.items():
            np.column_stack(list(columns.values())).astype(float).tofile(Path(folder, name))
            names = ", ".join(f'"{column}"' for column in columns)
            lines.append(
                f'cells <- readBin("{name}", "double", file.size("{name}") / 8);'
                f"{name} <- as.data.frame(matrix(cells,"
                f" ncol={len(columns)}, byrow=TRUE, dimnames=list(NULL, c({names}))))"
            )
        lines += [
            script,
            "result <- data.matrix(as.data.frame(result))",
            'writeLines(colnames(result), "names"); writeBin(as.double(result), "result")',
        ]
        Path(folder, "script.R").write_text("\n".join(lines))
        _run_script_in(folder)
        names = Path(folder, "names").read_text().split()
        return dict(zip(names, np.fromfile(Path(folder, "result")).reshape(len(names), -1)))


def vgm(model):
    """One of our models in gstat's terms."""
    text = f'vgm({model.nugget!r}, "Nug", 0)'
    for part in model.structures:
        if part.kind in _KINDS:
            name, factor = _KINDS[part.kind]
            reach = part.range / factor
        else:
            name, reach = "Pow", {"linear": 1, "power": part.shape}[part.kind]
        turn = f", anis=c({part.azimuth}, {part.minor / part.range!r})" if part.minor else ""
        if part.vertical:  # its angles can't be negative, and its dip is upwards
            angles = f"{part.azimuth % 360}, {-part.dip % 360}, {part.roll % 360}"
            ratios = f"{(part.minor or part.range) / part.range!r}, {part.vertical / part.range!r}"
            turn = f", anis=c({angles}, {ratios})"
        text = f'vgm({part.sill!r}, "{name}", {reach!r}{turn}, add.to={text})'
    return text


def krige(samples, targets, model, formula="z ~ 1", options="", axes="x+y"):
    """Estimates and variances."""
    found = run_r(
        f"result <- krige({formula}, ~{axes}, samples, targets, {vgm(model)}, {options})",
        samples=samples,
        targets=targets,
    )
    return found["var1.pred"], found["var1.var"]


@cache
def meuse():
    return run_r(
        "data(meuse); result <- with(meuse, data.frame(x, y, z=log(zinc), zinc, lead=log(lead),"
        " copper=log(copper), cadmium=log(cadmium), elev, dist=sqrt(dist)))"
    )


@cache
def meuse_grid():
    return run_r("data(meuse.grid); result <- with(meuse.grid, data.frame(x, y, dist=sqrt(dist)))")


def _walker(name):
    return run_r(f"data(walker); result <- with(as.data.frame({name}), data.frame(x=X, y=Y, z=V))")


@cache
def walker():
    return _walker("walker")


@cache
def walker_truth():
    return _walker("walker.exh")

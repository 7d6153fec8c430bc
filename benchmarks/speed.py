"""Speed beside each peer in one run, with a check that the results agree.

Give words as arguments to run only the cases whose names or peers hold them.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
from pykrige import OrdinaryKriging
from scipy.interpolate import RBFInterpolator

from jazida import api
from jazida.core.base.messages import Feedback, Quiet
from jazida.core.driver.driver import Driver, Support
from jazida.core.estimators.base import Estimator, Output
from jazida.core.estimators.kriging import KrigingEstimator
from jazida.core.estimators.multiquadric import MultiquadricEstimator
from jazida.core.estimators.probability import DisjunctiveEstimator
from jazida.core.estimators.simulation.estimator import SimulationEstimator
from jazida.core.space.block import Block
from jazida.core.space.grid import Grid
from jazida.core.variogram.experimental import Lagging, experimental_variogram
from support import data, gstat, qgis_app
from support.timing import Timed, timed

MODEL = "nugget(0.1) + spherical(0.9, 200)"
NESTED = "nugget(0.1) + spherical(0.6, 300, minor=120, azimuth=30) + exponential(0.3, 80)"
KRIGING = KrigingEstimator(api.parse_model(MODEL))
BOTH = (Output.ESTIMATE, Output.VARIANCE)


class Case(NamedTuple):
    """A Case is one job that both a peer and Jazida are timed on."""

    name: str
    peer: str
    theirs: Callable[[], Timed]
    ours: Callable[[], Timed]
    # Of the values that must agree to 1e-5. Ties may pick other neighbours.
    agreeing: float = 1.0


@cache
def table(count: int, kind: str = "uniform") -> dict[str, np.ndarray]:
    """Return this many samples of a smooth field, in a layout of this kind."""
    return data.smooth_table(count, kind=kind)


def grid(side: int) -> Grid:
    """Return a grid of side × side cells over the samples' square."""
    return Grid.covering((0, 0, 1000, 1000), 1000 / side)


def centres(side: int) -> np.ndarray:
    """Return the centre of each cell of that grid."""
    return grid(side).centres(*np.indices((side, side)).reshape(2, -1))


def by_us(
    samples: dict[str, np.ndarray],
    side: int,
    estimator: Estimator = KRIGING,
    outputs: tuple[Output, ...] = BOTH,
    block: Block | None = None,
    **search: Any,
) -> Timed:
    """Time one of our estimators on a grid, from arrays to arrays."""

    def work() -> np.ndarray:
        clean = api.Samples.clean(data.xy(samples), samples["z"])
        rules = api.Neighbourhood(**{"max_points": 32, **search})
        fitted = Driver(clean, estimator, rules, Quiet(Feedback()), None, Support(block))
        cells = np.empty((len(outputs), side, side))
        for window, results, _ in fitted.over_grid(grid(side), outputs):
            cells[(..., *window.slices)] = [results[output][0] for output in outputs]
        return cells[:2].ravel()

    return timed(work)


@cache
def by_gstat(
    count: int, side: int, kind: str = "uniform", model: str = MODEL, options: str = "nmax=32"
) -> Timed:
    """Time gstat's `krige` call alone, and return its first two columns as the result."""
    call = f"krige(z ~ 1, ~x+y, known, cells, {gstat.vgm(api.parse_model(model))}, {options})"
    found = gstat.run_r(
        f"seconds <- system.time(result <- {call})[[3]]; result <- cbind(result[3:4], seconds)",
        known=table(count, kind),
        cells=dict(zip("xy", centres(side).T)),
    )
    return Timed(found["seconds"][0], np.ravel(list(found.values())[:2]))


def by_pykrige() -> Timed:
    """Time PyKrige's ordinary kriging of 200² cells from all of 2,000 samples."""

    def work() -> np.ndarray:
        model = {"psill": 0.9, "range": 200, "nugget": 0.1}
        kriging = OrdinaryKriging(*table(2000).values(), "spherical", model)
        return np.ravel(kriging.execute("points", *centres(200).T))

    return timed(work, 1)


def by_scipy() -> Timed:
    """Time SciPy's linear radial basis function on 1000² cells, with 32 neighbours."""
    known, values, cells = data.xy(table(10_000)), table(10_000)["z"], centres(1000)
    return timed(lambda: RBFInterpolator(known, values, 32, kernel="linear", degree=0)(cells), 1)


@cache
def points_file(folder: Path) -> str:
    """Save 10,000 samples as a GeoPackage, once, and return its path."""
    qgis_app.start()
    given = {"INPUT": qgis_app.points(table(10_000)), "OUTPUT": folder / "points.gpkg"}
    return qgis_app.run("native:savefeatures", **given)["OUTPUT"]


def through_qgis(folder: Path, key: str, **settings: Any) -> Timed:
    """Time an algorithm from a GeoPackage to GeoTIFFs, without QGIS's start-up."""
    given = {"INPUT": points_file(folder), "FIELD": "z", "OUTPUT": True, **settings}
    given = {"EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 1, "CLIP": 1} | given
    seconds, found = timed(lambda: qgis_app.run(key, **given))
    names = [name for name in ("OUTPUT", "OUTPUT_VARIANCE") if name in given]
    return Timed(seconds, np.ravel([qgis_app.Raster(found[name]).cells for name in names]))


def by_gdal(folder: Path) -> Timed:
    """Time gdal_grid's inverse distance on 1000² cells, with 16 neighbours."""
    options = "-q -zfield z -txe 0 1000 -tye 1000 0 -outsize 1000 1000 -ot Float32 -a"
    # The smallest round radius that holds 16 samples at every cell, which suits it best.
    command = ["gdal_grid", *options.split(), "invdistnn:power=2:radius=50:max_points=16"]
    command += [points_file(folder), str(folder / "gdal.tif")]
    seconds, _ = timed(lambda: subprocess.run(command, check=True))
    return Timed(seconds, qgis_app.Raster(folder / "gdal.tif").cells.ravel())


def by_saga(folder: Path) -> Timed:
    """Time SAGA's ordinary kriging with `MODEL` and 32 neighbours, from a shapefile to 500² cells.

    Both files are in formats that SAGA reads and writes by itself. Its start-up is timed too.
    """
    points, grids = folder / "points.shp", [folder / "estimate.sdat", folder / "variance.sdat"]
    qgis_app.run("native:savefeatures", INPUT=points_file(folder), OUTPUT=points)
    settings = {
        "POINTS": points,
        "FIELD": "z",
        "PREDICTION": grids[0].with_suffix(".sgrd"),
        "VARIANCE": grids[1].with_suffix(".sgrd"),
        "TQUALITY": 1,  # the variance, and not its root
        "VAR_MODEL": "0.1 + 0.9 * ifelse(gt(x, 200), 1, 1.5 * x / 200 - 0.5 * (x / 200)^3)",
        "VAR_NSKIP": 100,  # it computes lags even for a given model, so spare it most of them
        "SEARCH_RANGE": 1,  # at any distance
        "SEARCH_POINTS_ALL": 0,  # the nearest ones
        "SEARCH_POINTS_MAX": 32,
        "TARGET_USER_SIZE": 2,
        **{f"TARGET_USER_{axis}MIN": 1 for axis in "XY"},  # these are the centres of cells
        **{f"TARGET_USER_{axis}MAX": 999 for axis in "XY"},
    }
    command = ["saga_cmd", "--flags=q", "statistics_kriging", "0"]
    command += [f"-{name}={value}" for name, value in settings.items()]
    seconds, _ = timed(lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL))
    return Timed(seconds, np.ravel([qgis_app.Raster(each).cells for each in grids]))


def our_variogram() -> Timed:
    """Time our experimental variogram of 10,000 samples."""
    samples = api.Samples.clean(data.xy(table(10_000)), table(10_000)["z"])
    return timed(lambda: experimental_variogram(samples, Lagging(20, 300))[0].values)


def gstats_variogram() -> Timed:
    """Time gstat's experimental variogram of the same samples and lags."""
    call = "variogram(z ~ 1, ~x+y, known, cutoff=300, width=20)['gamma']"
    script = f"seconds <- median(replicate(3, system.time(result <<- {call})[[3]]))"
    found = gstat.run_r(f"{script}; result$seconds <- seconds", known=table(10_000))
    return Timed(found["seconds"][0], found["gamma"])


def main_cases(folder: Path) -> Iterator[Case]:
    """Yield the cases that set each main job beside its peer."""
    first, some = partial(by_gstat, 10_000, 1000), table(10_000)
    yield Case("10,000 samples, 1000² cells", "gstat", first, partial(by_us, some, 1000))
    to_files = partial(through_qgis, folder, "kriging", VARIOGRAM=MODEL, OUTPUT_VARIANCE=True)
    yield Case("The same, from layer to GeoTIFF", "gstat", first, to_files)
    theirs, ours = partial(by_saga, folder), partial(to_files, PIXEL_SIZE=2, MAX_POINTS=32)
    # Half of the values are variances, and SAGA's are not those that gstat and we agree on.
    yield Case("10,000 samples, 500² cells, file to file", "SAGA", theirs, ours, 0.5)
    theirs, ours = partial(by_gstat, 100_000, 1000), partial(by_us, table(100_000), 1000)
    yield Case("100,000 samples, 1000² cells", "gstat", theirs, ours)
    ours = partial(by_us, table(2000), 200, max_points=0)
    yield Case("All of 2,000 samples, 200² cells", "PyKrige", by_pykrige, ours)
    ours = partial(by_us, some, 1000, MultiquadricEstimator(), BOTH[:1])
    yield Case("Multiquadric, 10,000 samples, 1000² cells", "SciPy", by_scipy, ours)
    theirs, ours = partial(by_gdal, folder), partial(through_qgis, folder, "idw", MAX_POINTS=16)
    yield Case("Inverse distance, 16 neighbours, file to file", "gdal_grid", theirs, ours)
    yield Case("Variogram, 10,000 samples, pairs to 300", "gstat", gstats_variogram, our_variogram)
    disjunctive = DisjunctiveEstimator(KRIGING.model, (4, 4.5, 5, 5.5, 6))
    theirs = partial(by_us, some, 1000)
    ours = partial(by_us, some, 1000, disjunctive, (Output.PROBABILITY,), tolerance=1e-3)
    yield Case("Disjunctive, 30 terms, 5 cutoffs", "our kriging", theirs, ours, 0)


def other_cases() -> Iterator[Case]:
    """Yield variants beside gstat, with 10,000 samples and 500² cells unless named otherwise."""

    def case(name: str, theirs: dict[str, str], agreeing: float = 1, **ours: Any) -> Case:
        work = partial(by_us, table(10_000, theirs.get("kind", "uniform")), 500, **ours)
        return Case(name, "gstat", partial(by_gstat, 10_000, 500, **theirs), work, agreeing)

    yield case("Clustered samples", {"kind": "clustered"})
    yield case("Gridded samples", {"kind": "gridded"}, 0.5)
    nested = KrigingEstimator(api.parse_model(NESTED))
    yield case("Nested anisotropic model", {"model": NESTED}, estimator=nested)
    yield case("Four sectors", {"options": "omax=8, maxdist=60"}, sectors=4, radius=60)
    points = "nmax=32, block=expand.grid(x=(-1.5:1.5) / 2, y=(-1.5:1.5) / 2)"
    yield case("Blocks of 4 × 4", {"options": points}, block=Block((2, 2), 4))
    yield case("With interpolation variance", {}, outputs=(*BOTH, Output.INTERPOLATION_VARIANCE))
    simulation = SimulationEstimator(KRIGING.model, 100)
    ours = partial(by_us, table(500), 500, simulation, (Output.REALISATION,), max_points=0)
    theirs = partial(by_gstat, 500, 500, options="nmax=32, nsim=100, beta=5")
    yield Case("100 realisations from 500 samples", "gstat", theirs, ours, 0)
    theirs, ours = partial(by_gstat, 100_000, 100), partial(by_us, table(100_000), 100)
    yield Case("100,000 samples, a coarse 100² cells", "gstat", theirs, ours)


def main(words: list[str]) -> None:
    """Print a row for each chosen case, and stop if its results differ from the peer's."""
    print("| Case | Peer | Peer's s | Our s | Ratio | Values that agree |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for case in (*main_cases(Path(folder)), *other_cases()):
            if words and not any(word in f"{case.name} {case.peer}" for word in words):
                continue
            theirs, ours, agreement = case.theirs(), case.ours(), "not comparable"
            if case.agreeing:
                share = np.isclose(ours.result, theirs.result, rtol=1e-5, atol=0).mean()
                if share < case.agreeing - 1e-4:
                    sys.exit(f"{case.name}: only {share:.2%} of the values agree with {case.peer}.")
                agreement = f"{share:.2%}"
            print(
                f"| {case.name} | {case.peer} | {theirs.seconds:.2f} | {ours.seconds:.2f} | "
                f"{theirs.seconds / ours.seconds:.3g} | {agreement} |",
                flush=True,
            )


if __name__ == "__main__":
    main(sys.argv[1:])

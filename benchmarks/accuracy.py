"""The automatic model against a stand-in for R's automap, on held-out samples.

The stand-in is gstat's `fit.variogram`: the best of spherical, exponential, Gaussian and Matérn
by weighted squared error, with automap's lags and starting values.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator

import numpy as np

from jazida.core.driver import Interpolator
from jazida.core.estimators.base import Output
from jazida.core.estimators.kriging import Kriging
from jazida.core.messages import Feedback, Quiet
from jazida.core.samples import Samples
from jazida.core.variogram.automatic import fit_automatically
from support import data, gstat

Table = dict[str, np.ndarray]
Split = tuple[Table, Table]

_STAND_IN = """
result <- NULL
for (k in unique(train$split)) {
  known <- train[train$split == k, ]
  diagonal <- sqrt(diff(range(known$x))^2 + diff(range(known$y))^2)
  edges <- c(2, 4, 6, 9, 12, 15, 25, 35, 50, 65, 80, 100) * diagonal * 0.35 / 100
  repeat {
    lags <- variogram(z ~ 1, ~x+y, known, boundaries=edges)
    if (all(lags$np >= 5) || length(edges) <= 3) break
    edges <- edges[-1]
  }
  nugget <- min(lags$gamma); sill <- mean(c(max(lags$gamma), median(lags$gamma)))
  kinds <- c("Sph", "Exp", "Gau", rep("Ste", 22))
  kappas <- c(0.5, 0.5, 0.5, 0.05, seq(0.2, 2, 0.1), 5, 10)
  fits <- Map(function(kind, kappa) {
    start <- vgm(sill - nugget, kind, 0.1 * diagonal, nugget, kappa=kappa)
    try(suppressWarnings(fit.variogram(lags, start, debug.level=0)), silent=TRUE)
  }, kinds, kappas)
  fits <- Filter(function(f) is.data.frame(f) && all(f$psill >= 0, f$range >= 0), fits)
  best <- fits[[which.min(sapply(fits, attr, "SSErr"))]]
  held <- test[test$split == k, ]
  result <- rbind(result, krige(z ~ 1, ~x+y, known, held, best, debug.level=0))
}
"""

_CORRELATIONS = {
    "exponential": lambda t: np.exp(-3 * t),
    "spherical": lambda t: np.where(t < 1, 1 - 1.5 * t + 0.5 * t**3, 0),
    "smooth": lambda t: (1 + 4.75 * t) * np.exp(-4.75 * t),
    "nested": lambda t: 0.4 * np.exp(-15 * t) + 0.6 * np.exp(-1.5 * t * t),
}


def folds(table: Table, field: str) -> list[Split]:
    table = {"x": table["x"], "y": table["y"], "z": table[field]}
    fold = np.random.default_rng(0).permutation(len(table["x"])) % 10
    return [(data.rows(table, fold != each), data.rows(table, fold == each)) for each in range(10)]


def simulated(kind: str, variant: str, seed: int) -> Split:
    random = np.random.default_rng([seed, *(kind + variant).encode()])
    count = int(random.choice([60, 120, 250]))
    known = data.layout("clustered" if variant == "clustered" else "uniform", count, random)
    points = np.vstack([known, data.layout("uniform", 500, random)])
    angle = random.uniform(0, np.pi)
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    ratio = random.uniform(2, 4) if variant == "anisotropic" else 1
    stretched = points @ turn * [ratio**-0.5, ratio**0.5] / random.uniform(250, 600)
    z = data.gaussian_field(
        stretched, _CORRELATIONS[kind], random, random.choice([0.01, 0.1, 0.25])
    )
    z = {"skewed": np.exp(0.8 * z), "trend": z + points @ turn[0] / 300}.get(variant, z)
    table = {"x": points[:, 0], "y": points[:, 1], "z": z}
    return data.rows(table, slice(count)), data.rows(table, slice(count, None))


def cases(first_seed: int) -> Iterator[tuple[str, list[Split]]]:
    for field in ("z", "coal"):
        yield f"Cerquilho {'seam' if field == 'z' else field}", folds(data.cerquilho(), field)
    for name, field in {
        "log zinc": "z",
        "zinc": "zinc",
        "log copper": "copper",
        "elevation": "elev",
    }.items():
        yield f"Meuse {name}", folds(gstat.meuse(), field)
    yield "Walker Lake V", [(gstat.walker(), data.rows(gstat.walker_truth(), slice(0, None, 7)))]
    for variant in ("isotropic", "anisotropic", "clustered", "skewed", "trend"):
        for kind in _CORRELATIONS:
            splits = [simulated(kind, variant, first_seed + seed) for seed in range(4)]
            yield f"Simulated {kind}, {variant}", splits


def stacked(tables: list[Table]) -> Table:
    marked = [{**table, "split": np.full(len(table["x"]), n)} for n, table in enumerate(tables)]
    return {name: np.concatenate([table[name] for table in marked]) for name in marked[0]}


def ours(train: Table, test: Table) -> np.ndarray:
    samples = Samples.clean(data.xy(train), train["z"])
    model = fit_automatically(samples, feedback=Quiet(Feedback()))
    interpolator = Interpolator(samples, Kriging(model), feedback=Quiet(Feedback()))
    found = interpolator.at_points(data.xy(test), [Output.ESTIMATE, Output.VARIANCE])
    return np.vstack([found[Output.ESTIMATE], found[Output.VARIANCE]])


def score(truth: np.ndarray, estimate: np.ndarray, variance: np.ndarray) -> tuple[float, float]:
    """The RMSE, and the coverage of 90 % intervals."""
    errors = np.abs(estimate - truth)
    return np.sqrt(np.nanmean(errors**2)), np.mean(
        errors <= 1.645 * np.sqrt(variance.clip(0)) + 1e-9
    )


def main(first_seed: int = 100) -> None:
    print("| Data | RMSE | Stand-in's | Ratio | Coverage | Stand-in's |\n|---|---|---|---|---|---|")
    ratios, coverages = [], []
    for name, splits in cases(first_seed):
        train, test = (stacked(list(tables)) for tables in zip(*splits))
        peer = gstat.run_r(_STAND_IN, train=train, test=test)
        peer_error, peer_cover = score(test["z"], peer["var1.pred"], peer["var1.var"])
        error, cover = score(test["z"], *np.hstack([ours(*split) for split in splits]))
        ratios.append(error / peer_error)
        coverages.append(cover)
        print(
            f"| {name} | {error:.4g} | {peer_error:.4g} | {ratios[-1]:.3f} | "
            f"{cover:.1%} | {peer_cover:.1%} |",
            flush=True,
        )
    print(
        f"\nRatio: geometric mean {np.exp(np.log(ratios).mean()):.3f} "
        f"(real data alone {np.exp(np.log(ratios[:7]).mean()):.3f}), worst {max(ratios):.3f}. "
        f"Coverage: {min(coverages):.1%} to {max(coverages):.1%}."
    )
    for count in (300, 100_000):
        table = data.smooth_table(count)
        samples, start = Samples.clean(data.xy(table), table["z"]), time.perf_counter()
        fit_automatically(samples, feedback=Quiet(Feedback()))
        print(f"Fitting {count:,} samples takes {time.perf_counter() - start:.1f} s.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

"""The automatic map and the krigings against R's automap, on held-out samples of real surveys.

The argument is a folder with a table `x,y,z,fold` for each survey, and `sets.csv`, which lists them
with automap's scores. Each of the first `folds_used` folds is predicted from all the other rows.
"""

from __future__ import annotations

import csv
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy as np

from jazida import api
from jazida.core.base.messages import Quiet

LEVELS = (np.arange(200) + 0.5) / 200
CUTOFF_LEVELS = 0.25, 0.5, 0.75, 0.9
METHODS = {
    "Automatic map": lambda cutoffs: api.Automatic(cutoffs, [0.05, 0.95, *LEVELS]),
    "Kriging": lambda cutoffs: api.Kriging(cutoffs=cutoffs, quantiles=[0.05, 0.95, *LEVELS]),
    "Disjunctive kriging": lambda cutoffs: api.DisjunctiveKriging(cutoffs=cutoffs),
    "Conditional expectation": lambda cutoffs: api.ConditionalExpectation(cutoffs=cutoffs),
    "Indicator kriging": lambda cutoffs: api.IndicatorKriging(cutoffs=cutoffs),
}


class SurveyScores(NamedTuple):
    """SurveyScores say how well one method predicted the held-out samples of one survey."""

    rmse: float  # over automap's
    brier: float
    crps: float = np.nan  # over automap's
    cover: float = np.nan  # of the 90 % intervals
    cover_off: float = np.nan  # in points, the mean over the thirds of the estimate


def predictions(method: api.Method, rows: np.ndarray, folds: int) -> dict[str, np.ndarray]:
    """Predict each of the first folds from all the other rows, and add the truth as a column."""
    quiet, parts = Quiet(api.Feedback()), []
    for fold in np.unique(rows[:, 3])[:folds]:
        known, held = rows[rows[:, 3] != fold], rows[rows[:, 3] == fold]
        data = api.Dataset(known[:, :2], known[:, 2], feedback=quiet)
        fitted = api.fit(data, method, workers=api.Workers(1), feedback=quiet)
        parts.append(fitted.predict(held[:, :2]) | {"truth": held[:, 2]})
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def score(folder: Path, survey: dict[str, str], method: str) -> SurveyScores:
    """Score the method of this name on one survey, as a row of sets.csv describes it."""
    rows = np.loadtxt(folder / f"{survey['name']}.csv", delimiter=",", skiprows=1)
    cutoffs = np.unique(np.quantile(rows[:, 2], CUTOFF_LEVELS))
    cutoffs = cutoffs[cutoffs > rows[:, 2].min()]
    found = predictions(METHODS[method](cutoffs), rows, int(survey["folds_used"]))
    truth, estimate = found["truth"], found["estimate"]
    chances, quantiles = (
        np.array([each for name, each in found.items() if name.startswith(kind)])
        for kind in ("prob_", "quantile_")
    )
    rmse = np.sqrt(np.mean((truth - estimate) ** 2)) / float(survey["automap_rmse"])
    brier = np.mean((chances - np.less_equal.outer(cutoffs, truth)) ** 2)
    if not len(quantiles):
        return SurveyScores(rmse, brier)
    low, high, quantiles = quantiles[0], quantiles[1], quantiles[2:]
    crps = 2 * np.mean((truth - quantiles) * (LEVELS[:, None] - (truth < quantiles)))
    within = (low <= truth) & (truth <= high)
    thirds = [within[third].mean() for third in np.array_split(np.argsort(estimate), 3)]
    off = 100 * np.abs(np.subtract(thirds, 0.9)).mean()
    return SurveyScores(rmse, brier, crps / float(survey["automap_crps"]), within.mean(), off)


def print_table(header: list[str], rows: list[list[object]]) -> None:
    """Print a Markdown table, with three decimals and a dash for NaN."""
    for row in [header, ["---"] * len(header), *rows]:
        cells = (f"{cell:.3f}" if isinstance(cell, float) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |".replace("nan", "–"))
    print(flush=True)


def main(folder: Path, methods: list[str]) -> None:
    """Score the methods on every survey, and print a summary and a row for each survey."""
    with (folder / "sets.csv").open(encoding="utf-8") as file:
        surveys = list(csv.DictReader(file))
    with ProcessPoolExecutor() as pool:
        jobs = [[pool.submit(score, folder, each, name) for each in surveys] for name in methods]
        scores = np.array([[job.result() for job in row] for row in jobs])
    rmse, brier, crps, cover, off = scores.transpose(2, 0, 1)  # each (methods, surveys)

    def geometric(ratios: np.ndarray) -> np.ndarray:
        return np.exp(np.log(ratios).mean(axis=1))

    summary = {
        "CRPS, geometric mean": geometric(crps),
        "CRPS, median": np.median(crps, axis=1),
        "RMSE, geometric mean": geometric(rmse),
        "RMSE, median": np.median(rmse, axis=1),
        "RMSE, worst": rmse.max(axis=1),
        "Points by which the 90 % cover is off, in thirds of the estimate": off.mean(axis=1),
        f"Brier score over that of the {methods[0].lower()}": geometric(brier / brier[0]),
    }
    print_table(["", *methods], [[name, *row] for name, row in summary.items()])
    print_table(
        ["Survey", "RMSE", "CRPS", "Cover", "Off", *(f"Brier, {name.lower()}" for name in methods)],
        [
            [each["name"], rmse[0, n], crps[0, n], cover[0, n], off[0, n], *brier[:, n]]
            for n, each in enumerate(surveys)
        ],
    )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        print("The accuracy benchmark is left out. It needs `make bench SURVEYS=folder`.")
    else:
        main(Path(sys.argv[1]), sys.argv[2:] or list(METHODS))

"""The automatic map with covariates, on real surveys in five folds.

The argument is a folder with `sets.csv`, which has each set's `name` and `released_rmse`, and a
table for each set with the columns x, y, z, fold and its covariates. Those of classes start with
`class_`. Any further arguments are the sets to keep to.
"""

from __future__ import annotations

import csv
import sys
import time
from pathlib import Path

import numpy as np

from jazida import api
from support.log import Recorder


def scores(path: Path) -> tuple[float, float, float, float]:
    """Return a set's pooled RMSE, its stated error, its 90 % cover, and the CPU seconds a fold."""
    table = np.genfromtxt(path, delimiter=",", names=True)
    names = table.dtype.names[4:]
    classes = [name for name in names if name.startswith("class_")]
    quantities = [name for name in names if name not in classes]
    errors, inside, variances, started = [], [], [], time.process_time()
    for fold in (folds := np.unique(table["fold"])):
        known, held = (
            {name: table[name][rows] for name in table.dtype.names}
            for rows in (table["fold"] != fold, table["fold"] == fold)
        )
        data = api.Dataset.from_frame(
            known, "z", covariates=quantities, class_covariates=classes, feedback=Recorder()
        )
        method = api.Automatic(quantiles=[0.05, 0.95])
        found = api.fit(data, method, workers=api.Workers(1), feedback=Recorder()).predict(held)
        errors += [*(found["estimate"] - held["z"])]
        variances += [*found["variance"]]
        inside += [*((found["quantile_1"] <= held["z"]) & (held["z"] <= found["quantile_2"]))]
    seconds = (time.process_time() - started) / len(folds)
    rmse, stated = np.sqrt([np.mean(np.square(errors)), np.mean(variances)])
    return rmse, stated, float(np.mean(inside)), seconds


def main(folder: Path, wanted: list[str]) -> None:
    """Print a row for each set, and the geometric mean of their ratios to the first release."""
    print("| Set | RMSE | Over the first release's | Standard error | 90 % cover | CPU s a fit |")
    print("|---" * 6 + "|")
    ratios = []
    for row in csv.DictReader((folder / "sets.csv").read_text("utf-8").splitlines()):
        if row["name"] in wanted or not wanted:
            rmse, stated, cover, seconds = scores(folder / f"{row['name']}.csv")
            ratios.append(rmse / float(row["released_rmse"]))
            cells = f"{rmse:.4g} | {ratios[-1]:.3f} | {stated:.4g} | {cover:.0%} | {seconds:.1f}"
            print(f"| {row['name']} | {cells} |", flush=True)
    print(f"| Geometric mean | | {np.exp(np.mean(np.log(ratios))):.3f} | | | |")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])

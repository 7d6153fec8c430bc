"""Walker Lake's 470 samples against its exhaustive truth, with default settings."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from support import data, gstat, qgis_app
from support.qgis_app import column, points, run

CUTOFFS, BRIER_CUTOFFS = [100, 300, 500], [100, 300, 500, 800]
METHODS = "disjunctive kriging", "conditional expectation", "uniform conditioning"


def print_row(name: str, shares: np.ndarray, grades: np.ndarray) -> None:
    """Print a table's row, with the share and the mean grade at each cutoff."""
    cells = (f"{share:.3f}, {grade:.0f}" for share, grade in zip(shares, grades))
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    """Print the declustered mean, the Brier scores and the reserves, against the truth."""
    qgis_app.start()
    samples, truth = gstat.walker(), gstat.walker_truth()
    given = {"INPUT": points(samples, ""), "FIELD": "z"}
    within = Delaunay(data.xy(samples)).find_simplex(data.xy(truth)) >= 0
    print(
        f"Declustered mean {run('decluster', **given)['MEAN']:.1f}; truth {truth['z'].mean():.1f}, "
        f"and {truth['z'][within].mean():.1f} within the hull."
    )
    some = data.rows(truth, slice(0, None, 5))
    found = run("disjunctivekriging", TARGETS=points(some, ""), CUTOFFS=BRIER_CUTOFFS, **given)
    chances = np.array([column(found["PREDICTIONS"], f"prob_{n}") for n in (1, 2, 3, 4)])
    brier = np.mean((chances - np.less_equal.outer(BRIER_CUTOFFS, some["z"])) ** 2, axis=1)
    print(f"Brier scores of disjunctive kriging at {BRIER_CUTOFFS}: {brier.round(3)}\n")

    print("| Share and mean grade of 10 × 10 blocks | ≥ 100 | ≥ 300 | ≥ 500 |\n|---|---|---|---|")
    block = ((truth["x"] - 1) // 10 * 30 + (truth["y"] - 1) // 10).astype(np.intp)
    means = np.bincount(block, truth["z"]) / 100
    ore = np.less_equal.outer(CUTOFFS, means)
    print_row("Truth, whole rectangle", ore.mean(axis=1), ore @ means / ore.sum(axis=1))
    given |= {"BLOCK_SIZE": 10, "CUTOFFS": CUTOFFS}
    tables = {"Grade–tonnage curve": run("gradetonnage", OUTPUT=True, **given)["OUTPUT"]}
    for number, name in enumerate(METHODS):
        found = run("recoverablereserves", METHOD=number, OUTPUT_TABLE=True, **given)
        tables[f"Reserves, {name}"] = found["OUTPUT_TABLE"]
    for name, table in tables.items():
        print_row(name, column(table, "share"), column(table, "grade"))


if __name__ == "__main__":
    main()

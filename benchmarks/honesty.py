"""What the user is told against what is so, on simulated surveys with known truths.

For each design it prints the typical error that the verdict states over the real one, and the share
of the truth that the 90 % intervals hold, as medians over seeds. The arguments are the number of
seeds, and then any designs to keep to.
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import product

import numpy as np

from support import surveys


def main(seeds: int, designs: list[str]) -> None:
    """Print a row for each design, with its medians over this many seeds."""
    kinds = list(surveys.FIELDS)
    titles = [f"{name}, {kind}" for name in ("Stated / real", "Cover") for kind in (*kinds, "all")]
    print(f"| Design | {' | '.join(titles)} |\n" + "|---" * (1 + len(titles)) + "|")
    with ProcessPoolExecutor() as pool:
        for design in designs:
            cases = list(product([design], kinds, range(seeds)))
            scores = np.reshape(
                list(pool.map(surveys.score, *zip(*cases))), (len(kinds), seeds, -1)
            )
            medians = np.vstack([np.median(scores, axis=1), np.median(scores, axis=(0, 1))])
            cells = [f"{each:.2f}" for each in medians[:, 0]] + [
                f"{each:.0%}" for each in medians[:, 1]
            ]
            print(f"| {design} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(
        int(sys.argv[1]) if sys.argv[1:] else 6,
        sys.argv[2:] or [*surveys.DESIGNS, *surveys.SERIES],
    )

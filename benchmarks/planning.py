"""Where to sample next, on simulated fields: against other designs, and against its own promise.

Each new sample takes the truth's value, and the map is made again from nothing. The arguments are
the number of seeds, and then any cases to keep to.
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from support import planning


def main(seeds: int, names: list[str]) -> None:
    """Print a row for each case, with its mean gains over this many seeds."""
    print("| Case | Planned | Random | Regular infill | Promised | Promised / real |")
    print("|---|---|---|---|---|---|")
    with ProcessPoolExecutor() as pool:
        for name, gains in zip(names, pool.map(partial(planning.gains, seeds=range(seeds)), names)):
            cells = " | ".join(f"{100 * each:.1f} %" for each in gains)
            print(f"| {name} | {cells} | {gains.promised / gains.planned:.2f} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 30, sys.argv[2:] or list(planning.CASES))

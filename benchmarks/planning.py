"""Where to sample next, on simulated fields: against other designs, and against its own promise.

Each new sample takes the truth's value, and the map is made again from nothing. The arguments are
the number of seeds, and then any cases to keep to. The case "time" times the plan instead.
"""

import sys

from support import planning

seeds, names = int(sys.argv[1]) if sys.argv[1:] else 20, sys.argv[2:]
print("| Case | Planned | Random | Regular infill | Promised | Promised / real |")
print("|---|---|---|---|---|---|")
for name in [each for each in planning.CASES if each in names or not names]:
    gains = planning.gains(name, range(seeds))
    cells = [f"{each:.1%}" for each in gains]
    print(f"| {name} | {' | '.join(cells)} | {gains.promised / gains.planned:.2f} |", flush=True)

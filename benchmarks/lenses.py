"""Resource statements of simulated lenses, beside their true tonnage, metal and class errors."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from jazida import api
from support.drill_tables import UTM, totals
from support.lenses import DENSITY, Lens
from support.log import Recorder
from support.pages import page_without_plots, table_under

SEEDS, CUTOFFS, SHELL = range(8), (0.5, 1.0), 0.3
CLASSES = "Measured", "Indicated", "Inferred"
ROUTES = "Defaults", "Rock code", "Grade shell", "Only ore assayed", "Only ore assayed, gaps as 0"


def stated(route: str, collars: dict, assays: dict) -> api.Statement:
    """Return the statement that one way of working gives for a lens's tables."""
    log, rock = Recorder(), "rock" if route == "Rock code" else None
    if route.startswith("Only ore"):
        assays = {name: cells[assays["rock"] == "ore"] for name, cells in assays.items()}
    settings = {"rock_field": rock, "gaps_are_zero": route.endswith("as 0"), "feedback": log}
    composites = api.desurvey(collars, None, assays, "cu", **settings).composites
    data = api.Dataset.from_frame(composites, "cu", z=True, crs=UTM, feedback=log)
    return api.resource_statement(
        data.with_domains(field=rock, feedback=log) if rock else data,
        CUTOFFS,
        density=DENSITY,
        shell_cutoff=SHELL if route == "Grade shell" else None,
        block_size=(25, 25, 10),
        feedback=log,
    )


def by_class(lens: Lens, found: api.Statement) -> dict[str, tuple[float, float, bool]]:
    """Return each class's share of the ore, its blocks' error, and whether its interval held."""
    blocks = found.blocks.columns()
    truth = lens.blocks(np.transpose([blocks[axis] for axis in "xyz"]), np.array([25, 25, 10]))
    codes, grades = found.classes.classes[np.isfinite(found.blocks.estimates)], blocks["estimate"]
    table, rows = table_under(page_without_plots(found), "The error of the mean"), {}
    for name, low, high in zip(table["Class"], table["From"], table["To"]):
        own = codes == CLASSES.index(name) + 1
        if (ore := own & (grades >= CUTOFFS[0])).any():
            error = np.sqrt(np.mean((grades - truth)[ore] ** 2)) / grades[ore].mean()
            share = ore.sum() / np.count_nonzero(grades >= CUTOFFS[0])
            rows[name] = share, error, low <= truth[own].mean() <= high
    return rows


def main() -> None:
    """Print the errors of each route over all the lenses, and then those of each class."""
    errors, classes = defaultdict(list), defaultdict(list)
    for lens in map(Lens, SEEDS):
        tables, truth = lens.tables(), lens.truth(np.array([25, 25, 10]), CUTOFFS)
        for route in ROUTES:
            found = stated(route, *tables)
            errors[route].append(np.ravel([totals(found, each) for each in CUTOFFS] / truth - 1))
            for name, row in by_class(lens, found).items() if route == "Defaults" else ():
                classes[route, name].append(row)
    print(
        "| Route | Tonnage at 0.5 | Metal at 0.5 | Tonnage at 1 | Metal at 1 |\n" + "|---" * 5 + "|"
    )
    for route, own in errors.items():
        cells = (f"{a:+.0%} ({b:.0%})" for a, b in zip(np.mean(own, 0), np.abs(own).mean(0)))
        print(f"| {route} | {' | '.join(cells)} |")
    print("\n| Route | Class | Share of the ore | Error of its blocks | Interval held |")
    print("|---" * 5 + "|")
    for route, name in ((route, name) for route in ROUTES for name in CLASSES):
        if rows := classes.get((route, name)):
            shares, misses, held = np.transpose(rows)
            cells = f"{shares.sum() / len(SEEDS):.0%} | {misses.mean():.0%}"
            print(f"| {route} | {name} | {cells} | {held.sum():.0f} of {len(held)} |")


if __name__ == "__main__":
    main()

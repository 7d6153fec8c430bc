"""Makes up the drill holes in plugin/data: a copper lens that dips to the east, under a hill."""

from __future__ import annotations

import csv

import numpy as np
from package import ROOT

EAST, NORTH = 500_000, 7_400_000
_DIP = np.radians(25)
# Along the strike, down the dip, and across the lens.
_AXES = np.array([[0, 1, 0], [np.cos(_DIP), 0, -np.sin(_DIP)], [np.sin(_DIP), 0, np.cos(_DIP)]])


def noise(points: np.ndarray, ranges: list[float], seed: int) -> np.ndarray:
    """Return a standard normal field at the points, with these ranges along the lens's axes."""
    random = np.random.default_rng(seed)
    turns = 3 * random.normal(size=(500, 3)) / np.abs(random.normal(size=(500, 1))) / ranges
    return np.cos(points @ (turns @ _AXES).T + random.uniform(0, 7, 500)).sum(axis=1) / 250**0.5


def write(name: str, rows: list[tuple]) -> None:
    """Write rows as the CSV file of this name in plugin/data."""
    with (ROOT / "plugin" / "data" / f"{name}.csv").open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def main() -> None:
    """Make up 42 holes, and write their collars, surveys and assays."""
    random = np.random.default_rng(1)
    collars, surveys = [("hole", "x", "y", "z")], [("hole", "depth", "azimuth", "dip")]
    assays: list[tuple] = [("hole", "from", "to", "cu", "au", "rock")]
    for number, place in enumerate(np.indices((6, 7)).reshape(2, -1).T, start=1):
        hole, (x, y) = f"DH{number:02}", (50 * place + random.uniform(-8, 8, 2)).round(1)
        z = round(600 + 15 * np.sin(x / 110) * np.sin(y / 130), 1)
        collars.append((hole, EAST + x, NORTH + y, z))
        azimuth, dip, depths = random.normal(270, 4), random.normal(72, 2), np.arange(0, 160, 4)
        surveys += [
            (hole, at, round(azimuth + at / 40, 1), round(at / 40 - dip, 1)) for at in (0, 80, 160)
        ]
        turn, fall = np.radians([azimuth + depths / 40, dip - depths / 40])
        steps = 4 * np.c_[np.sin(turn) * np.cos(fall), np.cos(turn) * np.cos(fall), -np.sin(fall)]
        points = np.array([x, y, z]) + np.cumsum(steps, axis=0) - steps / 2
        across = (points - [100, 150, 535]) @ _AXES[2] + 4 * noise(points, [400, 400, 400], 2)
        is_lens = np.abs(across) < 22
        score = 0.93 * noise(points, [260, 180, 40], 3) + 0.37 * random.normal(size=len(points))
        copper = np.where(is_lens, 0.9, 0.12) * np.exp(0.5 * score)
        gold = 0.3 * copper**0.8 * np.exp(0.4 * noise(points, [150, 150, 30], 4))
        rocks = np.where(is_lens, "skarn", "marble")
        assays += zip(
            [hole] * len(depths), depths, depths + 4, copper.round(2), gold.round(2), rocks
        )
    for name, rows in {"collars": collars, "surveys": surveys, "assays": assays}.items():
        write(name, rows)


if __name__ == "__main__":
    main()

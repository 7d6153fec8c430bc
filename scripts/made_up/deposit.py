"""Made-up drill holes, through a copper lens that dips to the east, under a hill."""

from __future__ import annotations

import numpy as np

from .texts import csv_text

ORIGIN = np.array([500_000, 7_400_000])
_DIP = np.radians(25)
# Along the strike, down the dip, and across the lens.
_AXES = np.array([[0, 1, 0], [np.cos(_DIP), 0, -np.sin(_DIP)], [np.sin(_DIP), 0, np.cos(_DIP)]])


def noise(points: np.ndarray, ranges: list[float], seed: int) -> np.ndarray:
    """Return a standard normal field at the points, with these ranges along the lens's axes."""
    random = np.random.default_rng(seed)
    turns = 3 * random.normal(size=(500, 3)) / np.abs(random.normal(size=(500, 1))) / ranges
    return np.cos(points @ (turns @ _AXES).T + random.uniform(0, 7, 500)).sum(axis=1) / 250**0.5


def surface(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Return the height of the ground, in metres."""
    return 600 + 15 * np.sin(x / 110) * np.sin(y / 130)


def is_skarn(points: np.ndarray) -> np.ndarray:
    """Return which of the points lie in the lens."""
    across = (points - [100, 150, 535]) @ _AXES[2] + 4 * noise(points, [400, 400, 400], 2)
    return np.abs(across) < 22


def true_copper(points: np.ndarray, chance: np.ndarray | None = None) -> np.ndarray:
    """Return the grade, in per cent, of the rock around the points.

    Each piece of core differs from that by its own `chance`, which is a standard normal number.
    """
    # Without one, this is what the chance adds to the mean of many pieces.
    own = 0.37**2 / 4 if chance is None else 0.37 * chance
    score = 0.93 * noise(points, [260, 180, 40], 3) + own
    return np.where(is_skarn(points), 0.9, 0.12) * np.exp(0.5 * score)


def files() -> dict[str, str]:
    """Make up 42 holes, and return their collars, surveys and assays."""
    random = np.random.default_rng(1)
    collars, surveys = [("hole", "x", "y", "z")], [("hole", "depth", "azimuth", "dip")]
    assays: list[tuple] = [("hole", "from", "to", "cu", "au", "rock")]
    for number, place in enumerate(np.indices((6, 7)).reshape(2, -1).T, start=1):
        hole, (x, y) = f"DH{number:02}", (50 * place + random.uniform(-8, 8, 2)).round(1)
        z = round(surface(x, y), 1)
        collars.append((hole, *(ORIGIN + np.array([x, y])), z))
        azimuth, dip, depths = random.normal(270, 4), random.normal(72, 2), np.arange(0, 160, 4)
        surveys += [
            (hole, at, round(azimuth + at / 40, 1), round(at / 40 - dip, 1)) for at in (0, 80, 160)
        ]
        turn, fall = np.radians([azimuth + depths / 40, dip - depths / 40])
        steps = 4 * np.c_[np.sin(turn) * np.cos(fall), np.cos(turn) * np.cos(fall), -np.sin(fall)]
        points = np.array([x, y, z]) + np.cumsum(steps, axis=0) - steps / 2
        copper = true_copper(points, random.normal(size=len(points)))
        gold = 0.3 * copper**0.8 * np.exp(0.4 * noise(points, [150, 150, 30], 4))
        rocks = np.where(is_skarn(points), "skarn", "marble")
        assays += zip(
            [hole] * len(depths), depths, depths + 4, copper.round(2), gold.round(2), rocks
        )
    tables = {"collars.csv": collars, "surveys.csv": surveys, "assays.csv": assays}
    return {name: csv_text(rows) for name, rows in tables.items()}

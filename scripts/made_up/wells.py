"""A made-up valley whose wells are read six times in a year, while a pump draws the water down.

No well stands on the marshy floor of the valley, where the water table meets the ground. Some
readings are missed, and one of those is that of the well beside the pump, when it matters most.
"""

from __future__ import annotations

import numpy as np

from .shapes import bump, lattice, noise
from .texts import columns_text, grid_files, numbered

ORIGIN = np.array([270_000, 7_520_000])
DATES = ["2025-01-15", "2025-03-15", "2025-05-15", "2025-07-15", "2025-09-15", "2025-11-15"]
PUMP = (1750, 1250)
MISSED_DATE = "2025-09-15"  # by the well beside the pump
_WIDTH, _HEIGHT, _CELL = 2400, 1600, 20
_RECHARGE = dict(zip(DATES, (1.0, 1.15, 1.0, 0.8, 0.62, 0.75)))  # of the water beneath the slopes
_DRAWDOWN = dict(zip(DATES, (1.0, 0.5, 2.0, 5.0, 7.0, 4.0)))  # at the pump, in metres


def _from_stream(points: np.ndarray) -> np.ndarray:
    return np.abs(points[:, 1] - 640 - 130 * np.sin(points[:, 0] / 330))


def _stream_level(points: np.ndarray) -> np.ndarray:
    return 540 + points[:, 0] / 400


def ground(points: np.ndarray) -> np.ndarray:
    """Return the height of the ground, in metres."""
    slopes = 32 * np.tanh((_from_stream(points) / 480) ** 1.7)
    return _stream_level(points) + slopes * np.exp(0.1 * noise(points, 450, 61))


def true_level(points: np.ndarray, date: str) -> np.ndarray:
    """Return the height of the water table on one of the dates, in metres."""
    mound = 11 * np.tanh(_from_stream(points) / 600) * np.exp(0.12 * noise(points, 900, 62))
    own = 0.15 * noise(points, 700, 63 + DATES.index(date))
    level = _stream_level(points) + _RECHARGE[date] * mound + own
    return np.minimum(level - _DRAWDOWN[date] * bump(points, PUMP, 300), ground(points))


def files() -> dict[str, str]:
    """Return the readings, with a row for each well on each date, and the terrain model."""
    random = np.random.default_rng(1)
    wells = lattice(_WIDTH, _HEIGHT, 268)
    wells = (wells + random.uniform(-90, 90, wells.shape)).round()
    is_apart = (_from_stream(wells) > 110) & (np.hypot(*(wells - PUMP).T) > 150)
    wells = np.vstack([np.add(PUMP, (25, -10)), wells[is_apart]])
    is_read = random.uniform(size=(len(DATES), len(wells))) > 0.1
    is_read[:, 0] = np.array(DATES) != MISSED_DATE
    levels = np.array([true_level(wells, date) for date in DATES])
    levels += random.normal(0, 0.03, levels.shape)
    date, well = np.nonzero(is_read)
    x, y = (wells[well] + ORIGIN).astype(np.int64).T
    cells = ground(lattice(_WIDTH, _HEIGHT, _CELL)).reshape(_HEIGHT // _CELL, -1)
    return {
        "wells_readings.csv": columns_text(
            well=np.array(numbered("W", len(wells)))[well],
            x=x,
            y=y,
            date=np.array(DATES)[date],
            level=levels[is_read].round(2),
        ),
        **grid_files("wells_ground", cells, ORIGIN, _CELL, 1),
    }

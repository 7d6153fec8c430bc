"""Writes the made-up files in plugin/data. They are seeded, so they come out the same each time."""

from __future__ import annotations

from made_up import deposit, farm, lake, plume, rainfall, river, smelter, wells
from package import ROOT


def contents() -> dict[str, str]:
    """Return the text of every made-up file, by its name."""
    places = smelter, farm, plume, lake, river, rainfall, wells, deposit
    return {name: text for place in places for name, text in place.files().items()}


if __name__ == "__main__":
    for name, text in contents().items():
        (ROOT / "plugin" / "data" / name).write_bytes(text.encode())

"""A block model in the files that mining programs and 3-D viewers read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import BinaryIO

import numpy as np

from ..core.base.arrays import Floats
from ..core.space.grid import Grid

Columns = Mapping[str, Floats]  # each (benches, rows, columns), with NaN for no data
# No-data values, each with the trimming limit that drops it. GSLIB keeps a value that equals the
# limit. The first is its own code, and the second is for data that reach it, with the usual limit.
_USUAL_NO_DATA, _FAR_NO_DATA = (-999.0, -998.0), (-1e30, -1e21)


def write_gslib(file: BinaryIO, title: str, grid: Grid, columns: Columns) -> None:
    """Write each block as a row, under a title with the grid and the trimming limit to use."""
    is_free = not any((each <= _USUAL_NO_DATA[1]).any() for each in columns.values())
    no_data, trimming_limit = _USUAL_NO_DATA if is_free else _FAR_NO_DATA
    counts = _counts(grid)
    axes = zip("xyz", counts, np.add(_corner(grid), np.divide(grid.sides, 2)), grid.sides)
    where = "; ".join(
        f"n{a}={n} {a}mn={first:.12g} {a}siz={side:.12g}" for a, n, first, side in axes
    )
    heading = f"{_plain(title)}; {where}; tmin={trimming_limit:g}; no data={no_data:g}"
    lines = [heading, _joined([len(columns), *counts])]
    file.write("\n".join([*lines, *columns, ""]).encode())
    row = " ".join(["%.7g"] * len(columns)) + "\n"
    for bench in zip(*map(_from_the_corner, columns.values())):
        cells = np.nan_to_num(np.transpose(bench), nan=no_data)
        file.write((row * len(cells) % tuple(cells.ravel().tolist())).encode())


def write_vtk(file: BinaryIO, title: str, grid: Grid, columns: Columns) -> None:
    """Write the blocks as the cells of a binary legacy VTK file, with NaN for no data."""
    lines = ["# vtk DataFile Version 3.0", _plain(title), "BINARY", "DATASET STRUCTURED_POINTS"]
    lines += [f"DIMENSIONS {_joined([count + 1 for count in _counts(grid)])}"]
    lines += [f"ORIGIN {_joined(_corner(grid))}", f"SPACING {_joined(list(grid.sides))}"]
    file.write("\n".join([*lines, f"CELL_DATA {grid.layers * grid.rows * grid.columns}"]).encode())
    for name, values in columns.items():
        file.write(f"\nSCALARS {name} float 1\nLOOKUP_TABLE default\n".encode())
        for bench in _from_the_corner(values):
            file.write(bench.astype(">f4").tobytes())
    file.write(b"\n")


def _from_the_corner(values: Floats) -> Iterator[Floats]:
    """Yield each bench's values in both formats' order: east, then north, then upwards."""
    return (bench[::-1].ravel() for bench in values[::-1])


def _counts(grid: Grid) -> list[int]:
    return [grid.columns, grid.rows, grid.layers]


def _corner(grid: Grid) -> list[float]:
    return [*grid.bounds[:2], grid.benches.bottom if grid.benches else 0.0]


def _joined(numbers: list[int] | list[float]) -> str:
    return " ".join(f"{number:.15g}" for number in numbers)


def _plain(text: str) -> str:
    """Return a text as one line of at most 80 ASCII characters."""
    return re.sub(r"[^ -~]", "?", text)[:80]

"""Where a layer is kept, so that two spellings of one place can be recognised."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

_PARTS_OF_A_SHAPEFILE = {".shp", ".dbf", ".shx"}


@dataclass(frozen=True)
class Location:
    """A Location is a file, or one layer of a database's file."""

    path: Path
    layer: str | None = None  # within a database; None is the whole file

    @property
    def is_virtual(self) -> bool:
        """Whether it is in one of GDAL's own file systems, such as /vsimem."""
        return self.path.as_posix().startswith("/vsi")

    def shares_file_with(self, other: Location) -> bool:
        """Return whether both are in the same file, or in the parts of one shapefile."""
        one, another = self.path.resolve(), other.path.resolve()
        if {one.suffix.lower(), another.suffix.lower()} <= _PARTS_OF_A_SHAPEFILE:
            one, another = one.with_suffix(".dbf"), another.with_suffix(".dbf")
        return one == another or (one.exists() and another.exists() and one.samefile(another))

    def overlaps(self, other: Location) -> bool:
        """Return whether writing to one would overwrite the other."""
        # SQLite ignores the case of a table's name.
        is_apart = self.layer and other.layer and self.layer.lower() != other.layer.lower()
        return not is_apart and self.shares_file_with(other)

    def __str__(self) -> str:
        return f'{self.path} ("{self.layer}")' if self.layer else str(self.path)

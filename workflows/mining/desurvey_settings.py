"""What the user chooses for the desurveying of drill holes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...core.base.messages import InputError, tr
from ...core.base.numbers import NumberReader
from ..data.arguments import require_positive
from .depth_units import DepthUnit
from .drill_holes import Dips


@dataclass(frozen=True)
class DesurveySettings:
    """DesurveySettings say which grades are composited, to what length, and how they are read."""

    grades: Sequence[str]
    length: float | None = None
    bench_height: float | None = None
    rock_field: str = ""
    blanks_are_zero: bool = False
    dips: Dips = Dips.DETECT
    reader: NumberReader = field(default_factory=NumberReader)
    gaps_are_zero: bool = False
    depth_unit: DepthUnit = DepthUnit.DETECT

    def __post_init__(self) -> None:
        require_positive(self.length, "LENGTH")
        require_positive(self.bench_height, "BENCH_HEIGHT")
        if self.length and self.bench_height:
            raise InputError(tr("Give either a LENGTH or a BENCH_HEIGHT, and not both."))

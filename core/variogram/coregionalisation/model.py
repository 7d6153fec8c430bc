"""A linear model of coregionalisation: shared structures, each with a matrix of sills.

Its text is a model's, with a matrix for each sill, the primary variable first:
`nugget([0.1, 0; 0, 0.2]) + spherical([1, 0.8; 0.8, 2], 900)`. Users store it.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats
from ...base.messages import InputError, tr
from ...base.numbers import format_number
from ..model import Model, Structure
from ..text import NUMBER, parse_terms

EXAMPLE = "nugget([0.1, 0; 0, 0.2]) + spherical([1, 0.8; 0.8, 2], 900)"

_TERM = re.compile(r"\s*(\w+)\s*\(\s*\[([^\[\]()]*)\]([^\[\]()]*)\)\s*(\+(?=\s*\S)|$)")


@dataclass(frozen=True, eq=False)
class Coregionalisation:
    """A Coregionalisation is a joint variogram of several variables.

    They share its structures, each of which has a matrix of sills:

        γᵢⱼ(h) = nugget[i, j] + Σₛ sills[s, i, j] γₛ(h)

    Every matrix must be symmetric and positive semi-definite.
    """

    nugget: Floats  # (variables, variables)
    structures: tuple[Structure, ...]  # each with a sill of 1
    sills: Floats  # (structures, variables, variables)

    def __post_init__(self) -> None:
        Model(1.0, self.structures).require_sill(tr("Cokriging"))
        variances = np.diag(self.total)
        if not (np.isfinite(self.total).all() and (variances > 0).all()):
            raise InputError(tr("Every variable needs a finite sill above 0."))
        for matrix in (self.nugget, *self.sills):
            scaled = matrix / np.sqrt(np.outer(variances, variances))
            if (matrix != matrix.T).any() or np.linalg.eigvalsh(scaled).min() < -1e-12:
                raise InputError(
                    tr(
                        "The sills {matrix} are not symmetric and positive semi-definite. A cross "
                        "sill can't exceed the root of the product of its two direct ones."
                    ).format(matrix=_format_matrix(matrix))
                )

    def __len__(self) -> int:
        return len(self.nugget)

    @property
    def total(self) -> Floats:
        """The variables' covariances at one place."""
        return self.nugget + self.sills.sum(axis=0)

    def direct(self, variable: int) -> Model:
        """Return the variogram model of one variable alone."""
        sills = map(float, self.sills[:, variable, variable])
        parts = tuple(replace(part, sill=sill) for part, sill in zip(self.structures, sills))
        return Model(float(self.nugget[variable, variable]), parts)

    def scaled(self, factors: Floats) -> Coregionalisation:
        """Return the model of the variables after each is multiplied by its factor."""
        products = np.outer(factors, factors)
        return Coregionalisation(self.nugget * products, self.structures, self.sills * products)

    def __str__(self) -> str:
        terms = [f"nugget({_format_matrix(self.nugget)})"]
        for part, matrix in zip(self.structures, self.sills):
            terms.append(str(part).replace("(1", f"({_format_matrix(matrix)}", 1))
        return " + ".join(terms)


def parse_coregionalisation(text: str) -> Coregionalisation:
    """Read a coregionalisation from its text. Case and comments after `#` don't matter."""
    try:
        return _parse(re.sub(r"#.*", "", text).lower())
    except InputError as error:
        raise InputError(
            tr("Can't use the cokriging model. {cause} One looks like this: {example}").format(
                cause=error.text, example=EXAMPLE
            )
        ) from None


def _parse(text: str) -> Coregionalisation:
    terms: list[tuple[Model, Floats]] = []
    position = 0
    while position < len(text) or not terms:
        term = _TERM.match(text, position)
        if not term:
            raise InputError(tr("Each term needs a matrix of sills in square brackets."))
        terms.append((parse_terms(f"{term[1]}(1{term[3]})"), _parse_matrix(term[2])))
        position = term.end()
    shape = terms[0][1].shape
    if any(matrix.shape != shape for _, matrix in terms):
        raise InputError(tr("The matrices must be square, and all of one size."))
    nugget = sum((matrix for unit, matrix in terms if unit.nugget), np.zeros(shape))
    parts = [(unit.structures[0], matrix) for unit, matrix in terms if unit.structures]
    sills = np.reshape([matrix for _, matrix in parts], (-1, *shape))
    return Coregionalisation(nugget, tuple(part for part, _ in parts), sills)


def _parse_matrix(text: str) -> Floats:
    rows = [[cell.strip() for cell in row.split(",")] for row in text.split(";")]
    if any(len(row) != len(rows) for row in rows):
        raise InputError(tr("The matrices must be square, and all of one size."))
    if not all(NUMBER.fullmatch(cell) and abs(float(cell)) < 1e150 for row in rows for cell in row):
        raise InputError(tr("A matrix holds something that is not a finite number."))
    return np.array(rows, float)


def _format_matrix(matrix: Floats) -> str:
    return "[" + "; ".join(", ".join(map(format_number, row)) for row in matrix) + "]"

"""Turning bands: a Gaussian field as a sum of waves, each along a line of its own.

The realisations share the lines and their frequencies, and differ in each wave's amplitude and
phase. That makes each exactly Gaussian, and all of them together one matrix product.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ...base.arrays import Floats, Ints, chunks
from ...base.blas import product
from ...base.messages import Feedback
from ...variogram.model import Model, Structure
from .spectra import frequencies

DEFAULT_LINES = 2000
_GOLDEN = (5**0.5 - 1) / 2
_WAVES_AT_ONCE = 250_000


@dataclass(frozen=True, eq=False)
class TurningBands:
    """TurningBands are realisations of a Gaussian field with a given variogram, as sums of waves.

        Y(x) = Σₗ aₗ cos(2π fₗ·x) + bₗ sin(2π fₗ·x) + √nugget × noise(x)

    The frequencies f are `turns`, and a and b are `amplitudes`. A value depends on the seed and the
    place alone.
    """

    turns: Floats  # (dimensions, lines): each wave's cycles in a unit along each axis
    amplitudes: Floats  # (cosines then sines, realisations)
    nugget: float
    keys: Ints  # (realisations,): the seed of each one's nugget noise

    @classmethod
    def of(
        cls,
        model: Model,
        realisations: int,
        seed: int,
        lines: int = DEFAULT_LINES,
        dimensions: int = 2,
    ) -> TurningBands:
        """Draw the waves for a model, sharing the lines among its structures by their sills."""
        generator = np.random.default_rng([seed, 0])
        turns: list[Floats] = [np.empty((dimensions, 0))]
        sizes: list[Floats] = [np.empty(0)]
        for part in model.structures:
            count = max(round(lines * max(part.sill / (model.sill - model.nugget or 1), 0.1)), 1)
            turns.append(_waves(part, count, dimensions, generator) / (2 * np.pi))
            sizes.append(np.full(count, (part.sill / count) ** 0.5))
        size = np.tile(np.concatenate(sizes), 2)
        # Drawn a realisation at a time, so that asking for more leaves the first ones the same.
        amplitudes = (generator.standard_normal((realisations, len(size))) * size).T
        keys = np.random.default_rng([seed, 1]).integers(2**63, size=realisations, dtype=np.uint64)
        return cls(
            np.hstack(turns), np.ascontiguousarray(amplitudes, np.float32), model.nugget, keys
        )

    def at(self, places: Floats, feedback: Feedback, with_nugget: bool = True) -> Floats:
        """Return the values (realisations, places) at places (places, dimensions)."""
        lines, values = self.turns.shape[1], np.empty((len(places), len(self.keys)))
        for part in chunks(len(places), _WAVES_AT_ONCE // (lines or 1)):
            feedback.check()
            turns = places[part] @ self.turns
            turns -= np.rint(turns)  # what is left fits single precision, which is far quicker
            angles = turns.astype(np.float32)
            angles *= np.float32(2 * np.pi)
            values[part] = product(np.cos(angles), self.amplitudes[:lines])
            values[part] += product(np.sin(angles, out=angles), self.amplitudes[lines:])
            if self.nugget and with_nugget:
                values[part] += self.nugget**0.5 * _white_noise(places[part], self.keys)
        return values.T


def _waves(part: Structure, count: int, dimensions: int, generator: np.random.Generator) -> Floats:
    """Return the frequency vectors (dimensions, waves) of one structure, in radians.

    They are spread evenly over directions and over the spectrum, which chance alone would not do.
    """
    stretch = part.ellipsoid.to_unit(np.eye(dimensions))
    levels = (np.arange(count) + generator.uniform(0.01, 0.99, count)) / count
    angles = np.pi * (np.arange(count) * _GOLDEN + generator.random())
    directions = np.array([np.cos(angles), np.sin(angles)])
    if len(stretch) == 3:
        up = 2 * ((np.arange(count) * 2**0.5 + generator.random()) % 1) - 1
        directions = np.vstack([directions * np.sqrt(1 - up**2), up])
    elif len(stretch) > 3:  # round barriers, where no even spread of directions is at hand
        directions = generator.standard_normal((len(stretch), count))
        directions /= np.linalg.norm(directions, axis=0)
    return stretch.T @ (frequencies(part.kind, part.shape, levels, len(stretch)) * directions)


def _white_noise(places: Floats, keys: Ints) -> Floats:
    """Return normal numbers (places, keys), hashed from all but the coordinates' last bits."""
    bits = np.add(places.T, 0.0, order="C").view(np.uint64)
    first, *others = (bits + np.uint64(128)) >> np.uint64(8)
    hashed = _mixed(first)
    for axis in others:
        hashed = _mixed(hashed ^ axis)
    hashed = _mixed(hashed[:, None] ^ keys)
    return ndtri(((hashed >> np.uint64(12)).astype(float) + 0.5) / 2.0**52)


def _mixed(bits: Ints) -> Ints:
    """Scramble 64-bit integers, with the constants of SplitMix64."""
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits = (bits ^ (bits >> np.uint64(shift))) * np.uint64(factor)
    return bits ^ (bits >> np.uint64(31))

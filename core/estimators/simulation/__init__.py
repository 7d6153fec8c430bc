"""Simulation, whose realisations are maps that vary as much as the truth does."""

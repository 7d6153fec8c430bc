"""Realisations: maps that vary as much as the truth does."""

"""How much is above a cutoff, in blocks of a given size."""

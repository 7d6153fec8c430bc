"""Finding the samples that each target is estimated from."""

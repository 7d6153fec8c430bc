"""The mathematics of where to sample next."""

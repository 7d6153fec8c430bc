"""Clean samples, and what can be said of their values without a model of space."""

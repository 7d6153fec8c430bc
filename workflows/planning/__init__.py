"""Where to sample next, and what those samples would buy."""

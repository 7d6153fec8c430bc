"""The methods as settings. Each knows which variogram it needs, and fits it if given none."""

"""Where estimates are made: the grid, the clipping polygon and the plane they lie in."""

"""The fitted map, the region and grid that it covers, and its way into files and arrays."""

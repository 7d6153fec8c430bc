"""The mathematics of mining: drill holes, change of support, reserves and their classes."""

"""The variogram workbench: a dialog, and the tabs and panels in it."""

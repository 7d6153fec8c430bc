"""The jobs that Processing, the workbench, Python and the command line all call."""

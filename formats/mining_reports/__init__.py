"""The report pages on resources, reserves and production."""

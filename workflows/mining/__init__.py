"""From drill holes to tonnages: composites, classes, curves, reserves and statements."""

"""What a user is handed: a fit, a series of maps, a block model, a section, zonal means."""

"""Plots, drawn on matplotlib axes that a report or a dialog provides. Never through pyplot."""

"""Term types of the ideal gas."""

"""Methods that give uncertainties."""

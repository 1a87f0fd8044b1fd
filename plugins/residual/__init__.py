"""Term types of the residual Helmholtz energy."""

"""Parts of viscosity and thermal conductivity."""

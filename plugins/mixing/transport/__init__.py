"""Viscosity, conductivity and surface tension of mixtures."""

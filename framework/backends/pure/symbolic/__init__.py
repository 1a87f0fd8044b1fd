"""Lambdifies a pure fluid's equations into the programs that become its kernels."""

"""Sublimation lines."""

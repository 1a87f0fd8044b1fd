"""Melting lines."""

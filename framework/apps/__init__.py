"""The front ends: they parse what a person typed, call the tools and the values, and print."""

"""One state of a mixture from plain numbers: the short cut of `state`, and the kernels of compiled functions."""

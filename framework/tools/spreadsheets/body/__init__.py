"""Understands the rows under a header.

`annexes` finds the columns that hold units; `measures` turns a column into SI values, and `fractions` several into a
composition; `layout` is all of these for one header; `asides` tells the rows that are no states, and `further` reads
those that are headers; `walking` goes down the file with them.
"""

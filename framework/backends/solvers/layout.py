"""What the solvers of regions, liquids and humid gases are told, and what they tell."""

EXTRAPOLATE = 1
KIND_BITS = 4
"""A solver's option has this many bits of flags, and as many for the kind of each of its two inputs."""

OUTCOME = ("status", "T_reached", "p_reached")
"""What a solver writes after the point."""


def option_of(flags: int, first: int, second: int) -> int:
    return (second << KIND_BITS | first) << KIND_BITS | flags

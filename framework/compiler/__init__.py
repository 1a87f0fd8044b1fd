"""From Python functions to machine code, and from machine code back to Python callables.

All compiled code works on *packs* of `WIDTH` states, one in each lane of a vector. A *kernel* is a C function
``void kernel(void *table, int64 option, double *packs)`` that reads its inputs from the first packs and writes
its outputs after them. A scalar call fills every lane with one state and runs the same instructions as an array
call, so the two agree to the last bit.

`tables`, `loader` and `calls` are all that a warm start needs. `lanes` is the language of the solvers, which
`translation` turns into LLVM's and `numpy_mode` runs in Python; `build` compiles lambdified formulas.
"""

WIDTH = 8
"""States in a pack: one AVX-512 register. LLVM splits it for narrower processors."""

MAX_COLUMNS = 32
"""Inputs plus outputs of a kernel that is called from Python."""

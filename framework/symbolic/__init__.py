"""From a definition to SymPy expressions, and from those to the functions that are compiled."""

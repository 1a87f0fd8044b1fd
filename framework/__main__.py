"""``python -m framework``."""

from .cli import main

main()

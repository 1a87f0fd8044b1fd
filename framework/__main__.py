"""``python -m framework``."""

from .apps.cli import main

main()

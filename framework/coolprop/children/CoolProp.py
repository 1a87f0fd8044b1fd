"""Imported as ``CoolProp``, this installs the drop-in replacement, which takes its place."""

import importlib
import importlib.util
import os
import sys

if __name__ == "CoolProp":
    if importlib.util.find_spec("framework"):
        from framework.coolprop import children, install

        del sys.modules[__name__]
        install(standards=bool(os.environ.get(children.STANDARDS)))
    else:
        # A child in another environment keeps the CoolProp that it has.
        sys.path[:] = [folder for folder in sys.path if folder != os.path.dirname(__file__)]
        del sys.modules[__name__]
        importlib.import_module("CoolProp")

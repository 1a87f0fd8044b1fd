"""What a program that is frozen by PyInstaller needs of this package."""

from importlib import util
from pathlib import Path

from PyInstaller.utils.hooks import copy_metadata

_PACKAGE = Path(__file__).parents[2]

# The compiler reads the solvers' source, and the cache is named by it.
module_collection_mode = "py"

# Plugins are found through the metadata, and a conformance report names the versions of the libraries.
datas = copy_metadata("fluid-framework", recursive=True)
hiddenimports = [name for name in ("openpyxl", "python_calamine") if util.find_spec(name)]

# These are large, and come along if the program itself imports them.
excludedimports = ["CoolProp", "dask", "matplotlib", "numba", "pandas", "plotly", "xarray"]

# In a checkout three folders lie beside the package, and a wheel has them inside it.
_BESIDE = [_PACKAGE.parent / name for name in ("fluids", "plugins", "schemas") if not (_PACKAGE / name).is_dir()]
for folder in (_PACKAGE, *_BESIDE):
    for file in folder.rglob("*"):
        place = file.relative_to(_PACKAGE if folder == _PACKAGE else _PACKAGE.parent)
        if file.is_file() and not {"__pycache__", "freezing"} & set(place.parts):
            datas.append((str(file), str("framework" / place.parent)))
            if file.suffix == ".py" and folder == _PACKAGE:
                hiddenimports.append(".".join(("framework", *place.with_suffix("").parts)).removesuffix(".__init__"))

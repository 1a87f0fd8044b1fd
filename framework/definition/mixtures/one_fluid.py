"""The components of a one-fluid model: their constants come from their own files, or from the model's tables."""

from collections.abc import Mapping
from typing import Any

from ...errors import FluidFileError
from .. import catalog
from ..mixture_files import parameters
from ..mixture_files.records import Equation, OneFluidModel
from ..record import Entry, FluidFile, Named


def own_constants(file: FluidFile, model: OneFluidModel) -> Named[float] | None:
    """Those of a pure fluid whose whole residual energy is the model's equation; None for any other."""
    (entry, *others), wanted = file.definition.residual, model.residual
    if others or entry.id != wanted.id or not wanted.parameters.items() <= entry.parameters.items():
        return None
    constants: dict[str, Any] = {name: entry.parameters[name] for name in model.names}
    return Named(constants)


def relabelled(file: FluidFile, formulation: str, molar_mass: float, R: float, ideal: tuple[Entry, ...]) -> FluidFile:
    """The same substance with another molar mass, specific gas constant and ideal gas."""
    old = file.definition
    constants = old.constants._replace(molar_mass=molar_mass, gas_constant=R)
    identity = old.identity._replace(formulation=formulation)
    return file._replace(definition=old._replace(identity=identity, constants=constants, ideal=ideal))


def tabulated(file: FluidFile, model: OneFluidModel, name: str, R: float) -> FluidFile:
    """A component as the model's tables have it."""
    key = catalog.key(file.definition.identity.name)
    mass = model.constants[key]["molar_mass"]
    return relabelled(file, name, mass, R / mass, (model.ideal[key],))


def equation(model: OneFluidModel, files: Mapping[str, FluidFile], given: Mapping[int, Any]) -> Equation:
    """`files` are by the components' names, and the constants that a caller has `given` by their places."""
    found = []
    for k, (name, file) in enumerate(files.items()):
        own = model.constants.get(catalog.key(file.definition.identity.name)) or own_constants(file, model)
        if own is None:
            message = f"{file.origin} is not the equation {model.formulation}, though it has that formulation"
            raise FluidFileError(message, cause="unknown-formulation", input={"fluid": name})
        constants = {key: own[key] for key in model.names}
        if k in given:
            constants |= parameters.checked(name, given[k], parameters.equations()[model.residual.id].constants)
        found.append(Named(constants))
    return Equation(model.residual, tuple(found))

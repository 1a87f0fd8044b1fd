"""A heat pump in PyFluids: its cycle with several refrigerants, and the water, brine and air around it."""

from pyfluids import Fluid, FluidsList, HumidAir, Input, InputHumidAir, Mixture, Phases
from reporting import report

OF_ANY_STATE = ("temperature", "pressure", "density", "enthalpy", "entropy", "internal_energy", "quality")
OF_ONE_PHASE = ("specific_heat", "sound_speed", "compressibility")
OF_THE_FLUID = ("critical_temperature", "critical_pressure", "molar_mass", "min_temperature", "max_pressure")
results = {}


def note(label, state, names):
    for name in names:
        results.setdefault(f"{label}, {name}", []).append(getattr(state, name))
    if "quality" in names:
        results.setdefault(f"{label}, phase", []).append(state.phase.value)


def run():
    results.clear()
    for name in (
        FluidsList.R134a,
        FluidsList.nPropane,
        FluidsList.IsoButane,
        FluidsList.Ammonia,
        FluidsList.R32,
        FluidsList.R410A,
    ):
        fluid = Fluid(name)
        dew, bubble = fluid.dew_point_at_temperature(-5), fluid.bubble_point_at_temperature(45)
        suction = dew.heating_to_temperature(2)
        discharge = suction.compression_to_pressure(bubble.pressure, 72)
        subcooled = bubble.cooling_to_temperature(40)
        throttled = subcooled.isenthalpic_expansion_to_pressure(dew.pressure)
        note(name.name, dew, (*OF_THE_FLUID, "surface_tension"))
        for state in (dew, suction, discharge, bubble, subcooled, throttled):
            note(name.name, state, OF_ANY_STATE)
        for state in (suction, discharge, subcooled):
            note(name.name, state, OF_ONE_PHASE)

    for T in (10, 55, 140):
        water = Fluid(FluidsList.Water).with_state(Input.pressure(2e5), Input.temperature(T))
        note("water", water, (*OF_ANY_STATE, *OF_ONE_PHASE, "dynamic_viscosity", "conductivity", "prandtl"))
    note("steam", water.two_phase_point_at_pressure(2e5, 30), (*OF_ANY_STATE, "surface_tension"))

    superheated = Fluid(FluidsList.Water).specify_phase(Phases.Liquid)
    superheated.update(Input.pressure(1e5), Input.temperature(105))
    note("superheated water", superheated, OF_ANY_STATE)

    brine = Fluid(FluidsList.MPG, 40).with_state(Input.pressure(2e5), Input.temperature(-3))
    note("brine", brine, ("density", "specific_heat", "dynamic_viscosity", "freezing_temperature"))

    blend = Mixture([FluidsList.nPropane, FluidsList.IsoButane], [60, 40])
    note(
        "blend",
        blend.with_state(Input.pressure(2e5), Input.temperature(30)),
        ("density", "enthalpy", "dynamic_viscosity"),
    )

    inputs = InputHumidAir.pressure(1e5), InputHumidAir.temperature(2), InputHumidAir.relative_humidity(80)
    note("outside air", HumidAir().with_state(*inputs), ("density", "enthalpy", "dew_temperature"))

    return results


report(run, 6)

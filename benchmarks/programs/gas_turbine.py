"""An open gas turbine that burns natural gas, in TESPy, solved at several pressure ratios."""

from reporting import report
from tespy.components import Compressor, DiabaticCombustionChamber, Sink, Source, Turbine
from tespy.connections import Connection
from tespy.networks import Network


def solve():
    compressor, chamber, turbine = Compressor("compressor"), DiabaticCombustionChamber("chamber"), Turbine("turbine")
    air = Connection(Source("air"), "out1", compressor, "in1")
    compressed = Connection(compressor, "out1", chamber, "in1")
    fuel = Connection(Source("fuel"), "out1", chamber, "in2")
    hot = Connection(chamber, "out1", turbine, "in1")
    exhaust = Connection(turbine, "out1", Sink("stack"), "in1")
    network = Network(iterinfo=False)
    network.add_conns(air, compressed, fuel, hot, exhaust)

    air.set_attr(m=50, p=1e5, T=288.15, fluid={"N2": 0.7553, "O2": 0.2314, "Ar": 0.0129, "CO2": 0.0004})
    fuel.set_attr(p=25e5, T=288.15, fluid={"CH4": 0.92, "ethane": 0.05, "CO2": 0.03})
    exhaust.set_attr(p=1e5)
    compressor.set_attr(eta_s=0.86, pr=10)
    chamber.set_attr(pr=0.97, eta=0.99, lamb=3)
    turbine.set_attr(eta_s=0.9)
    network.solve("design")
    chamber.set_attr(lamb=None)
    hot.set_attr(T=1450)

    results = {"fuel": [], "exhaust": [], "power": []}
    for ratio in (10, 14, 18, 22):
        compressor.set_attr(pr=ratio)
        network.solve("design")
        network.assert_convergence()
        results["fuel"].append(fuel.m.val_SI)
        results["exhaust"].append(exhaust.T.val_SI)
        results["power"].append(turbine.P.val_SI + compressor.P.val_SI)
    return results


report(solve, 6)

"""An operating point of a natural-gas compressor, in ccp."""

import ccp
from reporting import report

ccp.config.EOS = "HEOS"
GAS = {"methane": 0.85, "ethane": 0.08, "propane": 0.03, "nitrogen": 0.02, "co2": 0.02}


def point():
    suction, discharge = ccp.State(p=3e6, T=310, fluid=GAS), ccp.State(p=7e6, T=390, fluid=GAS)
    geometry = {"speed": 1100, "b": 0.02, "D": 0.4, "flow_v": 1.2}
    tested = ccp.Point(suc=suction, disch=discharge, **geometry)
    again = ccp.Point(suc=suction, head=tested.head, eff=tested.eff, **geometry)
    results = {name: [getattr(tested, name).m] for name in ("head", "eff", "power", "mach", "reynolds")}
    return results | {"discharge": [again.disch.T().m, again.disch.p().m]}


report(point, 2)

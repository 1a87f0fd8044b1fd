"""HydDown's own examples: vessels that are emptied or filled, one of them with a natural gas."""

from importlib import resources

import yaml
from hyddown import HydDown
from reporting import report

EXAMPLES = {"input": None, "filling": None, "psv": None, "isentropic": None, "LPG_small": 60, "ng": 6}
"""With the time at which to stop, for those whose steps take CoolProp long."""


def run():
    results = {}
    for name, end in EXAMPLES.items():
        case = yaml.safe_load((resources.files("hyddown") / "examples" / f"{name}.yml").read_text("utf-8"))
        case["calculation"]["end_time"] = end or case["calculation"]["end_time"]
        vessel = HydDown(case)
        vessel.run()
        results |= {f"{name}, {x}": getattr(vessel, x).tolist() for x in ("P", "T_fluid", "mass_fluid")}
    return results


report(run, 2)

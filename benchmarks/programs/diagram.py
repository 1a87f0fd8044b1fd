"""Log p-h diagrams in fluprodia, and the points of all their lines."""

import matplotlib.pyplot as plt
import numpy as np
from fluprodia import FluidPropertyDiagram
from reporting import report


def draw():
    results = {}
    for name in ("R134a", "CO2", "propane"):
        diagram = FluidPropertyDiagram(name)
        diagram.set_isolines(
            T=np.arange(230.0, 420, 30),
            p=np.geomspace(6e5, 2e7, 6),
            Q=np.linspace(0, 1, 5),
            vol=np.geomspace(3e-3, 5e-2, 4),
            s=np.linspace(1e3, 2.4e3, 5),
            h=np.linspace(2e5, 6e5, 5),
        )
        diagram.calc_isolines()
        figure, axes = plt.subplots()
        diagram.draw_isolines(figure, axes, "logph", x_min=5e4, x_max=8e5, y_min=6e5, y_max=2e7)
        plt.close(figure)
        for kind in ("pressure", "volume", "temperature", "enthalpy", "entropy", "quality"):
            for key, line in getattr(diagram, kind)["isoline_data"].items():
                for x in ("T", "p", "h", "s"):
                    results[f"{name}, {kind} {key}, {x}"] = np.asarray(line[x], float).tolist()
    return results


report(draw, 3)

"""Gas metering: from an analysis to calorific values, volume conversion and their uncertainties.

`standard` reads the tables of ISO 6976, `formulas` has its equations, and `quality` is what users hold. A `meter` joins
them with the equation of state to give the `figures`, which go into a `report`, its `page`, or the `columns` of a log.
"""

from .quality import GasQuality, gas_quality

__all__ = ["GasQuality", "gas_quality"]

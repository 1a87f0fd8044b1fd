format: 1
name: high-co2
formulation: gerg-2008
source: a test gas of AGA Report No. 8, as CoolProp 8.1 lists it

model: gerg-2008
basis: mole
components:
  methane: 0.81212
  nitrogen: 0.05702
  carbon-dioxide: 0.07585
  ethane: 0.04303
  propane: 0.00895
  isobutane: 0.00151
  n-butane: 0.00152

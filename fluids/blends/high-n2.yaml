format: 1
name: high-n2
formulation: gerg-2008
source: a test gas of AGA Report No. 8, as CoolProp 8.1 lists it

model: gerg-2008
basis: mole
components:
  methane: 0.81441
  nitrogen: 0.13465
  carbon-dioxide: 0.00985
  ethane: 0.033
  propane: 0.00605
  isobutane: 0.001
  n-butane: 0.00104

format: 1
name: gulf-coast
aliases: [GulfCoastGas(NIST1)]
formulation: gerg-2008
source: a test gas of AGA Report No. 8, as CoolProp 8.1 lists it

model: gerg-2008
basis: mole
components:
  methane: 0.965222
  nitrogen: 0.002595
  carbon-dioxide: 0.005956
  ethane: 0.018186
  propane: 0.004596
  isobutane: 0.000977
  n-butane: 0.001007
  isopentane: 0.000473
  n-pentane: 0.000324
  n-hexane: 0.000664

format: 1
name: typical-natural-gas
aliases: [NaturalGasSample]
formulation: gerg-2008
source: an example, as CoolProp 8.1 lists it

model: gerg-2008
basis: mole
components:
  methane: 0.95123
  nitrogen: 0.00089
  carbon-dioxide: 0.02555
  ethane: 0.01835
  propane: 0.00238
  isobutane: 0.0004
  n-butane: 0.00016
  isopentane: 0.00014
  n-pentane: 0.00011
  n-hexane: 0.00079

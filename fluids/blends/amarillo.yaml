format: 1
name: amarillo
formulation: gerg-2008
source: a test gas of AGA Report No. 8, as CoolProp 8.1 lists it

model: gerg-2008
basis: mole
components:
  methane: 0.906724
  nitrogen: 0.031284
  carbon-dioxide: 0.004676
  ethane: 0.045279
  propane: 0.00828
  isobutane: 0.001037
  n-butane: 0.001563
  isopentane: 0.000321
  n-pentane: 0.000443
  n-hexane: 0.000393

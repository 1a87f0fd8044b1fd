format: 1
name: ekofisk
formulation: gerg-2008
source: a test gas of AGA Report No. 8, as CoolProp 8.1 lists it

model: gerg-2008
basis: mole
components:
  methane: 0.859063
  nitrogen: 0.010068
  carbon-dioxide: 0.014954
  ethane: 0.084919
  propane: 0.023015
  isobutane: 0.003486
  n-butane: 0.003506
  isopentane: 0.000509
  n-pentane: 0.00048

format: 1
name: R414A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.51
  R124: 0.285
  isobutane: 0.04
  R142b: 0.165

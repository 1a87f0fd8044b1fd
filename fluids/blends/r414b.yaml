format: 1
name: R414B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.5
  R124: 0.39
  isobutane: 0.015
  R142b: 0.095

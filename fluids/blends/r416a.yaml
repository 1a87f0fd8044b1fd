format: 1
name: R416A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R134a: 0.59
  R124: 0.395
  n-butane: 0.015

format: 1
name: R405A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.45
  R152a: 0.07
  R142b: 0.055
  RC318: 0.425

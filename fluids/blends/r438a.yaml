format: 1
name: R438A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.085
  R125: 0.45
  R134a: 0.442
  n-butane: 0.017
  isopentane: 0.006

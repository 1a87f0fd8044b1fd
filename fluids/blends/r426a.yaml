format: 1
name: R426A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.051
  R134a: 0.93
  n-butane: 0.013
  isopentane: 0.006

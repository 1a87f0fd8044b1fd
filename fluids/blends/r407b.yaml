format: 1
name: R407B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.1
  R125: 0.7
  R134a: 0.2

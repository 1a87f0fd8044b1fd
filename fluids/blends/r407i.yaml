format: 1
name: R407I
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.195
  R125: 0.085
  R134a: 0.72

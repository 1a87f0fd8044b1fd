format: 1
name: R466A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.49
  R125: 0.115
  R13I1: 0.395

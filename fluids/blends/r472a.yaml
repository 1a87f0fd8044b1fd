format: 1
name: R472A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  carbon-dioxide: 0.69
  R32: 0.12
  R134a: 0.19

format: 1
name: R472B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  carbon-dioxide: 0.58
  R32: 0.1
  R134a: 0.32

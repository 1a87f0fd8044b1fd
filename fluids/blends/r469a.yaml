format: 1
name: R469A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  carbon-dioxide: 0.35
  R32: 0.325
  R125: 0.325

format: 1
name: R417A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.466
  R134a: 0.5
  n-butane: 0.034

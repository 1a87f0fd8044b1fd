format: 1
name: R417C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.195
  R134a: 0.788
  n-butane: 0.017

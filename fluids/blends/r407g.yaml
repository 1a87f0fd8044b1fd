format: 1
name: R407G
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.025
  R125: 0.025
  R134a: 0.95

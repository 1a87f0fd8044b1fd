format: 1
name: R411B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propylene: 0.03
  R22: 0.94
  R152a: 0.03

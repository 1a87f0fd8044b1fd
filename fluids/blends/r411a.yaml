format: 1
name: R411A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propylene: 0.015
  R22: 0.875
  R152a: 0.11

format: 1
name: R418A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propane: 0.015
  R22: 0.96
  R152a: 0.025

format: 1
name: R428A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.775
  R143a: 0.2
  propane: 0.006
  isobutane: 0.019

format: 1
name: R430A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R152a: 0.76
  isobutane: 0.24

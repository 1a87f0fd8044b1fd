format: 1
name: R401B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.61
  R152a: 0.11
  R124: 0.28

format: 1
name: R401A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.53
  R152a: 0.13
  R124: 0.34

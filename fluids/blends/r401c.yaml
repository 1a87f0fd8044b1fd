format: 1
name: R401C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.33
  R152a: 0.15
  R124: 0.52

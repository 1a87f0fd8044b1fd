format: 1
name: R409A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.6
  R124: 0.25
  R142b: 0.15

format: 1
name: R412A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.7
  R218: 0.05
  R142b: 0.25

format: 1
name: R440A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propane: 0.006
  R134a: 0.016
  R152a: 0.978

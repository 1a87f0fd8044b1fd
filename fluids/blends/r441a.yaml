format: 1
name: R441A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  ethane: 0.031
  propane: 0.548
  isobutane: 0.06
  n-butane: 0.361

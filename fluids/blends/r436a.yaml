format: 1
name: R436A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  propane: 0.56
  isobutane: 0.44

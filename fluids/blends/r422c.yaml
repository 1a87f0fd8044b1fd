format: 1
name: R422C
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.82
  R134a: 0.15
  isobutane: 0.03

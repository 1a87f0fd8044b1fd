format: 1
name: R422A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.851
  R134a: 0.115
  isobutane: 0.034

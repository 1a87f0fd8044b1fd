format: 1
name: R422B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.55
  R134a: 0.42
  isobutane: 0.03

format: 1
name: R439A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.5
  R125: 0.47
  isobutane: 0.03

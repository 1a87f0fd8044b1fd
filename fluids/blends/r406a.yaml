format: 1
name: R406A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R22: 0.55
  isobutane: 0.04
  R142b: 0.41

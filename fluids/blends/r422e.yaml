format: 1
name: R422E
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.58
  R134a: 0.393
  isobutane: 0.027

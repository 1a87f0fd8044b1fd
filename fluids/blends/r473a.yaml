format: 1
name: R473A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1132a: 0.2
  R23: 0.1
  carbon-dioxide: 0.6
  R125: 0.1

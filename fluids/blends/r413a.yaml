format: 1
name: R413A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R218: 0.09
  R134a: 0.88
  isobutane: 0.03

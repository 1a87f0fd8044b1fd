format: 1
name: R434A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.632
  R143a: 0.18
  R134a: 0.16
  isobutane: 0.028

format: 1
name: R462A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.09
  R125: 0.42
  R143a: 0.02
  R134a: 0.44
  n-butane: 0.03

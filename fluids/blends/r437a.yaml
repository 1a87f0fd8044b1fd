format: 1
name: R437A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.195
  R134a: 0.785
  n-butane: 0.014
  n-pentane: 0.006

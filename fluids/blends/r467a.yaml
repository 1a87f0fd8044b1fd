format: 1
name: R467A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.22
  R125: 0.05
  R134a: 0.724
  isobutane: 0.006

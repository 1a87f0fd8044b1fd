format: 1
name: R453A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.2
  R125: 0.2
  R134a: 0.538
  R227ea: 0.05
  n-butane: 0.006
  isopentane: 0.006

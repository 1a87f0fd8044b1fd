format: 1
name: R424A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.505
  R134a: 0.47
  isobutane: 0.009
  n-butane: 0.01
  isopentane: 0.006

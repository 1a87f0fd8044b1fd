format: 1
name: R408A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R125: 0.07
  R143a: 0.46
  R22: 0.47

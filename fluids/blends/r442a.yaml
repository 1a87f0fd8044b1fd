format: 1
name: R442A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.31
  R125: 0.31
  R134a: 0.3
  R152a: 0.03
  R227ea: 0.05

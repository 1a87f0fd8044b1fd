format: 1
name: R444A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.12
  R152a: 0.05
  R1234ze(E): 0.83

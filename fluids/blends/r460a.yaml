format: 1
name: R460A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.12
  R125: 0.52
  R134a: 0.14
  R1234ze(E): 0.22

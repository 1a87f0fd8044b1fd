format: 1
name: R460B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.28
  R125: 0.25
  R134a: 0.2
  R1234ze(E): 0.27

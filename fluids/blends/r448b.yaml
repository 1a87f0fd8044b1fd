format: 1
name: R448B
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.21
  R125: 0.21
  R1234yf: 0.2
  R134a: 0.31
  R1234ze(E): 0.07

format: 1
name: R459A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.68
  R1234yf: 0.26
  R1234ze(E): 0.06

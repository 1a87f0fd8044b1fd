format: 1
name: R475A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1234yf: 0.45
  R134a: 0.43
  R1234ze(E): 0.12

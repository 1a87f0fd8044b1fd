format: 1
name: R476A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R134a: 0.1
  R1234ze(E): 0.78
  R1336mzz(E): 0.12

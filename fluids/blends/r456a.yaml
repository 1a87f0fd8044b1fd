format: 1
name: R456A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R32: 0.06
  R134a: 0.45
  R1234ze(E): 0.49

format: 1
name: R471A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as CoolProp 8.1 lists it

model: multi-fluid
basis: mass
components:
  R1234ze(E): 0.787
  R227ea: 0.043
  R1336mzz(E): 0.17

format: 1
name: R515A
formulation: multi-fluid
source: ANSI/ASHRAE Standard 34, as REFPROP's documentation lists it

model: multi-fluid
basis: mass
components:
  R1234ze(E): 0.88
  R227ea: 0.12
